#include "common/link.h"

#include <stdlib.h>

static bool read_exactly(HANDLE pipe, char *bytes, DWORD size) {
  for (DWORD done = 0, count; done < size; done += count) {
    if (!ReadFile(pipe, bytes + done, size - done, &count, NULL))
      return false;
  }
  return true;
}

bool link_send(const Link *link, const void *bytes, DWORD size) {
  DWORD written;
  return WriteFile(link->out, &size, sizeof size, &written, NULL) &&
         (size == 0 || WriteFile(link->out, bytes, size, &written, NULL));
}

void *link_receive(const Link *link, DWORD *size) {
  if (!read_exactly(link->in, (char *)size, sizeof *size))
    return NULL;
  char *message = calloc((size_t)*size + sizeof(wchar_t), 1);
  if (message && read_exactly(link->in, message, *size))
    return message;
  free(message);
  return NULL;
}

wchar_t *full_path(const wchar_t *name) {
  enum { LONGEST_PATH = 32768 };
  wchar_t *path = malloc(LONGEST_PATH * sizeof(wchar_t));
  DWORD length = path ? GetFullPathNameW(name, LONGEST_PATH, path, NULL) : 0;
  if (length > 0 && length < LONGEST_PATH)
    return path;
  free(path);
  return NULL;
}
