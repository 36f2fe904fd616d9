// scanner FILE MILLISECONDS COMMAND_LINE: runs the command while holding the file open, as a virus scanner does. It
// lets go that long after the command has begun its draft in the current folder, and exits as the command does.
#include <stdlib.h>
#include <windows.h>

static BOOL draft_exists(void) {
  WIN32_FIND_DATAA entry;
  HANDLE search = FindFirstFileA("~msbn*.tmp", &entry);
  return search != INVALID_HANDLE_VALUE && FindClose(search);
}

int main(int count, char **arguments) {
  if (count != 4)
    return 100;
  HANDLE file = CreateFileA(arguments[1], GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
  STARTUPINFOA startup = {.cb = sizeof startup};
  PROCESS_INFORMATION process;
  if (file == INVALID_HANDLE_VALUE ||
      !CreateProcessA(NULL, arguments[3], NULL, NULL, TRUE, 0, NULL, NULL, &startup, &process))
    return 101;
  while (!draft_exists() && WaitForSingleObject(process.hProcess, 5) == WAIT_TIMEOUT) {
  }
  WaitForSingleObject(process.hProcess, atoi(arguments[2]));
  CloseHandle(file);
  WaitForSingleObject(process.hProcess, INFINITE);
  DWORD code;
  return GetExitCodeProcess(process.hProcess, &code) ? (int)code : 102;
}
