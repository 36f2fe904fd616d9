package org.msbn.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.formats.ModelFileException;
import org.msbn.internal.Messages;

/**
 * A cursor in UTF-8 text, for every format. The parser says what it wants next, and so keywords, marks and numbers are
 * matched in place and no token is ever an object. Each method first skips white space and comments.
 */
public final class Tokenizer {
    /** Starts a DSC line that MSBN3 takes for a comment, and we read. */
    public static final String DSC_EXTENSION = "//msbn:";

    private static final int END = -1;

    private final byte[] text;
    private final Syntax syntax;
    private final byte[] flags;
    private final Report report;
    private final Decimals decimals;
    private int at;
    private int line;

    public Tokenizer(byte[] text, Syntax syntax, Report report) {
        this(text, 0, 1, syntax, report);
    }

    /** Starts at a position, which is on that line of the file. */
    public Tokenizer(byte[] text, int at, int line, Syntax syntax, Report report) {
        this.text = text;
        this.at = at;
        this.line = line;
        this.syntax = syntax;
        this.report = report;
        flags = syntax.flags;
        decimals = new Decimals(text);
    }

    /** Returns a second cursor at the same place. */
    public Tokenizer fork() {
        return new Tokenizer(text, at, line, syntax, report);
    }

    /** Returns the first byte of the next token, or -1 at the end. */
    public int peek() {
        while (at < text.length) {
            int c = text[at] & 0xFF;
            int kind = flags[c];
            if (kind <= Syntax.WORD) {
                if (!isNoBreakSpace(at)) {
                    return c;
                }
                at += 2;
            } else if (kind == Syntax.SPACE) {
                at++;
            } else if (kind == Syntax.LINE_BREAK) {
                step();
            } else if (opensComment(at)) {
                skipComment();
            } else {
                return c;
            }
        }
        return END;
    }

    /** Passes one byte, and counts a line at LF, CR LF or CR. */
    private void step() {
        byte c = text[at++];
        if (c == '\n' || (c == '\r' && !isAt(at, '\n'))) {
            line++;
        }
    }

    private boolean isAt(int position, char c) {
        return position < text.length && text[position] == c;
    }

    private boolean has(int position, int flag) {
        return position < text.length && (flags[text[position] & 0xFF] & flag) != 0;
    }

    /** Text that was copied from a web page has these in place of spaces. */
    private boolean isNoBreakSpace(int position) {
        return text[position] == (byte) 0xC2 && position + 1 < text.length && text[position + 1] == (byte) 0xA0;
    }

    private boolean isInWord(int position) {
        return has(position, Syntax.WORD) && !isNoBreakSpace(position);
    }

    private boolean opensComment(int position) {
        if (!isAt(position, '/')) {
            return has(position, Syntax.MAY_OPEN_COMMENT);
        }
        return has(position, Syntax.MAY_OPEN_COMMENT)
                && (isAt(position + 1, '/') || isAt(position + 1, '*'))
                && !(syntax == Syntax.DSC && matches(position, DSC_EXTENSION));
    }

    private void skipComment() {
        if (matches(at, "/*")) {
            skipPast("/*", "*/", "comment");
        } else {
            while (at < text.length && !has(at, Syntax.LINE_BREAK)) {
                at++;
            }
        }
    }

    /** Passes the opening text, which comes next, and all up to and with the closing one. */
    public void skipPast(String opening, String closing, String what) {
        int firstLine = line;
        for (at += opening.length(); !matches(at, closing); step()) {
            if (at >= text.length) {
                throw report.error(firstLine, "The " + what + " that starts here never ends.");
            }
        }
        at += closing.length();
    }

