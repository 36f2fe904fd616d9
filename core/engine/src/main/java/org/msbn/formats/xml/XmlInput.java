package org.msbn.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.msbn.Limit;
import org.msbn.formats.internal.Report;
import org.msbn.formats.internal.Syntax;
import org.msbn.formats.internal.Tokenizer;
import org.msbn.internal.Run;

/**
 * Parses XML into a tree of elements. The prolog is cut off first, and the parser never sees it: so no DTD or entity
 * can be opened or expanded, and the declarations that it would refuse, like XMLBIF 0.2's, do no harm.
 */
public final class XmlInput {
    private static final String REPORT_CDATA = "http://java.sun.com/xml/stream/properties/report-cdata-event";
    private static final String[] NO_ATTRIBUTES = {};
    private static final int EVENTS_BETWEEN_CHECKS = 256;

    private final Report report;
    private final int linesCutOff;
    private final Element holder;
    private final Deque<Element> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    /** The part of the text from the start of its first CDATA section to the end of its last, which is not trimmed. */
    private int keptFrom;

    private int keptTo;

    private XmlInput(Report report, int linesCutOff) {
        this.report = report;
        this.linesCutOff = linesCutOff;
        holder = new Element("", NO_ATTRIBUTES, 1, report);
    }

    /** Returns the root element of UTF-8 text. */
    public static Element parse(byte[] bytes, Report report) {
        Tokenizer prolog = new Tokenizer(bytes, Syntax.PLAIN, report);
        skipProlog(prolog);
        int start = prolog.position();
        int end = bytes.length;
        while (end > start && bytes[end - 1] >= 0 && bytes[end - 1] <= ' ') {
            end--; // the NUL or Ctrl-Z with which some programs end a file
        }
        Reader rest = new InputStreamReader(new ByteArrayInputStream(bytes, start, end - start), UTF_8);
        return new XmlInput(report, prolog.line() - 1).root(rest);
    }

    private static void skipProlog(Tokenizer in) {
        int depth = 0; // of declarations, which nest inside a DOCTYPE
        while (depth > 0 || in.atText("<?") || in.atText("<!")) {
            if (in.atText("<?")) {
                in.skipPast("<?", "?>", "declaration");
            } else if (in.atText("<!--")) {
                in.skipPast("<!--", "-->", "comment");
            } else if (in.atText("\"") || in.atText("'")) {
                String quote = Character.toString(in.peek());
                in.skipPast(quote, quote, "quoted text");
            } else if (in.atEnd()) {
                throw in.error("The DOCTYPE never ends.");
            } else {
                depth += in.peek() == '<' ? 1 : in.peek() == '>' ? -1 : 0;
                in.accept((char) in.peek());
            }
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(REPORT_CDATA, true);
        // Our own limits apply. The JDK's differ by version, and count each "&amp;" as an entity's text.
        for (String limit : new String[] {"maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit"}) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        return factory;
    }

    private Element root(Reader source) {
        open.push(holder);
        try {
            XMLStreamReader in = factory().createXMLStreamReader(source);
            for (int events = 0; in.hasNext(); events++) {
                if (events % EVENTS_BETWEEN_CHECKS == 0) {
                    Run.current().check();
                }
                switch (next(in)) {
                    case XMLStreamConstants.START_ELEMENT -> start(in);
                    case XMLStreamConstants.END_ELEMENT -> end(open.pop());
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.SPACE -> append(in);
                    case XMLStreamConstants.CDATA -> {
                        keptFrom = Math.min(keptFrom, text.length());
                        append(in);
                        keptTo = text.length();
                    }
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            // The JDK puts the position, which lacks the lines that were cut off, before "Message: ".
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
            throw report.error(line(e.getLocation()), "The XML is not well formed. " + cause);
        }
        return holder.children().get(0);
    }

    /** The JDK's parser lets unchecked exceptions out on some bad input, for one where it lacks a message's text. */
    private static int next(XMLStreamReader in) throws XMLStreamException {
        try {
            return in.next();
        } catch (RuntimeException e) {
            throw new XMLStreamException("It has markup that cannot stand here.", in.getLocation(), e);
        }
    }

    private int line(@Nullable Location location) {
        return linesCutOff + (location == null ? 1 : Math.max(1, location.getLineNumber()));
    }

    private void start(XMLStreamReader in) {
        int line = line(in.getLocation());
        report.check(Limit.NESTING, open.size(), line, "The file");
        String[] attributes = in.getAttributeCount() == 0 ? NO_ATTRIBUTES : new String[2 * in.getAttributeCount()];
        for (int i = 0; i < in.getAttributeCount(); i++) {
            attributes[2 * i] = in.getAttributeLocalName(i);
            attributes[2 * i + 1] = in.getAttributeValue(i);
        }
        Element element = new Element(in.getLocalName(), attributes, line, report);
        open.element().add(element);
        open.push(element);
        text.setLength(0);
        keptFrom = Integer.MAX_VALUE;
        keptTo = 0;
    }

    private void append(XMLStreamReader in) {
        text.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
    }

    private void end(Element element) {
        if (!element.children().isEmpty()) {
            return;
        }
        int from = 0;
        int to = text.length();
        int line = element.line();
        for (; from < Math.min(to, keptFrom) && text.charAt(from) <= ' '; from++) {
            line += text.charAt(from) == '\n' ? 1 : 0;
        }
        while (to > Math.max(from, keptTo) && text.charAt(to - 1) <= ' ') {
            to--;
        }
        element.setText(text.substring(from, to), line);
    }
}
