package org.msbn.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.msbn.formats.Document.Node;

/** The free-form properties of BIF and XMLBIF, of which {@code position} and {@code description} mean something. */
public final class LooseProperties {
    private static final String POSITION = "position";
    private static final String DESCRIPTION = "description";

    private LooseProperties() {}

    public static void read(String property, NodeDraft node) {
        String text = unquoted(property);
        if (text.startsWith(POSITION)) {
            String point = valueAfter(POSITION, text)
                    .replace('(', ' ')
                    .replace(')', ' ')
                    .replace(',', ' ')
                    .trim();
            int space = Math.max(0, point.indexOf(' '));
            OptionalDouble x = Decimals.parse(point.substring(0, space));
            OptionalDouble y = Decimals.parse(point.substring(space));
            if (x.isPresent() && y.isPresent()) {
                node.setPosition(x.getAsDouble(), y.getAsDouble());
            }
        } else if (text.startsWith(DESCRIPTION + " ") || text.startsWith(DESCRIPTION + "=")) {
            node.description = Escapes.CODES.decode(valueAfter(DESCRIPTION, text));
        }
    }

    private static String valueAfter(String key, String text) {
        String rest = text.substring(key.length()).trim();
        return unquoted(rest.startsWith("=") ? rest.substring(1) : rest);
    }

    private static String unquoted(String text) {
        String trimmed = text.trim();
        boolean quoted = trimmed.startsWith("\"") && trimmed.indexOf('"', 1) == trimmed.length() - 1;
        return quoted ? trimmed.substring(1, trimmed.length() - 1).trim() : trimmed;
    }

    /** Returns the properties of a node, with codes for the unfit characters. */
    public static List<String> of(Node node, IntPredicate unfit) {
        List<String> properties = new ArrayList<>();
        String description = node.description();
        if (!description.isEmpty()) {
            IntPredicate coded = unfit.or(c -> c == '"' && description.startsWith("\""));
            properties.add(DESCRIPTION + " = " + Escapes.CODES.encodeForTrimming(description, coded));
        }
        if (node.x() != 0 || node.y() != 0) {
            properties.add(POSITION + " = (" + node.x() + ", " + node.y() + ")");
        }
        return properties;
    }
}
