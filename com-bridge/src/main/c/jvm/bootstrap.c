#include "jvm/bootstrap.h"

#include "common/home.h"
#include "common/report.h"
#include "jvm/entry.h"
#include "jvm/natives.h"

// Each helper passes on a null, and does nothing while an exception is pending, so steps need no checks between them.

static jclass find_class(JNIEnv *env, const char *name) {
  return (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, name);
}

static jmethodID find_method(JNIEnv *env, jclass type, const char *name, const char *signature) {
  return !type || (*env)->ExceptionCheck(env) ? NULL : (*env)->GetMethodID(env, type, name, signature);
}

static jobject construct(JNIEnv *env, jclass type, const char *signature, jobject first, jobject second) {
  jmethodID constructor = find_method(env, type, "<init>", signature);
  return constructor ? (*env)->NewObject(env, type, constructor, first, second) : NULL;
}

static jobject call(JNIEnv *env, jobject target, const char *name, const char *signature, jobject argument) {
  if (!target || (*env)->ExceptionCheck(env))
    return NULL;
  jmethodID method = find_method(env, (*env)->GetObjectClass(env, target), name, signature);
  return method ? (*env)->CallObjectMethod(env, target, method, argument) : NULL;
}

static jstring path_text(JNIEnv *env, const wchar_t *relative) {
  wchar_t path[PATH_SIZE];
  return (*env)->ExceptionCheck(env) || !home_path(relative, path) ? NULL : (*env)->NewString(env, path, wcslen(path));
}

// The host's JVM lacks our jars, or has other versions of them: they get a loader that sees only the JDK besides.
static jobject new_class_loader(JNIEnv *env) {
  jstring path = path_text(env, L"lib\\msbn-com-bridge.jar");
  jobject jar = construct(env, find_class(env, "java/io/File"), "(Ljava/lang/String;)V", path, NULL);
  jobject url = call(env, call(env, jar, "toURI", "()Ljava/net/URI;", NULL), "toURL", "()Ljava/net/URL;", NULL);
  jclass url_type = find_class(env, "java/net/URL"), loader_type = find_class(env, "java/lang/ClassLoader");
  jobject urls = url && loader_type ? (*env)->NewObjectArray(env, 1, url_type, url) : NULL;
  jmethodID platform =
      urls ? (*env)->GetStaticMethodID(env, loader_type, "getPlatformClassLoader", "()Ljava/lang/ClassLoader;") : NULL;
  if (!platform)
    return NULL;
  jobject parent = (*env)->CallStaticObjectMethod(env, loader_type, platform);
  return construct(env, find_class(env, "java/net/URLClassLoader"), "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls,
                   parent);
}

static jclass find_ours(JNIEnv *env, jobject loader, const char *name) {
  if (!loader || (*env)->ExceptionCheck(env))
    return find_class(env, name);
  char dotted[64] = {0};
  for (size_t i = 0; name[i]; i++)
    dotted[i] = name[i] == '/' ? '.' : name[i];
  return call(env, loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;", (*env)->NewStringUTF(env, dotted));
}

static bool start_server(JavaVM *vm, JNIEnv *env, const JvmRole *role, jobject loader) {
  jclass natives = find_ours(env, loader, "org/msbn/com/runtime/Native");
  if (!natives || !natives_register(env, natives, role))
    return false;
  jobject server = construct(env, find_ours(env, loader, "org/msbn/bridge/Msbn3Server"), "()V", NULL, NULL);
  jstring library = path_text(env, L"msbn64.tlb"), jars = path_text(env, L"lib");
  jclass entry = find_ours(env, loader, "org/msbn/com/runtime/Entry");
  jmethodID start = entry ? (*env)->GetStaticMethodID(env, entry, "start",
                                                      "(Lorg/msbn/com/ComServer;Ljava/lang/String;Ljava/lang/String;)V")
                          : NULL;
  if (!start)
    return false;
  (*env)->CallStaticVoidMethod(env, entry, start, server, library, jars);
  return !(*env)->ExceptionCheck(env) && entry_connect(vm, env, entry);
}

static void log_exception(JNIEnv *env) {
  jthrowable thrown = (*env)->ExceptionOccurred(env);
  for (int depth = 0; thrown && depth < 4; depth++) {
    (*env)->ExceptionClear(env);
    jstring text = call(env, thrown, "toString", "()Ljava/lang/String;", NULL);
    const char *chars = text ? (*env)->GetStringUTFChars(env, text, NULL) : NULL;
    if (chars) {
      report_log(L"%hs", chars);
      (*env)->ReleaseStringUTFChars(env, text, chars);
    }
    thrown = call(env, thrown, "getCause", "()Ljava/lang/Throwable;", NULL);
  }
  (*env)->ExceptionClear(env);
}

bool bootstrap(JavaVM *vm, JNIEnv *env, const JvmRole *role, bool joined) {
  jobject loader = joined ? new_class_loader(env) : NULL;
  bool started = (loader || !joined) && start_server(vm, env, role, loader);
  log_exception(env);
  return started;
}
