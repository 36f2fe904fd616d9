package org.msbn.model;

import static org.msbn.internal.Messages.quote;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;

/** The name and kind of a property. Only its description and enumeration names can change. Not thread-safe. */
public final class PropertyType extends ModelObject {
    final Model model;
    final String name;
    final PropertyKind kind;
    final boolean isArray;
    String description;
    List<String> enumNames;
    boolean removed;

    PropertyType(
            Model model, String name, String description, PropertyKind kind, boolean isArray, List<String> enumNames) {
        this.model = model;
        this.name = name;
        this.description = description;
        this.kind = kind;
        this.isArray = isArray;
        this.enumNames = enumNames;
    }

    /** Returns the model. */
    public Model model() {
        return ifAlive(model);
    }

    /** Returns the name. */
    public String name() {
        return ifAlive(name);
    }

    /** Returns what the values, or an array's elements, are. */
    public PropertyKind kind() {
        return ifAlive(kind);
    }

    /** Tells whether a value is an array. */
    public boolean isArray() {
        return ifAlive(isArray);
    }

    /** Returns the description. */
    public String description() {
        return ifAlive(description);
    }

    /** Sets the description. */
    public void setDescription(String text) {
        begin(Call.PROPERTY_TYPE_PUT_DESCRIPTION, this, text).run(() -> {
            description = Objects.requireNonNull(text);
            model.fire(listener -> listener.propertyTypeDescriptionSet(this));
        });
    }

    /** Returns an enumerated type's names; none for the other kinds. */
    public List<String> enumNames() {
        return ifAlive(enumNames);
    }

    /** Sets an enumerated type's names, from a list joined by commas. Stored values keep their numbers. */
    public void setEnumValues(String enumValues) {
        begin(Call.PROPERTY_TYPE_PUT_ENUM_VALUES, this, enumValues).run(() -> {
            if (!kind.equals(PropertyKind.ENUMERATED)) {
                throw new MsbnException(
                        ErrorCode.NOT_ENUMERATED, subject() + " is not enumerated, so it takes no EnumValues.");
            }
            enumNames = splitNames(subject(), enumValues);
            model.engine.recommendations.labelsChanged(this);
            model.fire(listener -> listener.propertyTypeNamesSet(this));
        });
    }

    static List<String> splitNames(String subject, String enumValues) {
        List<String> names =
                Arrays.stream(enumValues.split(",", -1)).map(String::trim).toList();
        int count = names.get(names.size() - 1).isEmpty() ? names.size() - 1 : names.size();
        if (count == 0) {
            throw new MsbnException(
                    ErrorCode.ENUMERATION_WITHOUT_NAMES,
                    subject + " is enumerated, so it needs EnumValues: names joined by commas.");
        }
        return List.copyOf(names.subList(0, count));
    }

    /** Returns the value as it is stored: a Double, a String, or a new array of either. Nothing is converted. */
    Object stored(Object value) {
        boolean text = kind.equals(PropertyKind.STRING);
        if (!isArray) {
            if (value instanceof String name && kind.equals(PropertyKind.ENUMERATED)) {
                return (double) (enumNames.contains(name) ? enumNames.indexOf(name) : enumNames.size());
            }
            return text ? text(value) : number(value);
        }
        List<?> elements;
        if (value instanceof double[] numbers) {
            elements = Arrays.stream(numbers).boxed().toList();
        } else if (value instanceof Object[] array) {
            elements = Arrays.asList(array);
        } else if (value instanceof List<?> list) {
            elements = list;
        } else {
            throw unsuitable(value);
        }
        return text
                ? elements.stream().map(this::text).toArray(String[]::new)
                : elements.stream().mapToDouble(this::number).toArray();
    }

    private String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        throw unsuitable(value);
    }

    private double number(@Nullable Object value) {
        if (value instanceof Double
                || value instanceof Float
                || value instanceof Long
                || value instanceof Integer
                || value instanceof Short) {
            return ((Number) value).doubleValue();
        }
        throw unsuitable(value);
    }

    private MsbnException unsuitable(@Nullable Object value) {
        String one = kind.equals(PropertyKind.STRING) ? "string" : "number";
        String takes = isArray ? "an array of " + one + "s" : "a " + one;
        String names = enumNames.isEmpty() ? "" : " or one of the names " + Messages.list(enumNames);
        String given = String.valueOf(value);
        if (value instanceof String text) {
            given = "the string " + quote(text);
        } else if (value != null && value.getClass().isArray()) {
            given = isArray ? "one of two dimensions" : "an array";
        } else if (value instanceof BigDecimal || value instanceof Byte) {
            given = "the Currency, Decimal or Byte " + value + ". Convert it to a "
                    + (kind.equals(PropertyKind.STRING) ? "String" : "Double");
        }
        return new MsbnException(
                ErrorCode.UNSUITABLE_VALUE, subject() + " takes " + takes + names + ", not " + given + ".");
    }

    @Override
    public boolean isRemoved() {
        return removed || model.isRemoved();
    }

    @Override
    String subject() {
        return "Property type " + quote(name);
    }

    @Override
    CallLog log() {
        return model.log();
    }
}
