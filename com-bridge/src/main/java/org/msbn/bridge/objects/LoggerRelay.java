package org.msbn.bridge.objects;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.msbn.model.Call;
import org.msbn.model.CallListener;
import org.msbn.model.Model;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.EventTarget;
import org.msbn.typelib.meta.Member;

/** Passes logged calls to the sinks of either logger. A {@link Call} has the name and arguments of its event. */
final class LoggerRelay implements CallListener {
    private final Map<String, Member> events = new HashMap<>();
    private final EventTarget sinks;

    LoggerRelay(ComInterface logger, EventTarget sinks) {
        this.sinks = sinks;
        logger.members().forEach(event -> events.put(event.name().toUpperCase(Locale.ROOT), event));
    }

    @Override
    public void begin(Call call, List<@Nullable Object> arguments, int level) {
        @Nullable Object[] values = new Object[arguments.size() + 1];
        for (int i = 0; i < arguments.size(); i++) {
            values[i] = Wrappers.orNothing(arguments.get(i));
        }
        if (call == Call.SET_MAX_ENGINE_SIZE_BYTES && values[0] instanceof Long bytes) {
            values[0] = Math.toIntExact(bytes);
        }
        values[arguments.size()] = level;
        fire(call.name().replace("_", ""), values);
    }

    @Override
    public void end(int level) {
        fire("END", level);
    }

    @Override
    public void modelAnnounced(@Nullable Model model) {
        fire("SETEVENTMODEL", Wrappers.orNothing(model));
    }

    private void fire(String event, @Nullable Object... arguments) {
        sinks.fire(Objects.requireNonNull(events.get(event), event), arguments);
    }
}
