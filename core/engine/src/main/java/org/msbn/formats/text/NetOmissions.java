package org.msbn.formats.text;

import java.util.Optional;
import java.util.Set;

/** Tells which of the attributes that are skipped in Hugin's NET are a loss, and what to call them. */
final class NetOmissions {
    private static final Set<String> SETTINGS = Set.of("node_size", "samples_per_interval");

    private NetOmissions() {}

    /** Returns nothing for a setting, as are most attributes of Hugin's own editor: those that start with HR. */
    static Optional<String> part(String attribute) {
        if (attribute.equals("HR_Desc") || attribute.equals("HR_HTML_Desc")) {
            return Optional.of("comment");
        } else if (attribute.startsWith("HR_State_")) {
            return Optional.of("state comments");
        } else if (attribute.equals("HR_Groups_GroupNames")
                || (attribute.startsWith("HR_Group_") && attribute.endsWith("_Name"))) {
            return Optional.of("groups of nodes");
        }
        boolean isSetting =
                attribute.startsWith("HR_") || attribute.startsWith("HRUNTIME_") || SETTINGS.contains(attribute);
        return isSetting ? Optional.empty() : Optional.of(attribute);
    }
}
