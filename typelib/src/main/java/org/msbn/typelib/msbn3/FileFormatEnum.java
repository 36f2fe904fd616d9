package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Enumeration;

@Enumeration(
        name = "FILEFORMATENUM",
        guid = "AD64D80C-AF2B-11D2-92F7-0000F8085BB0",
        tag = "__MIDL___MIDL_itf_MSBN3_0000_0005",
        help = "The native file formats.")
public final class FileFormatEnum {
    public static final int fileformat_Default = 0;
    public static final int fileformat_Dsc = 1;
    public static final int fileformat_Xml = 2;
    public static final int fileformat_MLAS = 3;
    public static final int _fileformat_MAX = 4;

    private FileFormatEnum() {}
}
