package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Enumeration;

@Enumeration(
        name = "DISTENUM",
        guid = "B6919109-8D00-11D1-86B7-00A0C90DC825",
        tag = "__MIDL___MIDL_itf_MSBN3_0000_0001",
        help = "The types of table.")
public final class DistEnum {
    public static final int deCondSparse = 0;
    public static final int deCondCI = 1;
    public static final int deCondGraph = 2;

    private DistEnum() {}
}
