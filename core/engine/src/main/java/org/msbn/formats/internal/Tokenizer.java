package org.msbn.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.formats.ModelFileException;
import org.msbn.internal.Messages;

/**
 * The tokens of every format. The parser says what it wants next, and so keywords, marks and numbers are matched in
 * place and no token is ever an object. Each method first skips white space and comments.
 */
public final class Tokenizer extends Cursor {
    private final Decimals decimals;

    public Tokenizer(byte[] text, Syntax syntax, Report report) {
        this(text, 0, 1, syntax, report);
    }

    /** Starts at a position, which is on that line of the file. */
    public Tokenizer(byte[] text, int at, int line, Syntax syntax, Report report) {
        super(text, at, line, syntax, report);
        decimals = new Decimals(text);
    }

    /** Returns a second tokenizer at the same place. */
    public Tokenizer fork() {
        return new Tokenizer(text, at, line, syntax, report);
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
        if (peek() != mark) {
            return false;
        }
        at++;
        return true;
    }

    /** Passes a keyword, unless it is only the start of a longer word, or a run of marks. */
    public boolean accept(String ascii) {
        int end = position() + ascii.length();
        if (!matches(at, ascii) || (continuesWord(end) && has(end - 1, Syntax.WORD))) {
            return false;
        }
        at = end;
        return true;
    }

    /** Passes a name if it is spelt as the one between these positions, and on one line. */
    public boolean acceptRepeat(int from, int to) {
        peek();
        byte[] bytes = text;
        int next = at;
        if (to - from >= bytes.length - next) {
            return false;
        }
        for (int earlier = from; earlier < to; earlier++) {
            if (bytes[next] != bytes[earlier] || (bytes[next++] & 0xE0) == 0) {
                return false;
            }
        }
        if ((flags[bytes[next] & 0xFF] & Syntax.WORD) != 0) {
            return false;
        }
        at = next;
        return true;
    }

    /** A keyword or number ends at a quote, though a bare name of BIF does not. */
    private boolean continuesWord(int position) {
        return has(position, Syntax.WORD)
                && !opensComment(position)
                && !isNoBreakSpace(position)
                && text[position] != '"';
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
        byte[] bytes = text;
        int start = at;
        int end = start;
        for (; end < bytes.length; end++) {
            int kind = flags[bytes[end] & 0xFF];
            if (kind != Syntax.WORD && ((kind & Syntax.WORD) == 0 || isNoBreakSpace(end) || opensComment(end))) {
                break;
            }
        }
        at = end;
        return new String(bytes, start, end - start, UTF_8);
    }

    /** Returns a word or a quoted text. */
    public String name(String what) {
        return peek() == '"' ? string() : word(what);
    }

    /** Returns a name, with any further words that only spaces divide from it. */
    public String phrase(String what) {
        if (!atWord()) {
            return name(what);
        }
        int start = at;
        int end;
        do {
            word(what);
            end = at;
            while (isAt(at, ' ')) {
                at++;
            }
        } while (at > end && has(at, Syntax.WORD) && !opensComment(at) && !isAt(at, '"') && !isNoBreakSpace(at));
        return new String(text, start, end - start, UTF_8);
    }

    /** Tells whether this text comes next, whatever marks it holds, and does not run on into a word. */
    public boolean atPhrase(String phrase) {
        byte[] bytes = phrase.getBytes(UTF_8);
        int end = position() + bytes.length;
        return end <= text.length && Arrays.equals(text, at, end, bytes, 0, bytes.length) && !continuesWord(end);
    }

    /** Passes a text of one line that comes next. */
    public void passPhrase(String phrase) {
        at = position() + phrase.getBytes(UTF_8).length;
    }

    /** Returns the next bytes, up to that many, as Latin-1. */
    public String ahead(int most) {
        return new String(text, position(), Math.min(most, text.length - at), ISO_8859_1);
    }

    /** Returns the text as it stands up to a mark or the end, and stops there. */
    public String upTo(char mark) {
        int start = position();
        while (at < text.length && !isAt(at, mark)) {
            step();
        }
        return new String(text, start, at - start, UTF_8);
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

    /** Adds numbers to the list up to a mark, and passes that. */
    public void numbersUntil(char mark, DoubleList numbers) {
        while (peek() != mark) {
            numbers.add(decimals.scan(at));
            if (!passNumber()) {
                throw expected("a number or '" + mark + "'");
            }
        }
        at++;
    }

    public double number() {
        double value = decimals.scan(position());
        if (!passNumber()) {
            throw expected("a number");
        }
        return value;
    }

    private boolean passNumber() {
        int end = decimals.end;
        if (end == at || continuesWord(end)) {
            return false;
        }
        at = end;
        checkRun();
        return true;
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

    /** Passes what {@link #skipValue} does, and returns its text with the comments that are inside it. */
    public String valueAsWritten() {
        int start = position();
        skipValue();
        return new String(text, start, at - start, UTF_8);
    }

    public void checkNesting(int depth) {
        report.check(Limit.NESTING, depth, line, "The file");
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
