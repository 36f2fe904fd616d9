// A host under security policies. Wine has none, so this one replaces the functions through which the server meets
// them.
#include "client.h"

#include <cstring>

// Loads the server's DLL, and redirects one of its imports. Returns the function that was there.
static void *replace_import(const char *name, void *replacement) {
  Pointer<IClassFactory> factory;
  CHECK_OK(CoGetClassObject(CLSID_MSBN, CLSCTX_INPROC_SERVER, nullptr, IID_IClassFactory, (void **)factory.out()));
  auto base = (char *)GetModuleHandleW(sizeof(void *) == 8 ? L"msbn64.dll" : L"msbn32.dll");
  auto headers = (IMAGE_NT_HEADERS *)(base + ((IMAGE_DOS_HEADER *)base)->e_lfanew);
  DWORD imports = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
  for (auto library = (IMAGE_IMPORT_DESCRIPTOR *)(base + imports); library->Name; library++) {
    auto address = (void **)(base + library->FirstThunk);
    for (auto entry = (ULONG_PTR *)(base + library->OriginalFirstThunk); *entry; entry++, address++) {
      if (!IMAGE_SNAP_BY_ORDINAL(*entry) && !strcmp((char *)((IMAGE_IMPORT_BY_NAME *)(base + *entry))->Name, name)) {
        DWORD protection;
        CHECK(VirtualProtect(address, sizeof *address, PAGE_READWRITE, &protection));
        return InterlockedExchangePointer(address, replacement);
      }
    }
  }
  fail(__FILE__, __LINE__, name);
}

static struct Mitigation {
  int policy;
  DWORD flags;
} in_force;

static BOOL WINAPI report_mitigation(HANDLE, int policy, DWORD *flags, SIZE_T size) {
  CHECK(size == sizeof *flags);
  *flags = policy == in_force.policy ? in_force.flags : 0;
  return TRUE;
}

static bool served_in_process_under(Mitigation mitigation) {
  in_force = mitigation;
  Value model = add_model(create());
  CHECK(believes_wet(model));
  return in_process(model);
}

static void mitigations() {
  constexpr int DYNAMIC_CODE = 2, SHADOW_STACK = 15;
  constexpr DWORD ENABLE_STACKS = 1, AUDIT_STACKS = 2, VALIDATE_CONTEXTS = 4, PROHIBIT_CODE = 1, AUDIT_CODE = 8;
  replace_import("GetProcessMitigationPolicy", (void *)report_mitigation);
  CHECK(!served_in_process_under({SHADOW_STACK, ENABLE_STACKS}));
  CHECK(!served_in_process_under({SHADOW_STACK, VALIDATE_CONTEXTS}));
  CHECK(!served_in_process_under({DYNAMIC_CODE, PROHIBIT_CODE}));
  CHECK(!GetModuleHandleW(L"jvm.dll"));
  CHECK(served_in_process_under({SHADOW_STACK, AUDIT_STACKS}));
  CHECK(served_in_process_under({DYNAMIC_CODE, AUDIT_CODE}));
}

static DWORD refusal;

static BOOL WINAPI refuse_process(void *, void *, void *, void *, BOOL, DWORD, void *, void *, void *, void *) {
  SetLastError(refusal);
  return FALSE;
}

static bool refusal_mentions(DWORD error, const wchar_t *text) {
  refusal = error;
  Pointer<IClassFactory> factory;
  Pointer<IDispatch> root;
  Pointer<IErrorInfo> info;
  BSTR description;
  CHECK_OK(CoGetClassObject(CLSID_MSBN, CLSCTX_INPROC_SERVER, nullptr, IID_IClassFactory, (void **)factory.out()));
  CHECK_STATUS(factory->CreateInstance(nullptr, IID_IDispatch, (void **)root.out()), CO_E_SERVER_EXEC_FAILURE);
  CHECK_OK(GetErrorInfo(0, info.out()));
  CHECK_OK(info->GetDescription(&description));
  return wcsstr(description, text);
}

static void no_child_process() {
  void *original = replace_import("CreateProcessW", (void *)refuse_process);
  CHECK(refusal_mentions(ERROR_ACCESS_DENIED, L"d4f940ab"));
  CHECK(refusal_mentions(367, L"Exploit protection"));
  CHECK(refusal_mentions(ERROR_ACCESS_DISABLED_BY_POLICY, L"AppLocker"));
  CHECK(refusal_mentions(4551, L"Smart App Control"));
  CHECK(refusal_mentions(225, L"virus scanner"));
  CHECK(refusal_mentions(ERROR_NOT_ENOUGH_MEMORY, L"did not start (error 8)"));
  replace_import("CreateProcessW", original);
  CHECK(believes_wet(add_model(create())));
}

int wmain(int count, wchar_t **names) {
  return run_scenarios({{L"mitigations", mitigations}, {L"no-child-process", no_child_process}}, count, names);
}
