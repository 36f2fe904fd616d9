package org.msbn.formats.internal;

import org.msbn.formats.ModelFileException;
import org.msbn.internal.Run;

/**
 * A place in UTF-8 text that passes white space and comments, and counts lines.
 *
 * <p>Most files are read before the JIT has optimised anything, when each call and each store to a field costs. So the
 * loops over bytes, here and in {@link Tokenizer}, work on local variables and call nothing.
 */
public abstract sealed class Cursor permits Tokenizer {
    /** Starts a DSC line that MSBN3 takes for a comment, and we read. */
    public static final String DSC_EXTENSION = "//msbn:";

    static final int END = -1;

    private static final int BYTES_BETWEEN_CHECKS = 1 << 16;

    final byte[] text;
    final Syntax syntax;
    final byte[] flags;
    final Report report;
    int at;
    int line;
    /** Where the reading was last given a chance to stop. */
    private int checkedAt;

    Cursor(byte[] text, int at, int line, Syntax syntax, Report report) {
        this.text = text;
        this.at = at;
        this.line = line;
        this.syntax = syntax;
        this.report = report;
        flags = syntax.flags;
        checkedAt = at;
    }

    /** Returns the first byte of the next token, or -1 at the end. */
    public final int peek() {
        int next = at;
        if (next < text.length && flags[text[next] & 0xFF] <= Syntax.WORD) {
            return text[next] & 0xFF;
        }
        return skipToToken();
    }

    /** Lets the caller stop a long reading. White space and numbers call it, and no large file lacks both. */
    final void checkRun() {
        if (at - checkedAt > BYTES_BETWEEN_CHECKS) {
            checkedAt = at;
            Run.current().check();
        }
    }

    private int skipToToken() {
        checkRun();
        byte[] bytes = text;
        int next = at;
        for (; next < bytes.length; next++) {
            int c = bytes[next] & 0xFF;
            int kind = flags[c];
            if (kind == Syntax.SPACE) {
                continue;
            } else if (c == '\n') {
                line++;
                continue;
            }
            at = next;
            if (kind <= Syntax.WORD || !skipRareSpace()) {
                return c;
            }
            next = at - 1;
        }
        at = next;
        return END;
    }

    private boolean skipRareSpace() {
        int start = at;
        if (text[at] == '\r') {
            step();
        } else if (isNoBreakSpace(at)) {
            at += 2;
        } else if (opensComment(at) && matches(at, "/*")) {
            skipPast("/*", "*/", "comment");
        } else if (opensComment(at)) {
            int end = at;
            while (end < text.length && text[end] != '\n' && text[end] != '\r') {
                end++;
            }
            at = end;
        }
        return at > start;
    }

    /** Passes one byte, and counts a line at LF, CR LF or CR. */
    final void step() {
        byte c = text[at++];
        if (c == '\n' || (c == '\r' && !isAt(at, '\n'))) {
            line++;
        }
    }

    final boolean isAt(int position, char c) {
        return position < text.length && text[position] == (byte) c;
    }

    final boolean has(int position, int flag) {
        return position < text.length && (flags[text[position] & 0xFF] & flag) != 0;
    }

    /** Text that was copied from a web page has these in place of spaces. */
    final boolean isNoBreakSpace(int position) {
        return isAt(position, Syntax.FIRST_OF_NO_BREAK_SPACE) && isAt(position + 1, '\u00A0');
    }

    final boolean opensComment(int position) {
        if (!isAt(position, '/')) {
            return has(position, Syntax.MAY_OPEN_COMMENT);
        }
        return has(position, Syntax.MAY_OPEN_COMMENT)
                && (isAt(position + 1, '/') || isAt(position + 1, '*'))
                && !(syntax == Syntax.DSC && matches(position, DSC_EXTENSION));
    }

    final boolean matches(int position, String ascii) {
        int length = ascii.length();
        if (length > text.length - position) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (text[position + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Passes the opening text, which comes next, and all up to and with the closing one. */
    public final void skipPast(String opening, String closing, String what) {
        int firstLine = line;
        for (at += opening.length(); !matches(at, closing); step()) {
            if (at >= text.length) {
                throw report.error(firstLine, "The " + what + " that starts here never ends.");
            }
        }
        at += closing.length();
    }

    /** Returns the line of the next token. */
    public final int line() {
        peek();
        return line;
    }

    /** Returns the position of the next token. */
    public final int position() {
        peek();
        return at;
    }

    /** Returns the position after the token that was passed just now. */
    public final int passed() {
        return at;
    }

    /** Tells whether what was passed since a position says anything, unlike {@code ""}, {@code ()} or <code>{ }</code>. */
    public final boolean passedContentSince(int start) {
        for (int i = start; i < at; i++) {
            if (text[i] < 0 || Character.isLetterOrDigit(text[i])) {
                return true;
            }
        }
        return false;
    }

    public final boolean atEnd() {
        return peek() == END;
    }

    /** Returns an error at the next token. */
    public final ModelFileException error(String cause) {
        return report.error(line(), cause);
    }
}
