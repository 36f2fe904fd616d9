package org.msbn.model;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.diagnosis.Analysis;
import org.msbn.diagnosis.Conflicts;
import org.msbn.diagnosis.Scenario;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.learning.Scorer;
import org.msbn.learning.Scores;
import org.msbn.network.Cases;
import org.msbn.network.Network;

/**
 * A model's exact inference. It gets ready, by compiling the model, when it is first asked, and again after an edit of
 * structure; edits of numbers and of evidence need no compiling. Not thread-safe.
 */
public final class Engine extends ModelObject {
    final Evidence evidence;
    final Recommendations recommendations;
    private final Model model;
    private EngineType type;
    private RecommendationsType recommendationsType;
    /** There while inference is ready. */
    private @Nullable Compilation compilation;

    Engine(Model model, EngineType type, RecommendationsType recommendationsType) {
        this.model = model;
        this.type = type;
        this.recommendationsType = recommendationsType;
        evidence = new Evidence(model, this);
        recommendations = new Recommendations(model, this);
    }

    /** Returns the model. */
    public Model model() {
        return ifAlive(model);
    }

    /** Returns the evidence. */
    public Evidence evidence() {
        return ifAlive(evidence);
    }

    /** Returns what to observe or repair next. */
    public Recommendations recommendations() {
        return ifAlive(recommendations);
    }

    /** Returns the probability of a node's state given the evidence, by names. */
    public double belief(String node, String state) {
        return belief(Key.of(node), Key.of(state));
    }

    /** Returns the probability of a node's state given the evidence: 0 if that is impossible in its part of the graph. */
    public double belief(Key node, Key state) {
        setInferenceReady(true);
        Posterior posterior = posterior();
        int index = model.nodes.require(node, false);
        return posterior.belief(index, model.nodes.keyAt(index).states.require(state, false));
    }

    /** Returns the probability of each state of the node of that name, as {@link #beliefs(Key)} does. */
    public double[] beliefs(String node) {
        return beliefs(Key.of(node));
    }

    /**
     * Returns the probability of each state of a node given the evidence.
     *
     * @throws MsbnException {@link ErrorCode#IMPOSSIBLE_EVIDENCE}, naming findings that are in conflict
     */
    public double[] beliefs(Key node) {
        return possiblePosterior().beliefs(model.nodes.require(node, false));
    }

    /** Returns the probability of the evidence, which may underflow to 0. Impossible evidence is refused. */
    public double evidenceProbability() {
        return possiblePosterior().evidenceProbability();
    }

    /** Returns the natural logarithm of the probability of the evidence. Impossible evidence is refused. */
    public double logEvidenceProbability() {
        return possiblePosterior().logEvidenceProbability();
    }

    /** Returns joint beliefs, explanations and samples, for the model and the evidence as they are now. */
    public Analysis analysis() {
        return Analysis.of(reasoner(), evidence.findings());
    }

    /** Returns the most probable explanation of the evidence: a state for every node. */
    public Assignment mostProbable() {
        return assignmentOf(analysis().mostProbable());
    }

    /** Returns the likeliest joint state of those nodes given the evidence, whatever the others are. */
    public Assignment mostProbable(List<String> nodes) {
        return assignmentOf(analysis().mostProbable(nodes));
    }

    private Assignment assignmentOf(Scenario scenario) {
        Assignment assignment = model.createAssignment();
        scenario.states().forEach(assignment::set);
        return assignment;
    }

    /** Returns the targets' beliefs for each case. The evidence is neither used nor changed. */
    public Scores score(Cases cases, List<String> targets) {
        return Scorer.of(reasoner(), targets).score(cases);
    }

    /** Returns the model as it is now, compiled. It is immutable, so threads may share it while the model changes. */
    public Reasoner reasoner() {
        return getReady().reasoner();
    }

    Posterior posterior() {
        return getReady().posterior();
    }

    private Posterior possiblePosterior() {
        Posterior posterior = posterior();
        Conflicts.requirePossible(posterior);
        return posterior;
    }

    /** Tells whether the model is compiled. */
    public boolean isInferenceReady() {
        return ifAlive(compilation) != null;
    }

