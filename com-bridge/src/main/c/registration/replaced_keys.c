// Keeps the keys that ours replace. Under RECORDS, each tree of ours has a key that names it, and under that a copy
// of what was there before, if anything was.
#include "registration.h"

#define PRODUCT L"Software\\MSBN for Java"
#define RECORDS PRODUCT L"\\Registration"
#define COPY L"Replaced"
#define RECORD_ACCESS (KEY_ALL_ACCESS | KEY_WOW64_64KEY)

static LSTATUS create_key(HKEY parent, const wchar_t *path, REGSAM access, HKEY *key) {
  return RegCreateKeyExW(parent, path, 0, NULL, 0, access, NULL, key, NULL);
}

static LSTATUS unless_absent(LSTATUS status) { return status == ERROR_FILE_NOT_FOUND ? ERROR_SUCCESS : status; }

static LSTATUS delete_tree(HKEY parent, const wchar_t *path, REGSAM view) {
  HKEY key;
  LSTATUS status = RegOpenKeyExW(parent, path, 0, KEY_ALL_ACCESS | view, &key);
  if (status != ERROR_SUCCESS) {
    return unless_absent(status);
  }
  status = RegDeleteTreeW(key, NULL);
  RegCloseKey(key);
  return status == ERROR_SUCCESS ? RegDeleteKeyExW(parent, path, view, 0) : status;
}

// Does nothing if there is no source.
static LSTATUS copy_tree(HKEY from, const wchar_t *from_path, REGSAM from_view, HKEY to, const wchar_t *to_path,
                         REGSAM to_view) {
  HKEY source, target;
  LSTATUS status = RegOpenKeyExW(from, from_path, 0, KEY_READ | from_view, &source);
  if (status != ERROR_SUCCESS) {
    return unless_absent(status);
  }
  status = create_key(to, to_path, KEY_ALL_ACCESS | to_view, &target);
  if (status == ERROR_SUCCESS) {
    status = RegCopyTreeW(source, NULL, target);
    RegCloseKey(target);
  }
  RegCloseKey(source);
  return status;
}

// The value Key is written once the copy is whole, and the original is deleted only after that.
static LSTATUS fill_record(HKEY root, const wchar_t *tree, REGSAM view, HKEY record) {
  if (RegQueryValueExW(record, L"Key", NULL, NULL, NULL, NULL) == ERROR_SUCCESS) {
    return ERROR_SUCCESS;
  }
  LSTATUS status = copy_tree(root, tree, view, record, COPY, KEY_WOW64_64KEY);
  if (status == ERROR_SUCCESS) {
    status = set_text_value(record, L"Key", tree);
  }
  return status == ERROR_SUCCESS ? delete_tree(root, tree, view) : status;
}

static LSTATUS save_tree(HKEY root, const wchar_t *home, const RegistryEntry *entry) {
  (void)home;
  wchar_t tree[REGISTRATION_PATH_LENGTH], path[REGISTRATION_PATH_LENGTH];
  join_path(tree, L"Software\\Classes\\", entry->tree, L"");
  join_path(path, RECORDS L"\\", entry->view == KEY_WOW64_32KEY ? L"32 " : L"64 ", entry->tree);
  for (wchar_t *slash = path + wcslen(RECORDS L"\\"); (slash = wcschr(slash, L'\\'));) {
    *slash = L' ';
  }
  HKEY record;
  LSTATUS status = create_key(root, path, RECORD_ACCESS, &record);
  if (status == ERROR_SUCCESS) {
    status = fill_record(root, tree, entry->view, record);
    RegCloseKey(record);
  }
  return status;
}

LSTATUS save_replaced_keys(HKEY root, const wchar_t *home) {
  HKEY records;
  LSTATUS status = create_key(root, RECORDS, RECORD_ACCESS, &records);
  if (status != ERROR_SUCCESS) {
    return status;
  }
  status = visit_registry_entries(root, home, save_tree);
  if (status == ERROR_SUCCESS) {
    status = set_text_value(records, L"Home", home);
  }
  RegCloseKey(records);
  return status;
}

typedef enum { DELETE_OURS, PUT_BACK } RestorePass;

static LSTATUS restore_tree(HKEY root, HKEY records, const wchar_t *name, RestorePass pass) {
  wchar_t tree[REGISTRATION_PATH_LENGTH], copy[REGISTRATION_PATH_LENGTH];
  DWORD size = sizeof tree;
  LSTATUS status = RegGetValueW(records, name, L"Key", RRF_RT_REG_SZ, NULL, tree, &size);
  if (status != ERROR_SUCCESS) {
    return unless_absent(status);
  }
  REGSAM view = wcsncmp(name, L"32", 2) == 0 ? KEY_WOW64_32KEY : KEY_WOW64_64KEY;
  join_path(copy, name, L"\\", COPY);
  return pass == DELETE_OURS ? delete_tree(root, tree, view)
                             : copy_tree(records, copy, KEY_WOW64_64KEY, root, tree, view);
}

static void delete_product_key_if_empty(HKEY root) {
  HKEY key;
  if (RegOpenKeyExW(root, PRODUCT, 0, RECORD_ACCESS, &key) != ERROR_SUCCESS) {
    return;
  }
  DWORD subkeys = 1, values = 1;
  RegQueryInfoKeyW(key, NULL, NULL, NULL, &subkeys, NULL, NULL, &values, NULL, NULL, NULL, NULL);
  RegCloseKey(key);
  if (subkeys == 0 && values == 0) {
    delete_tree(root, PRODUCT, KEY_WOW64_64KEY);
  }
}

LSTATUS restore_replaced_keys(HKEY root) {
  HKEY records;
  LSTATUS status = RegOpenKeyExW(root, RECORDS, 0, RECORD_ACCESS, &records);
  if (status != ERROR_SUCCESS) {
    return unless_absent(status);
  }
  // All deleting comes first, because two records name one key where the views are not kept apart.
  for (RestorePass pass = DELETE_OURS; pass <= PUT_BACK; pass++) {
    wchar_t name[MAX_PATH];
    for (DWORD i = 0; status == ERROR_SUCCESS && RegEnumKeyW(records, i, name, MAX_PATH) == ERROR_SUCCESS; i++) {
      status = restore_tree(root, records, name, pass);
    }
  }
  RegCloseKey(records);
  if (status == ERROR_SUCCESS) {
    status = delete_tree(root, RECORDS, KEY_WOW64_64KEY);
    delete_product_key_if_empty(root);
  }
  return status;
}

BOOL is_registered_home(HKEY root, const wchar_t *home) {
  HKEY records;
  if (RegOpenKeyExW(root, RECORDS, 0, KEY_READ | KEY_WOW64_64KEY, &records) != ERROR_SUCCESS) {
    return FALSE;
  }
  wchar_t registered[REGISTRATION_PATH_LENGTH];
  DWORD size = sizeof registered;
  LSTATUS status = RegGetValueW(records, NULL, L"Home", RRF_RT_REG_SZ, NULL, registered, &size);
  RegCloseKey(records);
  return status == ERROR_SUCCESS && CompareStringOrdinal(registered, -1, home, -1, TRUE) == CSTR_EQUAL;
}
