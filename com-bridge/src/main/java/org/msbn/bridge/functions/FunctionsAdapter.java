package org.msbn.bridge.functions;

import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.bridge.values.CaseInput;
import org.msbn.bridge.values.Lists;
import org.msbn.bridge.values.Maps;
import org.msbn.bridge.values.Results;
import org.msbn.bridge.values.Variants;
import org.msbn.com.ComException;
import org.msbn.com.ComObject;
import org.msbn.diagnosis.Analysis;
import org.msbn.diagnosis.Scenario;
import org.msbn.network.Findings;
import org.msbn.network.Observable;
import org.msbn.typelib.msbn3.IFunctions;

/** {@code MSBN.Functions}. It keeps no findings between calls, since Excel picks their order. Thread-safe. */
public final class FunctionsAdapter extends ComObject implements IFunctions {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(Limit.FORMULA_SECONDS.value());
    /** The rest of the heap is left to the questions, and to the models of macros. */
    private static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 4;

    private static final CompiledModels<ModelFile> MODELS = new CompiledModels<>(
            FunctionsAdapter::compile, ModelFile::sizeInBytes, CACHE_BYTES, InstantSource.system());

    /** Creates the add-in. */
    public FunctionsAdapter() {
        super(new Object());
    }

    @Override
    public Object belief(Object model, Object node, Object state, Object nodes, Object values) {
        ModelFile file = open(model);
        Observable target = node(file, node);
        Findings findings = findings(file, nodes, values);
        int index = target.state(Variants.text(Ranges.read(state)));
        return file.beliefs(findings, target)[index];
    }

    @Override
    public Object beliefs(Object model, Object node, Object nodes, Object values) {
        ModelFile file = open(model);
        return Results.row(file.beliefs(findings(file, nodes, values), node(file, node)));
    }

    @Override
    public Object score(Object model, Object cases, Object targets) {
        ModelFile file = open(model);
        List<String> named = Lists.texts(Ranges.read(targets)).stream()
                .filter(name -> !name.isBlank())
                .toList();
        Object table = Ranges.read(cases);
        return file.score(named, scorer -> Results.scores(scorer, CaseInput.of(table, file.nodes)));
    }

    @Override
    public Object explain(Object model, Object node, Object state, Object nodes, Object values) {
        ModelFile file = open(model);
        Observable target = node(file, node);
        Findings findings = findings(file, nodes, values);
        String named = Maps.state(target, Ranges.read(state));
        return Results.explanation(file.analyse(
                findings,
                List.of("explain", target.name(), named),
                analysis -> analysis.explain(target.name(), named)));
    }

    @Override
    public Object mostProbable(Object model, Object nodes, Object values) {
        ModelFile file = open(model);
        Scenario likeliest =
                file.analyse(findings(file, nodes, values), List.of("most probable"), Analysis::mostProbable);
        return Results.table(
                List.of("Node", "State"),
                likeliest.states().entrySet(),
                entry -> List.of(entry.getKey(), entry.getValue()));
    }

    @Override
    public Object check(Object model, Object nodes, Object values) {
        try {
            ModelFile file = open(model);
            return file.check(findings(file, nodes, values))
                    .map(refusal -> "A formula with these findings failed. " + refusal.getMessage())
                    .orElse("OK");
        } catch (MsbnException | ComException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    private static ModelFile open(Object model) {
        return MODELS.get(ModelPaths.of(model));
    }

    private static ModelFile compile(Path file) {
        InstantSource clock = InstantSource.system();
        return new TimeLimit(TIME_LIMIT, clock).within(() -> ModelFile.read(file, TIME_LIMIT, clock));
    }

    private static Observable node(ModelFile file, Object cell) {
        return file.node(Variants.text(Ranges.read(cell)));
    }

    private static Findings findings(ModelFile file, Object nodes, Object values) {
        return Maps.findings(Maps.zip(Ranges.read(nodes), Ranges.read(values)), file::node);
    }
}
