// Calls every member in the type library with seeded random arguments, on live and removed objects.
//
//   random_calls SEED CALLS_PER_MEMBER
//
// In process it also calls through the vtable, and passes what no marshaller would: null pointers and broken VARIANTs.
#include "random_values.h"

#include <cstdlib>

constexpr int MOST_ARGUMENTS = 10;

static bool direct;
static int succeeded, refused, bugs;

static void collect(const Value &root, const Value &model, std::vector<Value> &objects) {
  model(L"PropertyTypes")(L"Add", {L"Cost"});
  model(L"Properties")(L"Add", {L"Cost", 1.5});
  model(L"SharedDomains")(L"Add", {L"Pair"})(L"Add", {L"Yes"});
  Value nodes = model(L"ModelNodes"), wet = nodes(L"Item", {L"Wet"}), engine = model(L"Engine");
  Value assignment = model(L"CreateAssignment");
  assignment(L"Add", {L"Rain", L"Yes"});
  objects.insert(objects.end(), {root,
                                 root(L"Models"),
                                 root(L"MSBNLogger"),
                                 model,
                                 model(L"ModelLogger"),
                                 model(L"Monitor"),
                                 nodes,
                                 nodes(L"Keys"),
                                 nodes(L"Indexes"),
                                 nodes(L"KeyObjects"),
                                 wet,
                                 wet(L"ParentNodes"),
                                 wet(L"ChildNodes"),
                                 wet(L"States"),
                                 wet(L"States", {0}),
                                 wet(L"Dist"),
                                 wet(L"Dist")(L"KeyObjects"),
                                 wet(L"Properties"),
                                 model(L"Properties"),
                                 model(L"PropertyTypes"),
                                 model(L"PropertyTypes", {0}),
                                 model(L"SharedDomains"),
                                 model(L"SharedDomains", {0}),
                                 assignment,
                                 engine,
                                 engine(L"Evidence"),
                                 engine(L"Recommendations")});
}

// The objects of a live model and of a removed one.
static void populate(RandomValues &random) {
  random.forget();
  Value root = create(), removed = add_model(root);
  collect(root, add_model(root), random.objects);
  collect(root, removed, random.objects);
  root(L"Models")(L"Remove", {removed});
  CLSID functions;
  CHECK_OK(CLSIDFromProgID(L"MSBN.Functions", &functions));
  random.objects.push_back(create(functions));
}

// The server answers E_UNEXPECTED when it has caught an exception that it did not mean to throw.
static void judge(HRESULT status, BSTR member) {
  (SUCCEEDED(status) ? succeeded : refused)++;
  if (status == E_UNEXPECTED || HRESULT_FACILITY(status) == FACILITY_RPC) {
    printf("%ls failed with %08lX\n", member, status);
    bugs++;
  }
}

template <typename T> static T *or_null(RandomValues &random, T *pointer) {
  return direct && random.below(16) == 0 ? nullptr : pointer;
}

static HRESULT call_late(IDispatch *object, const FUNCDESC &member, RandomValues &random) {
  bool usual = random.below(4) > 0;
  int declared =
      member.cParams -
      (member.cParams > 0 && member.lprgelemdescParam[member.cParams - 1].paramdesc.wParamFlags & PARAMFLAG_FRETVAL);
  UINT count = usual ? declared : random.below(MOST_ARGUMENTS);
  WORD flags = usual ? member.invkind : random.below(16);
  Value owned[MOST_ARGUMENTS], result;
  VARIANT values[MOST_ARGUMENTS];
  DISPID names[MOST_ARGUMENTS];
  for (UINT i = 0; i < count; i++) {
    values[i] = owned[i] = random.any();
    names[i] = usual ? DISPID_PROPERTYPUT : random.below(8) - 4;
    if (direct && random.below(16) == 0)
      random.spoil(values[i]);
  }
  UINT named = usual ? flags >= DISPATCH_PROPERTYPUT : random.below(count + 1 + direct), culprit;
  DISPPARAMS parameters = {or_null(random, values), or_null(random, names), count, named};
  EXCEPINFO exception = {};
  HRESULT status = object->Invoke(member.memid, IID_NULL, random.pick<LCID>({0, ENGLISH, 0x407, 0xFFFFF}), flags,
                                  or_null(random, &parameters), or_null<VARIANT>(random, &result),
                                  or_null(random, &exception), or_null(random, &culprit));
  SysFreeString(exception.bstrSource);
  SysFreeString(exception.bstrDescription);
  return status == DISP_E_EXCEPTION ? exception.scode : status;
}

// The VARIANT type that owns what a result of this type points to.
static VARTYPE owner_of(const TYPEDESC &result) {
  return result.vt == VT_BSTR                                                         ? VT_BSTR
         : result.vt == VT_PTR || result.vt == VT_DISPATCH || result.vt == VT_UNKNOWN ? VT_UNKNOWN
                                                                                      : VT_I8;
}

