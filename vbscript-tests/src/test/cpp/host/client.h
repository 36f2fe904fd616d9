// What the host clients share: owning wrappers, late-bound calls, checks and a small model.
#pragma once
#undef _WIN32_WINNT
#define _WIN32_WINNT 0x0A00
#include <windows.h>
#include <ocidl.h>
#include <olectl.h>

#include <cstdio>
#include <cwchar>
#include <functional>
#include <initializer_list>

constexpr CLSID CLSID_MSBN = {0x28D465B4, 0xE11A, 0x11D0, {0x86, 0x98, 0x00, 0xA0, 0xC9, 0x0D, 0xC8, 0x25}};
constexpr IID DIID_MODEL_EVENTS = {0x4D403E50, 0xC01F, 0x11D1, {0xBC, 0x92, 0x00, 0xA0, 0xC9, 0x11, 0xCA, 0x26}};
constexpr HRESULT NOT_FOUND = 0x8004040D;
constexpr WORD READ = DISPATCH_METHOD | DISPATCH_PROPERTYGET;
constexpr LCID ENGLISH = 0x409;

[[noreturn]] inline void fail(const char *file, int line, const char *what, long status = 0) {
  printf("FAILED %s:%d: %s (%08lX)\n", file, line, what, status);
  fflush(stdout);
  ExitProcess(1);
}

