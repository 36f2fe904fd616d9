package org.msbn.typelib.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Reads a property. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Get {
    /** The position in the vtable; the first after IDispatch is 7. */
    int slot();

    /** The dispatch id. */
    int id();

    /** The COM name, where it does not follow from the Java name. */
    String name() default "";

    /** The help string, which is also the text of the reference page. */
    String help();
}
