package org.msbn.model;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes events down as {@code name(arguments)}. */
final class EventRecorder {
    private EventRecorder() {}

    static List<String> of(Model model) {
        List<String> events = new ArrayList<>();
        model.listeners().add(listener(ModelListener.class, events::add));
        return events;
    }

    @SuppressWarnings("ReferenceEquality") // it is the proxy's equals
    static <L> L listener(Class<L> type, Consumer<String> sink) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
            if (method.getName().equals("equals")) {
                return self == args[0];
            }
            sink.accept(method.getName() + shown(args == null ? List.of() : Arrays.asList(args)));
            return null;
        }));
    }

    private static String shown(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(EventRecorder::shown).collect(Collectors.joining(",", "(", ")"));
        }
        if (value instanceof Dist dist) {
            return dist.node.name + ".dist";
        }
        if (value instanceof Model model) {
            return model.name;
        }
        return value instanceof Node node
                ? node.name
                : value instanceof State state ? state.name : String.valueOf(value);
    }
}
