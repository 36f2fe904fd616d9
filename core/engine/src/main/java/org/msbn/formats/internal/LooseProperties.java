package org.msbn.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringTokenizer;
import org.msbn.formats.Document.Node;

/** The free-form properties of BIF and XMLBIF, of which {@code position} and {@code description} mean something. */
public final class LooseProperties {
    private static final String POSITION = "position";
    private static final String DESCRIPTION = "description";
    private static final String SPACES = " \t\r\n\u00A0";
    /** These name the writer or its format, or repeat the states as aGrUM does. */
    private static final List<String> BOOKKEEPING = List.of("software", "format", "fast");

    /** A text like {@code key = value}, where the sign is optional and the value or the whole may be in quotes. */
    private record Property(String key, String value, boolean hasSign) {
        static Property parse(String property) {
            String text = unquoted(property);
            int end = 0;
            while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
                end++;
            }
            String rest = trimmed(text.substring(end));
            boolean hasSign = rest.startsWith("=");
            return new Property(text.substring(0, end), unquoted(hasSign ? rest.substring(1) : rest), hasSign);
        }

        /** Returns what to call it, if to skip it is a loss. pgmpy writes None for no value. */
        Optional<String> asOmission() {
            boolean blank = value.equals("None") || (value.isEmpty() && (hasSign || key.isEmpty()));
            return blank || BOOKKEEPING.contains(key) ? Optional.empty() : Optional.of(("property " + key).strip());
        }
    }

    private LooseProperties() {}

    public static void read(String text, NodeDraft node, int line) {
        Property property = Property.parse(text);
        switch (property.key) {
            case POSITION -> readPosition(property.value, node);
            case DESCRIPTION -> node.description = Escapes.CODES.decode(property.value);
            default -> skipOfNode(text, node, line);
        }
    }

    public static void skipOfNode(String text, NodeDraft node, int line) {
        Property.parse(text)
                .asOmission()
                .ifPresent(part -> node.report.omissions().ofNode(node.name, part, line));
    }

    public static void skipOfNetwork(String text, Draft draft, int line) {
        Property.parse(text).asOmission().ifPresent(part -> draft.omissions().ofNetwork(part, line));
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
