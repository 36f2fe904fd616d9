#include "basic.h"

static constexpr GUID LIBID_MSBN3 = {0x28D465A6, 0xE11A, 0x11D0, {0x86, 0x98, 0x00, 0xA0, 0xC9, 0x0D, 0xC8, 0x25}};
static ITypeLib *reference;

// A saved macro refers to version 1.0, the original's.
void add_reference() { CHECK_OK(LoadRegTypeLib(LIBID_MSBN3, 1, 0, ENGLISH, &reference)); }

static Expression call(const Expression &target, Member member, WORD flags, const Arguments &arguments) {
  if (!target.value.pdispVal)
    throw BasicError{HRESULT(0x800A005B), L"Object variable not set"};
  return (target.declared ? call_early : call_late)(target, member, flags, arguments);
}

Expression Expression::operator()(const wchar_t *member, const Arguments &arguments) const {
  return call(*this, {member, 0}, READ, arguments);
}

Expression Expression::operator[](const Argument &key) const {
  return call(*this, {nullptr, DISPID_VALUE}, READ, {key});
}

void Expression::let(const wchar_t *member, const Arguments &arguments) const {
  call(*this, {member, 0}, DISPATCH_PROPERTYPUT, arguments);
}

void Expression::set(const wchar_t *member, const Arguments &arguments) const {
  call(*this, {member, 0}, DISPATCH_PROPERTYPUTREF, arguments);
}

void Expression::bang(const wchar_t *name, const Argument &assigned, DISPID late_id) const {
  call(*this, {nullptr, declared ? DISPID_COLLECT : late_id}, DISPATCH_PROPERTYPUT, {name, assigned});
}

void Expression::each(const wchar_t *type, const std::function<void(const Expression &)> &body) const {
  Pointer<IEnumVARIANT> items(call(*this, {nullptr, DISPID_NEWENUM}, READ, {}).value.punkVal);
  for (;;) {
    Expression item;
    ULONG fetched;
    HRESULT status = items->Next(1, &item.value, &fetched);
    if (FAILED(status))
      throw BasicError{status, L""};
    if (status == S_FALSE)
      return;
    body(type ? item.as(type) : item);
  }
}

Expression Expression::as(const wchar_t *type) const {
  if (!reference)
    return *this;
  for (UINT i = 0; i < reference->GetTypeInfoCount(); i++) {
    Value name;
    name.vt = VT_BSTR;
    CHECK_OK(reference->GetDocumentation(i, &name.bstrVal, nullptr, nullptr, nullptr));
    if (name.is(type)) {
      ITypeInfo *found;
      CHECK_OK(reference->GetTypeInfo(i, &found));
      std::shared_ptr<ITypeInfo> interface_type = vtable_side(found);
      return {query(value, interface_type.get()), interface_type};
    }
  }
  fail(__FILE__, __LINE__, "User-defined type not defined");
}

std::wstring Expression::text() const {
  Value shown;
  CHECK_OK(VariantChangeTypeEx(&shown, const_cast<Value *>(&value), ENGLISH, VARIANT_ALPHABOOL, VT_BSTR));
  return shown.bstrVal ? shown.bstrVal : L"";
}

std::shared_ptr<ITypeInfo> vtable_side(ITypeInfo *type) {
  HREFTYPE other;
  ITypeInfo *side = type;
  if (SUCCEEDED(type->GetRefTypeOfImplType(-1, &other))) {
    CHECK_OK(type->GetRefTypeInfo(other, &side));
    type->Release();
  }
  return {side, [](ITypeInfo *held) { held->Release(); }};
}

Value query(const Value &object, ITypeInfo *type) {
  TYPEATTR *attributes;
  CHECK_OK(type->GetTypeAttr(&attributes));
  IID iid = attributes->guid;
  type->ReleaseTypeAttr(attributes);
  Value typed(static_cast<IDispatch *>(nullptr));
  if (object.vt != VT_DISPATCH ||
      (object.pdispVal && FAILED(object.pdispVal->QueryInterface(iid, (void **)&typed.pdispVal))))
    throw BasicError{DISP_E_TYPEMISMATCH, L"Type mismatch"};
  return typed;
}

VARIANT Argument::passed() const {
  VARIANT sent = value;
  if (variable)
    sent.vt |= VT_BYREF, sent.byref = const_cast<LONGLONG *>(&value.llVal);
  return sent;
}

Argument named(const wchar_t *name, Argument argument) { return argument.name = name, argument; }

Argument variable(Argument argument) { return argument.variable = true, argument; }

Argument omitted() {
  Value missing;
  missing.vt = VT_ERROR, missing.scode = DISP_E_PARAMNOTFOUND;
  return missing;
}
