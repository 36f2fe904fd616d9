package org.msbn.formats.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import org.msbn.formats.internal.TextOutput;

/**
 * Writes indented XML. Attributes are given as names and values by turns. StAX's writer is no use here: it leaves tabs
 * and line breaks in attributes, and CR in text, as they are, and a parser then changes them.
 */
final class XmlOutput {
    static final String UTF8_DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    final TextOutput out;
    private final Deque<String> open = new ArrayDeque<>();

    XmlOutput(TextOutput out, String declaration) {
        this.out = out.line(declaration);
    }

    private static String escaped(String text, boolean inAttribute) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '\r' -> escaped.append("&#13;");
                case '"' -> escaped.append(inAttribute ? "&quot;" : "\"");
                case '\n', '\t' -> escaped.append(inAttribute ? "&#" + (int) c + ";" : String.valueOf(c));
                default -> escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private TextOutput tag(String name, String... attributes) {
        out.text("  ".repeat(open.size())).text("<").text(name);
        for (int i = 0; i < attributes.length; i += 2) {
            out.text(" " + attributes[i] + "=\"" + escaped(attributes[i + 1], true) + '"');
        }
        return out;
    }

    void open(String name, String... attributes) {
        tag(name, attributes).line(">");
        open.push(name);
    }

    void close() {
        String name = open.pop();
        out.line("  ".repeat(open.size()) + "</" + name + ">");
    }

    /** Closes all that is open. */
    void finish() {
        while (!open.isEmpty()) {
            close();
        }
    }

    void empty(String name, String... attributes) {
        tag(name, attributes).line("/>");
    }

    void text(String name, String text, String... attributes) {
        markup(name, escaped(text, false), attributes);
    }

    /** Writes an element whose content is XML already. */
    void markup(String name, String content, String... attributes) {
        tag(name, attributes).text(">").text(content).line("</" + name + ">");
    }

    void numbers(String name, double[] numbers, String... attributes) {
        tag(name, attributes).text(">").numbers(numbers, " ").line("</" + name + ">");
    }

    /** Writes a line of numbers into the open element. */
    void row(double[] numbers) {
        out.text("  ".repeat(open.size())).numbers(numbers, " ").line("");
    }
}
