// Registering the product, shared by regsvr32's entry points and the MSI's custom actions.
// `root` is HKEY_LOCAL_MACHINE or HKEY_CURRENT_USER, and `home` is the product's folder with a closing backslash.
#ifndef MSBN_REGISTRATION_H
#define MSBN_REGISTRATION_H

#include <windows.h>

#define REGISTRATION_PATH_LENGTH 2048

// One line of registry.txt, which the installer module generates from the type library.
typedef struct {
  REGSAM view;
  const wchar_t *tree; // the top key of ours under Software\Classes
  const wchar_t *subkey;
  const wchar_t *name;
  const wchar_t *value;
} RegistryEntry;

typedef LSTATUS (*EntryVisitor)(HKEY root, const wchar_t *home, const RegistryEntry *entry);

// Visits the lines of registry.txt up to the first error.
LSTATUS visit_registry_entries(HKEY root, const wchar_t *home, EntryVisitor visit);

// Moves aside whatever holds the keys that we are about to write, such as the original MSBN3. Harmless if repeated.
LSTATUS save_replaced_keys(HKEY root, const wchar_t *home);

// Deletes our keys and puts back what was moved aside. It needs none of our files.
LSTATUS restore_replaced_keys(HKEY root);

// Returns whether the copy in `home` was the last to be registered.
BOOL is_registered_home(HKEY root, const wchar_t *home);

// Switches the worksheet functions on or off in each version of Excel that the current user has run.
void add_excel_add_in(void);
void remove_excel_add_in(void);

// Writes msbn.aot. It cannot be shipped: a JVM uses it only with the very jars, at the very paths, it was made from.
void write_startup_cache(const wchar_t *home);

// Joins three texts into a buffer of REGISTRATION_PATH_LENGTH characters. Returns FALSE if they do not fit.
static inline BOOL join_path(wchar_t *path, const wchar_t *first, const wchar_t *second, const wchar_t *third) {
  path[0] = 0;
  if (wcslen(first) + wcslen(second) + wcslen(third) >= REGISTRATION_PATH_LENGTH) {
    return FALSE;
  }
  wcscat(wcscat(wcscat(path, first), second), third);
  return TRUE;
}

static inline LSTATUS set_text_value(HKEY key, const wchar_t *name, const wchar_t *text) {
  return RegSetValueExW(key, name, 0, REG_SZ, (const BYTE *)text, (DWORD)((wcslen(text) + 1) * sizeof *text));
}

#endif
