#include "dll/forward.h"

#include <shlwapi.h>
#include <stdio.h>
#include <stdlib.h>

#include "common/factory.h"
#include "common/home.h"
#include "common/report.h"

// The server that new objects come from. One that has been replaced ends by itself.
static struct {
  SRWLOCK lock;
  HANDLE process;
  DWORD generation;
  DWORD launch_error; // why Windows did not start the last one, or 0
  void *factories[CLASS_COUNT];
  DWORD sizes[CLASS_COUNT];
} server = {.lock = SRWLOCK_INIT};

static void close_link(const Link *link) {
  if (link->in)
    CloseHandle(link->in);
  if (link->out)
    CloseHandle(link->out);
}

// Runs on a thread of its own, because the client's thread is waiting for the very call that asks.
static DWORD WINAPI answer_file_names(void *owned_link) {
  Link *link = owned_link;
  DWORD size;
  for (wchar_t *name; (name = link_receive(link, &size)); free(name)) {
    wchar_t *path = full_path(name);
    link_send(link, path, path ? wcslen(path) * sizeof(wchar_t) : 0);
    free(path);
  }
  close_link(link);
  free(link);
  return 0;
}

// Passes on three handles and no other: the host's own would keep its files and pipes open.
static HANDLE launch(const Link *theirs) {
  wchar_t program[PATH_SIZE], folder[PATH_SIZE], command[PATH_SIZE + 64];
  if (!home_path(L"msbn-server.exe", program) || !GetSystemDirectoryW(folder, PATH_SIZE))
    return NULL;
  HANDLE self = GetCurrentProcess(), handles[] = {NULL, theirs->in, theirs->out};
  if (!DuplicateHandle(self, self, self, &handles[0], CLIENT_ACCESS, TRUE, 0))
    return NULL;
  SetHandleInformation(theirs->in, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  SetHandleInformation(theirs->out, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  _snwprintf(command, ARRAYSIZE(command), L"\"%ls\" " LINK_ARGUMENTS, program, HandleToULong(handles[0]),
             HandleToULong(handles[1]), HandleToULong(handles[2]));

  SIZE_T size = 0;
  InitializeProcThreadAttributeList(NULL, 1, 0, &size);
  LPPROC_THREAD_ATTRIBUTE_LIST list = malloc(size);
  PROCESS_INFORMATION started = {0};
  if (list && InitializeProcThreadAttributeList(list, 1, 0, &size)) {
    STARTUPINFOEXW startup = {{.cb = sizeof startup, .dwFlags = STARTF_FORCEOFFFEEDBACK}, list};
    // The server starts in the system folder, so that it never keeps the client's folder from being deleted.
    if (UpdateProcThreadAttribute(list, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, handles, sizeof handles, NULL, NULL) &&
        CreateProcessW(program, command, NULL, NULL, TRUE, EXTENDED_STARTUPINFO_PRESENT, NULL, folder,
                       &startup.StartupInfo, &started)) {
      CloseHandle(started.hThread);
    } else {
      server.launch_error = GetLastError();
    }
    DeleteProcThreadAttributeList(list);
  }
  free(list);
  CloseHandle(handles[0]);
  return started.hProcess;
}

static void forget_server(void) {
  if (server.process)
    CloseHandle(server.process);
  server.process = NULL;
  for (int i = 0; i < CLASS_COUNT; i++) {
    free(server.factories[i]);
    server.factories[i] = NULL;
  }
}

static bool start_server(void) {
  forget_server();
  server.generation++;
  server.launch_error = 0;
  Link *ours = calloc(1, sizeof *ours), theirs = {0};
  if (!ours)
    return false;
  if (CreatePipe(&ours->in, &theirs.out, NULL, 0) && CreatePipe(&theirs.in, &ours->out, NULL, 0)) {
    server.process = launch(&theirs);
  }
  close_link(&theirs); // so that a read fails, and does not wait, once the server has died
  bool ready = server.process != NULL;
  for (int i = 0; ready && i < CLASS_COUNT; i++) {
    ready = (server.factories[i] = link_receive(ours, &server.sizes[i])) != NULL;
  }
  HANDLE thread = ready ? CreateThread(NULL, 0, answer_file_names, ours, 0, NULL) : NULL;
  if (thread) {
    CloseHandle(thread);
    report_log(L"Started the local server as process %lu.", GetProcessId(server.process));
    return true;
  }
  close_link(ours);
  free(ours);
  forget_server();
  return false;
}

// Gives a stream with the factory of a running server, and that server's generation. The generation that comes in
// names a server that has failed. No COM call is made under the lock, because COM pumps messages while it waits.
static IStream *marshalled_factory(int class_index, DWORD *generation, DWORD *launch_error) {
  AcquireSRWLockExclusive(&server.lock);
  bool running =
      server.process && server.generation != *generation && WaitForSingleObject(server.process, 0) == WAIT_TIMEOUT;
  IStream *stream =
      running || start_server() ? SHCreateMemStream(server.factories[class_index], server.sizes[class_index]) : NULL;
  *generation = server.generation;
  *launch_error = server.launch_error;
  ReleaseSRWLockExclusive(&server.lock);
  return stream;
}

// Returns the likely cause if an error of CreateProcess comes from a policy, else null.
static const wchar_t *forbidding_policy(DWORD error) {
  // Older headers lack these.
  enum { VIRUS_INFECTED = 225, CHILD_PROCESS_BLOCKED = 367, SYSTEM_INTEGRITY_POLICY_VIOLATION = 4551 };
  switch (error) {
  case ERROR_ACCESS_DENIED:
    return L"In Office, the usual cause is Microsoft Defender's rule d4f940ab-401b-4efc-aadc-ad5f3c50688a, \"Block all "
           L"Office applications from creating child processes\". An administrator can exclude the file from it";
  case CHILD_PROCESS_BLOCKED:
    return L"Exploit protection forbids this program to start child processes";
  case ERROR_ACCESS_DISABLED_BY_POLICY:
    return L"AppLocker or a software restriction policy blocks the file";
  case SYSTEM_INTEGRITY_POLICY_VIOLATION:
    return L"Smart App Control or an application control policy blocks the file";
  case VIRUS_INFECTED:
    return L"A virus scanner blocks the file";
  default:
    return NULL;
  }
}

static HRESULT report_no_server(DWORD launch_error) {
  const HRESULT status = CO_E_SERVER_EXEC_FAILURE;
  const wchar_t *cause = forbidding_policy(launch_error);
  if (cause) {
    return report_failure(status, L"This program may not start msbn-server.exe (error %lu). %ls. Run \"msbn doctor\".",
                          launch_error, cause);
  }
  if (launch_error)
    return report_failure(status, L"msbn-server.exe did not start (error %lu). Run \"msbn doctor\".", launch_error);
  return report_failure(status, L"msbn-server.exe did not start. Run \"msbn doctor\".");
}

HRESULT forward_create_object(int class_index, REFIID iid, void **out) {
  HRESULT status = E_FAIL;
  DWORD generation = 0, launch_error;
  // An idle server may end just as it is called, so a failure gets one more try, with a new one.
  for (int attempt = 0; attempt < 2; attempt++) {
    IStream *stream = marshalled_factory(class_index, &generation, &launch_error);
    if (!stream)
      return report_no_server(launch_error);
    IClassFactory *factory;
    status = CoUnmarshalInterface(stream, &IID_IClassFactory, (void **)&factory);
    IStream_Release(stream);
    if (SUCCEEDED(status)) {
      status = IClassFactory_CreateInstance(factory, NULL, iid, out);
      IClassFactory_Release(factory);
    }
    if (SUCCEEDED(status) || status == E_NOINTERFACE || status == CO_E_NOTINITIALIZED)
      return status;
    if (status == CO_E_SERVER_EXEC_FAILURE)
      break;
  }
  return report_failure(status, L"The local server could not create the object. Run \"msbn doctor\".");
}
