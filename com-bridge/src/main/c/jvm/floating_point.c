#include "jvm/floating_point.h"

#include <windows.h>
#include <xmmintrin.h>

static const FloatingPoint JAVAS = {.sse = 0x1F80, .x87 = 0x027F};

static DWORD innermost_scope;

static FloatingPoint current(void) {
  FloatingPoint state = {.sse = _mm_getcsr()};
  __asm__ volatile("fnstcw %0" : "=m"(state.x87));
  return state;
}

static void set(FloatingPoint wanted) {
  FloatingPoint state = current();
  if (state.sse != wanted.sse)
    _mm_setcsr(wanted.sse);
  // Unmasking an x87 exception whose flag is up would raise it at the next instruction.
  if (state.x87 != wanted.x87)
    __asm__ volatile("fnclex; fldcw %0" : : "m"(wanted.x87));
}

bool floating_point_prepare(void) {
  innermost_scope = TlsAlloc();
  return innermost_scope != TLS_OUT_OF_INDEXES;
}

void floating_point_enter(FloatingPointScope *scope) {
  *scope = (FloatingPointScope){current(), TlsGetValue(innermost_scope)};
  floating_point_use_javas(scope);
}

void floating_point_leave(const FloatingPointScope *scope) {
  TlsSetValue(innermost_scope, scope->outer);
  set(scope->hosts);
}

FloatingPointScope *floating_point_use_hosts(void) {
  FloatingPointScope *scope = TlsGetValue(innermost_scope);
  if (scope)
    set(scope->hosts);
  return scope;
}

void floating_point_use_javas(FloatingPointScope *scope) {
  TlsSetValue(innermost_scope, scope);
  // Keeping the flags that are up spares most calls the slow write of the register.
  set((FloatingPoint){JAVAS.sse | (_mm_getcsr() & _MM_EXCEPT_MASK), JAVAS.x87});
}
