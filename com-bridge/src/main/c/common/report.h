// Tells what happened: to the log that the variable MSBN_LOG names, and to the client through COM's error object.
#pragma once
#include <stdbool.h>
#include <windows.h>

bool report_logs(void);

// Appends a line to the log, if there is one.
void report_log(const wchar_t *format, ...);

// Sets the calling thread's error object.
void report_error_info(REFIID iid, const wchar_t *source, const wchar_t *description);

// Logs a failure of the loader, sets the error object, and returns the status.
HRESULT report_failure(HRESULT status, const wchar_t *format, ...);