// At 64 bits every argument is one word. A double in a register is then whatever the register holds.
static HRESULT call_early(IDispatch *object, const FUNCDESC &member, RandomValues &random) {
  Value owned[MOST_ARGUMENTS];
  VARIANT values[MOST_ARGUMENTS];
  void *words[MOST_ARGUMENTS] = {};
  for (int i = 0; i < member.cParams; i++) {
    const TYPEDESC &type = member.lprgelemdescParam[i].tdesc;
    if (member.lprgelemdescParam[i].paramdesc.wParamFlags & PARAMFLAG_FRETVAL) {
      bool variant = type.lptdesc->vt == VT_VARIANT;
      owned[i].vt = variant ? VARTYPE(VT_EMPTY) : owner_of(*type.lptdesc);
      words[i] = or_null(random, variant ? (void *)&owned[i] : &owned[i].byref);
    } else if (type.vt == VT_VARIANT) {
      values[i] = owned[i] = random.any();
      if (random.below(16) == 0)
        random.spoil(values[i]);
      words[i] = &values[i];
    } else if (type.vt == VT_PTR) {
      owned[i] = random.object();
      words[i] = type.lptdesc->vt == VT_PTR ? or_null<void>(random, &owned[i].pdispVal) : owned[i].pdispVal;
    } else {
      owned[i] = type.vt == VT_BSTR ? Value(random.text()) : Value(random.number());
      words[i] = owned[i].byref;
    }
  }
  return call_slot(object, member.oVft / sizeof(void *), words[0], words[1], words[2], words[3], words[4], words[5],
                   words[6], words[7], words[8], words[9]);
}

static std::vector<Value> objects_with(REFIID iid, const RandomValues &random) {
  std::vector<Value> found;
  for (const Value &object : random.objects) {
    Pointer<IDispatch> typed;
    if (SUCCEEDED(object.pdispVal->QueryInterface(iid, (void **)typed.out())))
      found.emplace_back(typed);
  }
  return found;
}

static void call_member(ITypeInfo *type, const FUNCDESC &member, const std::vector<Value> &targets, int calls,
                        RandomValues &random) {
  BSTR name;
  CHECK_OK(type->GetDocumentation(member.memid, &name, nullptr, nullptr, nullptr));
  for (int i = 0; i < calls; i++) {
    IDispatch *target = targets[random.below(targets.size())].pdispVal;
    judge(direct && i % 2 ? call_early(target, member, random) : call_late(target, member, random), name);
  }
  SysFreeString(name);
}

// Returns the number of members that were called.
static int call_interface(ITypeInfo *dispatch_form, int calls, RandomValues &random) {
  HREFTYPE reference;
  Pointer<ITypeInfo> type;
  TYPEATTR *attributes;
  if (FAILED(dispatch_form->GetRefTypeOfImplType(-1, &reference)))
    return 0; // not a dual interface
  CHECK_OK(dispatch_form->GetRefTypeInfo(reference, type.out()));
  CHECK_OK(type->GetTypeAttr(&attributes));
  std::vector<Value> targets;
  for (int i = 0; i < attributes->cFuncs; i++) {
    FUNCDESC *member;
    CHECK_OK(type->GetFuncDesc(i, &member));
    // Calls wreck the model, but across processes a new one for each member would take minutes.
    if (direct || random.objects.empty())
      populate(random);
    if (direct || i == 0)
      targets = objects_with(attributes->guid, random);
    if (targets.empty())
      return 0; // the test misses these members in the total
    call_member(type, *member, targets, calls, random);
  }
  return attributes->cFuncs;
}

int wmain(int, wchar_t **arguments) {
  constexpr GUID LIBRARY = {0x28D465A6, 0xE11A, 0x11D0, {0x86, 0x98, 0x00, 0xA0, 0xC9, 0x0D, 0xC8, 0x25}};
  CHECK_OK(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED));
  direct = in_process(create());
  Pointer<ITypeLib> library;
  CHECK_OK(LoadRegTypeLib(LIBRARY, 1, 1, 0, library.out()));
  RandomValues random(_wtoi(arguments[1]));
  int members = 0;
  for (UINT i = 0; i < library->GetTypeInfoCount(); i++) {
    Pointer<ITypeInfo> type;
    CHECK_OK(library->GetTypeInfo(i, type.out()));
    members += call_interface(type, _wtoi(arguments[2]), random);
  }
  random.forget();
  printf("%d members\n%d calls succeeded, %d were refused\n", members, succeeded, refused);
  CHECK(bugs == 0 && succeeded > 0 && refused > 0);
  CHECK(nothing_is_held() && (!direct || random.cell_is_released()) && believes_wet(add_model(create())));
  return 0;
}
