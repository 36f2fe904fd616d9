// A host whose own objects misbehave when the server calls them: they crash, throw, report badly or are busy.
#include "client.h"

#include <dispex.h>
#include <string>

using Fault = void (*)();

static void crash() { *(volatile int *)nullptr = 1; }
static void divide_by_zero() { RaiseException(EXCEPTION_INT_DIVIDE_BY_ZERO, 0, 0, nullptr); }
static void illegal_instruction() { __builtin_trap(); }
static void throw_as_msvc() { RaiseException(0xE06D7363, EXCEPTION_NONCONTINUABLE, 0, nullptr); }
static void throw_as_gcc() {
  std::string with_destructor(100, 'x');
  throw with_destructor;
}

// Counts the server's calls, and makes one of them go wrong.
static struct {
  Fault fault;
  int calls_before_it = -1;
  bool counts_unknown;

  void pass() {
    if (calls_before_it >= 0 && calls_before_it-- == 0)
      fault();
  }
  // Across processes it is COM that calls IUnknown's methods, and not the server.
  void pass_unknown() {
    if (counts_unknown)
      pass();
  }
} trap;

template <typename Interface> struct Trapped : Interface {
  STDMETHODIMP QueryInterface(REFIID iid, void **out) override {
    trap.pass_unknown();
    *out = iid == IID_IUnknown || has(iid) ? this : nullptr;
    return *out ? S_OK : E_NOINTERFACE;
  }
  STDMETHODIMP_(ULONG) AddRef() override { return trap.pass_unknown(), 2; }
  STDMETHODIMP_(ULONG) Release() override { return trap.pass_unknown(), 1; }
  virtual bool has(REFIID iid) = 0;
};

// Gives 3 and 1.
struct Weights : Trapped<IEnumVARIANT> {
  int position = 0;

  bool has(REFIID iid) override { return iid == IID_IEnumVARIANT; }
  STDMETHODIMP Next(ULONG, VARIANT *item, ULONG *fetched) override {
    trap.pass();
    *fetched = position < 2;
    if (*fetched)
      *item = Value(3 - 2 * position++);
    return *fetched ? S_OK : S_FALSE;
  }
  STDMETHODIMP Skip(ULONG) override { return E_NOTIMPL; }
  STDMETHODIMP Reset() override { return E_NOTIMPL; }
  STDMETHODIMP Clone(IEnumVARIANT **) override { return E_NOTIMPL; }
};

// A sink, a cell that holds "Wet", or a list of weights.
struct Object : Trapped<IDispatchEx> {
  enum Kind { SINK, CELL, LIST } kind;
  Weights weights;
  static constexpr DISPID VALUE2 = 1388;

  explicit Object(Kind kind) : kind(kind) {}
  bool has(REFIID iid) override { return iid == IID_IDispatch || iid == __uuidof(IDispatchEx); }
  STDMETHODIMP GetIDsOfNames(REFIID, wchar_t **name, UINT, LCID, DISPID *id) override {
    trap.pass();
    *id = kind == CELL && !wcscmp(*name, L"Value2") ? VALUE2 : DISPID_UNKNOWN;
    return *id == VALUE2 ? S_OK : DISP_E_UNKNOWNNAME;
  }
  STDMETHODIMP GetDispID(BSTR, DWORD, DISPID *) override { return trap.pass(), DISP_E_UNKNOWNNAME; }
  STDMETHODIMP Invoke(DISPID id, REFIID, LCID, WORD, DISPPARAMS *, VARIANT *result, EXCEPINFO *, UINT *) override {
    trap.pass();
    if (kind == CELL && (id == DISPID_VALUE || id == VALUE2)) {
      result->vt = VT_BSTR, result->bstrVal = SysAllocString(L"Wet");
    } else if (kind == LIST && id == DISPID_NEWENUM) {
      weights.position = 0;
      result->vt = VT_UNKNOWN, result->punkVal = &weights;
    } else if (kind != SINK) {
      return DISP_E_MEMBERNOTFOUND;
    }
    return S_OK;
  }
  STDMETHODIMP GetTypeInfoCount(UINT *) override { return E_NOTIMPL; }
  STDMETHODIMP GetTypeInfo(UINT, LCID, ITypeInfo **) override { return E_NOTIMPL; }
  STDMETHODIMP InvokeEx(DISPID, LCID, WORD, DISPPARAMS *, VARIANT *, EXCEPINFO *, IServiceProvider *) override {
    return E_NOTIMPL;
  }
  STDMETHODIMP DeleteMemberByName(BSTR, DWORD) override { return E_NOTIMPL; }
  STDMETHODIMP DeleteMemberByDispID(DISPID) override { return E_NOTIMPL; }
  STDMETHODIMP GetMemberProperties(DISPID, DWORD, DWORD *) override { return E_NOTIMPL; }
  STDMETHODIMP GetMemberName(DISPID, BSTR *) override { return E_NOTIMPL; }
  STDMETHODIMP GetNextDispID(DWORD, DISPID, DISPID *) override { return E_NOTIMPL; }
  STDMETHODIMP GetNameSpaceParent(IUnknown **) override { return E_NOTIMPL; }
};

