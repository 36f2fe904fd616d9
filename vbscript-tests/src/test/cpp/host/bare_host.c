// A host that uses COM without Automation's library, and asks for type information before anything else.
#define COBJMACROS
#include <stdio.h>
#include <windows.h>

int main(void) {
  CLSID clsid;
  IDispatch *root;
  ITypeInfo *info;
  if (FAILED(CoInitialize(NULL)) || GetModuleHandleW(L"oleaut32.dll")) {
    puts("this host is not bare");
    return 1;
  }
  if (FAILED(CLSIDFromProgID(L"MSBN.MSBN", &clsid)) ||
      FAILED(CoCreateInstance(&clsid, NULL, CLSCTX_INPROC_SERVER, &IID_IDispatch, (void **)&root)) ||
      FAILED(IDispatch_GetTypeInfo(root, 0, 0, &info)))
    return 1;
  puts("has type information");
  return 0;
}
