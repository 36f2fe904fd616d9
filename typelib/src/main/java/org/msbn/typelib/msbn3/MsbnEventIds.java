package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Enumeration;

@Enumeration(
        name = "EMSBNEVENTS",
        guid = "727244EF-8EBE-11D2-92F4-0000F8085BB0",
        tag = "__MIDL___MIDL_itf_MSBN3_0209_0001",
        help = "The dispatch ids of _MSBNEvents.")
public final class MsbnEventIds {
    public static final int EMSLEV_SetEventModel = 1;
    public static final int EMSLEV_ModelsAdd = 2;
    public static final int EMSLEV_ModelsRemove = 3;
    public static final int EMSLEV_SetMaxEngineSizeBytes = 4;
    public static final int EMSLEV_MAX = 5;

    private MsbnEventIds() {}
}
