package org.msbn.model;

import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/** Any object of the editable model. Two are equal only if they are the same. Not thread-safe. */
public abstract non-sealed class ModelObject implements Key {
    ModelObject() {}

    /** Tells whether this object, or one that owns it, has been removed. */
    public abstract boolean isRemoved();

    /** Returns the words that start a sentence about this object: {@code Node "Temp"}. */
    abstract String subject();

    /** Returns the log of this object's calls. */
    abstract CallLog log();

    /** Returns {@link #subject} for the middle of a sentence. */
    final String mention() {
        String subject = subject();
        return Character.toLowerCase(subject.charAt(0)) + subject.substring(1);
    }

    final void checkAlive() {
        if (isRemoved()) {
            throw new MsbnException(ErrorCode.REMOVED, subject() + " has been removed, and can no longer be used.");
        }
    }

    /** Returns the value, unless this object has been removed. */
    final <T extends @Nullable Object> T ifAlive(T value) {
        checkAlive();
        return value;
    }

    /** Tells the log's listeners of a call on this object, which the caller must then run. */
    final CallLog.OpenCall begin(Call call, @Nullable Object... arguments) {
        checkAlive();
        return log().begin(this, call, arguments);
    }

    @Override
    public String toString() {
        return subject();
    }
}
