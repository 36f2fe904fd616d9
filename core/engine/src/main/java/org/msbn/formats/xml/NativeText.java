package org.msbn.formats.xml;

import java.util.function.IntPredicate;
import org.msbn.formats.internal.Escapes;
import org.msbn.formats.internal.Export;
import org.msbn.formats.internal.Windows1252;

/**
 * Text in XBN and MLAS. MSBN3 writes byte b of Windows-1252 as the character U+00b, and refuses any above U+00FF. So we
 * write that way too while the whole model fits the code page, and true Unicode when it does not.
 */
final class NativeText {
    static final String DECLARATION = "<?xml version=\"1.0\"?>";

    /** The control characters that would be read as letters of the code page. */
    private static final IntPredicate MISTAKEN = c -> Windows1252.decode(c) != c;

    private final boolean inCodePage;

    NativeText(Export export) {
        inCodePage = export.texts().stream().allMatch(Windows1252::holds);
    }

    static String content(Element element) {
        return Escapes.XBN.decode(Windows1252.decode(element.text()));
    }

    static String name(String attributeValue) {
        return Escapes.CODES.decode(Windows1252.decode(attributeValue));
    }

    static String name(Element element, String attribute) {
        return name(element.requiredAttribute(attribute));
    }

    private String narrowed(String text) {
        return inCodePage ? Windows1252.encode(text) : text;
    }

    String asAttribute(String text) {
        return narrowed(Escapes.CODES.encode(text, MISTAKEN));
    }

    /** Returns the text as one word of a list. */
    String asWord(String text) {
        return text.isEmpty() ? Escapes.nothing() : narrowed(Escapes.CODES.encode(text, MISTAKEN.or(c -> c <= ' ')));
    }

    /** Returns the text as markup. */
    String asContent(String text) {
        return markup(narrowed(Escapes.XBN.encode(text, MISTAKEN)));
    }

    /** Returns as markup a word of a list, with the same codes, so that MSBN3 finds it there. */
    String asWordContent(String text) {
        return text.isEmpty()
                ? Escapes.nothing()
                : markup(narrowed(Escapes.XBN.encode(text, MISTAKEN.or(c -> c <= ' '))));
    }

    /** With its brackets escaped, the text cannot end the CDATA section. */
    private static String markup(String escaped) {
        boolean plain =
                escaped.equals(escaped.trim()) && escaped.chars().noneMatch(c -> c >= 128 || "<>&\"'".indexOf(c) >= 0);
        return plain ? escaped : "<![CDATA[" + escaped + "]]>";
    }
}
