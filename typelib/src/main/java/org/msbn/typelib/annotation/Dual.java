package org.msbn.typelib.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An interface that is called through its vtable or through IDispatch. It may extend one other. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Dual {
    /** The interface id. */
    String guid();

    /** The help string, which is also the text of the reference page. */
    String help();
}
