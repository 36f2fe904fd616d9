package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Enumeration;

@Enumeration(
        name = "INFERENUM",
        guid = "F7C21E92-EAB8-11D1-92CF-0000F8085BB0",
        tag = "__MIDL___MIDL_itf_MSBN3_0000_0003",
        help = "The kinds of inference.")
public final class InferEnum {
    public static final int ine_CliqueTree = 0;
    public static final int ine_DependencyMap = 1;
    public static final int ine_HmmCopyBack = 2;
    public static final int ine_MarkovBlanket = 3;
    public static final int ine_NaiveBayesMix = 4;
    public static final int ine_Default = 5;
    public static final int _ine_MAX = 6;

    private InferEnum() {}
}
