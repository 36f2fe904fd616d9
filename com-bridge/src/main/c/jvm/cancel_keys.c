// A timer samples the keyboard. Reading the host's message queue would run its window procedures in the middle of our
// call, and a local server has no such queue. The "pressed since" bit of GetAsyncKeyState will not do either: whichever
// program asks first clears it, and it does not say when or in which window the key went down.
#include "jvm/cancel_keys.h"

#include <shlwapi.h>
#include <stdlib.h>

#include "common/home.h"

// Well under the length of a quick tap.
enum { SAMPLE_MILLISECONDS = 15 };

struct KeyWatch {
  HANDLE timer;
  DWORD client_id;
  volatile LONG was_down;
  volatile bool pressed;
};

static bool is_office(HANDLE process) {
  static const wchar_t *const PROGRAMS[] = {L"excel.exe",   L"winword.exe", L"msaccess.exe", L"powerpnt.exe",
                                            L"outlook.exe", L"visio.exe",   L"winproj.exe",  L"mspub.exe"};
  wchar_t path[PATH_SIZE];
  DWORD size = PATH_SIZE;
  if (!QueryFullProcessImageNameW(process, 0, path, &size))
    return false;
  for (size_t i = 0; i < ARRAYSIZE(PROGRAMS); i++) {
    if (CompareStringOrdinal(PathFindFileNameW(path), -1, PROGRAMS[i], -1, TRUE) == CSTR_EQUAL)
      return true;
  }
  return false;
}

// A host's program never changes, so threads that race here find the same answer.
static bool client_is_office(HANDLE client) {
  static volatile enum { UNKNOWN, OFFICE, OTHER } kind;
  if (kind == UNKNOWN)
    kind = client && is_office(client) ? OFFICE : OTHER;
  return kind == OFFICE;
}

// Windows reports Ctrl+Break as a key of its own.
static bool a_key_is_down(void) { return GetAsyncKeyState(VK_ESCAPE) < 0 || GetAsyncKeyState(VK_CANCEL) < 0; }

static DWORD process_in_front(void) {
  DWORD id = 0;
  GetWindowThreadProcessId(GetForegroundWindow(), &id);
  return id;
}

static void CALLBACK sample(void *context, BOOLEAN) {
  KeyWatch *watch = context;
  bool down = a_key_is_down(), was_down = InterlockedExchange(&watch->was_down, down);
  if (down && !was_down && process_in_front() == watch->client_id)
    watch->pressed = true;
}

KeyWatch *cancel_keys_watch(HANDLE client) {
  KeyWatch *watch = client_is_office(client) ? malloc(sizeof *watch) : NULL;
  if (!watch)
    return NULL;
  *watch = (KeyWatch){.client_id = GetProcessId(client), .was_down = a_key_is_down()};
  if (CreateTimerQueueTimer(&watch->timer, NULL, sample, watch, SAMPLE_MILLISECONDS, SAMPLE_MILLISECONDS,
                            WT_EXECUTEINTIMERTHREAD))
    return watch;
  free(watch);
  return NULL;
}

bool cancel_keys_pressed(const KeyWatch *watch) { return watch->pressed; }

void cancel_keys_end(KeyWatch *watch) {
  DeleteTimerQueueTimer(NULL, watch->timer, INVALID_HANDLE_VALUE); // waits for a sample that is under way
  free(watch);
}
