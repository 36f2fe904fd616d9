package org.msbn.typelib.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An enumeration: a class of {@code int} constants, which COM knows by an alias. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Enumeration {
    /** The alias. */
    String name();

    /** The id of the alias. */
    String guid();

    /** The name of the enumeration behind the alias. */
    String tag();

    /** The help string, which is also the text of the reference page. */
    String help();
}
