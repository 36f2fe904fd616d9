package org.msbn.bridge.objects;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.msbn.model.Assignment;
import org.msbn.model.Dist;
import org.msbn.model.Model;
import org.msbn.model.Node;
import org.msbn.model.ParentNodes;
import org.msbn.model.Properties;
import org.msbn.model.PropertyType;
import org.msbn.model.State;
import org.msbn.model.States;

/** Finds the adapter for a value whose type is not known in advance. */
final class Wrappers {
    private Wrappers() {}

    /** Returns the adapter of a model object, and any other value as it is. A switch on types would start more slowly. */
    static Object of(Object value) {
        if (value instanceof Node node) {
            return new NodeAdapter(node);
        } else if (value instanceof State state) {
            return new StateAdapter(state);
        } else if (value instanceof Assignment assignment) {
            return new AssignmentAdapter(assignment);
        } else if (value instanceof Model model) {
            return new ModelAdapter(model);
        } else if (value instanceof States states) {
            return new StatesAdapter(states);
        } else if (value instanceof PropertyType type) {
            return new PropertyTypeAdapter(type);
        } else if (value instanceof Dist dist) {
            return new DistAdapter(dist);
        } else if (value instanceof ParentNodes parents) {
            return new ParentNodesAdapter(parents);
        } else if (value instanceof Properties properties) {
            return new PropertiesAdapter(properties);
        }
        return value;
    }

    static @Nullable Object orNothing(@Nullable Object value) {
        return value == null ? null : of(value);
    }

    static Iterator<Object> each(Iterator<?> values) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return values.hasNext();
            }

            @Override
            public Object next() {
                return of(values.next());
            }
        };
    }
}
