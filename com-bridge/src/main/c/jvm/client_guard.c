#include "jvm/client_guard.h"

#include <stdbool.h>

#include "jvm/client_call.h"

typedef struct {
  DISPID id;
  LCID lcid;
  WORD flags;
  DISPPARAMS *arguments;
  VARIANT *result;
} Request;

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

static HRESULT look_up(IDispatch *client, wchar_t **name, LCID lcid, DISPID *id) {
  return IDispatch_GetIDsOfNames(client, &IID_NULL, name, 1, lcid, id);
}

// Java asks for one name at a time.
static HRESULT get_ids_of_names(IDispatch *self, REFIID, wchar_t **name, UINT, LCID lcid, DISPID *id) {
  ClientGuard *guard = (ClientGuard *)self;
  guard->status = client_call(look_up, (INT_PTR)guard->client, (INT_PTR)name, lcid, (INT_PTR)id);
  return S_OK;
}

static bool is_proxy(IDispatch *object) {
  IUnknown *security;
  if (FAILED(IDispatch_QueryInterface(object, &IID_IClientSecurity, (void **)&security)))
    return false;
  IUnknown_Release(security);
  return true;
}

// Keeps an exception's code and description, and frees its texts.
static void take_exception(ClientGuard *guard, EXCEPINFO *exception) {
  // Windows fills in before it marshals. Wine passes the function's address on, though it is another process's.
  if (exception->pfnDeferredFillIn && !is_proxy(guard->client))
    exception->pfnDeferredFillIn(exception);
  guard->code = exception->scode;
  if (exception->bstrDescription)
    wcsncpy(guard->description, exception->bstrDescription, ARRAYSIZE(guard->description) - 1);
  SysFreeString(exception->bstrSource);
  SysFreeString(exception->bstrDescription);
  SysFreeString(exception->bstrHelpFile);
}

static HRESULT send_request(ClientGuard *guard, const Request *request) {
  EXCEPINFO exception = {0};
  UINT bad_argument;
  HRESULT status = IDispatch_Invoke(guard->client, request->id, &IID_NULL, request->lcid, request->flags,
                                    request->arguments, request->result, &exception, &bad_argument);
  if (status == DISP_E_EXCEPTION)
    take_exception(guard, &exception);
  return status;
}

static HRESULT invoke(IDispatch *self, DISPID id, REFIID, LCID lcid, WORD flags, DISPPARAMS *arguments, VARIANT *result,
                      EXCEPINFO *, UINT *) {
  ClientGuard *guard = (ClientGuard *)self;
  Request request = {id, lcid, flags, arguments, result};
  guard->status = client_call(send_request, (INT_PTR)guard, (INT_PTR)&request, 0, 0);
  if (FAILED(guard->status))
    VariantInit(result); // it may be half written
  return S_OK;
}

const IDispatchVtbl CLIENT_GUARD_VTABLE = {query_interface, count_nothing,    count_nothing, get_type_info_count,
                                           get_type_info,   get_ids_of_names, invoke};
