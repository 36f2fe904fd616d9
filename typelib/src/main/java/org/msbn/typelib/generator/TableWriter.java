package org.msbn.typelib.generator;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msbn.typelib.meta.ComClass;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.Library;
import org.msbn.typelib.meta.Member;
import org.msbn.typelib.meta.Parameter;
import org.msbn.typelib.meta.Type;

/**
 * Writes a library as one Java class of plain constructors and switches, so that a server starts without reflection,
 * annotations or method handles. Each interface has a nested class, which is loaded when a client first uses it.
 */
@SuppressWarnings("InlineFormatString") // the templates read best side by side
final class TableWriter {
    private static final String OUTLINE = """
            // Generated from the annotated interfaces of the typelib module. Edit those, not this file.
            package %s;

            import java.util.List;
            import java.util.UUID;
            import org.msbn.typelib.meta.*;

            /** The dispatch tables of %s. Thread-safe. */
            public final class %s {
            %s

                /** The whole library. */
                public static final Library LIBRARY = %s;

                private %3$s() {}

                private static final class Table extends ComInterface {
                    private final int index;

                    Table(int index, String name, UUID iid, ComInterface base, boolean events) {
                        super(name, iid, base, events);
                        this.index = index;
                    }

                    @Override
                    protected List<Member> listMembers() {
                        return switch (index) {
            %s
                            default -> throw new IllegalStateException(name());
                        };
                    }

                    @Override
                    public boolean isInstance(Object candidate) {
                        return switch (index) {
            %s
                            default -> false;
                        };
                    }

                    @Override
                    public Object invoke(Object target, int slot, Object[] arguments) {
                        return switch (index) {
            %s
                            default -> throw new IllegalStateException(name() + " is for clients to implement.");
                        };
                    }
                }
            %s
            }
            """;

    private static final String DUAL = """

                private static final class %sTable {
                    static List<Member> members() {
                        return List.of(
            %s);
                    }

                    static Object invoke(%s target, int slot, Object[] a) {
                        switch (slot) {
            %s
                            default: throw new IllegalArgumentException("No slot " + slot);
                        }
                    }
                }\
            """;

    private static final String EVENTS = """

                /** Sends the events of %s to a target. */
                public static final class %sSource implements %s {
                    private final EventTarget target;

                    /** Creates a source. */
                    public %2$sSource(EventTarget target) {
                        this.target = target;
                    }

                    static List<Member> members() {
                        return List.of(
            %s);
                    }
            %s
                }\
            """;

    private TableWriter() {}

    static String write(Declarations declarations, String packageName, String className) {
        List<DeclaredInterface> all = declarations.interfaces();
        List<DeclaredInterface> duals =
                all.stream().filter(type -> !type.isEvents()).toList();
        Function<DeclaredInterface, String> label = type -> "case " + all.indexOf(type) + " -> ";
        return OUTLINE.formatted(
                packageName,
                declarations.root().name(),
                className,
                lines(1, all, type -> field(type, all.indexOf(type))),
                library(declarations.library()),
                lines(4, all, type -> label.apply(type) + nested(type) + ".members();"),
                lines(4, all, type -> label.apply(type) + "candidate instanceof " + javaName(type) + ";"),
                lines(
                        4,
                        duals,
                        type -> label.apply(type) + nested(type) + ".invoke((" + javaName(type)
                                + ") target, slot, arguments);"),
                lines(0, all, type -> type.isEvents() ? events(type) : dual(type)));
    }

    private static String field(ComInterface type, int index) {
        return "public static final ComInterface %s = new Table(%d, %s, %s, %s, %b);"
                .formatted(
                        constant(type),
                        index,
                        quoted(type.name()),
                        uuid(type.iid()),
                        constant(type.base()),
                        type.isEvents());
    }

    private static String library(Library library) {
        return "new Library(%s, %s, %d, %d,\n            %s,\n            %s)"
                .formatted(
                        quoted(library.name()),
                        uuid(library.id()),
                        library.major(),
                        library.minor(),
                        list(library.interfaces(), TableWriter::constant),
                        list(library.classes(), TableWriter::coClass));
    }

    private static String coClass(ComClass type) {
        return "\n                new ComClass(%s, %s, %s, %s, %s)"
                .formatted(
                        quoted(type.name()),
                        uuid(type.clsid()),
                        quoted(type.progId()),
                        list(type.interfaces(), TableWriter::constant),
                        constant(type.events()));
    }

