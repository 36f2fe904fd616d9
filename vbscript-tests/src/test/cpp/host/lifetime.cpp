// When the local server starts and ends, and what a file name means.
#include "client.h"

// Until the test, which watches the processes meanwhile, makes the file "go" or kills this one.
static void wait_for_test() {
  puts("waiting");
  fflush(stdout);
  while (GetFileAttributesW(L"go") == INVALID_FILE_ATTRIBUTES)
    Sleep(50);
}

static void release_then_create_again() {
  {
    Value first = create(), second = create();
    // Only objects of one server can be used together.
    Value dist = add_model(first)(L"ModelNodes", {L"Wet"})(L"Dist");
    CHECK_OK(add_model(second)(L"ModelNodes", {L"Wet"}).attempt(DISPATCH_PROPERTYPUTREF, L"Dist", {dist}));
  }
  wait_for_test();
  CHECK(believes_wet(add_model(create())));
}

static void hold(DWORD context) {
  Callee sink;
  Pointer<IConnectionPoint> point;
  Value model = add_model(create(CLSID_MSBN, context));
  advise(model, sink, point);
  wait_for_test();
}

static void outlive_the_server() {
  Value root = create();
  wait_for_test();
  CHECK(FAILED(root.attempt(READ, L"Models", {})));
  CHECK(believes_wet(add_model(create())));
}

static void folders() {
  Value model = add_model(create());
  model(L"Save", {L"first.xbn"});
  CHECK(CreateDirectoryW(L"d\xE9j\xE0 vu", nullptr) && SetCurrentDirectoryW(L"d\xE9j\xE0 vu"));
  CHECK_STATUS(model.attempt(READ, L"Load", {L"first.xbn"}), 0x80042F35);
  model(L"Save", {L"second.xbn"});
  model(L"Load", {L"..\\first.xbn"});
  CHECK(GetFileAttributesW(L"second.xbn") != INVALID_FILE_ATTRIBUTES && believes_wet(model));
  CHECK(SetCurrentDirectoryW(L"..") && GetFileAttributesW(L"first.xbn") != INVALID_FILE_ATTRIBUTES);
}

// Expects that no file may grow to a megabyte.
static void failing_save() {
  Value model = add_model(create()), text;
  model(L"Save", {L"model.xbn"});
  text.vt = VT_BSTR;
  text.bstrVal = SysAllocStringLen(nullptr, 1 << 21);
  wmemset(text.bstrVal, L'x', 1 << 21);
  model(L"ModelNodes", {L"Wet"}).put(L"Description", {text});
  CHECK_STATUS(model.attempt(READ, L"Save", {L"model.xbn"}), 0x80040404);
  model(L"Load", {L"model.xbn"});
  CHECK(model(L"ModelNodes", {L"Wet"})(L"Description").is(L"") && believes_wet(model));
}

static void registered_server() {
  Value root = create(CLSID_MSBN, CLSCTX_LOCAL_SERVER);
  CHECK(!in_process(root) && believes_wet(add_model(root)));
}

int wmain(int count, wchar_t **names) {
  return run_scenarios({{L"release-then-create-again", release_then_create_again},
                        {L"hold", [] { hold(CLSCTX_INPROC_SERVER); }},
                        {L"registered-server", registered_server},
                        {L"hold-registered", [] { hold(CLSCTX_LOCAL_SERVER); }},
                        {L"outlive-the-server", outlive_the_server},
                        {L"folders", folders},
                        {L"failing-save", failing_save}},
                       count, names);
}
