package org.msbn.typelib.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.msbn.typelib.annotation.CoClass;
import org.msbn.typelib.annotation.Enumeration;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.Member;
import org.msbn.typelib.meta.Parameter;
import org.msbn.typelib.meta.Type;

/** Writes the reference of a library in Markdown, with signatures as Basic shows them. */
final class ReferenceWriter {
    private final Declarations declarations;
    private final StringBuilder page = new StringBuilder();

    private ReferenceWriter(Declarations declarations) {
        this.declarations = declarations;
    }

    /** Returns the sections that follow the page's introduction. */
    static String write(Declarations declarations) {
        ReferenceWriter writer = new ReferenceWriter(declarations);
        writer.classes();
        writer.interfaces("Interfaces", false);
        writer.interfaces("Events", true);
        writer.enumerations();
        return writer.page.toString();
    }

    private void classes() {
        line("\n## Classes\n\n| Class | Interfaces | Events | Meaning |\n|---|---|---|---|");
        for (CoClass declared : declarations.root().classes()) {
            var coClass = declarations.classOf(declared);
            row(
                    code(coClass.name()),
                    coClass.interfaces().stream().map(ReferenceWriter::link).collect(Collectors.joining(", ")),
                    coClass.events() == null ? "" : link(coClass.events()),
                    declared.help() + (coClass.progId() == null ? "" : " ProgID " + code(coClass.progId()) + "."));
        }
    }

    private void interfaces(String heading, boolean events) {
        line("\n## " + heading);
        for (DeclaredInterface type : declarations.interfaces()) {
            if (type.isEvents() == events) {
                ComInterface base = type.base();
                line("\n### " + type.name() + "\n");
                line(type.help() + (base == null ? "" : " It extends " + link(base) + "."));
                line(events ? "\n| Event | Meaning |\n|---|---|" : "\n| Member | Access | Meaning |\n|---|---|---|");
                byName(type).values().forEach(accessors -> member(accessors, events));
            }
        }
    }

    private static Map<String, List<DeclaredMember>> byName(DeclaredInterface type) {
        return type.ownMembers().stream()
                .collect(Collectors.groupingBy(each -> each.member().name(), LinkedHashMap::new, Collectors.toList()));
    }

    private void member(List<DeclaredMember> accessors, boolean event) {
        Member first = accessors.get(0).member();
        String help = accessors.stream()
                .map(DeclaredMember::help)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
        if (event) {
            row(code(signature(first)), help);
            return;
        }
        List<String> access = new ArrayList<>();
        accessors.forEach(each -> access.add(access(each.member().kind())));
        if (first.id() == 0) {
            access.add("default");
        }
        if (accessors.get(0).hidden() || accessors.get(0).restricted()) {
            access.add("hidden");
        }
        row(code(signature(first)), String.join(", ", access), help);
    }

    private static String access(Member.Kind kind) {
        return switch (kind) {
            case METHOD -> "call";
            case GET -> "read";
            case PUT -> "write";
            case PUT_REF -> "`Set`";
        };
    }

    private static String signature(Member member) {
        List<Parameter> parameters = member.parameters();
        Type type = member.result();
        if (member.kind().assigns()) {
            type = parameters.get(parameters.size() - 1).type();
            parameters = parameters.subList(0, parameters.size() - 1);
        }
        String list = parameters.stream().map(ReferenceWriter::parameter).collect(Collectors.joining(", ", "(", ")"));
        return member.name() + (parameters.isEmpty() ? "" : list) + as(type);
    }

    private static String parameter(Parameter parameter) {
        String text = parameter.name() + as(parameter.type());
        if (!parameter.optional()) {
            return text;
        }
        Object value = parameter.defaultValue();
        if (value instanceof Boolean flag) {
            return "[" + text + " = " + (flag ? "True" : "False") + "]";
        }
        return "[" + text + (value instanceof Integer ? " = " + value : "") + "]";
    }

    private static String as(Type type) {
        return switch (type.kind()) {
            case VOID, VARIANT -> "";
            case LONG -> " As " + (type.enumeration() == null ? "Long" : type.enumeration());
            case DOUBLE -> " As Double";
            case BOOLEAN -> " As Boolean";
            case STRING -> " As String";
            case DISPATCH -> " As Object";
            case ENUMERATOR -> " As IUnknown";
            case OBJECT -> " As " + requireNonNull(type.target()).name();
        };
    }

    private void enumerations() {
        line("\n## Enumerations");
        for (DeclaredEnumeration enumeration : declarations.enumerations()) {
            Enumeration declared = enumeration.declared();
            line("\n### " + declared.name() + "\n\n" + declared.help() + "\n\n| Name | Value |\n|---|---|");
            enumeration.constants().forEach(each -> row(code(each.name()), Integer.toString(each.value())));
        }
    }

    private static String link(ComInterface type) {
        return "[" + code(type.name()) + "](#" + type.name().toLowerCase(Locale.ROOT) + ")";
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private void row(String... cells) {
        line("| " + String.join(" | ", cells) + " |");
    }

    private void line(String text) {
        page.append(text).append('\n');
    }
}
