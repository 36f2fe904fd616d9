package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Enumeration;

@Enumeration(
        name = "EDISTEVENTS",
        guid = "2E343E52-41BB-11D2-92DE-0000F8085BB0",
        tag = "__MIDL___MIDL_itf_MSBN3_0225_0001",
        help = "The dispatch ids of _DistEvents.")
public final class DistEventIds {
    public static final int EDTLEV_NONE = 0;
    public static final int EDTLEV_SetValue = 1;
    public static final int EDTLEV_Reset = 2;
    public static final int EDTLEV_SetDefault = 3;
    public static final int EDTLEV_SetUsingDefault = 4;
    public static final int EDTLEV_NodeSetName = 5;
    public static final int EDTLEV_NodeSetDescription = 6;
    public static final int EDTLEV_NodeStateSetName = 7;
    public static final int EDTLEV_ParentNodeSetName = 8;
    public static final int EDTLEV_ParentNodeSetDescription = 9;
    public static final int EDTLEV_ParentNodeStateSetName = 10;
    public static final int EDTLEV_Remove = 11;
    public static final int EDTLEV_MAX = 12;

    private DistEventIds() {}
}
