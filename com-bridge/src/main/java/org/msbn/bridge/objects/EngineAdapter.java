package org.msbn.bridge.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.msbn.bridge.values.Numbers;
import org.msbn.bridge.values.Results;
import org.msbn.bridge.values.Variants;
import org.msbn.diagnosis.Analysis;
import org.msbn.diagnosis.Sensitivity;
import org.msbn.model.Engine;
import org.msbn.model.EngineType;
import org.msbn.model.Model;
import org.msbn.model.Node;
import org.msbn.model.RecommendationsType;
import org.msbn.typelib.msbn3.IAssignment;
import org.msbn.typelib.msbn3.IEngine3;
import org.msbn.typelib.msbn3.IEvidence;
import org.msbn.typelib.msbn3.IRecommendations;

final class EngineAdapter extends Adapter<Engine> implements IEngine3 {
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
        List<String> nodes = arguments().targets(targets);
        return new ModelAdapter(model()).withCases(cases, input -> {
            List<Object[]> rows = new ArrayList<>();
            rows.add(core.scoreColumns(nodes).toArray());
            core.score(input, nodes, Runtime.getRuntime().availableProcessors(), (row, scores) -> {
                Results.checkSize(rows.size() + 1.0, scores.length);
                rows.add(Results.row(scores));
            });
            return rows.toArray(Object[][]::new);
        });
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
        Map<String, String> states = arguments().states(map);
        return analyse(analysis -> analysis.jointBelief(states));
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
        String stateName = arguments().state(target, state);
        return Results.explanation(analyse(analysis -> analysis.explain(target.name(), stateName)));
    }

    @Override
    public Object sensitivity(Object node, Object state, int count) {
        Node target = arguments().node(node);
        String stateName = arguments().state(target, state);
        return Results.table(
                List.of("Node", "Row", "State", "Value", "Derivative"),
                analyse(analysis -> analysis.sensitivity(target.name(), stateName, count)),
                cell -> List.of(cell.node(), cell.row(), cell.state(), cell.value(), cell.derivative()));
    }

    @Override
    public Object informativeness(Object node) {
        String target = arguments().node(node).name();
        return Results.table(
                List.of("Node", "Bits"),
                analyse(analysis -> analysis.informativeness(target)),
                other -> List.of(other.node(), other.bits()));
    }

    @Override
    public Object sample(int count, Object seed) {
        Results.checkSize(count + 1.0, model().nodes().size());
        long chosen = Variants.isAbsent(Variants.single(seed))
                ? ThreadLocalRandom.current().nextLong()
                : Numbers.whole(seed, "Seed");
        return analyse(analysis -> Results.cases(analysis.sample(count, chosen)));
    }

    @Override
    public Object labelledSensitivity(Object node, Object state, int count) {
        Node target = arguments().node(node);
        return Results.table(
                List.of("Node", "Row", "State", "Value", "Derivative", "Parents"),
                core.labelledSensitivity(target.name(), arguments().state(target, state), count),
                entry -> {
                    Sensitivity cell = entry.cell();
                    return List.of(
                            cell.node(), cell.row(), cell.state(), cell.value(), cell.derivative(), entry.parents());
                });
    }

    @Override
    public boolean getCallsForService() {
        return core.recommendations().callsForService();
    }

    @Override
    public String getNextStep() {
        return core.recommendations().nextStep();
    }

    @Override
    public double getTolerance() {
        return core.tolerance();
    }

    @Override
    public void setTolerance(double tolerance) {
        core.setTolerance(tolerance);
    }

    @Override
    public double beliefError(Object node) {
        return core.beliefError(arguments().node(node).name());
    }

    @Override
    public double getLogEvidenceProbabilityError() {
        return core.logEvidenceProbabilityError();
    }

    @Override
    public double mean(Object node) {
        return core.mean(arguments().node(node).name());
    }

    @Override
    public double standardDeviation(Object node) {
        return core.standardDeviation(arguments().node(node).name());
    }

    @Override
    public double percentile(Object node, double p) {
        return core.percentile(arguments().node(node).name(), p);
    }

    private <T> T analyse(Function<Analysis, T> question) {
        return model().supervise(() -> question.apply(core.analysis()));
    }

    private NodeArguments arguments() {
        return new NodeArguments(model());
    }
}
