// Scores a table while this program holds it and the model with the right to delete them, as Excel seems to hold a
// workbook in a folder that is synchronised. Windows then lets only a reader that shares deletion open the file.
// The arguments are the model, and the tables.
#include "cells.h"

int wmain(int argc, wchar_t **argv) {
  CHECK_OK(CoInitialize(nullptr));
  for (int i = 1; i < argc; i++) {
    CHECK(CreateFileW(argv[i], GENERIC_READ | GENERIC_WRITE | DELETE, FILE_SHARE_READ, nullptr, OPEN_EXISTING, 0,
                      nullptr) != INVALID_HANDLE_VALUE);
    HANDLE unsharing =
        CreateFileW(argv[i], GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, OPEN_EXISTING, 0, nullptr);
    CHECK(unsharing == INVALID_HANDLE_VALUE && GetLastError() == ERROR_SHARING_VIOLATION);
  }
  {
    CLSID add_in;
    CHECK_OK(CLSIDFromProgID(L"MSBN.Functions", &add_in));
    Value functions = create(add_in, CLSCTX_SERVER);
    for (int i = 2; i < argc; i++)
      printf("%ls\n", answer(functions, L"MSBN_SCORE", {argv[1], argv[i], L"Rain"}).c_str());
  }
  CoUninitialize();
  return 0;
}
