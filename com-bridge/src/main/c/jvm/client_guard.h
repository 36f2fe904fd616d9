// An IDispatch that stands between JACOB and a client's object, and passes calls on through client_call.
//
// JACOB never sees a call fail, because it would hand the client an EXCEPINFO that is not zeroed, and then trust all of
// it. The guard keeps the outcome for Java instead.
#pragma once
#include <windows.h>

// Java lends one of these to JACOB for a single call, so it counts no references. Jacob.java has the same layout.
typedef struct {
  const IDispatchVtbl *vtable;
  IDispatch *client;
  HRESULT status;
  // With DISP_E_EXCEPTION:
  SCODE code;
  wchar_t description[512];
} ClientGuard;

extern const IDispatchVtbl CLIENT_GUARD_VTABLE;
