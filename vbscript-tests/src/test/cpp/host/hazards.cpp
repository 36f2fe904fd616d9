// A host that is hard on its add-ins: traps switched on, a full stack, a full heap, many threads.
#include "client.h"

#include <malloc.h>
#include <xmmintrin.h>

struct FloatingPoint {
  unsigned int sse;
  unsigned short x87;

  static FloatingPoint current() {
    FloatingPoint state = {_mm_getcsr() & ~_MM_EXCEPT_MASK, 0};
    __asm__ volatile("fnstcw %0" : "=m"(state.x87));
    return state;
  }
  void set() const {
    _mm_setcsr(sse);
    __asm__ volatile("fnclex; fldcw %0" : : "m"(x87));
  }
  bool is_current() const { return current().sse == sse && current().x87 == x87; }
};

static void floating_point() {
  // Traps for invalid operations, division by zero and overflow; rounding towards zero; tiny numbers flushed.
  const FloatingPoint usual = FloatingPoint::current(), strict = {0xF940, 0x0F72};
  strict.set();
  Callee sink;
  Pointer<IConnectionPoint> point;
  Value model = add_model(create()), engine = model(L"Engine");
  CHECK(strict.is_current());
  sink.handler = [&] { CHECK(strict.is_current()); };
  advise(model, sink, point);

  // A tiny number survives only if Java ran under its own settings, and a row of zeros makes it divide by zero.
  Value rain = model(L"ModelNodes", {L"Rain"});
  rain.put(L"Dist", {0, L"Yes", 1e-310});
  rain.put(L"Dist", {0, L"No", 1.0});
  CHECK(engine(L"Belief", {L"Rain", L"Yes"}).llVal != 0);
  rain.put(L"Dist", {0, L"Yes", 0.0});
  engine(L"Evidence")(L"Set", {L"Rain", L"Yes"});
  CHECK(engine(L"Evidence")(L"Impossible").boolVal == VARIANT_TRUE);
  CHECK_STATUS(rain.attempt(DISPATCH_PROPERTYPUT, L"X", {L"1e999"}), DISP_E_OVERFLOW);
  CHECK(sink.calls > 0 && strict.is_current());

  // A handler that leaves its own settings behind must not pass them on to Java or to the caller.
  sink.handler = [] { FloatingPoint{0, 0x0040}.set(); };
  engine(L"Evidence").put(L"Count", {0});
  CHECK(engine(L"Belief", {L"Wet", L"Yes"}).vt == VT_R8 && strict.is_current());
  usual.set();
}

static size_t stack_left() {
  ULONG_PTR low, high;
  GetCurrentThreadStackLimits(&low, &high);
  return (ULONG_PTR)__builtin_frame_address(0) - low;
}

[[gnu::noinline]] static void with_stack_left(size_t bytes, const std::function<void()> &work) {
  volatile char *filler = (char *)alloca(stack_left() - bytes);
  *filler = 0;
  work();
}

static void full_stack() {
  Value model = add_model(create()), last = model(L"CreateAssignment");
  int refused = 0, served = 0;
  for (size_t left = 96 << 10; left < 400 << 10; left += 4 << 10) {
    with_stack_left(left, [&] {
      HRESULT status = model.attempt(READ, L"Copy", {});
      CHECK(status == S_OK || status == CTL_E_OUTOFSTACKSPACE);
      (status == S_OK ? served : refused)++;
      last = Value(); // the first time, a last release with no room to pass it on
    });
  }
  CHECK(refused > 0 && served > 0 && believes_wet(model));
}

static void endless_handler() {
  Callee sink;
  Pointer<IConnectionPoint> point;
  Value model = add_model(create()), rain = model(L"ModelNodes", {L"Rain"});
  HRESULT deepest = S_OK;
  sink.handler = [&] {
    HRESULT status = rain.attempt(DISPATCH_PROPERTYPUT, L"X", {sink.calls});
    deepest = deepest == S_OK ? status : deepest;
  };
  DWORD cookie = advise(model, sink, point);
  rain.put(L"X", {1});
  CHECK_STATUS(deepest, CTL_E_OUTOFSTACKSPACE);
  CHECK_OK(point->Unadvise(cookie));
  CHECK(sink.calls > 10 && sink.references == 0 && believes_wet(model));
}

