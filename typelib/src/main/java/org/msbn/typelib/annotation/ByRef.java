package org.msbn.typelib.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A parameter that is passed through one more pointer. Nothing is ever written back. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface ByRef {
    /** Whether the library marks it {@code [in, out]} and not just {@code [in]}. */
    boolean out() default true;
}
