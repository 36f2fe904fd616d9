// The in-process server. At 64 bits it runs Java inside the host where it can; else it forwards to a local server.
#include "common/factory.h"
#include "common/home.h"
#include "common/report.h"
#include "dll/forward.h"
#include "jvm/jvm.h"

extern IMAGE_DOS_HEADER __ImageBase;

static bool used;

#ifdef _WIN64
static bool user_wants_local_server(void) {
  wchar_t setting[2];
  return GetEnvironmentVariableW(L"MSBN_OUT_OF_PROCESS", setting, ARRAYSIZE(setting)) == 1 && *setting == L'1';
}

// A JVM writes code and rewrites its threads' stacks. Where a policy forbids that, Windows ends the process without
// raising anything that could be handled, so this must be asked first.
static bool host_forbids_java(void) {
  enum { SHADOW_STACK_POLICY = 15 }; // ProcessUserShadowStackPolicy, which older headers lack
  static const struct {
    int policy;
    DWORD flag;
    const wchar_t *effect;
  } OBSTACLES[] = {
      {SHADOW_STACK_POLICY, 1 << 0, L"has shadow stacks"},         // EnableUserShadowStack
      {SHADOW_STACK_POLICY, 1 << 2, L"validates thread contexts"}, // SetContextIpValidation
      {ProcessDynamicCodePolicy, 1 << 0, L"forbids dynamic code"}, // ProhibitDynamicCode
  };
  for (size_t i = 0; i < ARRAYSIZE(OBSTACLES); i++) {
    DWORD flags = 0;
    if (GetProcessMitigationPolicy(GetCurrentProcess(), OBSTACLES[i].policy, &flags, sizeof flags) &&
        (flags & OBSTACLES[i].flag)) {
      report_log(L"The host %ls, so Java cannot serve in this process.", OBSTACLES[i].effect);
      return true;
    }
  }
  return false;
}
#endif

HRESULT create_object(int class_index, REFIID iid, void **out) {
  static volatile bool files_checked;
  if (!files_checked) {
    HRESULT status = home_check_files();
    if (FAILED(status))
      return status;
    files_checked = true;
  }
#ifdef _WIN64
  if (!user_wants_local_server() && !host_forbids_java() &&
      jvm_start(&(JvmRole){.resolve = full_path, .client = GetCurrentProcess()}))
    return jvm_create_object(&CLASS_IDS[class_index], iid, out);
#endif
  return forward_create_object(class_index, iid, out);
}

__declspec(dllexport) HRESULT STDAPICALLTYPE DllGetClassObject(REFCLSID clsid, REFIID iid, void **out) {
  if (!out)
    return E_POINTER;
  *out = NULL;
  for (int i = 0; clsid && i < CLASS_COUNT; i++) {
    if (IsEqualCLSID(clsid, &CLASS_IDS[i])) {
      // A JVM cannot be unloaded, and our threads run this code: stay for the life of the process.
      HMODULE self;
      GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                         (const wchar_t *)&__ImageBase, &self);
      used = true;
      return IClassFactory_QueryInterface(factory_of(i), iid, out);
    }
  }
  return CLASS_E_CLASSNOTAVAILABLE;
}

// The DLL is pinned, so it can afford the true answer.
__declspec(dllexport) HRESULT STDAPICALLTYPE DllCanUnloadNow(void) { return count_holds(0) == 0 ? S_OK : S_FALSE; }

BOOL WINAPI DllMain(HINSTANCE, DWORD reason, void *) {
  if (reason == DLL_PROCESS_DETACH && used)
    report_log(L"The host ends. Objects held: %ld.", count_holds(0));
  return TRUE;
}
