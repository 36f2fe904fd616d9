package org.msbn.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringTokenizer;
import org.msbn.formats.Document.Node;

/** The free-form properties of BIF and XMLBIF, of which {@code position} and {@code description} mean something. */
public final class LooseProperties {
    private static final String POSITION = "position";
    private static final String DESCRIPTION = "description";
    private static final String SPACES = " \t\r\n\u00A0";

    private LooseProperties() {}

    /** Reads {@code key = value}, where the sign is optional and the value or the whole may be in quotes. */
    public static void read(String property, NodeDraft node) {
        String text = unquoted(property);
        int end = 0;
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
            end++;
        }
        String rest = trimmed(text.substring(end));
        String value = unquoted(rest.startsWith("=") ? rest.substring(1) : rest);
        switch (text.substring(0, end)) {
            case POSITION -> readPosition(value, node);
            case DESCRIPTION -> node.description = Escapes.CODES.decode(value);
            default -> {}
        }
    }

    /** Takes the first two numbers of a text like {@code (10, 20)} as the position, if it starts with two. */
    public static void readPosition(String text, NodeDraft node) {
        StringTokenizer parts = new StringTokenizer(text, SPACES + "(),");
        if (parts.countTokens() >= 2) {
            OptionalDouble x = Decimals.parse(parts.nextToken());
            OptionalDouble y = Decimals.parse(parts.nextToken());
            if (x.isPresent() && y.isPresent()) {
                node.setPosition(x.getAsDouble(), y.getAsDouble());
            }
        }
    }

    private static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && SPACES.indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        while (end > start && SPACES.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(start, end);
    }

    private static String unquoted(String text) {
        String trimmed = trimmed(text);
        boolean quoted = trimmed.startsWith("\"") && trimmed.indexOf('"', 1) == trimmed.length() - 1;
        return quoted ? trimmed.substring(1, trimmed.length() - 1) : trimmed;
    }

    /** Returns the properties of a node, in a form that aGrUM accepts too. */
    public static List<String> of(Node node) {
        List<String> properties = new ArrayList<>();
        if (!node.description().isEmpty()) {
            String text = Escapes.CODES.encode(node.description(), c -> c < ' ' || c == '"' || c == ';');
            properties.add(DESCRIPTION + " = \"" + text + '"');
        }
        if (node.x() != 0 || node.y() != 0) {
            properties.add(POSITION + " = (" + node.x() + ", " + node.y() + ")");
        }
        return properties;
    }
}
