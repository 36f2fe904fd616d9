package org.msbn.formats.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.msbn.formats.FileMessage;

/**
 * What a reader passes over although someone entered it, so that a conversion would lose it. A program's settings, its
 * stored results and empty fields are not worth a word. However large the file, there are few warnings: parts that the
 * same nodes lose share one.
 */
public final class Omissions {
    private final Groups nodesByPart = new Groups();
    private final Groups partsByOwner = new Groups();

    Omissions() {}

    /** Notes a part of a node, such as its {@code equation}. */
    public void ofNode(String node, String part, int line) {
        nodesByPart.add(part, node, line);
    }

    /** Notes a part of the network as a whole, such as its {@code comment}. */
    public void ofNetwork(String part, int line) {
        partsByOwner.add("the network", part, line);
    }

    /** Notes something that stands beside the nodes and has a name, such as {@code constant Rate}. */
    public void ofFile(String thing, int line) {
        partsByOwner.add("the file", thing, line);
    }

    /** Returns a part with a sentence that says why it is left out. */
    static String withReason(String part, String sentence) {
        String reason = sentence.endsWith(".") ? sentence.substring(0, sentence.length() - 1) : sentence;
        return reason.isEmpty()
                ? part
                : part + " (" + Character.toLowerCase(reason.charAt(0)) + reason.substring(1) + ")";
    }

    List<FileMessage> warnings() {
        Groups partsByNodes = new Groups();
        for (Groups.Group nodes : nodesByPart.all()) {
            String noun = nodes.names().size() == 1 ? "node " : "nodes ";
            partsByNodes.add(noun + nodes.list(), nodes.key(), nodes.line());
        }
        return Stream.concat(partsByOwner.all().stream(), partsByNodes.all().stream())
                .sorted(Comparator.comparingInt(Groups.Group::line))
                .map(parts -> Report.warning(parts.line(), "Left out of " + parts.sentence()))
                .toList();
    }
}