#define CHECK(condition) ((condition) ? void() : fail(__FILE__, __LINE__, #condition))
#define CHECK_STATUS(call, expected)                                                                                   \
  do {                                                                                                                 \
    HRESULT status_ = (call);                                                                                          \
    if (status_ != HRESULT(expected))                                                                                  \
      fail(__FILE__, __LINE__, #call, status_);                                                                        \
  } while (false)
#define CHECK_OK(call) CHECK_STATUS(call, S_OK)

template <typename T> class Pointer {
  T *raw = nullptr;

public:
  Pointer() = default;
  Pointer(IUnknown *object, REFIID iid = __uuidof(T)) { CHECK_OK(object->QueryInterface(iid, (void **)&raw)); }
  Pointer(const Pointer &) = delete;
  ~Pointer() { reset(); }
  void reset() {
    if (raw)
      raw->Release();
    raw = nullptr;
  }
  T **out() { return reset(), &raw; }
  T *operator->() const { return raw; }
  operator T *() const { return raw; }
};

// Calls a slot of an object's vtable, as early-bound code does.
template <typename... Arguments> HRESULT call_slot(IUnknown *object, int slot, Arguments... arguments) {
  using Function = HRESULT(STDMETHODCALLTYPE *)(IUnknown *, Arguments...);
  return (*(Function **)object)[slot](object, arguments...);
}

// A VARIANT that owns its content. One that holds an object can be called by name.
struct Value : VARIANT {
  using List = std::initializer_list<Value>;

  Value() : VARIANT{} {}
  Value(int number) : Value() { vt = VT_I4, lVal = number; }
  Value(double number) : Value() { vt = VT_R8, dblVal = number; }
  Value(const wchar_t *text) : Value() { vt = VT_BSTR, bstrVal = SysAllocString(text); }
  Value(IDispatch *object) : Value() {
    vt = VT_DISPATCH, pdispVal = object;
    if (object)
      object->AddRef();
  }
  Value(const Value &other) : Value() { *this = other; }
  Value &operator=(const Value &other) {
    CHECK_OK(VariantCopy(this, const_cast<Value *>(&other)));
    return *this;
  }
  ~Value() { VariantClear(this); }

  bool is(const wchar_t *text) const { return vt == VT_BSTR && wcscmp(bstrVal ? bstrVal : L"", text) == 0; }

  // Returns the HRESULT, or the code of the exception that it stands for.
  HRESULT attempt(WORD flags, const wchar_t *name, List arguments, Value *result = nullptr, LCID lcid = ENGLISH) const {
    DISPID id, assigned = DISPID_PROPERTYPUT;
    HRESULT status = pdispVal->GetIDsOfNames(IID_NULL, const_cast<wchar_t **>(&name), 1, lcid, &id);
    if (FAILED(status))
      return status;
    VARIANT reversed[8];
    UINT count = arguments.size();
    for (UINT i = 0; i < count; i++)
      reversed[count - 1 - i] = arguments.begin()[i];
    DISPPARAMS parameters = {reversed, &assigned, count, flags >= DISPATCH_PROPERTYPUT};
    EXCEPINFO exception = {};
    status = pdispVal->Invoke(id, IID_NULL, lcid, flags, &parameters, result, &exception, nullptr);
    SysFreeString(exception.bstrSource);
    SysFreeString(exception.bstrDescription);
    return status == DISP_E_EXCEPTION ? exception.scode : status;
  }

  Value operator()(const wchar_t *name, List arguments = {}) const { return require(READ, name, arguments); }
  void put(const wchar_t *name, List arguments) const { require(DISPATCH_PROPERTYPUT, name, arguments); }

private:
  Value require(WORD flags, const wchar_t *name, List arguments) const {
    Value result;
    HRESULT status = attempt(flags, name, arguments, &result);
    if (FAILED(status)) {
      printf("In %ls: ", name);
      fail(__FILE__, __LINE__, "a late-bound call", status);
    }
    return result;
  }
};

// An object of the client's. As a sink it counts events; as an argument its default member gives `value`.
struct Callee : IDispatch {
  LONG references = 0;
  int calls = 0;
  Value value;
  std::function<void()> handler;

  STDMETHODIMP QueryInterface(REFIID iid, void **out) override {
    *out = iid == IID_IUnknown || iid == IID_IDispatch ? this : nullptr;
    return *out ? (AddRef(), S_OK) : E_NOINTERFACE;
  }
  STDMETHODIMP_(ULONG) AddRef() override { return InterlockedIncrement(&references); }
  STDMETHODIMP_(ULONG) Release() override { return InterlockedDecrement(&references); }
  STDMETHODIMP GetTypeInfoCount(UINT *count) override { return *count = 0, S_OK; }
  STDMETHODIMP GetTypeInfo(UINT, LCID, ITypeInfo **) override { return E_NOTIMPL; }
  STDMETHODIMP GetIDsOfNames(REFIID, wchar_t **, UINT, LCID, DISPID *id) override {
    return *id = DISPID_UNKNOWN, DISP_E_UNKNOWNNAME;
  }
  STDMETHODIMP Invoke(DISPID, REFIID, LCID, WORD, DISPPARAMS *, VARIANT *result, EXCEPINFO *, UINT *) override {
    calls++;
    if (handler)
      handler();
    return result ? VariantCopy(result, &value) : S_OK;
  }
};

inline Value create(REFCLSID clsid = CLSID_MSBN, DWORD context = CLSCTX_INPROC_SERVER) {
  Pointer<IDispatch> object;
  CHECK_OK(CoCreateInstance(clsid, nullptr, context, IID_IDispatch, (void **)object.out()));
  return Value(object);
}

inline Value add_node(const Value &model, const wchar_t *name) {
  Value node = model(L"ModelNodes")(L"Add", {name});
  node(L"States")(L"Add", {L"Yes"});
  node(L"States")(L"Add", {L"No"});
  return node;
}

// Rain causes Wet, whose belief in Yes is WET.
constexpr double WET = 0.5 * 0.75 + 0.5 * 0.5;
inline Value add_model(const Value &root) {
  Value model = root(L"Models")(L"Add");
  add_node(model, L"Rain")(L"AddDist");
  Value wet = add_node(model, L"Wet");
  wet(L"ParentNodes")(L"Add", {L"Rain"});
  wet(L"AddDist");
  wet.put(L"Dist", {0, L"Yes", 0.75});
  wet.put(L"Dist", {0, L"No", 0.25});
  return model;
}

inline bool believes_wet(const Value &model) {
  double error = model(L"Engine")(L"Belief", {L"Wet", L"Yes"}).dblVal - WET;
  return error * error < 1e-24;
}

inline DWORD advise(const Value &model, Callee &sink, Pointer<IConnectionPoint> &point) {
  DWORD cookie;
  CHECK_OK(Pointer<IConnectionPointContainer>(model.pdispVal)->FindConnectionPoint(DIID_MODEL_EVENTS, point.out()));
  CHECK_OK(point->Advise(&sink, &cookie));
  return cookie;
}

// Whether Java runs inside this process for the objects that it has made.
inline bool in_process(const Value &object) {
  Pointer<IUnknown> marshaller;
  return FAILED(object.pdispVal->QueryInterface(IID_IMarshal, (void **)marshaller.out()));
}

// Asks the 64-bit DLL, if it is loaded, whether all its objects have been released.
inline bool nothing_is_held() {
  auto can_unload = (HRESULT(WINAPI *)())(void *)GetProcAddress(GetModuleHandleW(L"msbn64.dll"), "DllCanUnloadNow");
  return !can_unload || can_unload() == S_OK;
}

// A program is a list of these, and runs those that its arguments name.
struct Scenario {
  const wchar_t *name;
  void (*run)();
};

inline int run_scenarios(std::initializer_list<Scenario> scenarios, int count, wchar_t **names) {
  CHECK_OK(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED));
  for (int i = 1; i < count; i++) {
    for (const Scenario &scenario : scenarios) {
      if (wcscmp(scenario.name, names[i]) == 0) {
        scenario.run();
        CHECK(nothing_is_held());
        printf("passed %ls\n", scenario.name);
        fflush(stdout);
      }
    }
  }
  CoUninitialize();
  return 0;
}
