package org.msbn.formats.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.Definition;
import org.msbn.formats.Contents;
import org.msbn.formats.Document;
import org.msbn.formats.Document.Node;
import org.msbn.internal.Messages;
import org.msbn.network.Scale;

/** Fits a model's scales, formulas and continuous nodes to a format. */
public final class NumericExport {
    private final Export export;
    private final @Nullable Definition definition;

    NumericExport(Contents contents, Export export) {
        this.export = export;
        definition = contents.isPlain() ? null : contents.definition();
    }

    Document asProperties(Document document) {
        return definition == null ? document : NumericProperties.store(document, definition);
    }

    Node withTable(Node node) {
        if (definition == null) {
            return node;
        }
        Definition.Node defined = definition.node(node.name());
        if (defined.kind() == Definition.Kind.CONTINUOUS) {
            throw new MsbnException(
                    ErrorCode.FILE_UNWRITABLE,
                    "Node " + Messages.quote(node.name()) + " is continuous, which " + export.format
                            + " cannot hold. XBN and DSC can.");
        }
        if (defined.scale().kind() != Scale.Kind.NONE) {
            export.warnOfNode("Intervals and values are left out", node);
        }
        if (defined.formula().isEmpty()) {
            return node;
        }
        export.warnOfNode("A formula is left out, and its table is written", node);
        return node.withTable(definition.table(definition.indexOf(node.name())));
    }

    void rename(Map<String, String> changed) {}
}
