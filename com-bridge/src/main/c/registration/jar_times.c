#include "registration.h"

static const ULONGLONG SECONDS_FROM_1601_TO_1970 = 11644473600;
static const ULONGLONG TICKS_PER_SECOND = 10000000;

// A failure here costs only start-up time, so it is not reported.
void pin_jar_times(const wchar_t *home) {
  ULARGE_INTEGER ticks = {.QuadPart = (JAR_TIME + SECONDS_FROM_1601_TO_1970) * TICKS_PER_SECOND};
  FILETIME time = {ticks.LowPart, ticks.HighPart};
  wchar_t path[REGISTRATION_PATH_LENGTH];
  WIN32_FIND_DATAW jar;
  join_path(path, home, L"lib\\", L"*.jar");
  HANDLE search = FindFirstFileW(path, &jar);
  if (search == INVALID_HANDLE_VALUE) {
    return;
  }
  do {
    join_path(path, home, L"lib\\", jar.cFileName);
    HANDLE file =
        CreateFileW(path, FILE_WRITE_ATTRIBUTES, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
    if (file != INVALID_HANDLE_VALUE) {
      // Windows Installer takes a file whose two times differ for one that the user edited.
      SetFileTime(file, &time, NULL, &time);
      CloseHandle(file);
    }
  } while (FindNextFileW(search, &jar));
  FindClose(search);
}
