package org.msbn.typelib.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A parameter that may be left out. A VARIANT is then missing; others are empty text, Nothing or the number. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Optional {
    /** The default of a number; of a Boolean, -1 is True. */
    int value() default 0;
}
