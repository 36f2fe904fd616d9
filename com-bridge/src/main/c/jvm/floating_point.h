// A JVM needs floating-point traps masked and rounding to nearest; hosts and their other add-ins set what they like.
// Each side therefore runs under its own control words.
#pragma once
#include <stdbool.h>

typedef struct {
  unsigned int sse;
  unsigned short x87;
} FloatingPoint;

// One call into Java. It lives on the stack, and calls that nest in it link to it.
typedef struct FloatingPointScope {
  FloatingPoint hosts;
  struct FloatingPointScope *outer;
} FloatingPointScope;

bool floating_point_prepare(void);

// Around a call into Java.
void floating_point_enter(FloatingPointScope *scope);
void floating_point_leave(const FloatingPointScope *scope);

// Around a call from Java back to the client. The second takes what the first gave, since an exception may have
// skipped the end of a nested scope.
FloatingPointScope *floating_point_use_hosts(void);
void floating_point_use_javas(FloatingPointScope *scope);
