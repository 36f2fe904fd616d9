package org.msbn.formats.internal;

import static org.msbn.internal.Messages.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.Definition;
import org.msbn.definition.formula.Formula;
import org.msbn.definition.formula.NodeShape;
import org.msbn.formats.Contents;
import org.msbn.formats.Document;
import org.msbn.formats.Document.Node;
import org.msbn.formats.Format;
import org.msbn.formats.languages.WrittenNode;
import org.msbn.network.Scale;

/** Fits a model's scales, formulas and continuous nodes to a format, as part of an {@link Export}. */
public final class NumericExport {
    /** Puts a formula into another program's language, or throws the reason why it cannot. */
    @FunctionalInterface
    public interface Translation<T> {
        T of(Formula formula, WrittenNode own, List<WrittenNode> parents);
    }

    private static final String FORMULA_LEFT_OUT = "A formula is left out, and its table is written";

    private final Export export;
    private final @Nullable Definition definition;
    /** The model's name of each node that the file has under another. */
    private final Map<String, String> modelNames = new HashMap<>();

    private @Nullable Predicate<Definition.Node> holdsScale;

    NumericExport(Contents contents, Export export) {
        this.export = export;
        definition = contents.isPlain() ? null : contents.definition();
    }

    /** Says, before any step, that the format has a language, and which nodes' scales it holds. */
    public void allow(Predicate<Definition.Node> scales) {
        holdsScale = scales;
    }

    void rename(Map<String, String> changed) {
        changed.forEach((from, to) -> modelNames.put(to, from));
    }

    private Definition.Node defined(Node node) {
        return Objects.requireNonNull(definition).node(modelNames.getOrDefault(node.name(), node.name()));
    }

    public boolean isContinuous(Node node) {
        return definition != null && defined(node).kind() == Definition.Kind.CONTINUOUS;
    }

    /** Tells whether a continuous node's states are named after its intervals, so that a file needs no names for them. */
    public boolean hasUnnamedStates(Node node) {
        return isContinuous(node) && node.states().equals(scale(node).stateNames());
    }

    public boolean hasFormula(Node node) {
        return definition != null && defined(node).formula().isPresent();
    }

    /** Returns the scale that the file has for a node. */
    public Scale scale(Node node) {
        boolean held = definition != null
                && holdsScale != null
                && defined(node).scale().kind() != Scale.Kind.NONE
                && holdsScale.test(defined(node));
        return held ? defined(node).scale() : Scale.NONE;
    }

    /**
     * Returns a node for MSBN3's formats, with its formula's table for the programs that read no formula. A table over
     * a continuous parent would be coarser than the formula, and would win over it.
     */
    Node withOwnTable(Node node) {
        if (!needsTable(node) || export.parents(node).stream().anyMatch(this::isContinuous)) {
            return node;
        }
        try {
            return tabulated(node);
        } catch (MsbnException e) {
            rethrowIfCancelled(e);
            export.warnOfNode("A formula that gives no table is written without one", node);
            return node;
        }
    }

    Document withProperties(Document document) {
        return definition == null ? document : NumericProperties.store(document, definition);
    }

    private boolean needsTable(Node node) {
        return node.table().isEmpty() && hasFormula(node) && !isContinuous(node);
    }

    private Node tabulated(Node node) {
        Definition whole = Objects.requireNonNull(definition);
        return node.withTable(whole.table(whole.indexOf(defined(node).name())));
    }

    /** Returns a node for another program's format. Only a formula stands for the table of one that is left without. */
    Node portable(Node node, Tables.Forms forms) {
        if (definition == null) {
            return Tables.portable(node, forms, export);
        }
        Scale.Kind scale = defined(node).scale().kind();
        if (scale != scale(node).kind()) {
            export.warnOfNode(scale == Scale.Kind.VALUES ? "Values are left out" : "Intervals are left out", node);
        }
        if (isContinuous(node)) {
            if (holdsScale == null || !hasFormula(node)) {
                throw refusal(node, hasFormula(node) ? "is continuous" : "is continuous and has no formula", "");
            }
            return node;
        }
        for (Node parent : export.parents(node)) {
            if (isContinuous(parent) && scale(parent).kind() == Scale.Kind.NONE) {
                if (export.format == Format.DNE
                        && hasFormula(node)
                        && !node.states().isEmpty()) {
                    return node;
                }
                throw refusal(node, "has states under the continuous node " + quote(parent.name()), "");
            }
        }
        if (hasFormula(node) && holdsScale == null) {
            leaveOutFormula(node);
        }
        return Tables.portable(needsTable(node) && !node.states().isEmpty() ? tabulated(node) : node, forms, export);
    }

    public void leaveOutFormula(Node node) {
        export.warnOfNode(FORMULA_LEFT_OUT, node);
    }

    /** Returns a node's formula in the format's language. One that cannot be had is left out, if there is a table. */
    public <T> Optional<T> translate(Node node, Translation<T> translation) {
        if (!hasFormula(node)) {
            return Optional.empty();
        }
        try {
            return Optional.of(translation.of(
                    Formula.parse(defined(node).formula().orElseThrow()),
                    written(node),
                    export.parents(node).stream().map(this::written).toList()));
        } catch (MsbnException e) {
            rethrowIfCancelled(e);
            String reason = String.valueOf(e.getMessage());
            if (node.table().isEmpty()) {
                throw refusal(node, "has a formula", reason + " ");
            }
            export.warnOfNode(Omissions.withReason(FORMULA_LEFT_OUT, reason), node);
            return Optional.empty();
        }
    }

    private WrittenNode written(Node node) {
        Definition.Node defined = defined(node);
        return new WrittenNode(
                new NodeShape(defined.name(), defined.states(), defined.scale()),
                isContinuous(node),
                node.name(),
                node.states(),
                scale(node).kind() != Scale.Kind.NONE);
    }

    private MsbnException refusal(Node node, String what, String reason) {
        return new MsbnException(
                ErrorCode.FILE_UNWRITABLE,
                "Node " + quote(defined(node).name()) + " " + what + ", which " + export.format + " cannot hold. "
                        + reason + "Save the model as XBN or DSC, or tabulate it first (msbn convert --tabulate).");
    }

    private static void rethrowIfCancelled(MsbnException failure) {
        if (failure.code() == ErrorCode.CANCELLED) {
            throw failure;
        }
    }
}
