package org.msbn.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.msbn.formats.internal.DoubleList;
import org.msbn.formats.internal.Escapes;
import org.msbn.formats.internal.Tokenizer;

/** What Hugin's and Netica's formats have in common: fields like {@code name = (a (b c));}. */
final class Fields {
    private Fields() {}

    /** Reads one item or a list, whose inner brackets mean nothing, and calls the reader at each item. */
    static void forEachItem(Tokenizer in, Runnable reader) {
        int depth = 0;
        do {
            if (in.accept('(')) {
                in.checkNesting(++depth);
            } else if (depth > 0 && in.accept(')')) {
                depth--;
            } else if (depth == 0 || !in.accept(',')) {
                reader.run();
            }
        } while (depth > 0);
    }

    static List<String> names(Tokenizer in) {
        List<String> names = new ArrayList<>();
        forEachItem(in, () -> names.add(in.name("a name or ')'")));
        return names;
    }

    /** Reads a list of Netica's, in which nothing before a comma is an empty name that keeps the others in place. */
    static List<String> namesWithGaps(Tokenizer in) {
        return flatNames(in, () -> {
            String name = in.peek() == ',' ? "" : in.name("a name or ')'");
            in.accept(',');
            return name;
        });
    }

    /** Reads one name, or a list without inner lists, in which the reader takes each name. */
    static List<String> flatNames(Tokenizer in, Supplier<String> reader) {
        if (!in.accept('(')) {
            return names(in);
        }
        List<String> names = new ArrayList<>();
        while (!in.accept(')')) {
            names.add(reader.get());
        }
        return names;
    }

    static double[] numbers(Tokenizer in) {
        DoubleList numbers = new DoubleList();
        forEachItem(in, () -> numbers.add(in.number()));
        return numbers.toArray();
    }

    /** Reads texts that follow one another as one. */
    static String text(Tokenizer in) {
        StringBuilder text = new StringBuilder();
        while (in.atName()) {
            text.append(in.name("a text"));
        }
        return text.toString();
    }

    /**
     * Skips a value up to its semicolon, and tells whether it said anything. A second '=' shows that the semicolon is
     * missing, and a field would be lost.
     */
    static boolean skip(Tokenizer in) {
        int start = in.position();
        while (in.peek() != ';' && in.peek() != '}') {
            if (in.peek() == '=') {
                throw in.expected("';' before this field");
            }
            in.skipValue();
        }
        return in.passedContentSince(start);
    }

    /** Passes the semicolon of a field, which the last one may lack. */
    static void end(Tokenizer in) {
        if (in.peek() != '}') {
            in.expect(';');
        }
    }

    static String quoted(String text) {
        return '"' + Escapes.C_LIKE.encode(text) + '"';
    }

    static String quotedList(List<String> texts, String separator) {
        StringJoiner list = new StringJoiner(separator, "(", ")");
        texts.forEach(text -> list.add(quoted(text)));
        return list.toString();
    }
}
