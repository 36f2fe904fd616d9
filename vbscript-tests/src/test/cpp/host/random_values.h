// Seeded VARIANTs of every kind, many of them wrong for any member.
#pragma once
#include "client.h"

#include <cmath>
#include <deque>
#include <vector>

class RandomValues {
  unsigned long long state;
  std::deque<Value> referents; // a deque never moves them
  Callee cell;

  Value scalar(VARTYPE type, LONGLONG bits) {
    Value value;
    value.vt = type;
    value.llVal = bits;
    return value;
  }

  Value array(int depth) {
    UINT dimensions = 1 + below(3);
    SAFEARRAYBOUND bounds[3];
    ULONG cells = 1;
    for (UINT i = 0; i < dimensions; i++) {
      bounds[i] = {ULONG(below(4)), below(5) - 2};
      cells *= bounds[i].cElements;
    }
    VARTYPE type = pick<VARTYPE>({VT_VARIANT, VT_VARIANT, VT_R8, VT_BSTR, VT_I2, VT_BOOL});
    Value value = scalar(VT_ARRAY | type, (LONG_PTR)SafeArrayCreate(type, dimensions, bounds));
    for (ULONG i = 0; type == VT_VARIANT && i < cells; i++)
      ((Value *)value.parray->pvData)[i] = any(depth + 1);
    return value;
  }

  Value reference(int depth) {
    Value &referent = referents.emplace_back(any(depth + 1));
    bool plain = referent.vt > VT_NULL && referent.vt <= VT_BOOL && below(2);
    return plain ? scalar(VT_BYREF | referent.vt, (LONG_PTR)&referent.llVal)
                 : scalar(VT_BYREF | VT_VARIANT, (LONG_PTR)&referent);
  }

public:
  std::vector<Value> objects;

  explicit RandomValues(unsigned seed) : state(seed) {}

  int below(size_t bound) {
    state = state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (state >> 33) % bound;
  }

  template <typename T> T pick(std::initializer_list<T> choices) { return choices.begin()[below(choices.size())]; }

  int number() { return pick({0, 0, 0, 1, 1, 2, 3, 5, -1, 1000, INT_MIN, INT_MAX}); }

  // As file names these all lie in the current folder.
  const wchar_t *text() {
    return pick<const wchar_t *>(
        {L"Rain",   L"Wet", L"Rain",      L"Wet",       L"Yes",       L"No",    L"Yes",  L"Cost",
         L"Pair",   L"",    nullptr,      L"0",         L"0.5",       L"1e999", L"True", L"a b,\"<c>\"\n",
         L"\xD800", L"*?",  L"model.xbn", L"model.dsc", L"cases.csv", L"naive"});
  }

  IDispatch *object() {
    return below(6) == 0 ? pick<IDispatch *>({nullptr, &cell}) : objects[below(objects.size())].pdispVal;
  }

  // A value that is well formed, and so can be marshalled.
  Value any(int depth = 0) {
    switch (below(depth < 2 ? 12 : 10)) {
    case 0:
    case 1:
      return number();
    case 2:
      return pick<double>({0, 0.25, 1.5, -1, 1e300, NAN, INFINITY});
    case 3:
    case 4:
    case 5:
      return text();
    case 6:
    case 7:
      return object();
    case 8:
      return scalar(VT_ERROR, pick<SCODE>({DISP_E_PARAMNOTFOUND, DISP_E_PARAMNOTFOUND, SCODE(0x800A07FA), 0}));
    case 9:
      return scalar(pick<VARTYPE>({VT_EMPTY, VT_NULL, VT_I1, VT_UI1, VT_I2, VT_UI2, VT_UI4, VT_I8, VT_UI8, VT_R4, VT_CY,
                                   VT_DATE, VT_BOOL, VT_DECIMAL}),
                    number());
    case 10:
      return array(depth);
    default:
      return depth == 0 ? reference(depth) : Value();
    }
  }

  // Spoils a copy that owns nothing: an unknown type, a null behind a pointer, or a reference to itself.
  void spoil(VARIANT &value) {
    value.vt = pick<VARTYPE>({VT_VARIANT, VT_BYREF | VT_VARIANT, VT_BYREF | VT_I4, VT_BYREF | VT_BSTR, VT_BYREF,
                              VT_ARRAY, VT_ARRAY | VT_R8, VT_BYREF | VT_ARRAY | VT_VARIANT, VT_RECORD, VT_LPWSTR,
                              VT_UNKNOWN, 15, 0xFFFF});
    value.byref = value.vt == (VT_BYREF | VT_VARIANT) && below(2) ? &value : nullptr;
  }

  void forget() {
    referents.clear();
    objects.clear();
  }

  bool cell_is_released() const { return cell.references == 0; }
};
