package org.msbn.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.msbn.formats.ModelFileException;
import org.msbn.formats.internal.DoubleList;
import org.msbn.formats.internal.Report;
import org.msbn.formats.internal.Syntax;
import org.msbn.formats.internal.Tokenizer;
import org.msbn.internal.Run;

/** An XML element with its line. Readers pick what they know from the tree, so the order of sections never matters. */
public final class Element {
    private final String name;
    /** Names and values, by turns. */
    private final String[] attributes;

    private final int line;
    private final Report report;
    private List<Element> children = List.of();
    private String text = "";
    private int textLine;

    Element(String name, String[] attributes, int line, Report report) {
        this.name = name;
        this.attributes = attributes;
        this.line = line;
        this.textLine = line;
        this.report = report;
    }

    void add(Element child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(2);
        }
        children.add(child);
    }

    void setText(String newText, int firstLine) {
        text = newText;
        textLine = Math.max(line, firstLine); // empty text has no first line
    }

    public String name() {
        return name;
    }

    int line() {
        return line;
    }

    public ModelFileException error(String cause) {
        return report.error(line, cause);
    }

    Optional<String> attribute(String wanted) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(wanted)) {
                return Optional.of(attributes[i + 1]);
            }
        }
        return Optional.empty();
    }

    /** Returns the names of its attributes, but for one. */
    List<String> attributesBut(String known) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i].equals(known) && !attributes[i + 1].isEmpty()) {
                names.add(attributes[i]);
            }
        }
        return names;
    }

    boolean isEmpty() {
        return attributes.length == 0 && children.isEmpty() && text.isEmpty();
    }

    String requiredAttribute(String wanted) {
        return attribute(wanted).orElseThrow(() -> error("<" + name + "> needs the attribute " + wanted + "."));
    }

    List<Element> children() {
        return children;
    }

    /** Returns every element at the end of a path of names. */
    List<Element> all(String... path) {
        List<Element> reached = List.of(this);
        for (String step : path) {
            List<Element> next = new ArrayList<>();
            for (Element parent : reached) {
                for (Element child : parent.children) {
                    if (child.name.equals(step)) {
                        next.add(child);
                    }
                }
            }
            reached = next;
        }
        return reached;
    }

    Optional<Element> first(String... path) {
        return all(path).stream().findFirst();
    }

    /** Returns the child of that name, of which there must be exactly one. */
    Element only(String childName) {
        List<Element> found = all(childName);
        if (found.size() != 1) {
            throw error("<" + name + "> needs one <" + childName + ">, but has " + found.size() + ".");
        }
        return found.get(0);
    }

    /** Returns the text without outer white space, other than in CDATA. An element with children has none. */
    String text() {
        return text;
    }

    /** Returns the text of the first child of that name, or the empty one. */
    String textOf(String childName) {
        return first(childName).map(Element::text).orElse("");
    }

    Tokenizer tokens() {
        Run.current().check(); // a tokenizer checks only within a long text, and a table may be many short ones
        return new Tokenizer(text.getBytes(UTF_8), 0, textLine, Syntax.PLAIN, report);
    }

    /** Returns the tokens of one of its attributes' values. */
    Tokenizer tokens(String value) {
        return new Tokenizer(value.getBytes(UTF_8), 0, line, Syntax.PLAIN, report);
    }

    List<String> words() {
        List<String> words = new ArrayList<>();
        for (Tokenizer in = tokens(); !in.atEnd(); ) {
            words.add(in.word("a name"));
        }
        return words;
    }

    DoubleList numbers() {
        DoubleList numbers = new DoubleList();
        for (Tokenizer in = tokens(); !in.atEnd(); ) {
            numbers.add(in.number());
        }
        return numbers;
    }
}
