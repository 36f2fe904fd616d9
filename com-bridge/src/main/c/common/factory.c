#include "common/factory.h"

const CLSID CLASS_IDS[CLASS_COUNT] = {
    {0x28D465B4, 0xE11A, 0x11D0, {0x86, 0x98, 0x00, 0xA0, 0xC9, 0x0D, 0xC8, 0x25}}, // MSBN.MSBN
    {0x6B1F0C52, 0x7A3E, 0x4D19, {0x9C, 0x64, 0x2E, 0x8B, 0x5D, 0x47, 0xA1, 0x06}}, // MSBN.Functions
};

LONG count_holds(LONG change) {
  static volatile LONG holds;
  return InterlockedAdd(&holds, change);
}

static HRESULT STDMETHODCALLTYPE query_interface(IClassFactory *self, REFIID iid, void **out) {
  if (!out)
    return E_POINTER;
  *out = iid && (IsEqualIID(iid, &IID_IUnknown) || IsEqualIID(iid, &IID_IClassFactory)) ? self : NULL;
  return *out ? S_OK : E_NOINTERFACE;
}

static ULONG STDMETHODCALLTYPE add_reference(IClassFactory *) { return 2; }

static ULONG STDMETHODCALLTYPE release(IClassFactory *) { return 1; }

static HRESULT STDMETHODCALLTYPE create_instance(IClassFactory *self, IUnknown *outer, REFIID iid, void **out) {
  if (!out)
    return E_POINTER;
  *out = NULL;
  if (!iid)
    return E_POINTER;
  if (outer)
    return CLASS_E_NOAGGREGATION;
  return create_object(self - factory_of(0), iid, out);
}

static HRESULT STDMETHODCALLTYPE lock_server(IClassFactory *, BOOL lock) {
  count_holds(lock ? 1 : -1);
  return S_OK;
}

IClassFactory *factory_of(int class_index) {
  static const IClassFactoryVtbl VTABLE = {query_interface, add_reference, release, create_instance, lock_server};
  static IClassFactory factories[CLASS_COUNT] = {{&VTABLE}, {&VTABLE}};
  return &factories[class_index];
}
