package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Enumeration;

@Enumeration(
        name = "EMSBNLOGGEREVENTS",
        guid = "727244F3-8EBE-11D2-92F4-0000F8085BB0",
        tag = "__MIDL___MIDL_itf_MSBN3_0227_0001",
        help = "The dispatch ids of _MSBNLoggerEvents.")
public final class MsbnLoggerEventIds {
    public static final int EMSLOG_SetEventModel = 9999;
    public static final int EMSLOG_End = 10000;
    public static final int EMSLOG_ModelsAdd = 10001;
    public static final int EMSLOG_ModelsRemove = 10002;
    public static final int EMSLOG_ModelsPutCount = 10003;
    public static final int EMSLOG_SetMaxEngineSizeBytes = 10004;
    public static final int EMSLOG_MAX = 10005;

    private MsbnLoggerEventIds() {}
}