    private boolean matches(int position, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (!isAt(position + i, ascii.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the line of the next token. */
    public int line() {
        peek();
        return line;
    }

    /** Returns the position of the next token. */
    public int position() {
        peek();
        return at;
    }

    public boolean atEnd() {
        return peek() == END;
    }

    public boolean atWord() {
        return (peek() != '"' || syntax == Syntax.PLAIN) && has(at, Syntax.WORD);
    }

    public boolean atName() {
        return peek() == '"' || has(at, Syntax.WORD);
    }

    /** Tells whether these characters come next, whatever follows them. */
    public boolean atText(String ascii) {
        return matches(position(), ascii);
    }

    public boolean accept(char mark) {
        return passIf(peek() == mark, 1);
    }

    /** Passes a keyword, unless it is only the start of a longer word, or a run of marks. */
    public boolean accept(String ascii) {
        int end = position() + ascii.length();
        return passIf(matches(at, ascii) && !(has(end - 1, Syntax.WORD) && continuesWord(end)), ascii.length());
    }

    /** Passes the word with these bytes, of which there is at least one. */
    public boolean acceptWord(byte[] word) {
        int start = position();
        boolean same = word.length <= text.length - start;
        for (int i = 0; same && i < word.length; i++) {
            same = text[start + i] == word[i];
        }
        return passIf(same && !isInWord(start + word.length), word.length);
    }

    /** A keyword or number ends at a comment or a quote, though a bare name of BIF does not. */
    private boolean continuesWord(int position) {
        return isInWord(position) && !opensComment(position) && text[position] != '"';
    }

    private boolean passIf(boolean found, int length) {
        if (found) {
            at += length;
        }
        return found;
    }

    public void expect(char mark) {
        if (!accept(mark)) {
            throw expected("'" + mark + "'");
        }
    }

    public void expect(String ascii) {
        if (!accept(ascii)) {
            throw expected("'" + ascii + "'");
        }
    }

    public String word(String what) {
        if (!atWord()) {
            throw expected(what);
        }
        int start = at;
        while (isInWord(at)) {
            at++;
        }
        return new String(text, start, at - start, UTF_8);
    }

    /** Returns a word or a quoted text. */
    public String name(String what) {
        return peek() == '"' ? string() : word(what);
    }

    /** Returns a quoted text without its escapes. In DSC, those that follow one another are one. */
    public String string() {
        if (peek() != '"') {
            throw expected("a text in quotes");
        }
        if (syntax == Syntax.BIF) {
            return quoted();
        } else if (syntax != Syntax.DSC) {
            return Escapes.C_LIKE.decode(quoted());
        }
        StringBuilder joined = new StringBuilder();
        while (peek() == '"') {
            joined.append(Escapes.DSC.decode(quoted()));
        }
        return joined.toString();
    }

    private String quoted() {
        int firstLine = line;
        int start = ++at;
        for (; !isAt(at, '"'); step()) {
            if (at == text.length) {
                throw report.error(firstLine, "The text that starts here has no closing quote.");
            } else if (text[at] == '\\' && syntax != Syntax.BIF && at + 1 < text.length) {
                at += matches(at + 1, "\r\n") ? 2 : 1;
            } else if (syntax == Syntax.DSC && has(at, Syntax.LINE_BREAK)) {
                throw report.error(ErrorCode.UNSUPPORTED_CONTENT, line, "The text has no closing quote on its line.");
            }
        }
        return new String(text, start, at++ - start, UTF_8);
    }

    /** Returns the text as it stands up to a semicolon outside quotes, and passes that. A lone quote is plain text. */
    public String restOfStatement() {
        int start = position();
        int firstLine = line;
        while (!isAt(at, ';')) {
            if (at == text.length) {
                throw report.error(firstLine, "The statement that starts here has no ';'.");
            } else if (text[at] == '"' && (at == start || isQuoteClosedOnLine())) {
                quoted();
            } else {
                step();
            }
        }
        return new String(text, start, at++ - start, UTF_8);
    }

    private boolean isQuoteClosedOnLine() {
        int end = at + 1;
        while (end < text.length && text[end] != '"' && !has(end, Syntax.LINE_BREAK)) {
            end++;
        }
        return isAt(end, '"');
    }

    /** Adds the next token to the list if it is a number. */
    public boolean acceptNumber(DoubleList numbers) {
        double value = decimals.scan(position());
        boolean found = passNumber();
        if (found) {
            numbers.add(value);
        }
        return found;
    }

    public double number() {
        double value = decimals.scan(position());
        if (!passNumber()) {
            throw expected("a number");
        }
        return value;
    }

    private boolean passNumber() {
        return passIf(decimals.end() > at && !continuesWord(decimals.end()), decimals.end() - at);
    }

    /** Returns a whole number from 0. */
    public int count(String what) {
        double value = decimals.scan(position());
        if (!(value >= 0 && value == (int) value && passNumber())) {
            throw expected(what);
        }
        return (int) value;
    }

    /** Passes one token, or a whole group in round or curly brackets. */
    public void skipValue() {
        int depth = 0;
        do {
            int c = peek();
            if (c == END || (depth == 0 && (c == ')' || c == '}'))) {
                throw expected(depth == 0 ? "a value" : "a closing bracket");
            } else if (atName()) {
                name("a value");
            } else {
                at++;
                depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
                checkNesting(depth);
            }
        } while (depth > 0);
    }

    public void checkNesting(int depth) {
        report.check(Limit.NESTING, depth, line, "The file");
    }

    /** Returns an error at the next token. */
    public ModelFileException error(String cause) {
        return report.error(line(), cause);
    }

    /** Returns the error that the next token is not what the grammar needs. */
    public ModelFileException expected(String what) {
        int c = peek();
        String found;
        if (c == END) {
            found = syntax == Syntax.PLAIN ? "no more" : "the end of the file";
        } else if (atWord()) {
            found = Messages.quote(fork().word(what));
        } else {
            found = c == '"' ? "a text in quotes" : c > ' ' ? "'" + (char) c + "'" : "the control character " + c;
        }
        return error("Expected " + what + ", but found " + found + ".");
    }
}
