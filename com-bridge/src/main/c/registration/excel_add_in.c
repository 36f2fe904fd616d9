// Excel loads the add-ins that the values OPEN, OPEN1, OPEN2... of its Options key name, up to the first gap.
#include "registration.h"

#include <stdio.h>

#define ADD_IN L"/A \"MSBN.Functions\""

enum { NAME_LENGTH = 16 };

// Excel 2010, 2013, and all since 2016.
static const wchar_t *const OFFICE_VERSIONS[] = {L"14.0", L"15.0", L"16.0"};

static const wchar_t *slot_name(int slot, wchar_t name[NAME_LENGTH]) {
  swprintf(name, NAME_LENGTH, slot == 0 ? L"OPEN" : L"OPEN%d", slot);
  return name;
}

static BOOL is_taken(HKEY options, int slot) {
  wchar_t name[NAME_LENGTH];
  return RegQueryValueExW(options, slot_name(slot, name), NULL, NULL, NULL, NULL) == ERROR_SUCCESS;
}

static BOOL read_slot(HKEY options, int slot, wchar_t text[REGISTRATION_PATH_LENGTH]) {
  wchar_t name[NAME_LENGTH];
  DWORD size = REGISTRATION_PATH_LENGTH * sizeof *text;
  return RegGetValueW(options, NULL, slot_name(slot, name), RRF_RT_REG_SZ, NULL, text, &size) == ERROR_SUCCESS;
}

// Returns the slot that is ours, or else the first free one.
static int find_slot(HKEY options) {
  wchar_t text[REGISTRATION_PATH_LENGTH];
  int slot = 0;
  while (is_taken(options, slot) && !(read_slot(options, slot, text) && _wcsicmp(text, ADD_IN) == 0)) {
    slot++;
  }
  return slot;
}

static void add_to(HKEY options) {
  wchar_t name[NAME_LENGTH];
  set_text_value(options, slot_name(find_slot(options), name), ADD_IN);
}

// The later add-ins move down, or Excel would stop at the gap and not load them.
static void remove_from(HKEY options) {
  wchar_t name[NAME_LENGTH], next[REGISTRATION_PATH_LENGTH];
  int slot = find_slot(options);
  if (!is_taken(options, slot)) {
    return;
  }
  for (; read_slot(options, slot + 1, next); slot++) {
    set_text_value(options, slot_name(slot, name), next);
  }
  RegDeleteValueW(options, slot_name(slot, name));
}

static void for_each_excel(void (*change)(HKEY options)) {
  for (size_t i = 0; i < ARRAYSIZE(OFFICE_VERSIONS); i++) {
    wchar_t path[REGISTRATION_PATH_LENGTH];
    join_path(path, L"Software\\Microsoft\\Office\\", OFFICE_VERSIONS[i], L"\\Excel\\Options");
    HKEY options;
    if (RegOpenKeyExW(HKEY_CURRENT_USER, path, 0, KEY_QUERY_VALUE | KEY_SET_VALUE, &options) == ERROR_SUCCESS) {
      change(options);
      RegCloseKey(options);
    }
  }
}

void add_excel_add_in(void) { for_each_excel(add_to); }

void remove_excel_add_in(void) { for_each_excel(remove_from); }