// Expects a small heap.
static void full_heap() {
  Value root = create(), model = add_model(root), hoard = root(L"Models")(L"Add");
  for (UINT length : {1 << 20, 1 << 12}) {
    Value text;
    text.vt = VT_BSTR;
    text.bstrVal = SysAllocStringLen(nullptr, length);
    wmemset(text.bstrVal, L'\x20AC', length);
    Value nodes = hoard(L"ModelNodes");
    HRESULT status = S_OK;
    for (int i = 0; status == S_OK; i++) {
      wchar_t name[16];
      swprintf(name, ARRAYSIZE(name), L"n%d", i);
      status = nodes.attempt(READ, L"Add", {name, text});
    }
    CHECK_STATUS(status, E_OUTOFMEMORY);
    nodes.put(L"Count", {0});
    CHECK(believes_wet(model));
  }
}

static DWORD WINAPI use_own_apartment(void *kind) {
  CHECK_OK(CoInitializeEx(nullptr, (DWORD)(ULONG_PTR)kind));
  {
    Callee sink;
    Pointer<IConnectionPoint> point;
    Value root = create();
    DWORD thread = GetCurrentThreadId();
    sink.handler = [&] { CHECK((ULONG_PTR)kind == COINIT_MULTITHREADED || GetCurrentThreadId() == thread); };
    for (int round = 0; round < (in_process(root) ? 100 : 2); round++) {
      Value model = add_model(root);
      DWORD cookie = advise(model, sink, point);
      CHECK(believes_wet(model));
      CHECK_OK(point->Unadvise(cookie));
      root(L"Models")(L"Remove", {model});
    }
    CHECK(sink.calls > 0);
  }
  CoUninitialize();
  return 0;
}

// The first threads race to start the server, and the second lot comes after they have ended.
static void apartments() {
  for (int lot = 0; lot < 2; lot++) {
    HANDLE threads[5];
    for (size_t i = 0; i < ARRAYSIZE(threads); i++) {
      ULONG_PTR kind = i == 0 ? COINIT_MULTITHREADED : COINIT_APARTMENTTHREADED;
      threads[i] = CreateThread(nullptr, 0, use_own_apartment, (void *)kind, 0, nullptr);
    }
    for (HANDLE thread : threads) {
      DWORD index;
      CHECK_OK(CoWaitForMultipleHandles(0, INFINITE, 1, &thread, &index));
    }
  }
}

static void released_pointer() {
  Value model = add_model(create());
  IDispatch *stale = model(L"CreateAssignment").pdispVal;
  UINT count;
  CHECK_STATUS(stale->GetTypeInfoCount(&count), RPC_E_DISCONNECTED);
  CHECK(stale->Release() == 0 && believes_wet(model));
}

static LONG WINAPI rescue_work(EXCEPTION_POINTERS *) { return EXCEPTION_CONTINUE_EXECUTION; }

// Must come first in its process. The host would end here if the JVM had taken over its last handler.
static void own_crash_handler() {
  SetUnhandledExceptionFilter(rescue_work);
  Value model = add_model(create());
  RaiseException(EXCEPTION_ACCESS_VIOLATION, 0, 0, nullptr);
  CHECK(believes_wet(model));
}

int wmain(int count, wchar_t **names) {
  return run_scenarios({{L"floating-point", floating_point},
                        {L"own-crash-handler", own_crash_handler},
                        {L"full-stack", full_stack},
                        {L"endless-handler", endless_handler},
                        {L"full-heap", full_heap},
                        {L"apartments", apartments},
                        {L"released-pointer", released_pointer}},
                       count, names);
}
