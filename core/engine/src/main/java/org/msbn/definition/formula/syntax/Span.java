package org.msbn.definition.formula.syntax;

import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;

/** The characters of a formula's text from {@code start}, counted from 0, up to but without {@code end}. */
public record Span(int start, int end) {
    /** The place of a part that was built and not read. */
    public static final Span NONE = new Span(0, 0);

    private static final int SHOWN = 24;

    /** Returns the span from the start of this one to the end of another. */
    public Span to(Span last) {
        return new Span(start, last.end);
    }

    /** Returns a refusal that says where in the text the problem is. */
    public MsbnException error(String text, String problem) {
        return error(ErrorCode.INVALID_ARGUMENT, text, problem);
    }

    /** Returns a refusal with that code, which says where in the text the problem is. */
    public MsbnException error(ErrorCode code, String text, String problem) {
        String place = "At character " + (start + 1) + " of the formula";
        if (start >= text.length()) {
            return new MsbnException(code, place + ", its end: " + problem);
        }
        String shown =
                text.length() - start > SHOWN ? text.substring(start, start + SHOWN) + "..." : text.substring(start);
        return new MsbnException(code, place + ", " + Messages.quote(shown.replaceAll("\\s+", " ")) + ": " + problem);
    }
}
