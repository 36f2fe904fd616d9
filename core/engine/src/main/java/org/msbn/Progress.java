package org.msbn;

/** Hears how long work is going, and may stop it. It is called only on the thread that started the work. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress NONE = (stage, done, total) -> true;

    /**
     * Reports a step.
     *
     * @param stage what is being counted, such as {@code "EM iterations"}
     * @param total the count at which the stage ends at the latest, or -1 if that is not known
     * @return false to cancel: the work then fails with {@link ErrorCode#CANCELLED} and changes nothing
     */
    boolean proceed(String stage, long done, long total);

    /** Reports a step, and throws {@link ErrorCode#CANCELLED} if the listener cancels. */
    default void report(String stage, long done, long total) {
        if (!proceed(stage, done, total)) {
            throw new MsbnException(ErrorCode.CANCELLED, "Cancelled after " + done + " " + stage + ".");
        }
    }
}
