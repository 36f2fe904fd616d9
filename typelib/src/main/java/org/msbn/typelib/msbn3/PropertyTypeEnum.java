package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Enumeration;

@Enumeration(
        name = "PROPTYPETYPE",
        guid = "B6919113-8D00-11D1-86B7-00A0C90DC825",
        tag = "__MIDL___MIDL_itf_MSBN3_0000_0002",
        help = "The kinds of property value.")
public final class PropertyTypeEnum {
    public static final int pttReal = 0;
    public static final int pttString = 1;
    public static final int pttEnumerated = 2;

    private PropertyTypeEnum() {}
}
