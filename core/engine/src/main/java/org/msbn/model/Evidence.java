package org.msbn.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.Definition.Kind;
import org.msbn.network.Cells;
import org.msbn.network.Findings;
import org.msbn.network.Observable;
import org.msbn.network.Scale;

/**
 * What the engine knows of the present case: a map of findings, and soft findings and the numbers of continuous
 * nodes, which are no entries of the map. It needs no inference, and survives every edit of the model. Setting a node to the state that it has changes nothing.
 * Not thread-safe.
 */
public final class Evidence extends StateMap {
    /** A state that was added later has no weight, and so is ruled out, as by a hard finding. */
    private final Map<Node, Map<State, Double>> likelihoods = new LinkedHashMap<>();

    private final Map<Node, Double> numbers = new LinkedHashMap<>();
    private final Engine engine;

    Evidence(Model model, Engine engine) {
        super(model);
        this.engine = engine;
    }

    /** Returns the engine. */
    public Engine engine() {
        return ifAlive(engine);
    }

    /** Removes a node's finding, hard or soft. Exact. */
    @Override
    public void remove(Key key) {
        int soft = key instanceof IndexKey ? -1 : model().nodes.find(key, true);
        Node node = soft >= 0 && isBesideMap(model.nodes.keyAt(soft)) ? model.nodes.keyAt(soft) : keyObject(key);
        begin(Call.EVIDENCE_REMOVE, node).run(() -> retract(node));
    }

    @Override
    void removeAll() {
        super.removeAll();
        List.copyOf(likelihoods.keySet()).forEach(this::retract);
        List.copyOf(numbers.keySet()).forEach(this::retract);
    }

    /**
     * Replaces a node's finding by what a cell says, by the rules of {@link Observable}: a state's name, or a number,
     * which is never an index. A blank or the like removes the finding.
     */
    public void observe(String node, String cell) {
        Node observed = model().nodes.get(node);
        Findings finding = observed.observable().finding(cell);
        Double number = finding.numbers().get(node);
        String state = finding.states().get(node);
        if (number != null) {
            observe(node, number);
        } else {
            set(observed, state == null ? ForeignKey.NOTHING : Key.of(state));
        }
    }

    /** Replaces a node's finding by a number: itself for a continuous node, else the state that holds it. */
    public void observe(String node, double number) {
        Node observed = model().nodes.get(node);
        Findings.none().andNumber(node, number);
        if (observed.kind == Kind.CONTINUOUS) {
            change(observed, null, Map.of(), number);
        } else {
            observe(node, Cells.text(number));
        }
    }

    /** Follows a node that is no longer continuous, with no event. */
    void numberBecomesState(Node node) {
        Double number = numbers.remove(node);
        if (number != null) {
            int state = node.scale.stateOf(number);
            if (state == Scale.OUTSIDE) {
                model.warnings.ofEdit(node.subject() + " has no state for its finding " + Cells.text(number)
                        + ", so that was removed.");
            } else {
                store(node, node.states.keyAt(state));
            }
        }
    }

    private boolean isBesideMap(Node node) {
        return isSoft(node) || numbers.containsKey(node);
    }

    /** Replaces all findings, soft ones too, by those of a map from node to state: all of them, or none. */
    public void setAll(Map<String, String> findings) {
        setAll(Findings.of(findings));
    }

    /** Replaces all findings by others: all of them, or none. */
    public void setAll(Findings findings) {
        checkAlive();
        resolved(findings);
        engine.recommendations.unready();
        List<Node> before = members();
        assign(findings);
        engine.changed(Compilation::findingsReplaced);
        before.forEach(node -> model.fire(listener -> listener.findingRemoved(node)));
        members().forEach(node -> model.fire(listener -> listener.findingAdded(node)));
    }

    private record Resolved(Map<Node, State> states, Map<Node, Map<State, Double>> likelihoods) {}

    private Resolved resolved(Findings findings) {
        Resolved result = new Resolved(new LinkedHashMap<>(), new LinkedHashMap<>());
        findings.states().forEach((name, state) -> {
            Node node = model.nodes.get(name);
            result.states.put(node, node.states.get(state));
        });
        findings.likelihoods().forEach((name, weights) -> {
            Node node = model.nodes.get(name);
            result.likelihoods.put(node, byState(node, weights));
        });
        findings.numbers().keySet().forEach(name -> {
            Node node = model.nodes.get(name);
            if (node.kind != Kind.CONTINUOUS) {
                throw new MsbnException(
                        ErrorCode.INVALID_ARGUMENT, node.subject() + " is not continuous, so its finding is a state.");
            }
        });
        return result;
    }

    /** Replaces all findings with no event of its own. */
    void assign(Findings findings) {
        Resolved resolved = resolved(findings);
        forgetAll();
        resolved.states.forEach(this::store);
        likelihoods.putAll(resolved.likelihoods);
        findings.numbers().forEach((name, number) -> numbers.put(model.nodes.get(name), number));
    }

    /** Returns all findings as an immutable value. */
    public Findings findings() {
        Map<String, double[]> weights = new LinkedHashMap<>();
        likelihoods.keySet().forEach(node -> weights.put(node.name, weightsOf(node)));
        Findings findings = Findings.of(toMap()).andLikelihoods(weights);
        for (Map.Entry<Node, Double> entry : numbers.entrySet()) {
            findings = findings.andNumber(entry.getKey().name, entry.getValue());
        }
        return findings;
    }