// Runs a job again and again, with each fault in its first call out, then in its second, until no call is left.
// The job gives S_OK only with the right result. Returns how often it failed.
static int with_a_fault_in_every_call(const Value &model, const std::function<HRESULT()> &job) {
  int failures = 0;
  trap.counts_unknown = in_process(model);
  for (Fault fault : {crash, divide_by_zero, illegal_instruction, throw_as_msvc, throw_as_gcc}) {
    // Across processes the frame around a call is the marshaller's, and Wine's lets C++ exceptions pass to the host.
    if ((fault == throw_as_msvc || fault == throw_as_gcc) && !in_process(model))
      continue;
    bool struck = true;
    for (int call = 0; struck; call++) {
      trap.fault = fault;
      trap.calls_before_it = call;
      HRESULT status = job();
      struck = trap.calls_before_it < 0;
      trap.calls_before_it = -1;
      CHECK(struck || call > 0);
      if (status != S_OK) {
        CHECK(struck);
        CHECK_STATUS(status, RPC_E_SERVERFAULT);
        failures++;
      }
      CHECK_OK(job());
    }
  }
  return failures;
}

static void faulty_sink() {
  static Object sink(Object::SINK);
  Callee later;
  Value model = add_model(create()), rain = model(L"ModelNodes", {L"Rain"});
  Pointer<IConnectionPoint> point;
  CHECK_OK(Pointer<IConnectionPointContainer>(model.pdispVal)->FindConnectionPoint(DIID_MODEL_EVENTS, point.out()));
  with_a_fault_in_every_call(model, [&] {
    DWORD cookie, later_cookie;
    HRESULT status = point->Advise(&sink, &cookie);
    if (FAILED(status))
      return status;
    CHECK_OK(point->Advise(&later, &later_cookie));
    int heard = later.calls;
    rain.put(L"X", {heard + 1});
    CHECK(later.calls == heard + 1 && rain(L"X").lVal == heard + 1);
    CHECK_OK(point->Unadvise(later_cookie));
    return point->Unadvise(cookie);
  });
  CHECK(believes_wet(model));
}

static void faulty_arguments() {
  static Object cell(Object::CELL), list(Object::LIST);
  Value model = add_model(create()), nodes = model(L"ModelNodes"), engine = model(L"Engine");
  Value evidence = engine(L"Evidence");
  // The lists are made and dropped outside the jobs, where the host's own counting cannot spring the trap.
  Value::List key = {&cell}, weighted = {&cell, &list};
  CHECK(with_a_fault_in_every_call(model, [&] {
          Value node;
          HRESULT status = nodes.attempt(READ, L"Item", key, &node);
          CHECK(FAILED(status) || node(L"Name").is(L"Wet"));
          return status;
        }) > 0);
  CHECK(with_a_fault_in_every_call(model, [&] {
          HRESULT status = evidence.attempt(READ, L"SetLikelihood", weighted);
          double expected = FAILED(status) ? WET : 3 * WET / (3 * WET + 1 - WET);
          double error = engine(L"Belief", {L"Wet", L"Yes"}).dblVal - expected;
          CHECK(error * error < 1e-24);
          evidence.put(L"Count", {0});
          return status;
        }) > 0);
}