    private static String dual(DeclaredInterface type) {
        return DUAL.formatted(
                type.javaType().getSimpleName(),
                members(type),
                javaName(type),
                lines(4, type.allMembers(), TableWriter::call));
    }

    private static String call(DeclaredMember declared) {
        Method method = declared.method();
        Class<?>[] types = method.getParameterTypes();
        String call = IntStream.range(0, types.length)
                .mapToObj(i -> (types[i] == Object.class ? "" : "(" + types[i].getName() + ") ") + "a[" + i + "]")
                .collect(Collectors.joining(", ", "target." + method.getName() + "(", ");"));
        return "case " + declared.member().slot() + ": "
                + (method.getReturnType() == void.class ? call + " return null;" : "return " + call);
    }

    private static String events(DeclaredInterface type) {
        return EVENTS.formatted(
                type.name(),
                type.javaType().getSimpleName(),
                javaName(type),
                members(type),
                lines(0, type.allMembers(), event -> fire(type, event)));
    }

    private static String fire(ComInterface type, DeclaredMember event) {
        List<java.lang.reflect.Parameter> parameters = List.of(event.method().getParameters());
        return """

                        @Override
                        public void %s(%s) {
                            target.fire(%s.members().get(%d), new Object[] {%s});
                        }\
                """.formatted(
                        event.method().getName(),
                        join(parameters, parameter -> parameter.getType().getName() + " " + parameter.getName()),
                        constant(type),
                        event.member().slot(),
                        join(parameters, java.lang.reflect.Parameter::getName));
    }

    private static String members(ComInterface type) {
        return type.members().stream().map(TableWriter::member).collect(Collectors.joining(",\n"));
    }

    private static String member(Member member) {
        return "                new Member(%s, %d, %d, Member.Kind.%s, %s, %s, %s)"
                .formatted(
                        quoted(member.name()),
                        member.id(),
                        member.slot(),
                        member.kind(),
                        list(member.parameters(), TableWriter::parameter),
                        type(member.result()),
                        list(member.aliases(), TableWriter::quoted));
    }

    private static String parameter(Parameter parameter) {
        return "new Parameter(%s, %s, Parameter.Passing.%s, %b, %s, %s)"
                .formatted(
                        quoted(parameter.name()),
                        type(parameter.type()),
                        parameter.passing(),
                        parameter.optional(),
                        parameter.defaultValue() instanceof String text ? quoted(text) : parameter.defaultValue(),
                        list(parameter.aliases(), TableWriter::quoted));
    }

    private static String type(Type type) {
        if (type.enumeration() != null) {
            return "Type.ofEnumeration(" + quoted(type.enumeration()) + ")";
        }
        return "Type.of("
                + (type.kind() == Type.Kind.OBJECT
                        ? constant(requireNonNull(type.target()))
                        : "Type.Kind." + type.kind())
                + ")";
    }

    private static String nested(DeclaredInterface type) {
        return type.javaType().getSimpleName() + (type.isEvents() ? "Source" : "Table");
    }

    private static String javaName(DeclaredInterface type) {
        return type.javaType().getCanonicalName();
    }

    /** IModelNodes is IMODEL_NODES, and _DistEvents is DIST_EVENTS. */
    private static String constant(@Nullable ComInterface type) {
        return type == null
                ? "null"
                : type.name()
                        .replaceFirst("^_", "")
                        .replaceAll("([a-z])([A-Z])", "$1_$2")
                        .toUpperCase(Locale.ROOT);
    }

    private static String uuid(UUID id) {
        return "new UUID(0x%016XL, 0x%016XL)".formatted(id.getMostSignificantBits(), id.getLeastSignificantBits());
    }

    private static String quoted(@Nullable String text) {
        return text == null ? "null" : '"' + text + '"';
    }

    private static <T> String list(List<T> items, Function<T, String> code) {
        return "List.of(" + join(items, code) + ")";
    }

    private static <T> String join(List<T> items, Function<T, String> code) {
        return items.stream().map(code).collect(Collectors.joining(", "));
    }

    private static <T> String lines(int depth, List<T> items, Function<T, String> code) {
        return items.stream()
                .map(item -> "    ".repeat(depth) + code.apply(item))
                .collect(Collectors.joining("\n"));
    }
}
