// Basic's expressions, with the two ways in which VBA turns one into a call.
#pragma once
#include "../host/client.h"

#include <memory>
#include <string>
#include <vector>

// A run-time error, as Err shows it.
struct BasicError {
  HRESULT number;
  std::wstring description;
};

struct Argument;
using Arguments = std::vector<Argument>;

// A value with its declared type. A call on one that has none (As Object) is bound late.
struct Expression {
  Value value;
  std::shared_ptr<ITypeInfo> declared;

  // x.Member(...) and x(...), whether read or called.
  Expression operator()(const wchar_t *member, const Arguments &arguments = {}) const;
  Expression operator[](const Argument &key) const;
  // x.Member(...) = value and Set x.Member(...) = value. The value is the last argument.
  void let(const wchar_t *member, const Arguments &arguments) const;
  void set(const wchar_t *member, const Arguments &arguments) const;
  // x!name = value, which late-bound VBA may also send to the default member
  void bang(const wchar_t *name, const Argument &assigned, DISPID late_id = DISPID_COLLECT) const;
  // For Each item In x, where item is declared as that interface, if any.
  void each(const wchar_t *type, const std::function<void(const Expression &)> &body) const;

  // Assigns to a variable declared As an interface. A late-bound program declares none.
  Expression as(const wchar_t *type) const;
  std::wstring text() const;
};

struct Argument {
  Value value;
  const wchar_t *name = nullptr;
  // A variable is passed by reference, with its own type; a literal or the result of a call by value.
  bool variable = false;

  // A whole number in the source is an Integer.
  Argument(int number) { value.vt = VT_I2, value.iVal = static_cast<SHORT>(number); }
  Argument(double number) : value(number) {}
  Argument(const wchar_t *text) : value(text) {}
  Argument(const Value &any) : value(any) {}
  Argument(const Expression &expression) : value(expression.value) {}

  VARIANT passed() const;
};

Argument named(const wchar_t *name, Argument argument);
Argument variable(Argument argument);
Argument omitted();

// Tools > References: from now on, declared types bind early.
void add_reference();

// A member is a name, or else a DISPID.
struct Member {
  const wchar_t *name;
  DISPID id;
};

Expression call_late(const Expression &target, Member member, WORD flags, const Arguments &arguments);
Expression call_early(const Expression &target, Member member, WORD flags, const Arguments &arguments);

// Returns the side of a dual interface that describes its vtable, and releases the other.
std::shared_ptr<ITypeInfo> vtable_side(ITypeInfo *type);
// Returns the object under that interface, or raises Basic's type mismatch.
Value query(const Value &object, ITypeInfo *type);
