// An IDispatch that stands between JACOB and a client's object, and runs the client under its own floating-point state.
#pragma once
#include <windows.h>

// Java lends one of these to JACOB for a single call, so it counts no references.
typedef struct {
  const IDispatchVtbl *vtable;
  IDispatch *client;
} ClientGuard;

extern const IDispatchVtbl CLIENT_GUARD_VTABLE;
