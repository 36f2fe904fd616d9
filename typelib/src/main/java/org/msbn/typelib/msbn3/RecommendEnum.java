package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Enumeration;

@Enumeration(
        name = "RECOMMENDENUM",
        guid = "69C88EF0-0624-4F5B-9A7C-4097BE4A5396",
        tag = "__MIDL___MIDL_itf_MSBN3_0000_0004",
        help = "The ways to rank recommendations.")
public final class RecommendEnum {
    public static final int recommendtype_Default = 0;
    public static final int recommendtype_NotAvailable = 1;
    public static final int recommendtype_EntropyHeuristic = 2;
    public static final int recommendtype_Troubleshooting = 3;
    public static final int recommendtype_KLDistance = 4;
    public static final int _recommendtype_MAX = 5;

    private RecommendEnum() {}
}
