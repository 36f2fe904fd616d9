#include "server/training.h"

#include <stdarg.h>

#include "common/factory.h"
#include "common/home.h"
#include "common/link.h"
#include "common/report.h"
#include "jvm/jvm.h"

enum { MOST_ARGUMENTS = 4, READ = DISPATCH_METHOD | DISPATCH_PROPERTYGET };

static bool failed;

// A late-bound call. Each letter of `types` is an argument: text, integer or double. Returns the result if that is an
// object. Little is released, since the process ends right after.
static IDispatch *call(IDispatch *object, WORD flags, const wchar_t *member, const char *types, ...) {
  VARIANT values[MOST_ARGUMENTS], result = {0};
  DISPID id, assigned = DISPID_PROPERTYPUT;
  DISPPARAMS arguments = {values, &assigned, strlen(types), flags == DISPATCH_PROPERTYPUT};
  va_list given;
  va_start(given, types);
  for (VARIANT *value = values + arguments.cArgs; value-- > values; types++) {
    V_VT(value) = *types == 't' ? VT_BSTR : *types == 'i' ? VT_I2 : VT_R8;
    if (*types == 't')
      V_BSTR(value) = SysAllocString(va_arg(given, const wchar_t *));
    if (*types == 'i')
      V_I2(value) = va_arg(given, int);
    if (*types == 'd')
      V_R8(value) = va_arg(given, double);
  }
  va_end(given);
  EXCEPINFO exception = {0};
  if (!object || FAILED(IDispatch_GetIDsOfNames(object, &IID_NULL, (wchar_t **)&member, 1, 0, &id)) ||
      FAILED(IDispatch_Invoke(object, id, &IID_NULL, 0, flags, &arguments, &result, &exception, NULL))) {
    report_log(L"Training: %ls failed. %ls", member, exception.bstrDescription ? exception.bstrDescription : L"");
    failed = true;
  }
  return V_VT(&result) == VT_DISPATCH || V_VT(&result) == VT_UNKNOWN ? V_DISPATCH(&result) : NULL;
}

static IDispatch *get(IDispatch *object, const wchar_t *member) { return call(object, READ, member, ""); }

static void walk(IDispatch *collection) {
  IDispatch *enumerator = get(collection, L"_NewEnum");
  IEnumVARIANT *items;
  if (!enumerator || FAILED(IDispatch_QueryInterface(enumerator, &IID_IEnumVARIANT, (void **)&items)))
    return;
  for (VARIANT item; IEnumVARIANT_Next(items, 1, &item, NULL) == S_OK;)
    VariantClear(&item);
}

static IDispatch *add_node(IDispatch *nodes, const wchar_t *name) {
  IDispatch *node = call(nodes, READ, L"Add", "tt", name, L"A node");
  call(get(node, L"States"), READ, L"Add", "t", L"Yes");
  call(get(node, L"States"), READ, L"Add", "t", L"No");
  return node;
}

static IDispatch *build_model(IDispatch *models) {
  IDispatch *model = call(models, READ, L"Add", "t", L"Training"), *nodes = get(model, L"ModelNodes");
  IDispatch *effect = add_node(nodes, L"Effect");
  const wchar_t *const CAUSES[] = {L"First", L"Second"};
  for (size_t i = 0; i < ARRAYSIZE(CAUSES); i++) {
    get(add_node(nodes, CAUSES[i]), L"AddDist");
    call(get(effect, L"ParentNodes"), READ, L"Add", "t", CAUSES[i]);
  }
  IDispatch *table = get(effect, L"AddDist");
  call(table, DISPATCH_PROPERTYPUT, L"Default", "td", L"Yes", 0.5);
  call(effect, DISPATCH_PROPERTYPUT, L"Dist", "itd", 0, L"Yes", 0.25);
  call(effect, DISPATCH_PROPERTYPUT, L"Dist", "itd", 0, L"No", 0.75);
  call(effect, READ, L"Dist", "it", 0, L"Yes");
  call(get(model, L"CreateAssignment"), READ, L"Add", "tt", L"First", L"No");
  get(table, L"Description");
  walk(table);
  walk(nodes);
  walk(get(nodes, L"Keys"));
  return model;
}

static void infer(IDispatch *model) {
  IDispatch *engine = get(model, L"Engine");
  call(engine, READ, L"Belief", "tt", L"Effect", L"Yes");
  call(get(engine, L"Evidence"), READ, L"Set", "tt", L"Effect", L"Yes");
  call(engine, READ, L"Belief", "ti", L"First", 0);
}

// Scripts ask for type names, and probe with calls that fail.
static void probe(IDispatch *models) {
  ITypeInfo *info;
  VARIANT absent = {0};
  V_VT(&absent) = VT_I4;
  V_I4(&absent) = 99;
  DISPPARAMS arguments = {&absent, NULL, 1, 0};
  EXCEPINFO exception;
  IDispatch_GetTypeInfo(models, 0, 0, &info);
  IDispatch_Invoke(models, DISPID_VALUE, &IID_NULL, 0, READ, &arguments, NULL, &exception, NULL);
  IDispatch_Invoke(models, DISPID_VALUE, &IID_NULL, 0, READ, &arguments, NULL, NULL, NULL);
}

static void save_and_load(IDispatch *models, IDispatch *model, const wchar_t *name) {
  wchar_t path[PATH_SIZE];
  if (!home_path(name, path))
    return;
  call(model, READ, L"Save", "t", path);
  infer(call(models, READ, L"Add", "tt", name, path));
  DeleteFileW(path);
}

static void rehearse(IDispatch *root) {
  IDispatch *models = get(root, L"Models"), *model = build_model(models);
  if (models)
    probe(models);
  infer(model);
  save_and_load(models, model, L"training.xbn");
  save_and_load(models, model, L"training.dsc");
}

bool train(void) {
  IDispatch *root;
  if (jvm_start(&(JvmRole){.resolve = full_path, .training = true}) &&
      SUCCEEDED(jvm_create_object(&CLASS_IDS[0], &IID_IDispatch, (void **)&root)))
    rehearse(root);
  return jvm_write_cache() && !failed;
}
