package org.msbn.testing.releases;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists what a program can compile and link against in one of our libraries. */
public final class JavaApi {
    private final Surface surface;
    private final Class<?> type;
    private final TypeNames names;

    private JavaApi(Surface surface, Class<?> type) {
        this.surface = surface;
        this.type = type;
        names = new TypeNames(type);
    }

    /** Returns what to record of a class's library. A member that comes from a public supertype is left to that. */
    public static Surface declared(Class<?> member) throws IOException {
        return of(member, supertype -> !ExportedTypes.isAccessible(supertype));
    }

    /** Returns the same with every inherited member, so that moving a member to a supertype is no break. */
    public static Surface offered(Class<?> member) throws IOException {
        return of(member, supertype -> true);
    }

    private static Surface of(Class<?> member, Predicate<Class<?>> listsMembersOf) throws IOException {
        ExportedTypes exported = ExportedTypes.beside(member);
        Surface surface = new Surface();
        exported.module().ifPresent(module -> addModule(surface, module));
        for (Class<?> type : exported.types()) {
            JavaApi api = new JavaApi(surface, type);
            api.addType();
            api.addMembers(listsMembersOf);
        }
        return surface;
    }

    private static void addModule(Surface surface, ModuleDescriptor module) {
        surface.promise("module " + module.name(), "exists");
        module.requires().stream()
                .filter(other -> other.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .sorted()
                .forEach(other -> surface.promise("module " + module.name(), "passes on " + other.name()));
    }

    private void addType() {
        String kind = type.isInterface() ? "interface " : "class ";
        promise(modifiers(type.getModifiers()) + kind + names.variablesOf(type));
        names.lineage().forEach((raw, generic) -> {
            if (!raw.equals(type) && !raw.equals(Object.class) && ExportedTypes.isAccessible(raw)) {
                promise("is a " + names.of(generic));
            }
        });
        if (isOpen()) {
            surface.promise(subtype(), "can be written");
            abstractMethods().forEach(method -> surface.demand(subtype(), method));
        }
    }

    private void addMembers(Predicate<Class<?>> listsMembersOf) {
        List<String> members = new ArrayList<>();
        List<String> forSubtypes = new ArrayList<>();
        for (Constructor<?> constructor : constructors()) {
            forSubtypes.add("can call super" + parameters(constructor) + exceptions(constructor));
            if (Modifier.isPublic(constructor.getModifiers()) && !Modifier.isAbstract(type.getModifiers())) {
                members.add("new" + parameters(constructor) + exceptions(constructor));
            }
        }
        for (Class<?> owner : names.lineage().keySet()) {
            if (!owner.equals(type) && !listsMembersOf.test(owner)) {
                continue;
            }
            Stream.of(owner.getDeclaredFields())
                    .filter(field -> isUsable(field.getModifiers()))
                    .forEach(field -> members.add(signature(field)));
            for (Method method : owner.getDeclaredMethods()) {
                boolean isStatic = Modifier.isStatic(method.getModifiers());
                boolean isInherited = !(isStatic && owner.isInterface());
                if (isUsable(method.getModifiers()) && !method.isSynthetic() && (isInherited || owner.equals(type))) {
                    members.add(signature(method));
                    if (!isStatic && !Modifier.isFinal(method.getModifiers())) {
                        forSubtypes.add("can override " + method.getName() + parameters(method));
                    }
                }
            }
        }
        members.stream().sorted().forEach(this::promise);
        if (isOpen()) {
            forSubtypes.stream().sorted().forEach(fact -> surface.promise(subtype(), fact));
        }
    }

    /** Tells whether users can implement or extend the type. */
    private boolean isOpen() {
        return !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface() || !constructors().isEmpty());
    }

    private boolean isUsable(int modifiers) {
        return Modifier.isPublic(modifiers) || (Modifier.isProtected(modifiers) && isOpen());
    }

    private List<Constructor<?>> constructors() {
        return Stream.of(type.getDeclaredConstructors())
                .filter(constructor -> ExportedTypes.isAccessible(constructor.getModifiers()))
                .toList();
    }

    /** Returns the methods that a user's subtype must write, the inherited ones too. */
    private List<String> abstractMethods() {
        List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
        List<String> seen = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                String call = method.getName() + parameters(method);
                if (!seen.contains(call)) {
                    seen.add(call);
                    methods.add(method);
                }
            }
        }
        return methods.stream()
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> names.of(method.getGenericReturnType()) + " " + method.getName() + parameters(method))
                .sorted()
                .toList();
    }

    private String signature(Method method) {
        String source = modifiers(method.getModifiers()) + names.variablesOf(method)
                + names.of(method.getGenericReturnType()) + " " + method.getName() + parameters(method)
                + exceptions(method);
        // A compiled caller links to the erased types, which differ where a type variable stands.
        String erased = names.of(method.getReturnType()) + " " + method.getName() + "("
                + names.of(method.getParameterTypes(), ", ") + ")";
        String withoutArguments = source.replace("...", "[]");
        while (withoutArguments.contains("<")) {
            withoutArguments = withoutArguments.replaceAll("<[^<>]*>", "");
        }
        return withoutArguments.contains(erased) ? source : source + ", linked as " + erased;
    }

    private String signature(Field field) {
        String signature = modifiers(field.getModifiers()) + names.of(field.getGenericType()) + " " + field.getName();
        if (!Modifier.isFinal(field.getModifiers())) {
            return signature + ", writable";
        }
        // A compiled caller holds a copy of a constant's value.
        boolean isConstant = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType().equals(String.class));
        try {
            return isConstant && field.trySetAccessible() ? signature + " = " + field.get(null) : signature;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private String parameters(Executable executable) {
        String list = names.of(executable.getGenericParameterTypes(), ", ");
        return "(" + (executable.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
    }

    private String exceptions(Executable executable) {
        List<String> checked = Stream.of(executable.getExceptionTypes())
                .filter(thrown ->
                        !RuntimeException.class.isAssignableFrom(thrown) && !Error.class.isAssignableFrom(thrown))
                .map(names::of)
                .sorted()
                .toList();
        return checked.isEmpty() ? "" : " throws " + String.join(", ", checked);
    }

    private static String modifiers(int modifiers) {
        return (Modifier.isProtected(modifiers) ? "protected " : "") + (Modifier.isStatic(modifiers) ? "static " : "");
    }

    private void promise(String fact) {
        surface.promise(type.getName(), fact);
    }

    private String subtype() {
        return "a user's subtype of " + type.getName();
    }
}
