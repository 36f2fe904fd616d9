// The values of a worksheet as VARIANTs, and results as text.
#pragma once
#include "../host/client.h"

#include <string>
#include <vector>

inline Value truth(bool is_true) {
  Value value;
  value.vt = VT_BOOL, value.boolVal = is_true ? VARIANT_TRUE : VARIANT_FALSE;
  return value;
}

inline Value error_value(SCODE code) {
  Value value;
  value.vt = VT_ERROR, value.scode = code;
  return value;
}

// A 1-D array, as from Array(...).
inline Value list(const std::vector<Value> &items) {
  Value array;
  array.vt = VT_ARRAY | VT_VARIANT;
  array.parray = SafeArrayCreateVector(VT_VARIANT, 0, items.size());
  for (LONG i = 0; i < LONG(items.size()); i++)
    CHECK_OK(SafeArrayPutElement(array.parray, &i, const_cast<Value *>(&items[i])));
  return array;
}

// A 2-D array with bounds from 1, as Excel makes them.
inline Value grid(const std::vector<std::vector<Value>> &rows) {
  SAFEARRAYBOUND bounds[] = {{ULONG(rows.size()), 1}, {ULONG(rows[0].size()), 1}};
  Value array;
  array.vt = VT_ARRAY | VT_VARIANT;
  array.parray = SafeArrayCreate(VT_VARIANT, 2, bounds);
  for (size_t row = 0; row < rows.size(); row++) {
    for (size_t column = 0; column < rows[row].size(); column++) {
      LONG at[] = {LONG(row + 1), LONG(column + 1)};
      CHECK_OK(SafeArrayPutElement(array.parray, at, const_cast<Value *>(&rows[row][column])));
    }
  }
  return array;
}

inline std::wstring shown(const Value &value);

inline std::wstring shown_number(double number) {
  std::wstring text = std::to_wstring(number);
  text.erase(text.find_last_not_of(L'0') + 1);
  text.erase(text.find_last_not_of(L'.') + 1);
  return text == L"-0" ? L"0" : text;
}

inline std::wstring shown_array(SAFEARRAY *array) {
  bool flat = SafeArrayGetDim(array) == 1;
  LONG last_row = 0, last_column = 0;
  CHECK_OK(SafeArrayGetUBound(array, flat ? 1 : 2, &last_column));
  if (!flat)
    CHECK_OK(SafeArrayGetUBound(array, 1, &last_row));
  std::wstring text;
  for (LONG row = 0; row <= last_row; row++) {
    for (LONG column = 0; column <= last_column; column++) {
      LONG at[] = {row, column};
      Value element;
      CHECK_OK(SafeArrayGetElement(array, flat ? &column : at, &element));
      text += (column ? L"," : row ? L";" : L"") + shown(element);
    }
  }
  return text;
}

// Numbers have up to six decimals, an error is # and its number, and an array has , between cells and ; between rows.
inline std::wstring shown(const Value &value) {
  switch (value.vt) {
  case VT_EMPTY:
    return L"";
  case VT_BSTR:
    return value.bstrVal ? value.bstrVal : L"";
  case VT_R8:
    return shown_number(value.dblVal);
  case VT_ERROR:
    return L"#" + std::to_wstring(value.scode & 0xFFFF);
  case VT_ARRAY | VT_VARIANT:
    return shown_array(value.parray);
  default:
    return L"type " + std::to_wstring(value.vt);
  }
}

// Calls a member, and shows its result, or "failed" and the error's number.
inline std::wstring answer(const Value &object, const wchar_t *name, Value::List arguments = {}) {
  Value result;
  HRESULT status = object.attempt(READ, name, arguments, &result);
  wchar_t failure[20];
  swprintf(failure, 20, L"failed %08lX", status);
  return FAILED(status) ? failure : shown(result);
}
