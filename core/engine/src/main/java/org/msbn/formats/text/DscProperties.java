package org.msbn.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.msbn.formats.Document.PropertyType;
import org.msbn.formats.PropertyValue;
import org.msbn.formats.ValueKind;
import org.msbn.formats.internal.Draft;
import org.msbn.formats.internal.Tokenizer;
import org.msbn.internal.Messages;

/** Reads the property types and values of DSC. On an extension line a list may be empty, and an enumerated value is a number. */
final class DscProperties {
    private final Tokenizer in;
    private final Draft draft;

    DscProperties(Tokenizer in, Draft draft) {
        this.in = in;
        this.draft = draft;
    }

    void block() {
        in.expect('{');
        for (; !in.accept('}'); in.expect(';')) {
            boolean extended = in.accept(Tokenizer.DSC_EXTENSION);
            if (in.accept("type")) {
                type(extended);
            } else if (in.accept("import")) {
                in.name("what to import"); // MSBN3 finds no types by it either
            } else {
                value(draft.properties, extended);
            }
        }
    }

    private void type(boolean extended) {
        int line = in.line();
        String name = in.name("the name of a property type");
        DscReader.expectEquals(in);
        ValueKind kind;
        List<String> enumNames = List.of();
        if (in.accept("choice")) {
            kind = ValueKind.ENUMERATION;
            in.expect("of");
            in.expect('[');
            enumNames = restOfList(extended, () -> in.name("a name"));
        } else {
            kind = plainKind();
        }
        String description = in.accept(',') ? in.string() : "";
        draft.propertyTypes.declare(name, new PropertyType(name, description, kind, enumNames), line);
    }

    private ValueKind plainKind() {
        boolean array = in.accept("array");
        if (array) {
            in.expect("of");
        }
        if (in.accept("real")) {
            return array ? ValueKind.REAL_ARRAY : ValueKind.REAL;
        } else if (in.accept("string")) {
            return array ? ValueKind.STRING_ARRAY : ValueKind.STRING;
        }
        throw in.expected(array ? "real or string" : "real, string, array of or choice of");
    }

    /** Reads an assignment without its semicolon. */
    void value(Map<String, PropertyValue> values, boolean extended) {
        int line = in.line();
        in.accept("property");
        PropertyType type = draft.propertyTypes.get(in.name("a property or '}'"), line);
        DscReader.expectEquals(in);
        PropertyValue value = switch (type.kind()) {
            case REAL -> new PropertyValue.Real(in.number());
            case STRING -> new PropertyValue.Text(in.name("a text"));
            case ENUMERATION -> new PropertyValue.Real(extended ? in.number() : choice(type, line));
            case REAL_ARRAY -> new PropertyValue.Reals(array(extended, in::number));
            case STRING_ARRAY -> new PropertyValue.Texts(array(extended, () -> in.name("a text")));
        };
        if (values.putIfAbsent(type.name(), value) != null) {
            draft.report()
                    .warn(
                            line,
                            "The property " + Messages.quote(type.name()) + " is given again. The first value counts.");
        }
    }

    private int choice(PropertyType type, int line) {
        return draft.enumIndex(type, in.name("one of the enumeration's names"), line);
    }

    private <T> List<T> array(boolean mayBeEmpty, Supplier<T> item) {
        return in.accept('[') ? restOfList(mayBeEmpty, item) : List.of(item.get());
    }

    private <T> List<T> restOfList(boolean mayBeEmpty, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        if (!mayBeEmpty || !in.accept(']')) {
            do {
                items.add(item.get());
            } while (in.accept(','));
            in.expect(']');
        }
        return items;
    }
}
