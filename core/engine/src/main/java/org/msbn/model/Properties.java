package org.msbn.model;

import static org.msbn.internal.Messages.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/**
 * The property values of a model or a node: an ordered map from types to values, walked by index. A value reads as a
 * {@code Double} (an enumerated one too), a {@code String}, or a new {@code double[]} or {@code String[]}. It is given
 * as a number, a string, or an array or list of them; an enumerated one also by name. Null removes it.
 *
 * <p>{@link #add} and {@link #set} look a type up in the model, where case is ignored. All other methods look in the
 * map, where case counts. Not thread-safe.
 */
public final class Properties extends EditableCollection<PropertyType, Object> {
    private final Model model;
    private final @Nullable Node node;
    private final List<PropertyType> types = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    Properties(Model model, @Nullable Node node) {
        super(PropertyType.class, "property");
        this.model = model;
        this.node = node;
    }

    /** Returns the model. */
    public Model model() {
        return ifAlive(model);
    }

    /** Returns the node whose values these are; empty for the model's own. */
    public Optional<Node> owner() {
        return Optional.ofNullable(ifAlive(node));
    }

    /**
     * Returns a value. Exact.
     *
     * @throws MsbnException {@link ErrorCode#NO_SUCH_PROPERTY} for a name that is not there
     */
    @Override
    public Object get(Key key) {
        if (key instanceof NameKey && !contains(key)) {
            throw new MsbnException(ErrorCode.NO_SUCH_PROPERTY, whyNotFound(key));
        }
        return itemAt(indexOf(key));
    }

    /**
     * Adds a last value.
     *
     * @throws MsbnException {@link ErrorCode#PROPERTY_ALREADY_SET}
     */
    public void add(Key typeKey, @Nullable Object value) {
        PropertyType type = model().propertyTypes.resolve(typeKey);
        beginOn(Call.PROPERTIES_ADD, Call.NODE_PROPERTIES_ADD, type, value).run(() -> {
            if (value != null && types.contains(type)) {
                throw new MsbnException(
                        ErrorCode.PROPERTY_ALREADY_SET,
                        holder().subject() + " has a value of " + quote(type.name) + " already. Set replaces it.");
            }
            put(type, value);
        });
    }

    /** Adds a value, or replaces it in place, by its type's name. */
    public void set(String type, Object value) {
        set(Key.of(type), value);
    }

    /** Adds a value, or replaces it in place. */
    public void set(Key typeKey, @Nullable Object value) {
        PropertyType type = model().propertyTypes.resolve(typeKey);
        beginOn(Call.PROPERTIES_SET, Call.NODE_PROPERTIES_SET, type, value).run(() -> put(type, value));
    }

    /** Replaces a value that must be there. Exact. */
    public void replace(Key key, @Nullable Object value) {
        if (!contains(key)) {
            throw new MsbnException(ErrorCode.NOT_FOUND, whyNotFound(key) + " Set adds a value that is not there.");
        }
        PropertyType type = keyObject(key);
        beginOn(Call.PROPERTIES_PUT_ITEM, Call.NODE_PROPERTIES_PUT_ITEM, type, value)
                .run(() -> put(type, value));
    }

    @Override
    public void remove(Key key) {
        PropertyType type = resolve(key);
        (node == null ? begin(Call.PROPERTIES_REMOVE, type) : begin(Call.NODE_PROPERTIES_REMOVE, node, type))
                .run(() -> drop(type));
    }

    private CallLog.OpenCall beginOn(Call ofModel, Call ofNode, PropertyType type, @Nullable Object value) {
        return node == null ? begin(ofModel, type, value) : begin(ofNode, node, type, value);
    }

    private void put(PropertyType type, @Nullable Object value) {
        if (value == null) {
            drop(type);
            return;
        }
        Object stored = type.stored(value);
        boolean present = types.contains(type);
        model.annotate(
                () -> {
                    checkAlive();
                    type.checkAlive();
                },
                () -> store(type, stored));
        model.fire(
                present
                        ? listener -> listener.propertySet(node, type)
                        : listener -> listener.propertyAdded(node, type));
    }

    void drop(PropertyType type) {
        if (types.contains(type)) {
            model.annotate(() -> {}, () -> store(type, null));
            model.fire(listener -> listener.propertyRemoved(node, type));
        }
    }

    void dropAll() {
        members().forEach(this::drop);
    }

    /** Sets a value that is in its stored form, or for null removes it, with no event. */
    void store(PropertyType type, @Nullable Object value) {
        int index = types.indexOf(type);
        if (value == null) {
            if (index >= 0) {
                types.remove(index);
                values.remove(index);
            }
        } else if (index >= 0) {
            values.set(index, value);
        } else {
            types.add(type);
            values.add(value);
        }
    }

    /** Returns the source's values under this model's types, having checked that they suit them. */
    Map<PropertyType, Object> valuesToTake(Properties source) {
        Map<PropertyType, Object> taken = new LinkedHashMap<>();
        for (int i = 0, size = source.size(); i < size; i++) {
            PropertyType type = model.propertyTypes.resolve(source.keyAt(i));
            taken.put(type, type.stored(source.values.get(i)));
        }
        return taken;
    }

    void take(@Nullable Properties source) {
        if (source != this) {
            Map<PropertyType, Object> taken = source == null ? Map.of() : valuesToTake(source);
            dropAll();
            taken.forEach(this::put);
        }
    }

    @Override
    void removeAll() {
        removeEach(members());
    }

    @Override
    public boolean isRemoved() {
        return holder().isRemoved();
    }

    @Override
    void runSetSize(int size, Runnable work) {
        (node == null ? begin(Call.PROPERTIES_PUT_COUNT, size) : begin(Call.NODE_PROPERTIES_PUT_COUNT, node, size))
                .run(work);
    }

    @Override
    int count() {
        return types.size();
    }

    @Override
    PropertyType keyAt(int index) {
        return types.get(index);
    }

    @Override
    Object itemAt(int index) {
        Object value = values.get(index);
        if (value instanceof double[] numbers) {
            return numbers.clone();
        }
        return value instanceof String[] texts ? texts.clone() : value;
    }

    @Override
    String nameOf(PropertyType type) {
        return type.name;
    }

    @Override
    String describe(int index) {
        Object value = values.get(index);
        String text;
        if (value instanceof Double number) {
            text = Numbers.describe(number);
        } else if (value instanceof String string) {
            text = string;
        } else {
            text = value instanceof double[] ? "Array<REAL>(...)" : "Array<STRING>(...)";
        }
        return text.isEmpty() ? keyAt(index).name : keyAt(index).name + "->" + text;
    }

    @Override
    ModelObject holder() {
        return node == null ? model : node;
    }

    @Override
    String subject() {
        return "The collection of properties of " + holder().mention();
    }

    @Override
    CallLog log() {
        return model.log();
    }
}
