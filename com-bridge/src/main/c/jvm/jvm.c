// Finds or starts a JVM. That happens on a thread of ours, which a JVM that gives up can lose without harm to the host.
#include "jvm/jvm.h"

#include <stdio.h>
#include <stdlib.h>

#include "common/home.h"
#include "common/report.h"
#include "jvm/bootstrap.h"
#include "jvm/entry.h"
#include "jvm/options.h"

enum { START_MILLISECONDS = 120000, STARTER_STACK_BYTES = 1 << 20 };

typedef jint (*CreateVm)(JavaVM **, void **, void *);
typedef jint (*FindVms)(JavaVM **, jsize, jsize *);

static JvmRole role;
static JavaVM *vm;
static HANDLE start_over;
static volatile bool starting, started;

// Called by the JVM just before it ends the process. While it is starting the host can do without it, so the
// failing thread stops here for good.
static void before_abort(void) {
  report_log(starting ? L"The JVM gave up while starting." : L"The JVM ends.");
  if (!starting)
    return;
  SetEvent(start_over);
  Sleep(INFINITE);
}

static void before_exit(jint) { before_abort(); }

// The host's console is not ours to write to.
static jint log_vm_output(FILE *, const char *format, va_list arguments) {
  char text[1024] = {0};
  int length = __mingw_vsnprintf(text, sizeof text, format, arguments);
  if (text[strspn(text, "\r\n")] != '\0')
    report_log(L"JVM: %hs", text);
  return length;
}

static HMODULE load(const wchar_t *relative) {
  wchar_t path[PATH_SIZE];
  return home_path(relative, path) ? LoadLibraryExW(path, NULL, LOAD_WITH_ALTERED_SEARCH_PATH) : NULL;
}

static CreateVm load_bundled_jvm(void) {
  SetThreadErrorMode(SEM_FAILCRITICALERRORS, NULL); // a damaged DLL must not open a dialog
  // jvm.dll needs these, and they lie one folder above it.
  load(L"runtime\\bin\\vcruntime140.dll");
  load(L"runtime\\bin\\vcruntime140_1.dll");
  load(L"runtime\\bin\\msvcp140.dll");
  HMODULE library = load(L"runtime\\bin\\server\\jvm.dll");
  if (!library)
    report_log(L"jvm.dll cannot be loaded: error %lu.", GetLastError());
  // The JVM checks its cache with zip.dll, before it has loaded the java.dll that this needs.
  load(L"runtime\\bin\\zip.dll");
  return library ? (CreateVm)(void *)GetProcAddress(library, "JNI_CreateJavaVM") : NULL;
}

static JNIEnv *create(void) {
  static Options options;
  // First, so that they cover a mistake in the options after them.
  options_add_hook(&options, "abort", before_abort);
  options_add_hook(&options, "exit", before_exit);
  options_add_hook(&options, "vfprintf", log_vm_output);
  if (!options_fill(&options, role.training ? RECORD_TRAINING : USE_CACHE)) {
    report_log(L"The host's code page cannot spell the installation's path, or MSBN_JAVA_OPTIONS is too long.");
    return NULL;
  }
  CreateVm create_vm = load_bundled_jvm();
  if (!create_vm)
    return NULL;
  JavaVMInitArgs arguments = {JNI_VERSION_21, options.count, options.list, JNI_FALSE};
  JNIEnv *env;
  jint status = create_vm(&vm, (void **)&env, &arguments);
  report_log(status == JNI_OK ? L"Started the bundled JVM." : L"The JVM did not start: status %d.", status);
  return status == JNI_OK ? env : NULL;
}

// A process has one JVM at most. A jvm.dll without a JVM is left to whoever loaded it.
static JNIEnv *join(HMODULE library) {
  FindVms find = (FindVms)(void *)GetProcAddress(library, "JNI_GetCreatedJavaVMs");
  jsize count = 0;
  JNIEnv *env;
  bool joined = find && find(&vm, 1, &count) == JNI_OK && count > 0 &&
                (*vm)->AttachCurrentThreadAsDaemon(vm, (void **)&env, NULL) == JNI_OK;
  report_log(joined ? L"Joined the host's JVM." : L"The host has a jvm.dll of its own, with no JVM to join.");
  return joined ? env : NULL;
}

static DWORD WINAPI run_starter(void *) {
  HMODULE present = GetModuleHandleW(L"jvm.dll");
  starting = true;
  JNIEnv *env = present ? join(present) : create();
  if (env) {
    started = bootstrap(vm, env, &role, present != NULL);
    (*vm)->DetachCurrentThread(vm);
  }
  starting = false;
  SetEvent(start_over);
  return 0;
}

static BOOL CALLBACK start_once(INIT_ONCE *, void *wanted, void **) {
  role = *(const JvmRole *)wanted;
  LPTOP_LEVEL_EXCEPTION_FILTER hosts_filter = SetUnhandledExceptionFilter(NULL);
  SetUnhandledExceptionFilter(hosts_filter);
  start_over = CreateEventW(NULL, TRUE, FALSE, NULL);
  HANDLE thread =
      start_over ? CreateThread(NULL, STARTER_STACK_BYTES, run_starter, NULL, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL)
                 : NULL;
  if (thread) {
    WaitForSingleObject(start_over, START_MILLISECONDS);
    CloseHandle(thread);
  }
  // A JVM takes over the crashes of the whole process. The host's own handler may rescue its user's work.
  SetUnhandledExceptionFilter(hosts_filter);
  report_log(started ? L"Java serves in this process." : L"Java cannot serve in this process.");
  return TRUE;
}

bool jvm_start(const JvmRole *wanted) {
  static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
  InitOnceExecuteOnce(&once, start_once, (void *)wanted, NULL);
  return started;
}

static bool run_java(const Options *options) {
  static char command[OPTION_TEXT_SIZE + 3 * MOST_OPTIONS + 8] = "java";
  for (int i = 0; i < options->count; i++) {
    strcat(strcat(strcat(command, " \""), options->list[i].optionString), "\"");
  }
  static wchar_t wide_command[sizeof command];
  wchar_t program[PATH_SIZE];
  STARTUPINFOW startup = {.cb = sizeof startup};
  PROCESS_INFORMATION process;
  if (!home_path(L"runtime\\bin\\java.exe", program) ||
      !MultiByteToWideChar(CP_ACP, 0, command, -1, wide_command, ARRAYSIZE(wide_command)) ||
      !CreateProcessW(program, wide_command, NULL, NULL, FALSE, CREATE_NO_WINDOW, NULL, NULL, &startup, &process)) {
    return false;
  }
  DWORD exit_code = 1;
  WaitForSingleObject(process.hProcess, INFINITE);
  GetExitCodeProcess(process.hProcess, &exit_code);
  CloseHandle(process.hThread);
  CloseHandle(process.hProcess);
  return exit_code == 0;
}

bool jvm_write_cache(void) {
  static Options options;
  wchar_t recording[PATH_SIZE], cache[PATH_SIZE];
  if (!home_path(L"msbn.training", recording) || !home_path(L"msbn.aot", cache))
    return false;
  bool written = started && (*vm)->DetachCurrentThread(vm) == JNI_OK && (*vm)->DestroyJavaVM(vm) == JNI_OK &&
                 options_fill(&options, WRITE_CACHE) && run_java(&options);
  DeleteFileW(recording);
  SetFileAttributesW(cache, FILE_ATTRIBUTE_NORMAL); // the JVM leaves it read-only
  return written;
}
