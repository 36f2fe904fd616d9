// A late-bound call: one Invoke, on the object that the expression names, whatever becomes of the arguments.
#include "basic.h"

static std::wstring adopt(BSTR text) {
  std::wstring copy = text ? text : L"";
  SysFreeString(text);
  return copy;
}

Expression call_late(const Expression &target, Member member, WORD flags, const Arguments &arguments) {
  IDispatch *object = target.value.pdispVal;
  std::vector<const wchar_t *> names = {member.name};
  std::vector<VARIANT> values;
  // Named arguments come first, then the others from last to first.
  for (const Argument &argument : arguments) {
    if (argument.name)
      names.push_back(argument.name), values.push_back(argument.passed());
  }
  for (auto argument = arguments.rbegin(); argument != arguments.rend(); ++argument) {
    if (!argument->name)
      values.push_back(argument->passed());
  }
  std::vector<DISPID> ids(names.size(), member.id);
  if (member.name) {
    HRESULT known =
        object->GetIDsOfNames(IID_NULL, const_cast<wchar_t **>(names.data()), names.size(), ENGLISH, ids.data());
    if (FAILED(known))
      throw BasicError{known, L"Unknown name"};
  }
  bool assigns = flags >= DISPATCH_PROPERTYPUT;
  if (assigns)
    ids.push_back(DISPID_PROPERTYPUT);

  DISPPARAMS parameters = {values.data(), ids.data() + 1, UINT(values.size()), UINT(ids.size() - 1)};
  Expression result;
  EXCEPINFO exception = {};
  HRESULT status = object->Invoke(ids[0], IID_NULL, ENGLISH, flags, &parameters, assigns ? nullptr : &result.value,
                                  &exception, nullptr);
  SysFreeString(exception.bstrSource);
  if (FAILED(status))
    throw BasicError{status == DISP_E_EXCEPTION ? exception.scode : status, adopt(exception.bstrDescription)};
  return result;
}
