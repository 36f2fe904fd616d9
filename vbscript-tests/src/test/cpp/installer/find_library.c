// Asks COM for each minor version of MSBN3Lib up to the registered one, as a project that refers to it does.
#define COBJMACROS
#include <stdio.h>
#include <windows.h>

static const GUID LIBRARY = {0x28D465A6, 0xE11A, 0x11D0, {0x86, 0x98, 0x00, 0xA0, 0xC9, 0x0D, 0xC8, 0x25}};
static const GUID ENGINE2 = {0x6B1F0C52, 0x7A3E, 0x4D19, {0x9C, 0x64, 0x2E, 0x8B, 0x5D, 0x47, 0xA1, 0x03}};

enum { MORE_THAN_ANY_MINOR_VERSION = 100 };

// Only our library has the second interface.
static BOOL finds_ours(WORD minor) {
  ITypeLib *library;
  ITypeInfo *type;
  return SUCCEEDED(LoadRegTypeLib(&LIBRARY, 1, minor, 0, &library)) &&
         SUCCEEDED(ITypeLib_GetTypeInfoOfGuid(library, &ENGINE2, &type));
}

int main(void) {
  int latest = MORE_THAN_ANY_MINOR_VERSION;
  while (latest >= 0 && !finds_ours(latest))
    latest--;
  for (int minor = 0; minor <= latest; minor++)
    printf("1.%d: %s\n", minor, finds_ours(minor) ? "found" : "lost");
  return 0;
}
