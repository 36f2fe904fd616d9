#include "jvm/client_guard.h"

#include "jvm/floating_point.h"

static HRESULT query_interface(IDispatch *, REFIID, void **out) {
  *out = NULL;
  return E_NOINTERFACE;
}

static ULONG count_nothing(IDispatch *) { return 1; }

static HRESULT get_type_info_count(IDispatch *, UINT *count) {
  *count = 0;
  return S_OK;
}

static HRESULT get_type_info(IDispatch *, UINT, LCID, ITypeInfo **) { return E_NOTIMPL; }

static HRESULT get_ids_of_names(IDispatch *self, REFIID iid, wchar_t **names, UINT count, LCID lcid, DISPID *ids) {
  floating_point_use_hosts();
  HRESULT status = IDispatch_GetIDsOfNames(((ClientGuard *)self)->client, iid, names, count, lcid, ids);
  floating_point_use_javas();
  return status;
}

static HRESULT invoke(IDispatch *self, DISPID id, REFIID iid, LCID lcid, WORD flags, DISPPARAMS *arguments,
                      VARIANT *result, EXCEPINFO *exception, UINT *bad_argument) {
  UINT ignored;
  floating_point_use_hosts();
  HRESULT status = IDispatch_Invoke(((ClientGuard *)self)->client, id, iid, lcid, flags, arguments, result, exception,
                                    bad_argument ? bad_argument : &ignored);
  bool described = status == DISP_E_EXCEPTION && exception;
  if (described && exception->pfnDeferredFillIn)
    exception->pfnDeferredFillIn(exception);
  floating_point_use_javas();
  return status;
}

const IDispatchVtbl CLIENT_GUARD_VTABLE = {query_interface, count_nothing,    count_nothing, get_type_info_count,
                                           get_type_info,   get_ids_of_names, invoke};
