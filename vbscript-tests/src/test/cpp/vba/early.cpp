// An early-bound call: as the VBA compiler does, it reads the type library, puts the arguments in order, fills in
// defaults, converts to the declared types and calls the vtable. It never uses Invoke.
#include "basic.h"

#include <deque>

namespace {

constexpr VARTYPE POINTER = sizeof(void *) == 8 ? VT_I8 : VT_I4;

using Function = std::shared_ptr<FUNCDESC>;

Function find(ITypeInfo *type, DISPID id, WORD flags) {
  FUNCDESC *function;
  for (UINT i = 0; SUCCEEDED(type->GetFuncDesc(i, &function)); i++) {
    Function held(function, [type](FUNCDESC *described) { type->ReleaseFuncDesc(described); });
    if (function->memid == id && function->invkind & flags)
      return held;
  }
  return nullptr;
}

bool has_result(const FUNCDESC &function) {
  return function.cParams && function.lprgelemdescParam[function.cParams - 1].paramdesc.wParamFlags & PARAMFLAG_FRETVAL;
}

std::shared_ptr<ITypeInfo> interface_of(ITypeInfo *owner, const TYPEDESC &pointer) {
  ITypeInfo *type;
  CHECK_OK(owner->GetRefTypeInfo(pointer.lptdesc->hreftype, &type));
  return vtable_side(type);
}

// Every user-defined type that is not behind a pointer is an enum.
VARTYPE plain_type(const TYPEDESC &type) { return type.vt == VT_USERDEFINED ? VARTYPE(VT_I4) : type.vt; }

// The native arguments of one call, and the temporaries that they point to.
class Frame {
  ITypeInfo *const owner;
  std::deque<Value> temporaries;
  std::deque<VARIANT> slots;
  std::vector<VARTYPE> types;

  void push(VARTYPE type, const VARIANT &slot) { types.push_back(type), slots.push_back(slot); }

  void push_pointer(void *address) {
    VARIANT slot = {};
    slot.vt = POINTER, slot.byref = address;
    push(POINTER, slot);
  }

public:
  explicit Frame(ITypeInfo *owner) : owner(owner) {}

  void add(const ELEMDESC &parameter, const Argument *given) {
    const TYPEDESC &type = parameter.tdesc;
    bool missing = !given || (given->value.vt == VT_ERROR && given->value.scode == DISP_E_PARAMNOTFOUND);
    CHECK(!missing || parameter.paramdesc.wParamFlags & PARAMFLAG_FOPT);
    if (type.vt == VT_VARIANT) {
      push(VT_VARIANT, missing ? omitted().passed() : given->passed());
    } else if (type.vt == VT_PTR) {
      bool by_reference = type.lptdesc->vt == VT_PTR;
      Value nothing(static_cast<IDispatch *>(nullptr));
      auto declared = interface_of(owner, by_reference ? *type.lptdesc : type);
      Value &object = temporaries.emplace_back(query(missing ? nothing : given->value, declared.get()));
      push_pointer(by_reference ? static_cast<void *>(&object.pdispVal) : object.pdispVal);
    } else {
      VARIANT source = missing ? parameter.paramdesc.pparamdescex->varDefaultValue : VARIANT(given->value);
      Value &converted = temporaries.emplace_back();
      CHECK_OK(VariantChangeTypeEx(&converted, &source, ENGLISH, 0, plain_type(type)));
      push(converted.vt, converted);
    }
  }

  void add_result(const TYPEDESC &type, Expression &result) {
    if (type.vt == VT_VARIANT)
      return push_pointer(static_cast<VARIANT *>(&result.value));
    result.value.vt = type.vt == VT_PTR ? VARTYPE(VT_DISPATCH) : plain_type(type);
    if (type.vt == VT_PTR)
      result.declared = interface_of(owner, type);
    push_pointer(&result.value.llVal);
  }

  HRESULT call(IDispatch *object, SHORT offset) {
    std::vector<VARIANT *> addresses;
    for (VARIANT &slot : slots)
      addresses.push_back(&slot);
    VARIANT returned = {};
    CHECK_OK(DispCallFunc(object, offset, CC_STDCALL, VT_I4, types.size(), types.data(), addresses.data(), &returned));
    return returned.lVal;
  }
};

// VBA reads the thread's error object only if the interface says that it sets one.
void check_sets_error_object(const Expression &target) {
  TYPEATTR *attributes;
  CHECK_OK(target.declared->GetTypeAttr(&attributes));
  CHECK_OK(Pointer<ISupportErrorInfo>(target.value.pdispVal)->InterfaceSupportsErrorInfo(attributes->guid));
  target.declared->ReleaseTypeAttr(attributes);
}

std::wstring take_error_object() {
  Pointer<IErrorInfo> error;
  Value text;
  text.vt = VT_BSTR;
  if (GetErrorInfo(0, error.out()) == S_OK)
    CHECK_OK(error->GetDescription(&text.bstrVal));
  return text.bstrVal ? text.bstrVal : L"";
}

Expression call_function(const Expression &target, const FUNCDESC &function, const wchar_t *name,
                         const Arguments &arguments) {
  ITypeInfo *type = target.declared.get();
  std::vector<const Argument *> ordered(function.cParams - has_result(function));
  CHECK(arguments.size() <= ordered.size());
  for (size_t i = 0; i < arguments.size(); i++) {
    const wchar_t *names[] = {name, arguments[i].name};
    MEMBERID ids[] = {0, MEMBERID(i)};
    if (arguments[i].name)
      CHECK_OK(type->GetIDsOfNames(const_cast<wchar_t **>(names), 2, ids));
    ordered.at(ids[1]) = &arguments[i];
  }
  Frame frame(type);
  for (size_t i = 0; i < ordered.size(); i++)
    frame.add(function.lprgelemdescParam[i], ordered[i]);
  Expression result;
  if (has_result(function))
    frame.add_result(*function.lprgelemdescParam[ordered.size()].tdesc.lptdesc, result);
  HRESULT status = frame.call(target.value.pdispVal, function.oVft);
  if (FAILED(status)) {
    BasicError error = {status, take_error_object()};
    check_sets_error_object(target);
    throw error;
  }
  return result;
}

} // namespace

Expression call_early(const Expression &target, Member member, WORD flags, const Arguments &arguments) {
  ITypeInfo *type = target.declared.get();
  // The interfaces are extensible, so a name that is not in the library compiles, to a late-bound call.
  if (member.name && FAILED(type->GetIDsOfNames(const_cast<wchar_t **>(&member.name), 1, &member.id)))
    return call_late(target, member, flags, arguments);

  // x.Property(arguments), where the property takes none: they are for the default member of its result.
  Function getter = find(type, member.id, INVOKE_PROPERTYGET);
  if (getter && getter->cParams == 1 && arguments.size() > (flags == READ ? 0u : 1u)) {
    Expression inner = call_function(target, *getter, member.name, {});
    return (inner.declared ? call_early : call_late)(inner, {nullptr, DISPID_VALUE}, flags, arguments);
  }
  Function function = find(type, member.id, flags);
  CHECK(function);
  return call_function(target, *function, member.name, arguments);
}
