// The local server. It serves one client, and ends with that client or soon after its last object.
//
//   msbn-server /client ...   started by a forwarding DLL; see common/link.h
//   msbn-server -Embedding    started by COM, for a client that asked for a local server
//   msbn-server /train        writes the start-up cache
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>
#include <tlhelp32.h>

#include "common/factory.h"
#include "common/home.h"
#include "common/link.h"
#include "common/report.h"
#include "jvm/jvm.h"
#include "server/training.h"

// A client that drops its objects and at once makes new ones should not pay for another start.
enum { LINGER_MILLISECONDS = 1500, FIRST_CALL_MILLISECONDS = 60000, CHECK_MILLISECONDS = 250, USAGE_ERROR = 2 };

static Link link;
static HANDLE client_process;
static DWORD registrations[CLASS_COUNT];
static ULONGLONG end_time;

static wchar_t *resolve(const wchar_t *name) {
  if (!link.out)
    return full_path(name);
  DWORD size = 0;
  wchar_t *path = link_send(&link, name, wcslen(name) * sizeof(wchar_t)) ? link_receive(&link, &size) : NULL;
  if (size > 0)
    return path;
  free(path);
  return NULL;
}

static void revoke_classes(void) {
  for (int i = 0; i < CLASS_COUNT; i++) {
    DWORD registration = registrations[i];
    registrations[i] = 0;
    if (registration)
      CoRevokeClassObject(registration);
  }
}

HRESULT create_object(int class_index, REFIID iid, void **out) {
  revoke_classes(); // any other client is to get a server of its own
  HRESULT status = home_check_files();
  if (SUCCEEDED(status)) {
    bool started = jvm_start(&(JvmRole){.resolve = resolve, .client = client_process});
    status = started ? jvm_create_object(&CLASS_IDS[class_index], iid, out) : CO_E_SERVER_EXEC_FAILURE;
  }
  end_time = GetTickCount64() + LINGER_MILLISECONDS;
  return status;
}

// On a pool thread, since the main one may be deep in a computation that nobody waits for any more.
static void CALLBACK end_with_client(void *, BOOLEAN) {
  report_log(L"The client has ended. Objects held: %ld.", count_holds(0));
  TerminateProcess(GetCurrentProcess(), 0);
}

static void watch(HANDLE client) {
  HANDLE wait;
  client_process = client;
  if (client)
    RegisterWaitForSingleObject(&wait, client, end_with_client, NULL, INFINITE, WT_EXECUTEONLYONCE);
}

// Windows starts a registered server from a service, and itself releases a dead client's objects after some minutes.
// Where the client starts it directly, as under Wine, the server can end with its parent.
static HANDLE open_parent(void) {
  HANDLE processes = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0), parent = NULL;
  PROCESSENTRY32W entry = {.dwSize = sizeof entry};
  for (BOOL more = Process32FirstW(processes, &entry); more; more = Process32NextW(processes, &entry)) {
    if (entry.th32ProcessID == GetCurrentProcessId())
      parent = OpenProcess(CLIENT_ACCESS, FALSE, entry.th32ParentProcessID);
  }
  CloseHandle(processes);
  return parent;
}

static bool register_classes(void) {
  for (int i = 0; i < CLASS_COUNT; i++) {
    if (FAILED(CoRegisterClassObject(&CLASS_IDS[i], (IUnknown *)factory_of(i), CLSCTX_LOCAL_SERVER, REGCLS_SINGLEUSE,
                                     &registrations[i]))) {
      return false;
    }
  }
  return true;
}

static bool send_factory(int class_index) {
  IStream *stream;
  if (FAILED(CreateStreamOnHGlobal(NULL, TRUE, &stream)))
    return false;
  HGLOBAL memory;
  bool sent = SUCCEEDED(CoMarshalInterface(stream, &IID_IClassFactory, (IUnknown *)factory_of(class_index),
                                           MSHCTX_LOCAL, NULL, MSHLFLAGS_TABLESTRONG)) &&
              SUCCEEDED(GetHGlobalFromStream(stream, &memory)) &&
              link_send(&link, GlobalLock(memory), GlobalSize(memory)) && !GlobalUnlock(memory);
  IStream_Release(stream);
  return sent;
}

static bool send_factories(void) {
  for (int i = 0; i < CLASS_COUNT; i++) {
    if (!send_factory(i))
      return false;
  }
  return true;
}

static void serve(void) {
  end_time = GetTickCount64() + FIRST_CALL_MILLISECONDS;
  while (GetTickCount64() < end_time) {
    MsgWaitForMultipleObjects(0, NULL, FALSE, CHECK_MILLISECONDS, QS_ALLINPUT);
    for (MSG message; PeekMessageW(&message, NULL, 0, 0, PM_REMOVE);)
      DispatchMessageW(&message);
    if (count_holds(0) > 0)
      end_time = GetTickCount64() + LINGER_MILLISECONDS;
  }
  report_log(L"The local server ends. Objects held: %ld.", count_holds(0));
}

// Options meant for other Java programs may be why the JVM did not start in the client. The JVM reads them from the
// C runtime's copy of the environment, which is not the copy of this program's C runtime.
static void ignore_others_java_options(void) {
  int (*put)(const char *) = (void *)GetProcAddress(LoadLibraryW(L"ucrtbase.dll"), "_putenv");
  if (put) {
    put("JAVA_TOOL_OPTIONS=");
    put("_JAVA_OPTIONS=");
  }
}

int WINAPI wWinMain(HINSTANCE, HINSTANCE, wchar_t *arguments, int) {
  SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
  ignore_others_java_options();
  if (FAILED(CoInitializeEx(NULL, COINIT_APARTMENTTHREADED)))
    return EXIT_FAILURE;
  if (wcsstr(arguments, L"/train"))
    return train() ? EXIT_SUCCESS : EXIT_FAILURE;

  ULONG client, in, out;
  bool offered;
  if (swscanf(arguments, LINK_ARGUMENTS, &client, &in, &out) == 3) {
    link = (Link){ULongToHandle(in), ULongToHandle(out)};
    watch(ULongToHandle(client));
    offered = send_factories();
  } else if (wcsstr(arguments, L"Embedding")) {
    watch(open_parent());
    offered = register_classes();
  } else {
    return USAGE_ERROR;
  }
  if (offered)
    serve();
  revoke_classes();
  CoUninitialize();
  return offered ? EXIT_SUCCESS : EXIT_FAILURE;
}
