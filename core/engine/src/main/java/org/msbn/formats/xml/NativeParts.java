package org.msbn.formats.xml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.msbn.formats.Document.PropertyType;
import org.msbn.formats.PropertyValue;
import org.msbn.formats.ValueKind;
import org.msbn.formats.internal.Decimals;
import org.msbn.formats.internal.DoubleList;
import org.msbn.formats.internal.Draft;
import org.msbn.formats.internal.KeyedRows;
import org.msbn.formats.internal.NodeDraft;
import org.msbn.formats.internal.Tokenizer;
import org.msbn.internal.Messages;

/** Reads what XBN and MLAS have in common under different element names: property values and keyed rows. */
final class NativeParts {
    static final String DEFAULT_ROW = "default";

    private NativeParts() {}

    static String spelling(ValueKind kind) {
        return kind.name().replace("_", "").toLowerCase(Locale.ROOT);
    }

    static ValueKind kind(Element type, String attribute) {
        String given = type.requiredAttribute(attribute).trim();
        for (ValueKind kind : ValueKind.values()) {
            if (spelling(kind).equalsIgnoreCase(given)) {
                return kind;
            }
        }
        throw type.error("The property type " + Messages.quote(given)
                + " is none of real, string, enumeration, realarray and stringarray.");
    }

    /** Reads a property from an element for each item. The first value of a property counts. */
    static void value(
            Element property, String name, List<Element> items, Map<String, PropertyValue> into, Draft draft) {
        PropertyType type = draft.propertyTypes.get(name, property.line());
        if (!type.kind().isArray() && items.size() != 1) {
            throw property.error(
                    "The property " + Messages.quote(name) + " takes one value, not " + items.size() + ".");
        }
        List<String> texts = items.stream().map(NativeText::content).toList();
        into.putIfAbsent(
                type.name(),
                switch (type.kind()) {
                    case REAL -> new PropertyValue.Real(number(property, name, texts.get(0)));
                    case STRING -> new PropertyValue.Text(texts.get(0));
                    case ENUMERATION -> new PropertyValue.Real(draft.enumIndex(type, texts.get(0), property.line()));
                    case STRING_ARRAY -> new PropertyValue.Texts(texts);
                    case REAL_ARRAY ->
                        new PropertyValue.Reals(texts.stream()
                                .map(text -> number(property, name, text))
                                .toList());
                });
    }

    /** Reads our element for an enumerated value that no name stands for. */
    static void enumIndex(Element element, String name, Map<String, PropertyValue> into, Draft draft) {
        PropertyType type = draft.propertyTypes.get(name, element.line());
        if (type.kind() != ValueKind.ENUMERATION) {
            throw element.error("The property " + Messages.quote(name) + " is not enumerated.");
        }
        into.putIfAbsent(type.name(), new PropertyValue.Real(number(element, name, element.text())));
    }

    private static double number(Element property, String name, String text) {
        return Decimals.parse(text)
                .orElseThrow(() -> property.error(
                        "The property " + Messages.quote(name) + " takes numbers, not " + Messages.quote(text) + "."));
    }

    /** Adds a row. Without a key it is the only row of a root, or else the default row. */
    static void row(NodeDraft node, KeyedRows rows, Optional<Tokenizer> key, DoubleList numbers, int line) {
        List<NodeDraft> parents = node.parents();
        if (key.isPresent() ? key.get().accept(DEFAULT_ROW) : !parents.isEmpty()) {
            if (key.isPresent() && !key.get().atEnd()) {
                throw key.get().expected("nothing after " + DEFAULT_ROW);
            }
            rows.setDefault(numbers, line);
            return;
        }
        int[] parentStates = new int[parents.size()];
        int length = 0;
        for (; key.isPresent() && !key.get().atEnd() && length <= parentStates.length; length++) {
            int state = key.get().count("the number of a state");
            if (length < parentStates.length) {
                parentStates[length] = parents.get(length).checkedState(state, line);
            }
        }
        rows.checkKeyLength(length, line);
        rows.add(parentStates, numbers, line);
    }
}
