// The one way from a client into Java.
#pragma once
#include <jni.h>
#include <stdbool.h>
#include <windows.h>

// What an interface pointer points to. Java owns these cells; Faces.java has the same layout.
typedef struct {
  const void *vtable;
  volatile LONG *references; // the count of the object's identity, which its first cell holds
  LONG count;
  jint handle;
} Face;

extern const void *const ENTRY_VTABLE[];

bool entry_connect(JavaVM *vm, JNIEnv *env, jclass entry);

// The slots of the vtable. Counting needs no Java, so it works however little stack or heap is left.
ULONG entry_add_reference(Face *face);
ULONG entry_release(Face *face);
HRESULT entry_call(int slot, void **arguments, const double *doubles);