    /**
     * Gives a node a soft finding in place of any other: for each state, how likely what was seen would be in it. Only
     * the ratios of the weights affect beliefs.
     */
    public void setLikelihood(Key nodeKey, double... weights) {
        Node node = model().nodes.resolve(nodeKey);
        List<Double> checked = Objects.requireNonNull(
                Findings.none().andLikelihood(node.name, weights).likelihoods().get(node.name));
        Map<State, Double> likelihood = byState(node, checked);
        change(node, null, likelihood, null);
    }

    /** Gives the node of that name a soft finding. */
    public void setLikelihood(String node, double... weights) {
        setLikelihood(Key.of(node), weights);
    }

    private static Map<State, Double> byState(Node node, List<Double> weights) {
        if (weights.size() != node.states.count()) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT,
                    node.subject() + " needs a weight for each of its " + node.states.count() + " states, but got "
                            + weights.size() + "." + node.states.existing());
        }
        Map<State, Double> likelihood = new HashMap<>();
        for (int i = 0; i < weights.size(); i++) {
            likelihood.put(node.states.keyAt(i), weights.get(i));
        }
        return likelihood;
    }

    /** Returns a weight for each state of a node of the model: as set, 1 and 0 if it is observed, else all 1. */
    public double[] likelihood(Key nodeKey) {
        Node node = model().nodes.resolve(nodeKey);
        if (numbers.containsKey(node)) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT, node.subject() + " is observed as a number, which has no weights.");
        }
        return weightsOf(node);
    }

    double[] weightsOf(Node node) {
        State observed = stateOf(node);
        Map<State, Double> weights = observed != null ? Map.of(observed, 1.0) : likelihoods.get(node);
        return node.states.items.stream()
                .mapToDouble(state -> weights == null ? 1 : weights.getOrDefault(state, 0.0))
                .toArray();
    }

    boolean isSoft(Node node) {
        return likelihoods.containsKey(node);
    }

    /** Tells whether the findings have probability 0. Then every belief in their part of the graph is 0. */
    public boolean isImpossible() {
        return engine.isImpossible();
    }

    /** MSBN3's {@code MayChange}, which is true of every node of the model. */
    public boolean mayChange(Key nodeKey) {
        return model().nodes.require(nodeKey, false) >= 0;
    }

    /**
     * Records that a fault was repaired: sets it to its first state, and removes the findings of the informational
     * nodes below it, which may now be different.
     *
     * @throws MsbnException {@link ErrorCode#NOT_REPAIRABLE} unless the engine is troubleshooting and the node a fault
     */
    public void repair(Key nodeKey) {
        Node node = model().nodes.resolve(nodeKey);
        begin(Call.EVIDENCE_REPAIR, node).run(() -> {
            List<Node> outdated = engine.recommendations.outdatedByRepairOf(node);
            put(node, node.states.get(0));
            outdated.forEach(this::retract);
        });
    }

    @Override
    void edit(Call call, Node node, @Nullable State state, Runnable work) {
        begin(call, node, state).run(work);
    }

    @Override
    void put(Node node, @Nullable State state) {
        if (state != stateOf(node) || isBesideMap(node)) {
            change(node, state, Map.of(), null);
        }
    }

    void retract(Node node) {
        put(node, null);
    }

    private void change(Node node, @Nullable State state, Map<State, Double> likelihood, @Nullable Double number) {
        engine.recommendations.unready();
        Set<State> mentioned = state == null ? likelihood.keySet() : Set.of(state);
        if (!mentioned.stream().allMatch(node.states()::contains) || (number != null && node.kind != Kind.CONTINUOUS)) {
            throw Model.changedByListener(node);
        }
        boolean wasObserved = stateOf(node) != null;
        store(node, state);
        likelihoods.remove(node);
        numbers.remove(node);
        if (number != null) {
            numbers.put(node, number);
        }
        if (!likelihood.isEmpty()) {
            likelihoods.put(node, likelihood);
        }
        engine.changed(compiled -> compiled.findingChanged(node));
        if (wasObserved) {
            model.fire(listener -> listener.findingRemoved(node));
        }
        if (state != null) {
            model.fire(listener -> listener.findingAdded(node));
        }
    }

    @Override
    void follow(Node node, Function<State, @Nullable State> successorOf) {
        super.follow(node, successorOf);
        likelihoods.computeIfPresent(node, (key, weights) -> {
            Map<State, Double> kept = new HashMap<>();
            weights.forEach((state, weight) -> {
                State successor = successorOf.apply(state);
                if (successor != null && weight > 0) {
                    kept.put(successor, weight);
                }
            });
            return kept.isEmpty() ? null : kept;
        });
    }

    @Override
    void forgetAll() {
        super.forgetAll();
        likelihoods.clear();
        numbers.clear();
    }

    @Override
    void runSetSize(int size, Runnable work) {
        begin(Call.EVIDENCE_PUT_COUNT, size).run(work);
    }

    @Override
    String subject() {
        return "The evidence of " + model.mention();
    }
}
