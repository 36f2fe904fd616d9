package org.msbn.typelib.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The root of a library, which lists all that it holds. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface TypeLibrary {
    /** The name that clients qualify its types with. */
    String name();

    /** The library id. */
    String guid();

    /** The major version. */
    int major();

    /** The minor version. */
    int minor();

    /** The help string, which is also the text of the reference page. */
    String help();

    /** Its enumerations and interfaces, in order. */
    Class<?>[] types();

    /** Its classes, in order. */
    CoClass[] classes();
}
