package org.msbn.typelib.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A dispinterface that clients implement to receive events. The slots of its methods count from 0. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Events {
    /** The COM name. */
    String name();

    /** The interface id. */
    String guid();

    /** The help string, which is also the text of the reference page. */
    String help();
}