    /**
     * Compiles the model if it is not compiled, or frees the compiled model.
     *
     * @throws MsbnException {@link ErrorCode#NO_NODES}, {@link ErrorCode#NO_TABLE}, {@link ErrorCode#ENGINE_TOO_LARGE},
     *     or the refusal of one of the two types
     */
    public void setInferenceReady(boolean ready) {
        begin(Call.ENGINE_PUT_INFERENCE_READY, ready).run(ready ? this::getReady : this::unready);
    }

    /** Tells whether the recommendations have been computed for the present model and evidence. */
    public boolean areRecommendationsReady() {
        return ifAlive(recommendations).isReady();
    }

    /** Computes the recommendations if they are not computed, or forgets them. */
    public void setRecommendationsReady(boolean ready) {
        begin(Call.ENGINE_PUT_RECOMMENDATIONS_READY, ready)
                .run(ready ? recommendations::beforeRead : recommendations::unready);
    }

    /** Returns the type. */
    public EngineType type() {
        return ifAlive(type);
    }

    /** Sets the type, and resets the recommendations type to its default. */
    public void setType(EngineType newType) {
        begin(Call.ENGINE_PUT_TYPE, newType.number())
                .run(() -> model.restructure(this::checkAlive, () -> {
                    type = newType;
                    recommendationsType = RecommendationsType.DEFAULT;
                }));
    }

    /** Returns how recommendations are ranked. */
    public RecommendationsType recommendationsType() {
        return ifAlive(recommendationsType);
    }

    /** Sets how recommendations are ranked. */
    public void setRecommendationsType(RecommendationsType newType) {
        begin(Call.ENGINE_PUT_RECOMMENDATIONS_TYPE, newType.number())
                .run(() -> model.restructure(this::checkAlive, () -> recommendationsType = newType));
    }

    /** Gets ready and returns 0: temporal models are not supported, so time stands still. */
    public int time() {
        getReady();
        return 0;
    }

    /** Gets ready and tells the listeners of that many steps of time. Nothing else changes. */
    public void setTime(int time) {
        begin(Call.ENGINE_PUT_TIME, time).run(() -> {
            if (time < 0) {
                throw new MsbnException(ErrorCode.NEGATIVE_TIME, "The time cannot be negative, but is " + time + ".");
            }
            getReady();
            for (int step = 0; step < time && (step == 0 || !model.listeners.isEmpty()); step++) {
                model.fire(ModelListener::timeAdvancing);
                model.fire(ModelListener::timeAdvanced);
            }
        });
    }

    Compilation getReady() {
        checkAlive();
        if (compilation == null) {
            compile();
            model.fire(listener -> listener.inferenceReadyChanged(true));
            checkAlive();
        }
        // If a listener has undone it, telling that listener again might never end.
        return compilation == null ? compile() : compilation;
    }

    private Compilation compile() {
        checkHasNodes();
        Network network = model.toNetwork();
        EngineType resolved = type.resolved();
        recommendationsType.checkKnown();
        Compilation compiled = new Compilation(model, network);
        compilation = compiled;
        type = resolved;
        if (recommendationsType.equals(RecommendationsType.DEFAULT)) {
            recommendationsType = recommendations.defaultType();
        }
        return compiled;
    }

    void checkHasNodes() {
        if (model.nodes.isEmpty()) {
            throw new MsbnException(ErrorCode.NO_NODES, model.subject() + " has no nodes.");
        }
    }

    /** Lowers both flags, and tells whether that fired an event. Both are stale before any listener runs. */
    boolean unready() {
        if (compilation == null) {
            return false;
        }
        compilation = null;
        recommendations.unready();
        if (compilation == null) {
            model.fire(listener -> listener.inferenceReadyChanged(false));
        }
        return true;
    }

    void beforeReassessing() {
        recommendations.unready();
        if (compilation != null) {
            model.fire(ModelListener::reassessing);
        }
    }

    /** Follows a change that leaves inference ready, but not the recommendations. */
    void changed(Consumer<Compilation> update) {
        if (compilation != null) {
            update.accept(compilation);
            recommendations.unready();
        }
    }

    void statesRenamed() {
        if (compilation != null) {
            compilation.namesChanged();
        }
    }

    @Override
    public boolean isRemoved() {
        return model.isRemoved();
    }

    @Override
    String subject() {
        return "The engine of " + model.mention();
    }

    @Override
    CallLog log() {
        return model.log();
    }
}