// Fails every call with DISP_E_EXCEPTION, and fills in only what `describe` does.
struct Complainer : Callee {
  std::function<void(EXCEPINFO *)> describe;

  STDMETHODIMP GetIDsOfNames(REFIID, wchar_t **name, UINT, LCID, DISPID *id) override {
    return *id = 1, wcscmp(*name, L"Value2") ? DISP_E_UNKNOWNNAME : S_OK;
  }
  STDMETHODIMP Invoke(DISPID, REFIID, LCID, WORD, DISPPARAMS *, VARIANT *, EXCEPINFO *exception, UINT *) override {
    calls++;
    CHECK(!exception->wCode && !exception->bstrSource && !exception->bstrDescription && !exception->bstrHelpFile &&
          !exception->pfnDeferredFillIn && !exception->scode);
    describe(exception);
    return DISP_E_EXCEPTION;
  }
};

static int fills;
static HRESULT WINAPI fill_in(EXCEPINFO *exception) {
  fills++;
  exception->scode = E_ACCESSDENIED;
  exception->bstrDescription = SysAllocString(L"The sheet is locked.");
  return S_OK;
}
static HRESULT WINAPI crash_filling_in(EXCEPINFO *) { return crash(), S_OK; }

static void half_filled_exceptions() {
  Complainer object;
  Pointer<IConnectionPoint> point;
  Value model = add_model(create()), rain = model(L"ModelNodes", {L"Rain"}), engine = model(L"Engine");
  DWORD cookie = advise(model, object, point);
  // As a sink it is called once and ignored. As a range it makes the call fail.
  auto failure_with = [&](std::function<void(EXCEPINFO *)> describe) {
    object.describe = describe;
    int calls = object.calls;
    rain.put(L"X", {calls + 1});
    CHECK(object.calls == calls + 1);
    return engine.attempt(READ, L"Beliefs", {&object});
  };
  CHECK_STATUS(failure_with([](EXCEPINFO *) {}), E_FAIL);
  CHECK_STATUS(failure_with([](EXCEPINFO *e) { e->scode = E_INVALIDARG; }), E_INVALIDARG);
  CHECK_STATUS(failure_with([](EXCEPINFO *e) { e->wCode = 1004; }), E_FAIL);
  CHECK_STATUS(failure_with([](EXCEPINFO *e) { e->bstrDescription = SysAllocString(std::wstring(9999, 'x').c_str()); }),
               E_FAIL);
  // What became of a handler's own calls is no reason to run it again, or to drop it.
  CHECK_STATUS(failure_with([](EXCEPINFO *e) { e->scode = RPC_E_CALL_REJECTED; }), E_FAIL);
  CHECK_STATUS(failure_with([](EXCEPINFO *e) { e->scode = RPC_E_DISCONNECTED; }), E_FAIL);
  int calls = object.calls;
  HRESULT deferred = failure_with([](EXCEPINFO *e) { e->pfnDeferredFillIn = fill_in; });
  // Wine's marshaller does not fill in.
  CHECK(in_process(model) ? deferred == E_ACCESSDENIED && fills == object.calls - calls : deferred == E_FAIL);
  CHECK(FAILED(failure_with([](EXCEPINFO *e) { e->pfnDeferredFillIn = crash_filling_in; })));
  CHECK_OK(point->Unadvise(cookie));
  CHECK(believes_wet(model));
}

[[gnu::noinline]] static int recurse(volatile int depth) {
  volatile char room[512];
  room[0] = 1;
  return depth < 0 ? 0 : recurse(depth + 1) + room[0];
}

