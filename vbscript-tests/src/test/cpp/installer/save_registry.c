// save_registry MACHINE_FILE USER_FILE: has Wine write its registry as text, far sooner than `reg export` would.
#include <windows.h>

int main(int count, char **arguments) {
  HANDLE token;
  TOKEN_PRIVILEGES backup = {1, {{.Attributes = SE_PRIVILEGE_ENABLED}}};
  return count != 3 || !OpenProcessToken(GetCurrentProcess(), TOKEN_ADJUST_PRIVILEGES, &token) ||
         !LookupPrivilegeValueA(NULL, "SeBackupPrivilege", &backup.Privileges[0].Luid) ||
         !AdjustTokenPrivileges(token, FALSE, &backup, 0, NULL, NULL) ||
         RegSaveKeyA(HKEY_LOCAL_MACHINE, arguments[1], NULL) || RegSaveKeyA(HKEY_CURRENT_USER, arguments[2], NULL);
}
