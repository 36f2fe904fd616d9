// The installation folder: the one that holds this DLL or program.
#pragma once
#include <stdbool.h>
#include <windows.h>

enum { PATH_SIZE = 1024 };

// Writes the full path of a file of the installation, or for "" that of the folder with a final backslash.
bool home_path(const wchar_t *relative, wchar_t path[PATH_SIZE]);

// Checks that the files which a JVM needs are there and of the right size. A JVM that misses one may end its process.
HRESULT home_check_files(void);
