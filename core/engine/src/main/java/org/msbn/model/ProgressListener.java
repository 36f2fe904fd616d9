package org.msbn.model;

/**
 * Hears a few times a second from a model's long call, on the calling thread, and may stop it. It may use the model: an
 * edit stands, and fails the long call with {@link org.msbn.ErrorCode#COLLECTION_CHANGED} if that cannot go on from
 * what it has read.
 */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Reports progress.
     *
     * @param fraction from 0 to 1. It never falls within a call, and stands still while the work cannot tell its length
     * @return false to cancel: the call then fails with {@link org.msbn.ErrorCode#CANCELLED} and changes nothing
     */
    boolean proceed(double fraction);
}
