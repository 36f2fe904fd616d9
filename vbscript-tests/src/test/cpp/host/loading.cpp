// Loads the server from a folder, without the registry, and says how it was served.
//
//   loading FOLDER                     a host without Java
//   loading FOLDER JVM_DLL             one that has loaded a JVM's library
//   loading FOLDER JVM_DLL OPTION      one that runs a JVM, started with that option
#include "client.h"

static void start_own_jvm(const wchar_t *library, const wchar_t *option) {
  HMODULE jvm = LoadLibraryExW(library, nullptr, LOAD_WITH_ALTERED_SEARCH_PATH);
  CHECK(jvm);
  if (!option)
    return;
  char text[256];
  snprintf(text, sizeof text, "%ls", option);
  // JavaVMOption and JavaVMInitArgs, so that no JDK's headers are needed.
  struct Option {
    const char *text;
    void *hook;
  } options[] = {{text, nullptr}, {"-XX:-PrintWarnings", nullptr}, {"-XX:+UseSerialGC", nullptr}};
  struct {
    int version, count;
    Option *options;
    bool lenient;
  } arguments = {0x00010008, ARRAYSIZE(options), options, false};
  void *vm, *env;
  CHECK(((int (*)(void **, void **, void *))(void *)GetProcAddress(jvm, "JNI_CreateJavaVM"))(&vm, &env, &arguments) ==
        0);
}

static void use(IClassFactory *factory) {
  Pointer<IDispatch> root;
  HRESULT status = factory->CreateInstance(nullptr, IID_IDispatch, (void **)root.out());
  if (FAILED(status)) {
    Pointer<IErrorInfo> info;
    BSTR description;
    CHECK_OK(GetErrorInfo(0, info.out()));
    CHECK_OK(info->GetDescription(&description));
    printf("error %08lX: %ls\n", status, description);
    return;
  }
  // Type information, events and files each need a file of the installation.
  Callee sink;
  Pointer<IConnectionPoint> point;
  Pointer<ITypeInfo> info;
  Value model = add_model(Value(root));
  CHECK_OK(root->GetTypeInfo(0, 0, info.out()));
  DWORD cookie = advise(model, sink, point);
  model(L"Save", {L"saved.xbn"});
  model(L"Load", {L"saved.xbn"});
  CHECK(believes_wet(model) && sink.calls > 0);
  CHECK_OK(point->Unadvise(cookie));
  puts(in_process(model) ? "served in process" : "served by a local server");
}

int wmain(int count, wchar_t **arguments) {
  CHECK_OK(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED));
  if (count > 2)
    start_own_jvm(arguments[2], arguments[3]);
  wchar_t path[1024];
  swprintf(path, ARRAYSIZE(path), L"%ls\\msbn%d.dll", arguments[1], int(sizeof(void *) * 8));
  auto get_class = (LPFNGETCLASSOBJECT)(void *)GetProcAddress(LoadLibraryW(path), "DllGetClassObject");
  Pointer<IClassFactory> factory;
  CHECK(get_class);
  CHECK_OK(get_class(CLSID_MSBN, IID_IClassFactory, (void **)factory.out()));
  use(factory);
  puts("the host lives");
  return 0;
}
