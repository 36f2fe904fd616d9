#include "jvm/entry.h"

#include <olectl.h>

#include "common/report.h"
#include "jvm/floating_point.h"
#include "jvm/jvm.h"

// An overflow while Java initialises a class breaks that class for good, so leave room for the deepest such call.
enum { STACK_ROOM_BYTES = 192 * 1024 };

// Entry.java has the same numbers.
enum { NO_OBJECT = -1, SLOT_QUERY = 0, SLOT_RELEASE = 2, SLOT_CREATE = 0, SLOT_SWEEP = 2 };

enum { SLOT_INVOKE = 6 };

BOOLEAN NTAPI RtlDllShutdownInProgress(void);

static JavaVM *vm;
static jclass entry_class, out_of_memory;
static jmethodID enter;
static DWORD attachment;
static volatile LONG release_missed;

// A thread that ends while attached would leak, and the JVM would go on reading its stack.
static void WINAPI detach_thread(void *attached) {
  // By the time the process ends, the JVM's own threads have been killed, perhaps holding its locks.
  if (HandleToULong(attached) == GetCurrentThreadId() && !RtlDllShutdownInProgress())
    (*vm)->DetachCurrentThread(vm);
}

bool entry_connect(JavaVM *running, JNIEnv *env, jclass entry) {
  vm = running;
  entry_class = (*env)->NewGlobalRef(env, entry);
  out_of_memory = (*env)->NewGlobalRef(env, (*env)->FindClass(env, "java/lang/OutOfMemoryError"));
  enter = (*env)->GetStaticMethodID(env, entry, "enter", "(IIJJ)I");
  attachment = FlsAlloc(detach_thread);
  return entry_class && enter && attachment != FLS_OUT_OF_INDEXES && floating_point_prepare();
}

static bool stack_has_room(void) {
  ULONG_PTR low, high, here = (ULONG_PTR)__builtin_frame_address(0);
  GetCurrentThreadStackLimits(&low, &high);
  return here - low >= STACK_ROOM_BYTES;
}

static JNIEnv *environment(void) {
  JNIEnv *env;
  if ((*vm)->GetEnv(vm, (void **)&env, JNI_VERSION_21) == JNI_OK)
    return env;
  if ((*vm)->AttachCurrentThreadAsDaemon(vm, (void **)&env, NULL) != JNI_OK)
    return NULL;
  FlsSetValue(attachment, ULongToHandle(GetCurrentThreadId()));
  return env;
}

// Through JNI, and not a java.lang.foreign upcall: an error thrown in the frames of such an upcall, before any handler
// of ours, would end the process. Here it is merely left pending.
static HRESULT call_java(JNIEnv *env, jint handle, int slot, void **arguments, const double *doubles) {
  jvalue values[] = {{.i = handle}, {.i = slot}, {.j = (jlong)arguments}, {.j = (jlong)doubles}};
  HRESULT status = (*env)->CallStaticIntMethodA(env, entry_class, enter, values);
  if (!(*env)->ExceptionCheck(env))
    return status;
  // Java could not even report the failure.
  jthrowable thrown = (*env)->ExceptionOccurred(env);
  (*env)->ExceptionClear(env);
  bool memory = (*env)->IsInstanceOf(env, thrown, out_of_memory);
  (*env)->DeleteLocalRef(env, thrown);
  return memory ? report_failure(E_OUTOFMEMORY, L"Out of memory.")
                : report_failure(E_UNEXPECTED, L"Internal error. Run \"msbn doctor\".");
}

static HRESULT guarded(jint handle, int slot, void **arguments, const double *doubles) {
  if (RtlDllShutdownInProgress())
    return CO_E_SERVER_STOPPING;
  if (!stack_has_room()) {
    if (slot != SLOT_INVOKE) // a late-bound client would leave the error object behind
      report_error_info(&IID_NULL, L"MSBN.MSBN", L"Out of stack space.");
    return CTL_E_OUTOFSTACKSPACE;
  }
  FloatingPointScope scope;
  floating_point_enter(&scope);
  HRESULT status = RPC_E_DISCONNECTED;
  JNIEnv *env = environment();
  if (env) {
    // A client that is itself Java may call, to release an object, with an exception of its own on the way.
    jthrowable clients = (*env)->ExceptionCheck(env) ? (*env)->ExceptionOccurred(env) : NULL;
    if (clients)
      (*env)->ExceptionClear(env);
    if (release_missed && InterlockedExchange(&release_missed, 0))
      call_java(env, NO_OBJECT, SLOT_SWEEP, NULL, NULL);
    status = call_java(env, handle, slot, arguments, doubles);
    if (clients) {
      (*env)->Throw(env, clients);
      (*env)->DeleteLocalRef(env, clients);
    }
  }
  floating_point_leave(&scope);
  return status;
}

HRESULT entry_call(int slot, void **arguments, const double *doubles) {
  const Face *face = arguments[0];
  if (slot == SLOT_QUERY && arguments[2])
    *(void **)arguments[2] = NULL;
  return face ? guarded(face->handle, slot, arguments, doubles) : E_POINTER;
}

ULONG entry_add_reference(Face *face) { return InterlockedIncrement(face->references); }

ULONG entry_release(Face *face) {
  LONG count;
  do {
    count = *face->references;
    if (count <= 0)
      return 0; // one release too many
  } while (InterlockedCompareExchange(face->references, count - 1, count) != count);
  if (count == 1 && FAILED(guarded(face->handle, SLOT_RELEASE, NULL, NULL)))
    release_missed = 1;
  return count - 1;
}

HRESULT jvm_create_object(REFCLSID clsid, REFIID iid, void **out) {
  void *arguments[] = {(void *)clsid, (void *)iid, out};
  return guarded(NO_OBJECT, SLOT_CREATE, arguments, NULL);
}
