#include "jvm/natives.h"

#include <stdlib.h>

#include "common/factory.h"
#include "common/report.h"
#include "jvm/cancel_keys.h"
#include "jvm/client_call.h"
#include "jvm/client_guard.h"
#include "jvm/entry.h"

// The caller owns the stack, so a function may be given more arguments than it takes.
typedef jlong (*Function)(jlong, jlong, jlong, jlong, jlong);

static const JvmRole *role;

// Returns a text for free(), or null.
static wchar_t *copy(JNIEnv *env, jstring text) {
  jsize length = (*env)->GetStringLength(env, text);
  wchar_t *chars = calloc((size_t)length + 1, sizeof(wchar_t));
  if (chars)
    (*env)->GetStringRegion(env, text, 0, length, chars);
  return chars;
}

static jlong vtable(JNIEnv *, jclass) { return (jlong)ENTRY_VTABLE; }

static jlong guard_vtable(JNIEnv *, jclass) { return (jlong)&CLIENT_GUARD_VTABLE; }

static jlong function(JNIEnv *env, jclass, jstring library, jstring name) {
  char module[64] = {0}, symbol[64] = {0};
  (*env)->GetStringUTFRegion(env, library, 0, (*env)->GetStringLength(env, library), module);
  (*env)->GetStringUTFRegion(env, name, 0, (*env)->GetStringLength(env, name), symbol);
  return (jlong)GetProcAddress(LoadLibraryExA(module, NULL, LOAD_LIBRARY_SEARCH_SYSTEM32), symbol);
}

static jlong call(JNIEnv *, jclass, jlong address, jlong a, jlong b, jlong c, jlong d, jlong e) {
  return ((Function)address)(a, b, c, d, e);
}

static jint call_client(JNIEnv *, jclass, jlong object, jint slot, jlong a, jlong b, jlong c) {
  return client_call_slot((IUnknown *)object, slot, a, b, c);
}

static void clear_variant(JNIEnv *, jclass, jlong variant) {
  client_call(VariantClear, variant, 0, 0, 0);
  VariantInit((VARIANT *)variant); // also after a failure, so that nobody tries again
}

static void add_reference(JNIEnv *, jclass, jlong face) { entry_add_reference((Face *)face); }

static void hold(JNIEnv *, jclass, jint change) { count_holds(change); }

// The error object that this releases may be the client's.
static void clear_error_info(JNIEnv *, jclass) { client_call(SetErrorInfo, 0, 0, 0, 0); }

static void set_error_info(JNIEnv *env, jclass natives, jlong iid, jstring source, jstring description) {
  wchar_t *source_chars = copy(env, source), *description_chars = copy(env, description);
  clear_error_info(env, natives);
  report_error_info((const IID *)iid, source_chars, description_chars);
  free(source_chars);
  free(description_chars);
}

static jstring resolve(JNIEnv *env, jclass, jstring name) {
  wchar_t *chars = copy(env, name), *path = chars ? role->resolve(chars) : NULL;
  jstring result = path ? (*env)->NewString(env, path, wcslen(path)) : NULL;
  free(chars);
  free(path);
  return result;
}

static jlong watch_keys(JNIEnv *, jclass) { return (jlong)cancel_keys_watch(role->client); }

static jboolean key_pressed(JNIEnv *, jclass, jlong watch) { return cancel_keys_pressed((KeyWatch *)watch); }

static void end_watch(JNIEnv *, jclass, jlong watch) { cancel_keys_end((KeyWatch *)watch); }

static jboolean logs(JNIEnv *, jclass) { return report_logs(); }

static void log_line(JNIEnv *env, jclass, jstring line) {
  wchar_t *chars = copy(env, line);
  if (chars)
    report_log(L"%ls", chars);
  free(chars);
}

bool natives_register(JNIEnv *env, jclass natives, const JvmRole *given) {
  static const JNINativeMethod METHODS[] = {
      {"vtable", "()J", vtable},
      {"guardVtable", "()J", guard_vtable},
      {"function", "(Ljava/lang/String;Ljava/lang/String;)J", function},
      {"call", "(JJJJJJ)J", call},
      {"callClient", "(JIJJJ)I", call_client},
      {"clearVariant", "(J)V", clear_variant},
      {"addReference", "(J)V", add_reference},
      {"hold", "(I)V", hold},
      {"setErrorInfo", "(JLjava/lang/String;Ljava/lang/String;)V", set_error_info},
      {"clearErrorInfo", "()V", clear_error_info},
      {"resolve", "(Ljava/lang/String;)Ljava/lang/String;", resolve},
      {"watchKeys", "()J", watch_keys},
      {"keyPressed", "(J)Z", key_pressed},
      {"endWatch", "(J)V", end_watch},
      {"logs", "()Z", logs},
      {"log", "(Ljava/lang/String;)V", log_line},
  };
  role = given;
  return (*env)->RegisterNatives(env, natives, METHODS, ARRAYSIZE(METHODS)) == JNI_OK;
}
