// The creatable classes, and their class factories.
#pragma once
#include <windows.h>

enum { CLASS_COUNT = 2 };

extern const CLSID CLASS_IDS[CLASS_COUNT];

// Returns the factory of the class at that index. It is static, and needs no releasing.
IClassFactory *factory_of(int class_index);

// Makes an object for the factories. The DLL and the local server each define it.
HRESULT create_object(int class_index, REFIID iid, void **out);

// Counts the objects that clients hold in this process, and their server locks. Returns the new count.
LONG count_holds(LONG change);
