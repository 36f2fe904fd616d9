package org.msbn.formats.internal;

import java.util.List;
import java.util.Optional;
import org.msbn.formats.Document.PropertyType;
import org.msbn.formats.PropertyValue;

/** Property values as the texts that stand for them in a file. */
public final class PropertyTexts {
    private PropertyTexts() {}

    /** Returns the text of each element of an array, or of the one value. */
    public static List<String> items(PropertyValue value) {
        if (value instanceof PropertyValue.Real real) {
            return List.of(Decimals.format(real.value()));
        } else if (value instanceof PropertyValue.Reals reals) {
            return reals.values().stream().map(Decimals::format).toList();
        } else if (value instanceof PropertyValue.Text text) {
            return List.of(text.value());
        }
        return ((PropertyValue.Texts) value).values();
    }

    /** Returns the name that reads back as this very value: none if it is out of range, fractional or a repeat. */
    public static Optional<String> enumName(PropertyType type, PropertyValue value) {
        List<String> names = type.enumNames();
        if (value instanceof PropertyValue.Real real && real.value() >= 0 && real.value() < names.size()) {
            String name = names.get((int) real.value());
            return Optional.of(name).filter(found -> Double.compare(names.indexOf(found), real.value()) == 0);
        }
        return Optional.empty();
    }
}
