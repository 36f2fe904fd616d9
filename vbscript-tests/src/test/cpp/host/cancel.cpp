// Stops a long call: from a handler of Progress, and with the keyboard. The keys need a desktop that has windows.
#include "client.h"

#include <random>

constexpr IID DIID_MONITOR_EVENTS = {0x6B1F0C52, 0x7A3E, 0x4D19, {0x9C, 0x64, 0x2E, 0x8B, 0x5D, 0x47, 0xA1, 0x0A}};
constexpr HRESULT CANCELLED = 0x80040604;

// Whatever else has happened, the call is stopped at this event.
constexpr int LAST_EVENT = 4;

// So many columns that learning their structure takes far longer than any scenario waits.
static bool write_cases() {
  constexpr int COLUMNS = 2000, ROWS = 300;
  std::minstd_rand random(1);
  FILE *file = fopen("cases.csv", "w");
  for (int row = 0; row <= ROWS; row++) {
    for (int column = 0; column < COLUMNS; column++)
      fprintf(file, "v%d%c", row == 0 ? column : int(random() >> 8) % 3, column + 1 < COLUMNS ? ',' : '\n');
  }
  return fclose(file) == 0;
}

struct Watcher : Callee {
  std::function<void(int event, DISPPARAMS *)> on_progress;

  STDMETHODIMP Invoke(DISPID, REFIID, LCID, WORD, DISPPARAMS *arguments, VARIANT *, EXCEPINFO *, UINT *) override {
    VARIANT &cancel = arguments->rgvarg[0];
    CHECK(arguments->cArgs == 2 && cancel.vt == (VT_BYREF | VT_VARIANT) && cancel.pvarVal->vt == VT_BOOL);
    on_progress(++calls, arguments);
    if (calls == LAST_EVENT)
      cancel.pvarVal->boolVal = VARIANT_TRUE;
    return S_OK;
  }
};

// Returns the number of events after which a long call was cancelled.
static int events_until_cancelled(std::function<void(int event, DISPPARAMS *)> on_progress) {
  static bool written = write_cases();
  CHECK(written);
  Watcher watcher;
  watcher.on_progress = on_progress;
  Value model = create()(L"Models")(L"Add");
  Pointer<IConnectionPoint> point;
  DWORD cookie;
  CHECK_OK(Pointer<IConnectionPointContainer>(model(L"Monitor").pdispVal)
               ->FindConnectionPoint(DIID_MONITOR_EVENTS, point.out()));
  CHECK_OK(point->Advise(&watcher, &cookie));
  CHECK_STATUS(model.attempt(READ, L"LearnStructure", {L"cases.csv"}), CANCELLED);
  CHECK_OK(point->Unadvise(cookie));
  CHECK(model(L"ModelNodes")(L"Count").lVal == 0);
  return watcher.calls;
}

static void handler() {
  CHECK(events_until_cancelled([](int, DISPPARAMS *) {}) == LAST_EVENT);
  CHECK(events_until_cancelled([](int event, DISPPARAMS *arguments) {
          *arguments->rgvarg[0].pvarVal = event == 1 ? Value() : Value(1);
        }) == 2);
}

// Passes the event's arguments to a script, as the sinks of script hosts do.
static void script_handler() {
  CLSID script_control;
  CHECK_OK(CLSIDFromProgID(L"MSScriptControl.ScriptControl", &script_control));
  Value control = create(script_control);
  control.put(L"Language", {L"VBScript"});
  control(L"AddCode", {L"Class Handler\n"
                       L"  Private events\n"
                       L"  Public Default Sub Progress(Fraction, Cancel)\n"
                       L"    events = events + 1\n"
                       L"    Cancel = Cancel Or events = 2\n"
                       L"  End Sub\n"
                       L"End Class"});
  Value script = control(L"Eval", {L"New Handler"});
  CHECK(events_until_cancelled([&](int, DISPPARAMS *arguments) {
          CHECK_OK(script.pdispVal->Invoke(0, IID_NULL, 0, DISPATCH_METHOD, arguments, nullptr, nullptr, nullptr));
        }) == 2);
}

struct WindowInFront {
  HWND window = CreateWindowW(L"static", L"", WS_POPUP | WS_VISIBLE, 0, 0, 9, 9, nullptr, nullptr, nullptr, nullptr);

  WindowInFront() { CHECK(SetForegroundWindow(window) && GetForegroundWindow() == window); }
  ~WindowInFront() { DestroyWindow(window); }
};

// Long enough for a busy machine. The key is up again before the server next asks.
static void tap(BYTE key) {
  keybd_event(key, 0, 0, 0);
  Sleep(500);
  keybd_event(key, 0, KEYEVENTF_KEYUP, 0);
}

static bool is_cancelled_by(BYTE key) {
  return events_until_cancelled([=](int event, DISPPARAMS *) {
           if (event == 1)
             tap(key);
         }) < LAST_EVENT;
}

static void keys_in_office() {
  CHECK(!is_cancelled_by(VK_ESCAPE)); // another program is in front
  WindowInFront front;
  CHECK(is_cancelled_by(VK_ESCAPE));
  CHECK(is_cancelled_by(VK_CANCEL));
  CHECK(!is_cancelled_by('A'));

  // Neither a tap before the call counts, nor a key that is still down from before.
  tap(VK_CANCEL);
  keybd_event(VK_ESCAPE, 0, 0, 0);
  CHECK(events_until_cancelled([](int, DISPPARAMS *) {}) == LAST_EVENT);
  keybd_event(VK_ESCAPE, 0, KEYEVENTF_KEYUP, 0);
}

static void keys_elsewhere() {
  WindowInFront front;
  CHECK(!is_cancelled_by(VK_ESCAPE));
}

int wmain(int count, wchar_t **names) {
  return run_scenarios({{L"handler", handler},
                        {L"script-handler", script_handler},
                        {L"keys-in-office", keys_in_office},
                        {L"keys-elsewhere", keys_elsewhere}},
                       count, names);
}
