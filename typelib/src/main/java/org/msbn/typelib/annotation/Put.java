package org.msbn.typelib.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Writes a property. The last parameter is the value. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Put {
    /** The position in the vtable; the first after IDispatch is 7. */
    int slot();

    /** The dispatch id. */
    int id();

    /** The COM name, where it does not follow from the Java name. */
    String name() default "";

    /** Whether the value is assigned as an object, as by {@code Set} in Basic. */
    boolean reference() default false;

    /** What writing does, where the help of the get does not say. */
    String help() default "";
}
