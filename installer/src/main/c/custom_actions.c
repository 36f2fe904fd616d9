// The MSI's deferred actions: what its tables cannot say. Their data is the root's name, a space and the folder.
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
