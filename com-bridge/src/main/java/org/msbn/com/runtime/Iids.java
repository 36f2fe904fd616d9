package org.msbn.com.runtime;

import java.util.UUID;

/** The ids of the standard interfaces. */
final class Iids {
    static final UUID NULL = new UUID(0, 0);
    static final UUID UNKNOWN = UUID.fromString("00000000-0000-0000-C000-000000000046");
    static final UUID DISPATCH = UUID.fromString("00020400-0000-0000-C000-000000000046");
    static final UUID DISPATCH_EX = UUID.fromString("A6EF9860-C720-11D0-9337-00A0C90DCAA9");
    static final UUID ENUM_VARIANT = UUID.fromString("00020404-0000-0000-C000-000000000046");
    static final UUID SUPPORT_ERROR_INFO = UUID.fromString("DF0B3D60-548F-101B-8E65-08002B2BD119");
    static final UUID PROVIDE_CLASS_INFO = UUID.fromString("B196B283-BAB4-101A-B69C-00AA00341D07");
    static final UUID PROVIDE_CLASS_INFO_2 = UUID.fromString("A6BC3AC0-DBAA-11CE-9DE3-00AA004BB851");
    static final UUID CONNECTION_POINT_CONTAINER = UUID.fromString("B196B284-BAB4-101A-B69C-00AA00341D07");
    static final UUID ENUM_CONNECTION_POINTS = UUID.fromString("B196B285-BAB4-101A-B69C-00AA00341D07");
    static final UUID CONNECTION_POINT = UUID.fromString("B196B286-BAB4-101A-B69C-00AA00341D07");
    static final UUID ENUM_CONNECTIONS = UUID.fromString("B196B287-BAB4-101A-B69C-00AA00341D07");

    private Iids() {}
}
