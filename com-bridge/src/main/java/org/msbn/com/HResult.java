package org.msbn.com;

/** The standard result codes, under their names in the Windows SDK. Thread-safe. */
public final class HResult {
    public static final int S_OK = 0;
    public static final int S_FALSE = 1;
    public static final int E_NOTIMPL = 0x80004001;
    public static final int E_NOINTERFACE = 0x80004002;
    public static final int E_POINTER = 0x80004003;
    public static final int E_FAIL = 0x80004005;
    public static final int E_UNEXPECTED = 0x8000FFFF;
    public static final int E_OUTOFMEMORY = 0x8007000E;
    public static final int E_INVALIDARG = 0x80070057;

    public static final int RPC_S_SERVER_UNAVAILABLE = 0x800706BA;
    public static final int RPC_E_CALL_REJECTED = 0x80010001;
    public static final int RPC_E_SERVERFAULT = 0x80010105;
    public static final int RPC_E_DISCONNECTED = 0x80010108;
    public static final int RPC_E_SERVERCALL_RETRYLATER = 0x8001010A;

    public static final int DISP_E_MEMBERNOTFOUND = 0x80020003;
    public static final int DISP_E_PARAMNOTFOUND = 0x80020004;
    public static final int DISP_E_TYPEMISMATCH = 0x80020005;
    public static final int DISP_E_UNKNOWNNAME = 0x80020006;
    public static final int DISP_E_BADVARTYPE = 0x80020008;
    public static final int DISP_E_EXCEPTION = 0x80020009;
    public static final int DISP_E_OVERFLOW = 0x8002000A;
    public static final int DISP_E_BADINDEX = 0x8002000B;
    public static final int DISP_E_BADPARAMCOUNT = 0x8002000E;
    public static final int DISP_E_PARAMNOTOPTIONAL = 0x8002000F;
    public static final int CLASS_E_CLASSNOTAVAILABLE = 0x80040111;
    public static final int CONNECT_E_NOCONNECTION = 0x80040200;
    public static final int CONNECT_E_CANNOTCONNECT = 0x80040202;
    /** Basic's error 28, "Out of stack space". */
    public static final int CTL_E_OUTOFSTACKSPACE = 0x800A001C;
    /** Basic's error 91, "Object variable not set". */
    public static final int CTL_E_OBJECTNOTSET = 0x800A005B;

    private HResult() {}
}
