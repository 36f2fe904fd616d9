// The entry points that regsvr32 calls, for the portable zip. Either DLL registers both widths.
#include "registration.h"

#include <olectl.h>

#define HOME_MARK L"[INSTALLDIR]"

extern IMAGE_DOS_HEADER __ImageBase;

static BOOL find_home(wchar_t home[REGISTRATION_PATH_LENGTH]) {
  wchar_t module[REGISTRATION_PATH_LENGTH];
  DWORD length = GetModuleFileNameW((HMODULE)&__ImageBase, module, REGISTRATION_PATH_LENGTH);
  if (length == 0 || length == REGISTRATION_PATH_LENGTH) {
    return FALSE;
  }
  // One folder must always have one name, also when regsvr32 was given a short one.
  length = GetLongPathNameW(module, home, REGISTRATION_PATH_LENGTH);
  if (length == 0 || length >= REGISTRATION_PATH_LENGTH) {
    wcscpy(home, module);
  }
  wcsrchr(home, L'\\')[1] = 0;
  return TRUE;
}

static BOOL expand_home(wchar_t *value, const wchar_t *pattern, const wchar_t *home) {
  wchar_t before[REGISTRATION_PATH_LENGTH];
  wcscpy(before, pattern);
  wchar_t *mark = wcsstr(before, HOME_MARK);
  if (!mark) {
    return join_path(value, pattern, L"", L"");
  }
  *mark = 0;
  return join_path(value, before, home, mark + wcslen(HOME_MARK));
}

static LSTATUS write_entry(HKEY root, const wchar_t *home, const RegistryEntry *entry) {
  wchar_t tree[REGISTRATION_PATH_LENGTH], path[REGISTRATION_PATH_LENGTH], value[REGISTRATION_PATH_LENGTH];
  join_path(tree, L"Software\\Classes\\", entry->tree, L"");
  join_path(path, tree, entry->subkey[0] ? L"\\" : L"", entry->subkey);
  if (!expand_home(value, entry->value, home)) {
    return ERROR_FILENAME_EXCED_RANGE;
  }
  HKEY key;
  LSTATUS status = RegCreateKeyExW(root, path, 0, NULL, 0, KEY_SET_VALUE | entry->view, NULL, &key, NULL);
  if (status == ERROR_SUCCESS) {
    status = set_text_value(key, entry->name, value);
    RegCloseKey(key);
  }
  return status;
}

static LSTATUS accept_entry(HKEY root, const wchar_t *home, const RegistryEntry *entry) {
  (void)root, (void)home, (void)entry;
  return ERROR_SUCCESS;
}

static HRESULT register_in(HKEY root) {
  wchar_t home[REGISTRATION_PATH_LENGTH];
  if (!find_home(home)) {
    return SELFREG_E_CLASS;
  }
  // An incomplete copy is refused before it can disturb a registered one.
  LSTATUS status = visit_registry_entries(root, home, accept_entry);
  if (status != ERROR_SUCCESS) {
    return HRESULT_FROM_WIN32(status);
  }
  // The keys of an earlier copy go first. Its version of the type library would stay, and name a deleted file.
  status = restore_replaced_keys(root);
  if (status == ERROR_SUCCESS) {
    status = save_replaced_keys(root, home);
  }
  if (status == ERROR_SUCCESS) {
    status = visit_registry_entries(root, home, write_entry);
  }
  if (status != ERROR_SUCCESS) {
    restore_replaced_keys(root);
    return HRESULT_FROM_WIN32(status);
  }
  write_startup_cache(home);
  add_excel_add_in();
  return S_OK;
}

// If another copy has been registered since, the keys are that copy's and stay.
static HRESULT unregister_from(HKEY root) {
  wchar_t home[REGISTRATION_PATH_LENGTH];
  if (!find_home(home)) {
    return SELFREG_E_CLASS;
  }
  if (!is_registered_home(root, home)) {
    return S_OK;
  }
  LSTATUS status = restore_replaced_keys(root);
  if (status == ERROR_SUCCESS) {
    remove_excel_add_in();
  }
  return HRESULT_FROM_WIN32(status);
}

__declspec(dllexport) HRESULT WINAPI DllRegisterServer(void) { return register_in(HKEY_LOCAL_MACHINE); }

__declspec(dllexport) HRESULT WINAPI DllUnregisterServer(void) { return unregister_from(HKEY_LOCAL_MACHINE); }

// regsvr32 [/u] /n /i:user
__declspec(dllexport) HRESULT WINAPI DllInstall(BOOL install, const wchar_t *scope) {
  if (!scope || _wcsicmp(scope, L"user") != 0) {
    return E_INVALIDARG;
  }
  return install ? register_in(HKEY_CURRENT_USER) : unregister_from(HKEY_CURRENT_USER);
}
