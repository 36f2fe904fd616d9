package org.msbn.typelib.generator;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Events;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.Member;

/** A Java interface with {@link Dual} or {@link Events}. */
final class DeclaredInterface extends ComInterface {
    private final Class<?> type;
    private final String help;
    private final Declarations library;
    private @Nullable List<DeclaredMember> allMembers;

    private DeclaredInterface(Class<?> type, String name, String guid, String help, Declarations library) {
        super(
                name,
                UUID.fromString(guid),
                type.getInterfaces().length == 0 ? null : library.interfaceOf(type.getInterfaces()[0]),
                type.isAnnotationPresent(Events.class));
        this.type = type;
        this.help = help;
        this.library = library;
    }

    static DeclaredInterface of(Class<?> type, Declarations library) {
        Events events = type.getAnnotation(Events.class);
        if (events != null) {
            return new DeclaredInterface(type, events.name(), events.guid(), events.help(), library);
        }
        Dual dual = type.getAnnotation(Dual.class);
        if (dual == null) {
            throw new IllegalArgumentException(type.getName() + " needs @Dual, @Events or @Enumeration.");
        }
        return new DeclaredInterface(type, type.getSimpleName(), dual.guid(), dual.help(), library);
    }

    Class<?> javaType() {
        return type;
    }

    String help() {
        return help;
    }

    /** Returns the members that are not inherited, by slot. */
    List<DeclaredMember> ownMembers() {
        return allMembers().stream()
                .filter(member -> member.method().getDeclaringClass() == type)
                .toList();
    }

    synchronized List<DeclaredMember> allMembers() {
        if (allMembers == null) {
            List<DeclaredMember> found = new ArrayList<>();
            for (Method method : type.getMethods()) {
                found.add(DeclaredMember.of(method, library));
            }
            found.sort(Comparator.comparingInt(declared -> declared.member().slot()));
            for (int i = 0; i < found.size(); i++) {
                if (found.get(i).member().slot() != firstSlot() + i) {
                    throw new IllegalArgumentException(
                            found.get(i).method() + " should be in slot " + (firstSlot() + i) + ".");
                }
            }
            allMembers = List.copyOf(found);
        }
        return allMembers;
    }

    private int firstSlot() {
        return isEvents() ? 0 : FIRST_SLOT;
    }

    @Override
    protected List<Member> listMembers() {
        return allMembers().stream().map(DeclaredMember::member).toList();
    }

    @Override
    public boolean isInstance(@Nullable Object candidate) {
        return type.isInstance(candidate);
    }

    @Override
    public @Nullable Object invoke(Object target, int slot, @Nullable Object[] arguments) {
        Method method = allMembers().get(slot - firstSlot()).method();
        try {
            method.setAccessible(true);
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(method + " with " + Arrays.toString(arguments), e);
        }
    }
}
