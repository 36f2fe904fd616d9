// The MSI's actions: what its tables cannot say. A deferred one's data is the root's name, a space and the folder.
#include "registration/registration.h"

#include <msiquery.h>

#define ACTION __declspec(dllexport) UINT WINAPI

typedef struct {
  HKEY root;
  wchar_t home[REGISTRATION_PATH_LENGTH];
} Target;

static BOOL read_target(MSIHANDLE session, Target *target) {
  wchar_t data[REGISTRATION_PATH_LENGTH];
  DWORD length = REGISTRATION_PATH_LENGTH;
  size_t prefix = wcslen(L"HKLM ");
  if (MsiGetPropertyW(session, L"CustomActionData", data, &length) != ERROR_SUCCESS || length <= prefix) {
    return FALSE;
  }
  target->root = wcsncmp(data, L"HKLM ", prefix) == 0 ? HKEY_LOCAL_MACHINE : HKEY_CURRENT_USER;
  wcscpy(target->home, data + prefix);
  return TRUE;
}

static UINT finish(MSIHANDLE session, LSTATUS status, const wchar_t *failure) {
  if (status == ERROR_SUCCESS) {
    return ERROR_SUCCESS;
  }
  MSIHANDLE message = MsiCreateRecord(2);
  MsiRecordSetStringW(message, 0, L"[1] (Windows error [2]).");
  MsiRecordSetStringW(message, 1, failure);
  MsiRecordSetInteger(message, 2, status);
  MsiProcessMessage(session, INSTALLMESSAGE_ERROR, message);
  MsiCloseHandle(message);
  return ERROR_INSTALL_FAILURE;
}

ACTION SaveKeys(MSIHANDLE session) {
  Target target;
  LSTATUS status = read_target(session, &target) ? save_replaced_keys(target.root, target.home) : ERROR_INVALID_DATA;
  return finish(session, status, L"The present registration of MSBN3 could not be saved");
}

ACTION RestoreKeys(MSIHANDLE session) {
  Target target;
  LSTATUS status = read_target(session, &target) ? restore_replaced_keys(target.root) : ERROR_INVALID_DATA;
  return finish(session, status, L"The earlier registration of MSBN3 could not be put back");
}

static LSTATUS require_empty(const wchar_t *folder) {
  wchar_t pattern[REGISTRATION_PATH_LENGTH];
  if (!join_path(pattern, folder, L"*", L"")) {
    return ERROR_FILENAME_EXCED_RANGE;
  }
  WIN32_FIND_DATAW entry;
  HANDLE search = FindFirstFileW(pattern, &entry);
  if (search == INVALID_HANDLE_VALUE) {
    DWORD error = GetLastError();
    return error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND ? ERROR_SUCCESS : error;
  }
  BOOL empty;
  do {
    empty = wcscmp(entry.cFileName, L".") == 0 || wcscmp(entry.cFileName, L"..") == 0;
  } while (empty && FindNextFileW(search, &entry));
  FindClose(search);
  return empty ? ERROR_SUCCESS : ERROR_DIR_NOT_EMPTY;
}

// A DLL that lay there would be loaded as SYSTEM, and other files would be locked away from their users.
ACTION CheckFolder(MSIHANDLE session) {
  wchar_t folder[REGISTRATION_PATH_LENGTH];
  DWORD length = REGISTRATION_PATH_LENGTH;
  LSTATUS status = MsiGetPropertyW(session, L"INSTALLDIR", folder, &length);
  return finish(session, status == ERROR_SUCCESS ? require_empty(folder) : status,
                L"INSTALLDIR must be a new or empty folder, since it is locked against changes");
}

ACTION WriteCache(MSIHANDLE session) {
  Target target;
  if (read_target(session, &target)) {
    write_startup_cache(target.home);
  }
  return ERROR_SUCCESS;
}

ACTION AddExcelAddIn(MSIHANDLE session) {
  (void)session;
  add_excel_add_in();
  return ERROR_SUCCESS;
}

ACTION RemoveExcelAddIn(MSIHANDLE session) {
  (void)session;
  remove_excel_add_in();
  return ERROR_SUCCESS;
}
