#include "common/home.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "common/report.h"

enum { ANY_SIZE = -1, LONGEST_LIST = 64 * 1024 };

extern IMAGE_DOS_HEADER __ImageBase;

bool home_path(const wchar_t *relative, wchar_t path[PATH_SIZE]) {
  DWORD length = GetModuleFileNameW((HMODULE)&__ImageBase, path, PATH_SIZE);
  wchar_t *last = length > 0 && length < PATH_SIZE ? wcsrchr(path, L'\\') : NULL;
  if (!last || last + 1 - path + wcslen(relative) >= PATH_SIZE)
    return false;
  wcscpy(last + 1, relative);
  return true;
}

static HRESULT check_file(const wchar_t *relative, LONGLONG size) {
  wchar_t path[PATH_SIZE];
  WIN32_FILE_ATTRIBUTE_DATA file;
  if (!home_path(relative, path)) {
    return report_failure(HRESULT_FROM_WIN32(ERROR_FILENAME_EXCED_RANGE), L"The installation's path is too long.");
  }
  if (!GetFileAttributesExW(path, GetFileExInfoStandard, &file)) {
    return report_failure(HRESULT_FROM_WIN32(ERROR_MOD_NOT_FOUND), L"%ls is missing. Install MSBN for Java again.",
                          path);
  }
  LONGLONG actual = (LONGLONG)file.nFileSizeHigh << 32 | file.nFileSizeLow;
  if (size == ANY_SIZE ? actual == 0 : actual != size) {
    return report_failure(
        HRESULT_FROM_WIN32(ERROR_FILE_CORRUPT),
        L"%ls is damaged. If you have just upgraded, restart Windows; else install MSBN for Java again.", path);
  }
  return S_OK;
}

// Each line is a size, a tab and a relative path, in UTF-8.
static HRESULT check_lines(char *lines) {
  HRESULT status = S_OK;
  for (char *line = lines, *end; SUCCEEDED(status) && (end = strchr(line, '\n')); line = end + 1) {
    end[end > line && end[-1] == '\r' ? -1 : 0] = '\0';
    char *tab;
    LONGLONG size = strtoll(line, &tab, 10);
    wchar_t relative[MAX_PATH];
    if (*tab == '\t' && MultiByteToWideChar(CP_UTF8, 0, tab + 1, -1, relative, MAX_PATH)) {
      status = check_file(relative, size);
    }
  }
  return status;
}

static HRESULT check_listed_files(void) {
  wchar_t path[PATH_SIZE];
  if (!home_path(L"files.txt", path))
    return S_OK;
  HANDLE list = CreateFileW(path, GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
  if (list == INVALID_HANDLE_VALUE)
    return S_OK; // the list is written after the training run
  char *lines = calloc(LONGEST_LIST + 1, 1);
  DWORD length;
  HRESULT status = lines && ReadFile(list, lines, LONGEST_LIST, &length, NULL) ? check_lines(lines) : S_OK;
  free(lines);
  CloseHandle(list);
  return status;
}

HRESULT home_check_files(void) {
  static const wchar_t *const VITAL[] = {L"runtime\\bin\\server\\jvm.dll", L"runtime\\bin\\java.dll",
                                         L"runtime\\lib\\modules", L"lib\\msbn-com-bridge.jar"};
  for (size_t i = 0; i < ARRAYSIZE(VITAL); i++) {
    HRESULT status = check_file(VITAL[i], ANY_SIZE);
    if (FAILED(status))
      return status;
  }
  return check_listed_files();
}