static void overflow() {
  Callee sink;
  Pointer<IConnectionPoint> point;
  Value model = add_model(create());
  DWORD cookie = advise(model, sink, point);
  sink.handler = [] { recurse(0); };
  model.put(L"Name", {L"Once"});
  CHECK_OK(point->Unadvise(cookie));
  CHECK(sink.calls == 1 && believes_wet(model));
}

static void freed_sink() {
  Pointer<IConnectionPoint> point;
  Value model = add_model(create());
  void *page = VirtualAlloc(nullptr, sizeof(Callee), MEM_COMMIT | MEM_RESERVE, PAGE_READWRITE);
  DWORD cookie = advise(model, *new (page) Callee, point), protection;
  CHECK(VirtualProtect(page, sizeof(Callee), PAGE_NOACCESS, &protection));
  model.put(L"Name", {L"Garden"});
  CHECK_OK(point->Unadvise(cookie));
  CHECK(believes_wet(model));
}

// A crash ends the innermost handler alone.
static void nested_fault() {
  Callee sink;
  Pointer<IConnectionPoint> point;
  Value model = add_model(create()), rain = model(L"ModelNodes", {L"Rain"});
  DWORD cookie = advise(model, sink, point);
  int finished = 0;
  sink.handler = [&] {
    if (sink.calls == 3)
      crash();
    rain.put(L"X", {sink.calls + 1});
    finished++;
  };
  rain.put(L"X", {1});
  CHECK_OK(point->Unadvise(cookie));
  CHECK(finished == 2 && believes_wet(model));
}

// Turns calls away before they run, as the message filter of a busy Excel does.
struct Busy : Callee {
  int refusals = 0;

  HRESULT refusal() { return refusals-- % 2 ? RPC_E_CALL_REJECTED : RPC_E_SERVERCALL_RETRYLATER; }
  STDMETHODIMP GetIDsOfNames(REFIID iid, wchar_t **names, UINT count, LCID lcid, DISPID *id) override {
    return refusals > 0 ? refusal() : Callee::GetIDsOfNames(iid, names, count, lcid, id);
  }
  STDMETHODIMP Invoke(DISPID id, REFIID iid, LCID lcid, WORD flags, DISPPARAMS *arguments, VARIANT *result,
                      EXCEPINFO *exception, UINT *bad) override {
    return refusals > 0 ? refusal() : Callee::Invoke(id, iid, lcid, flags, arguments, result, exception, bad);
  }
};

static void busy() {
  Busy sink, cell;
  Pointer<IConnectionPoint> point;
  Value model = add_model(create());
  DWORD cookie = advise(model, sink, point);
  sink.refusals = 4;
  model.put(L"Name", {L"Garden"});
  CHECK(sink.calls == 1);
  CHECK_OK(point->Unadvise(cookie));

  cell.value = L"Wet";
  cell.refusals = 4;
  CHECK(model(L"ModelNodes", {&cell})(L"Name").is(L"Wet"));
  cell.refusals = 4;
  CHECK(model(L"Engine")(L"Beliefs", {&cell}).vt == (VT_ARRAY | VT_VARIANT));
}

static void always_busy() {
  Busy cell;
  Value model = add_model(create());
  cell.refusals = 1000;
  HRESULT status = model.attempt(READ, L"ModelNodes", {&cell});
  CHECK(status == RPC_E_CALL_REJECTED || status == RPC_E_SERVERCALL_RETRYLATER);
  CHECK(cell.refusals > 0 && believes_wet(model));
}

int wmain(int count, wchar_t **names) {
  return run_scenarios({{L"faulty-sink", faulty_sink},
                        {L"faulty-arguments", faulty_arguments},
                        {L"half-filled-exceptions", half_filled_exceptions},
                        {L"overflow", overflow},
                        {L"freed-sink", freed_sink},
                        {L"nested-fault", nested_fault},
                        {L"busy", busy},
                        {L"always-busy", always_busy}},
                       count, names);
}
