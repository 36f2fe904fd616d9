// msbn.exe: the msbn command on the bundled runtime. It hosts the JVM itself, because java.exe loses the letters of an
// argument that the ANSI code page lacks.
#include <stdio.h>
#include <windows.h>

#include "common/home.h"
#include "jvm/options.h"

typedef jint (*CreateVm)(JavaVM **, void **, void *);

static int refuse(const char *problem) {
  fprintf(stderr,
          "msbn: %s\nRepair MSBN for Java in Programs and Features, or unpack its zip again. "
          "Set MSBN_LOG to a file name for details.\n",
          problem);
  return 1;
}

static CreateVm load_jvm(void) {
  wchar_t libraries[PATH_SIZE], path[PATH_SIZE];
  bool found = home_path(L"runtime\\bin", libraries) && home_path(L"runtime\\bin\\server\\jvm.dll", path);
  HMODULE library = found && SetDllDirectoryW(libraries) ? LoadLibraryW(path) : NULL;
  return library ? (CreateVm)(void *)GetProcAddress(library, "JNI_CreateJavaVM") : NULL;
}

static bool call_main(JNIEnv *env, int count, wchar_t **texts) {
  jclass type = (*env)->FindClass(env, "org/msbn/tools/command/Main");
  jmethodID method = type ? (*env)->GetStaticMethodID(env, type, "main", "([Ljava/lang/String;)V") : NULL;
  if (!method)
    return false;
  jobjectArray arguments = (*env)->NewObjectArray(env, count, (*env)->FindClass(env, "java/lang/String"), NULL);
  for (int i = 0; i < count; i++) {
    (*env)->SetObjectArrayElement(env, arguments, i, (*env)->NewString(env, texts[i], wcslen(texts[i])));
  }
  (*env)->CallStaticVoidMethod(env, type, method, arguments);
  return !(*env)->ExceptionCheck(env);
}

int wmain(int count, wchar_t **arguments) {
  if (FAILED(home_check_files()))
    return refuse("A file of the installation is missing or damaged. After an upgrade, restart Windows first.");
  // The server's options, so that its start-up cache serves here too. But Ctrl+C is ours.
  static Options options;
  if (!options_fill(&options, USE_CACHE))
    return refuse("Java cannot use this folder's name, or MSBN_JAVA_OPTIONS.");
  options_add_hook(&options, "-XX:-ReduceSignalUsage", NULL);
  options_add_hook(&options, "-XX:-PrintWarnings", NULL);
  options_add_hook(&options, "-Dmsbn.installed=true", NULL);

  JavaVMInitArgs settings = {JNI_VERSION_21, options.count, options.list, JNI_FALSE};
  CreateVm create_vm = load_jvm();
  JavaVM *vm;
  JNIEnv *env;
  if (!create_vm || create_vm(&vm, (void **)&env, &settings) != JNI_OK) {
    return refuse("Java did not start. If MSBN_JAVA_OPTIONS or JAVA_TOOL_OPTIONS is set, check it first.");
  }
  if (!call_main(env, count - 1, arguments + 1))
    return refuse("The command's classes cannot be loaded.");
  (*vm)->DestroyJavaVM(vm);
  return 0;
}
