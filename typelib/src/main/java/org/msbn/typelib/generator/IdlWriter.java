package org.msbn.typelib.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.msbn.typelib.annotation.CoClass;
import org.msbn.typelib.annotation.Enumeration;
import org.msbn.typelib.annotation.TypeLibrary;
import org.msbn.typelib.meta.ComClass;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.Member;
import org.msbn.typelib.meta.Parameter;
import org.msbn.typelib.meta.Type;

/** Writes a library as IDL. */
final class IdlWriter {
    private final Declarations declarations;
    private final StringBuilder idl = new StringBuilder();
    private final Map<String, String> spellings = new HashMap<>();

    private IdlWriter(Declarations declarations) {
        this.declarations = declarations;
    }

    static String write(Declarations declarations) {
        return new IdlWriter(declarations).library();
    }

    private String library() {
        TypeLibrary root = declarations.root();
        line("// Generated from the annotated interfaces of the typelib module. Edit those, not this file.");
        line("import \"oaidl.idl\";\n");
        declarations.interfaces().stream()
                .filter(type -> !type.isEvents())
                .forEach(type -> line("interface " + type.name() + ";"));
        line("\n[%s, version(%d.%d), %s]".formatted(uuid(root.guid()), root.major(), root.minor(), help(root.help())));
        line("library " + name(root.name()) + " {");
        line("    importlib(\"stdole2.tlb\");");
        declarations.enumerations().forEach(this::enumeration);
        declarations.interfaces().forEach(this::declare);
        for (CoClass coClass : root.classes()) {
            coClass(declarations.classOf(coClass), coClass.help());
        }
        line("}");
        return idl.toString();
    }

    private void enumeration(DeclaredEnumeration enumeration) {
        Enumeration declared = enumeration.declared();
        line("\n    enum " + name(declared.tag()) + " {");
        line(enumeration.constants().stream()
                .map(constant -> "        " + name(constant.name()) + " = " + constant.value())
                .collect(Collectors.joining(",\n")));
        line("    };");
        line("    typedef [public, " + uuid(declared.guid()) + ", " + help(declared.help()) + "]");
        line("        enum " + declared.tag() + " " + name(declared.name()) + ";");
    }

    private void declare(DeclaredInterface type) {
        String attributes = uuid(type.iid()) + ", " + help(type.help());
        if (type.isEvents()) {
            line("\n    [" + attributes + "]");
            line("    dispinterface " + name(type.name()) + " {\n    properties:\n    methods:");
        } else {
            ComInterface base = type.base();
            line("\n    [object, dual, oleautomation, " + attributes + "]");
            line("    interface " + name(type.name()) + " : " + (base == null ? "IDispatch" : base.name()) + " {");
        }
        type.ownMembers().forEach(member -> member(member, type.isEvents()));
        line("    }");
    }

    private void member(DeclaredMember declared, boolean event) {
        Member member = declared.member();
        List<String> attributes = new ArrayList<>(List.of("id(" + member.id() + ")"));
        switch (member.kind()) {
            case GET -> attributes.add("propget");
            case PUT -> attributes.add("propput");
            case PUT_REF -> attributes.add("propputref");
            case METHOD -> {}
        }
        if (declared.hidden()) {
            attributes.add("hidden");
        }
        if (declared.restricted()) {
            attributes.add("restricted");
        }
        if (!declared.help().isEmpty()) {
            attributes.add(help(declared.help()));
        }
        line("        [" + String.join(", ", attributes) + "]");
        String start = "        " + (event ? "void " : "HRESULT ") + name(member.name()) + "(";
        List<String> parameters = parameters(member);
        String separator = parameters.size() > 3 ? "\n            " : "";
        line(start + separator + String.join(separator.isEmpty() ? ", " : "," + separator, parameters) + ");");
    }

    private List<String> parameters(Member member) {
        List<String> parameters = new ArrayList<>();
        for (Parameter parameter : member.parameters()) {
            boolean assigned = member.kind().assigns()
                    && parameters.size() == member.parameters().size() - 1;
            parameters.add("[" + attributes(parameter) + "] " + type(parameter.type())
                    + (parameter.byReference() ? "* " : " ") + name(assigned ? "rhs" : parameter.name()));
        }
        if (member.result().kind() != Type.Kind.VOID) {
            parameters.add("[out, retval] " + type(member.result()) + "* " + name("result"));
        }
        return parameters;
    }

    private static String attributes(Parameter parameter) {
        String direction = parameter.passing() == Parameter.Passing.IN_OUT ? "in, out" : "in";
        if (!parameter.optional()) {
            return direction;
        }
        Object value = parameter.defaultValue();
        // widl counts each "optional" in cParamsOpt, which is for VARIANTs alone. A default makes the others optional.
        return direction
                + switch (parameter.type().kind()) {
                    case VARIANT -> ", optional";
                    case STRING -> ", defaultvalue(\"" + value + "\")";
                    case BOOLEAN -> ", defaultvalue(" + (Boolean.TRUE.equals(value) ? -1 : 0) + ")";
                    default -> ", defaultvalue(" + (value == null ? 0 : value) + ")";
                };
    }

    private static String type(Type type) {
        return switch (type.kind()) {
            case VOID -> "void";
            case LONG -> type.enumeration() == null ? "long" : type.enumeration();
            case DOUBLE -> "double";
            case BOOLEAN -> "VARIANT_BOOL";
            case STRING -> "BSTR";
            case VARIANT -> "VARIANT";
            case DISPATCH -> "IDispatch*";
            case ENUMERATOR -> "IUnknown*";
            case OBJECT -> requireNonNull(type.target()).name() + "*";
        };
    }

    private void coClass(ComClass coClass, String help) {
        String creation = coClass.progId() == null ? "noncreatable, " : "";
        line("\n    [" + uuid(coClass.clsid()) + ", " + creation + help(help) + "]");
        line("    coclass " + name(coClass.name()) + " {");
        if (coClass.interfaces().isEmpty()) {
            line("        [default] interface IEnumVARIANT;");
        }
        for (ComInterface type : coClass.interfaces()) {
            String role = type.equals(coClass.interfaces().get(0)) ? "[default] " : "";
            line("        " + role + (type.isEvents() ? "dispinterface " : "interface ") + type.name() + ";");
        }
        if (coClass.events() != null) {
            line("        [default, source] dispinterface " + coClass.events().name() + ";");
        }
        line("    }");
    }

    /** A type library keeps one spelling of each name, whatever its case, so a second one would change the first. */
    private String name(String name) {
        String first = spellings.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
        if (first != null && !first.equals(name)) {
            throw new IllegalArgumentException(
                    "The library spells one name both " + first + " and " + name + ". Keep the older spelling.");
        }
        return name;
    }

    private static String uuid(Object guid) {
        return "uuid(" + guid.toString().toUpperCase(Locale.ROOT) + ")";
    }

    private static String help(String text) {
        return "helpstring(\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
    }

    private void line(String text) {
        idl.append(text).append('\n');
    }
}
