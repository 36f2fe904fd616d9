// An exception must never reach Java's frames: the JVM takes it for a crash of its own, and ends the process.
#include "jvm/client_call.h"

#include <malloc.h>

#include "common/report.h"
#include "jvm/floating_point.h"

// What GCC's runtime raises for a C++ exception.
enum { GCC_THROW = 0x20474343 };

typedef HRESULT (*Method)(IUnknown *, INT_PTR, INT_PTR, INT_PTR);

// In client_frame.S. The frame returns 0, or the code of the exception that ended the call.
DWORD client_frame(const void *function, const INT_PTR arguments[4], HRESULT *result);
extern char client_frame_end[];

// The system calls this for an exception that none of the client's frames has handled.
EXCEPTION_DISPOSITION client_frame_handler(EXCEPTION_RECORD *exception, void *frame, CONTEXT *,
                                           DISPATCHER_CONTEXT *dispatcher) {
  // GCC's frames, if shown their own exception, would run their destructors and then look for a catch of theirs.
  EXCEPTION_RECORD *shown = exception->ExceptionCode == GCC_THROW ? NULL : exception;
  ULONG_PTR code = exception->ExceptionCode ? exception->ExceptionCode : (DWORD)E_FAIL;
  CONTEXT scratch;
  RtlUnwindEx(frame, client_frame_end, shown, (void *)code, &scratch, dispatcher->HistoryTable);
  return ExceptionContinueSearch; // not reached
}

HRESULT client_call(const void *function, INT_PTR a, INT_PTR b, INT_PTR c, INT_PTR d) {
  HRESULT status = RPC_E_SERVERFAULT;
  FloatingPointScope *scope = floating_point_use_hosts();
  DWORD exception = client_frame(function, (INT_PTR[]){a, b, c, d}, &status);
  floating_point_use_javas(scope);
  if (exception == EXCEPTION_STACK_OVERFLOW)
    _resetstkoflw(); // without its guard page, the stack's next overflow would end the process
  if (exception)
    report_log(L"The client's code raised exception %08lX in a call from the server.", exception);
  return status;
}

static HRESULT call_slot(IUnknown *object, int slot, const INT_PTR arguments[3]) {
  return (*(Method **)object)[slot](object, arguments[0], arguments[1], arguments[2]);
}

HRESULT client_call_slot(IUnknown *object, int slot, INT_PTR a, INT_PTR b, INT_PTR c) {
  INT_PTR arguments[] = {a, b, c};
  return client_call(call_slot, (INT_PTR)object, slot, (INT_PTR)arguments, 0);
}
