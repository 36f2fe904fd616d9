package org.msbn.bridge.objects;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.msbn.bridge.values.Numbers;
import org.msbn.bridge.values.Results;
import org.msbn.bridge.values.Variants;
import org.msbn.learning.Scorer;
import org.msbn.model.Engine;
import org.msbn.model.EngineType;
import org.msbn.model.Model;
import org.msbn.model.Node;
import org.msbn.model.RecommendationsType;
import org.msbn.typelib.msbn3.IAssignment;
import org.msbn.typelib.msbn3.IEngine2;
import org.msbn.typelib.msbn3.IEvidence;
import org.msbn.typelib.msbn3.IRecommendations;

final class EngineAdapter extends Adapter<Engine> implements IEngine2 {
    EngineAdapter(Engine core) {
        super(core);
    }

    @Override
    Model model() {
        return core.model();
    }

    @Override
    public IEvidence getEvidence() {
        return new EvidenceAdapter(core.evidence());
    }

    @Override
    public IRecommendations getRecommendations() {
        return new RecommendationsAdapter(core.recommendations());
    }

    @Override
    public double belief(Object node, Object state) {
        return core.belief(Arguments.key(node), Arguments.key(state));
    }

    @Override
    public boolean getInferenceReady() {
        return core.isInferenceReady();
    }

    @Override
    public void setInferenceReady(boolean ready) {
        core.setInferenceReady(ready);
    }

    @Override
    public int getType() {
        return core.type().number();
    }

    @Override
    public void setType(int type) {
        core.setType(new EngineType(type));
    }

    @Override
    public int getTime() {
        return core.time();
    }

    @Override
    public void setTime(int time) {
        core.setTime(time);
    }

    @Override
    public boolean getRecommendationsReady() {
        return core.areRecommendationsReady();
    }

    @Override
    public void setRecommendationsReady(boolean ready) {
        core.setRecommendationsReady(ready);
    }

    @Override
    public int getRecommendationsType() {
        return core.recommendationsType().number();
    }

    @Override
    public void setRecommendationsType(int type) {
        core.setRecommendationsType(new RecommendationsType(type));
    }

    @Override
    public Object beliefs(Object node) {
        return Results.row(core.beliefs(arguments().node(node)));
    }

    @Override
    public Object score(Object cases, Object targets) {
        return Results.scores(
                Scorer.of(core.reasoner(), arguments().names(targets)),
                arguments().cases(cases));
    }

    @Override
    public double getEvidenceProbability() {
        return core.evidenceProbability();
    }

    @Override
    public double getLogEvidenceProbability() {
        return core.logEvidenceProbability();
    }

    @Override
    public double jointBelief(Object map) {
        return core.analysis().jointBelief(arguments().findings(map).states());
    }

    @Override
    public IAssignment mostProbable(Object nodes) {
        return new AssignmentAdapter(
                Variants.isAbsent(nodes)
                        ? core.mostProbable()
                        : core.mostProbable(arguments().names(nodes)));
    }

    @Override
    public Object explain(Object node, Object state) {
        Node target = arguments().node(node);
        return Results.explanation(
                core.analysis().explain(target.name(), arguments().state(target, state)));
    }

    @Override
    public Object sensitivity(Object node, Object state, int count) {
        Node target = arguments().node(node);
        return Results.table(
                List.of("Node", "Row", "State", "Value", "Derivative"),
                core.analysis().sensitivity(target.name(), arguments().state(target, state), count),
                cell -> List.of(cell.node(), cell.row(), cell.state(), cell.value(), cell.derivative()));
    }

    @Override
    public Object informativeness(Object node) {
        return Results.table(
                List.of("Node", "Bits"),
                core.analysis().informativeness(arguments().node(node).name()),
                other -> List.of(other.node(), other.bits()));
    }

    @Override
    public Object sample(int count, Object seed) {
        Results.checkSize(count + 1.0, model().nodes().size());
        long chosen = Variants.isAbsent(Variants.single(seed))
                ? ThreadLocalRandom.current().nextLong()
                : Numbers.whole(seed, "Seed");
        return Results.cases(core.analysis().sample(count, chosen));
    }

    private NodeArguments arguments() {
        return new NodeArguments(model());
    }
}
