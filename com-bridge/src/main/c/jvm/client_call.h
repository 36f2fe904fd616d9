// The one way from Java back into a client's code.
#pragma once
#include <windows.h>

// Calls a function under the client's floating-point state. The caller owns the stack, so spare arguments do no harm.
// If the function crashes or throws, the result is RPC_E_SERVERFAULT, as from a call to another process.
HRESULT client_call(const void *function, INT_PTR a, INT_PTR b, INT_PTR c, INT_PTR d);

// The same for a slot of an object's vtable. The object may be one that the client has freed.
HRESULT client_call_slot(IUnknown *object, int slot, INT_PTR a, INT_PTR b, INT_PTR c);
