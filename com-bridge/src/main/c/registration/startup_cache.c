#include "registration.h"

enum { PATIENCE_MILLISECONDS = 120000 };

// A failure here costs only start-up time, so it is not reported.
void write_startup_cache(const wchar_t *home) {
  wchar_t program[REGISTRATION_PATH_LENGTH], command[] = L"msbn-server /train";
  STARTUPINFOW startup = {.cb = sizeof startup};
  PROCESS_INFORMATION process;
  if (join_path(program, home, L"msbn-server.exe", L"") &&
      CreateProcessW(program, command, NULL, NULL, FALSE, 0, NULL, home, &startup, &process)) {
    if (WaitForSingleObject(process.hProcess, PATIENCE_MILLISECONDS) == WAIT_TIMEOUT) {
      TerminateProcess(process.hProcess, 1);
    }
    CloseHandle(process.hThread);
    CloseHandle(process.hProcess);
  }
}
