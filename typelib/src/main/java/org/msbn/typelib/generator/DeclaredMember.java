package org.msbn.typelib.generator;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Alias;
import org.msbn.typelib.annotation.ByRef;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dispatch;
import org.msbn.typelib.annotation.Enumeration;
import org.msbn.typelib.annotation.Events;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Hidden;
import org.msbn.typelib.annotation.OfEnum;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;
import org.msbn.typelib.annotation.Restricted;
import org.msbn.typelib.meta.Flag;
import org.msbn.typelib.meta.Member;
import org.msbn.typelib.meta.Parameter;
import org.msbn.typelib.meta.Parameter.Passing;
import org.msbn.typelib.meta.Type;

/** A Java method with {@link Get}, {@link Put} or {@link Call}, and the member that it declares. */
record DeclaredMember(Method method, Member member, String help) {
    private static final Map<Class<?>, Type.Kind> PLAIN_TYPES = Map.of(
            void.class, Type.Kind.VOID,
            int.class, Type.Kind.LONG,
            double.class, Type.Kind.DOUBLE,
            boolean.class, Type.Kind.BOOLEAN,
            String.class, Type.Kind.STRING,
            Object.class, Type.Kind.VARIANT,
            Iterator.class, Type.Kind.ENUMERATOR);

    /** What the three annotations have in common. */
    private record Header(Member.Kind kind, int slot, int id, String name, String help) {}

    static DeclaredMember of(Method method, Declarations library) {
        Header header = header(method);
        Member member = new Member(
                header.name().isEmpty() ? comName(method, header.kind()) : header.name(),
                header.id(),
                header.slot(),
                header.kind(),
                Arrays.stream(method.getParameters())
                        .map(parameter -> parameter(parameter, library))
                        .toList(),
                type(method.getReturnType(), method, library),
                aliases(method));
        return new DeclaredMember(method, member, header.help());
    }

    boolean hidden() {
        return method.isAnnotationPresent(Hidden.class);
    }

    boolean restricted() {
        return method.isAnnotationPresent(Restricted.class);
    }

    private static Header header(Method method) {
        Get get = method.getAnnotation(Get.class);
        if (get != null) {
            return new Header(Member.Kind.GET, get.slot(), get.id(), get.name(), get.help());
        }
        Put put = method.getAnnotation(Put.class);
        if (put != null) {
            Member.Kind kind = put.reference() ? Member.Kind.PUT_REF : Member.Kind.PUT;
            return new Header(kind, put.slot(), put.id(), put.name(), put.help());
        }
        Call call = method.getAnnotation(Call.class);
        if (call == null) {
            throw new IllegalArgumentException(method + " needs @Get, @Put or @Call.");
        }
        return new Header(Member.Kind.METHOD, call.slot(), call.id(), call.name(), call.help());
    }

    private static String comName(Method method, Member.Kind kind) {
        String name =
                kind == Member.Kind.METHOD ? method.getName() : method.getName().replaceFirst("^[gs]et", "");
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private static Parameter parameter(java.lang.reflect.Parameter declared, Declarations library) {
        if (!declared.isNamePresent()) {
            throw new IllegalArgumentException(declared.getDeclaringExecutable() + " needs javac's -parameters.");
        }
        if (declared.getType() == Flag.class) {
            return flag(declared);
        }
        Type type = type(declared.getType(), declared, library);
        ByRef byRef = declared.getAnnotation(ByRef.class);
        Optional optional = declared.getAnnotation(Optional.class);
        return new Parameter(
                declared.getName(),
                type,
                byRef == null ? Passing.VALUE : byRef.out() ? Passing.IN_OUT : Passing.POINTER,
                optional != null,
                optional == null ? null : defaultValue(type, optional.value()),
                aliases(declared));
    }

    private static Parameter flag(java.lang.reflect.Parameter declared) {
        if (!declared.getDeclaringExecutable().getDeclaringClass().isAnnotationPresent(Events.class)) {
            throw new IllegalArgumentException(declared.getDeclaringExecutable() + " is no event, so it has no Flag.");
        }
        return new Parameter(declared.getName(), Type.of(Type.Kind.VARIANT), Passing.IN_OUT, false, null, List.of());
    }

    private static @Nullable Object defaultValue(Type type, int number) {
        return switch (type.kind()) {
            case LONG -> Integer.valueOf(number);
            case DOUBLE ->
                throw new IllegalArgumentException("widl cannot store a default of a double: use a VARIANT.");
            case BOOLEAN -> Boolean.valueOf(number != 0);
            case STRING -> "";
            default -> null;
        };
    }

    private static Type type(Class<?> javaType, AnnotatedElement element, Declarations library) {
        OfEnum enumeration = element.getAnnotation(OfEnum.class);
        if (enumeration != null) {
            return Type.ofEnumeration(
                    enumeration.value().getAnnotation(Enumeration.class).name());
        }
        Type.Kind plain = element.isAnnotationPresent(Dispatch.class) ? Type.Kind.DISPATCH : PLAIN_TYPES.get(javaType);
        return plain != null ? Type.of(plain) : Type.of(library.interfaceOf(javaType));
    }

    private static List<String> aliases(AnnotatedElement element) {
        Alias alias = element.getAnnotation(Alias.class);
        return alias == null ? List.of() : List.of(alias.value());
    }
}
