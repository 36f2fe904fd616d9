package org.msbn.formats.xml;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.msbn.formats.internal.Omissions;

/** The elements that a reader takes, or may pass over in silence. Any other is reported as left out. */
final class Vocabulary {
    private final Set<String> known;
    private final Function<Element, Optional<String>> nodeOf;

    /**
     * @param known names divided by spaces; {@code parent/name} for one that is known only there
     * @param nodeOf gives the name of the node that an element stands for, if it does
     */
    Vocabulary(String known, Function<Element, Optional<String>> nodeOf) {
        this.known = Set.of(known.split(" ", -1));
        this.nodeOf = nodeOf;
    }

    void reportOthers(Element root, Omissions omissions) {
        reportOthers(root, root, omissions);
    }

    /** The limit on nesting bounds the recursion. */
    private void reportOthers(Element parent, Element owner, Omissions omissions) {
        for (Element child : parent.children()) {
            if (known.contains(child.name()) || known.contains(parent.name() + "/" + child.name())) {
                if (!child.children().isEmpty()) {
                    reportOthers(child, nodeOf.apply(child).isPresent() ? child : owner, omissions);
                }
            } else if (!child.isEmpty()) {
                String part = "<" + child.name() + ">";
                nodeOf.apply(owner)
                        .ifPresentOrElse(
                                node -> omissions.ofNode(node, part, child.line()),
                                () -> omissions.ofNetwork(part, child.line()));
            }
        }
    }
}
