#include "common/report.h"

#include <stdio.h>
#include <stdlib.h>

#include "common/home.h"

enum { LINE_SIZE = 8192, DESCRIPTION_SIZE = PATH_SIZE + 256 };

static HANDLE log_file = INVALID_HANDLE_VALUE;

// Opened for appending only, so that the lines of a client and of its server do not overwrite each other.
static BOOL CALLBACK open_log(INIT_ONCE *, void *, void **) {
  wchar_t path[PATH_SIZE];
  DWORD length = GetEnvironmentVariableW(L"MSBN_LOG", path, PATH_SIZE);
  if (length > 0 && length < PATH_SIZE) {
    log_file = CreateFileW(path, FILE_APPEND_DATA, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                           OPEN_ALWAYS, 0, NULL);
  }
  return TRUE;
}

bool report_logs(void) {
  static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
  InitOnceExecuteOnce(&once, open_log, NULL, NULL);
  return log_file != INVALID_HANDLE_VALUE;
}

void report_log(const wchar_t *format, ...) {
  // On the heap, because the failure to log may be that the stack is full.
  struct {
    wchar_t text[LINE_SIZE];
    char bytes[3 * LINE_SIZE + 64];
  } *line = report_logs() ? calloc(1, sizeof *line) : NULL;
  if (!line)
    return;
  va_list arguments;
  va_start(arguments, format);
  _vsnwprintf(line->text, LINE_SIZE - 1, format, arguments);
  va_end(arguments);

  SYSTEMTIME now;
  GetLocalTime(&now);
  int length =
      sprintf(line->bytes, "%04d-%02d-%02d %02d:%02d:%02d.%03d [%lu:%lu] ", now.wYear, now.wMonth, now.wDay, now.wHour,
              now.wMinute, now.wSecond, now.wMilliseconds, GetCurrentProcessId(), GetCurrentThreadId());
  length +=
      WideCharToMultiByte(CP_UTF8, 0, line->text, wcslen(line->text), line->bytes + length, 3 * LINE_SIZE, NULL, NULL);
  line->bytes[length++] = '\r';
  line->bytes[length++] = '\n';
  DWORD written;
  WriteFile(log_file, line->bytes, length, &written, NULL);
  free(line);
}

void report_error_info(REFIID iid, const wchar_t *source, const wchar_t *description) {
  ICreateErrorInfo *builder;
  IErrorInfo *info = NULL;
  if (SUCCEEDED(CreateErrorInfo(&builder))) {
    ICreateErrorInfo_SetGUID(builder, iid);
    ICreateErrorInfo_SetSource(builder, (wchar_t *)source);
    ICreateErrorInfo_SetDescription(builder, (wchar_t *)description);
    ICreateErrorInfo_QueryInterface(builder, &IID_IErrorInfo, (void **)&info);
    ICreateErrorInfo_Release(builder);
  }
  SetErrorInfo(0, info);
  if (info)
    IErrorInfo_Release(info);
}

HRESULT report_failure(HRESULT status, const wchar_t *format, ...) {
  wchar_t description[DESCRIPTION_SIZE] = {0};
  va_list arguments;
  va_start(arguments, format);
  _vsnwprintf(description, DESCRIPTION_SIZE - 1, format, arguments);
  va_end(arguments);
  report_log(L"Error %08lX: %ls", status, description);
  report_error_info(&IID_NULL, L"MSBN.MSBN", description);
  return status;
}
