// The command line of the bundled JVM. Its start-up cache is valid only under the options that it was made with.
#pragma once
#include <jni.h>
#include <stdbool.h>

typedef enum { USE_CACHE, RECORD_TRAINING, WRITE_CACHE } CacheMode;

enum { MOST_OPTIONS = 64, OPTION_TEXT_SIZE = 16384 };

typedef struct {
  JavaVMOption list[MOST_OPTIONS];
  int count;
  char text[OPTION_TEXT_SIZE];
  int used;
} Options;

// Appends the options. Fails if the ANSI code page, which is all that a JVM reads, cannot spell the folder's name.
bool options_fill(Options *options, CacheMode mode);

void options_add_hook(Options *options, const char *name, void *hook);
