// Reads registry.txt: ASCII lines of view, tree, subkey, name and value, with tabs between them.
#include "registration.h"

#include <stdio.h>

enum { FIELDS = 5, LINE_LENGTH = 512 };

static BOOL parse(wchar_t *line, RegistryEntry *entry) {
  line[wcscspn(line, L"\r\n")] = 0;
  wchar_t *fields[FIELDS] = {line};
  for (int i = 1; i < FIELDS; i++) {
    wchar_t *tab = wcschr(fields[i - 1], L'\t');
    if (!tab) {
      return FALSE;
    }
    *tab = 0;
    fields[i] = tab + 1;
  }
  REGSAM view = wcscmp(fields[0], L"32") == 0 ? KEY_WOW64_32KEY : KEY_WOW64_64KEY;
  *entry = (RegistryEntry){view, fields[1], fields[2], fields[3], fields[4]};
  // Trees get deleted, so a damaged line must never name a key that all classes share.
  size_t length = wcslen(entry->tree);
  return wcsncmp(entry->tree, L"MSBN.", 5) == 0 || (length > 0 && entry->tree[length - 1] == L'}');
}

LSTATUS visit_registry_entries(HKEY root, const wchar_t *home, EntryVisitor visit) {
  wchar_t path[REGISTRATION_PATH_LENGTH];
  FILE *file = join_path(path, home, L"registry.txt", L"") ? _wfopen(path, L"r") : NULL;
  if (!file) {
    return ERROR_FILE_NOT_FOUND;
  }
  LSTATUS status = ERROR_INVALID_DATA;
  wchar_t line[LINE_LENGTH];
  while (fgetws(line, LINE_LENGTH, file)) {
    RegistryEntry entry;
    status = parse(line, &entry) ? visit(root, home, &entry) : ERROR_INVALID_DATA;
    if (status != ERROR_SUCCESS) {
      break;
    }
  }
  fclose(file);
  return status;
}
