// Runs the Java side of the server in this process.
#pragma once
#include <stdbool.h>
#include <windows.h>

typedef struct {
  // Resolves a file name for the client. Returns a text for free(), or null.
  wchar_t *(*resolve)(const wchar_t *name);
  // The client's process, which may be this one; null if it is not known.
  HANDLE client;
  // Whether to record which classes are used, for the start-up cache.
  bool training;
} JvmRole;

// Starts the bundled JVM or joins the host's, and tells whether objects can be made. Only the first call tries.
bool jvm_start(const JvmRole *role);

HRESULT jvm_create_object(REFCLSID clsid, REFIID iid, void **out);

// Ends a JVM that was started for training, and turns its recording into the start-up cache.
bool jvm_write_cache(void);
