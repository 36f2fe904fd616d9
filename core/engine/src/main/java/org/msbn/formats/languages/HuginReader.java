package org.msbn.formats.languages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.formula.Formula;
import org.msbn.definition.formula.NodeShape;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.internal.Messages;
import org.msbn.network.Scale;

/** Reads Hugin's expressions and linear Gaussian distributions, of which there is one for each case of some parents. */
public final class HuginReader extends FormulaReader {
    private static final Phrases PHRASES = Phrases.forReading(Hugin.GRAMMAR, Hugin.FUNCTIONS + Hugin.DRAWS);

    private final Set<String> booleans;

    private HuginReader(Family family, String text, Set<String> booleans) {
        super(family, PHRASES, text);
        this.booleans = booleans;
    }

    /**
     * Takes {@code model_data} with its brackets, and {@code model_nodes}.
     *
     * @param booleans the nodes of that subtype, whose states are false and true whatever their labels
     */
    public static Formula expressions(String list, List<String> modelNodes, Family family, Set<String> booleans) {
        String text = "model_data " + list;
        HuginReader reader = new HuginReader(family, text, booleans);
        List<NodeShape> selectors = modelNodes.stream()
                .map(name -> family.parent(name)
                        .orElseThrow(() -> invalid("The model node " + Messages.quote(name) + " is no parent.")))
                .toList();
        return ByCase.of(
                selectors,
                Hugin.GRAMMAR.parse(text).parts().stream().map(reader::result).toList());
    }

    /** Takes {@code normal (mean, variance)} for each combination of the discrete parents' states. */
    public static Formula gaussians(List<String> normals, Family family) {
        List<NodeShape> discrete = family.parents().stream()
                .filter(parent -> !parent.states().isEmpty())
                .toList();
        return ByCase.of(
                discrete,
                normals.stream()
                        .map(text -> new HuginReader(family, text, Set.of()).gaussian(Hugin.GRAMMAR.parse(text)))
                        .toList());
    }

    private Syntax gaussian(Syntax normal) {
        if (normal.parts().size() == 2) {
            Syntax variance = normal.parts().get(1);
            if (!(variance instanceof Syntax.Numeral number)) {
                throw error(variance, "The variance must be a number from 0.");
            } else if (number.value() == 0) {
                return value(normal.parts().get(0));
            }
        }
        return value(normal);
    }

    private static MsbnException invalid(String problem) {
        return new MsbnException(ErrorCode.INVALID_ARGUMENT, problem);
    }

    /** Translates a part that gives the node's state, or its distribution. */
    private Syntax result(Syntax part) {
        String function = part instanceof Syntax.Call call ? call.function().toLowerCase(Locale.ROOT) : "";
        List<Syntax> parts = part.parts();
        return switch (function) {
            case "if" ->
                parts.size() == 3
                        ? Syntax.call("IF", value(parts.get(0)), result(parts.get(1)), result(parts.get(2)))
                        : value(part);
            case "distribution" -> distribution(part);
            case "poisson", "geometric", "negativebinomial" -> withTailInLastState(value(part));
            default -> {
                NodeShape own = family.own();
                Syntax value = value(part);
                yield hasOddLabels(own) && !(part instanceof Syntax.Text)
                        ? Syntax.call("IF", value, stateName(own, 1), stateName(own, 0))
                        : value;
            }
        };
    }

    private boolean hasOddLabels(NodeShape node) {
        return booleans.contains(node.name()) && Family.trueState(node).orElse(0) != 1;
    }

    private Syntax distribution(Syntax call) {
        NodeShape own = family.own();
        if (call.parts().size() != own.states().size()) {
            throw error(
                    call,
                    "It needs a weight for each of the node's " + own.states().size() + " states.");
        }
        List<Syntax> arguments = new ArrayList<>();
        for (int state = 0; state < own.states().size(); state++) {
            arguments.addAll(List.of(stateName(own, state), value(call.parts().get(state))));
        }
        return Syntax.call("DISCRETE", arguments);
    }

    private Syntax withTailInLastState(Syntax count) {
        Scale scale = family.own().scale();
        return scale.kind() == Scale.Kind.VALUES
                ? Syntax.call(
                        "MIN",
                        count,
                        Syntax.number(Arrays.stream(scale.numbers()).max().orElseThrow()))
                : count;
    }

    @Override
    Syntax name(Syntax.Name name, @Nullable NodeShape subject) {
        NodeShape parent = nodeOf(name).orElse(null);
        if (parent != null) {
            return hasOddLabels(parent)
                    ? Syntax.infix("=", reference(parent), stateName(parent, 1))
                    : reference(parent);
        }
        return switch (name.name()) {
            case "true" -> Syntax.call("TRUE");
            case "false" -> Syntax.call("FALSE");
            case "infinity" -> Syntax.call("INF");
            default -> throw unknown(name);
        };
    }

    /** Hugin's noisy-OR has no leak, and gives the chance that each cause fails. */
    @Override
    Syntax call(Syntax.Call call, @Nullable NodeShape subject) {
        if (!call.function().equalsIgnoreCase("NoisyOR")) {
            return super.call(call, subject);
        }
        List<Syntax> arguments = new ArrayList<>(List.of(Syntax.number(0)));
        for (Syntax argument : values(call.parts())) {
            arguments.add(arguments.size() % 2 == 0 ? Syntax.infix("-", Syntax.number(1), argument) : argument);
        }
        return Syntax.call("NOISYOR", arguments);
    }
}
