package org.msbn.bridge.functions;

import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.bridge.values.CaseInput;
import org.msbn.bridge.values.FileNames;
import org.msbn.bridge.values.Lists;
import org.msbn.bridge.values.Maps;
import org.msbn.bridge.values.Results;
import org.msbn.bridge.values.Variants;
import org.msbn.com.ComException;
import org.msbn.com.ComObject;
import org.msbn.diagnosis.Analysis;
import org.msbn.diagnosis.Conflicts;
import org.msbn.formats.Networks;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.learning.Scorer;
import org.msbn.network.Cells;
import org.msbn.network.Findings;
import org.msbn.network.Variable;
import org.msbn.typelib.msbn3.IFunctions;

/** {@code MSBN.Functions}. It keeps no findings between calls, since Excel picks their order. Thread-safe. */
public final class FunctionsAdapter extends ComObject implements IFunctions {
    private static final CompiledModels<ModelFile> MODELS =
            new CompiledModels<>(ModelFile::compile, InstantSource.system());

    /** Creates the add-in. */
    public FunctionsAdapter() {
        super(new Object());
    }

    @Override
    public Object belief(Object model, Object node, Object state, Object nodes, Object values) {
        ModelFile file = open(model);
        Variable target = file.node(node);
        return file.posterior(nodes, values).belief(target.name(), Maps.state(target, state));
    }

    @Override
    public Object beliefs(Object model, Object node, Object nodes, Object values) {
        ModelFile file = open(model);
        return Results.row(file.posterior(nodes, values).beliefs(file.node(node).name()));
    }

    @Override
    public Object score(Object model, Object cases, Object targets) {
        ModelFile file = open(model);
        List<String> named =
                Lists.texts(targets).stream().filter(name -> !name.isBlank()).toList();
        return Results.scores(Scorer.of(file.reasoner(), named), CaseInput.of(cases, file.nodes()));
    }

    @Override
    public Object explain(Object model, Object node, Object state, Object nodes, Object values) {
        ModelFile file = open(model);
        Variable target = file.node(node);
        return Results.explanation(file.analysis(nodes, values).explain(target.name(), Maps.state(target, state)));
    }

    @Override
    public Object mostProbable(Object model, Object nodes, Object values) {
        return Results.table(
                List.of("Node", "State"),
                open(model).analysis(nodes, values).mostProbable().states().entrySet(),
                entry -> List.of(entry.getKey(), entry.getValue()));
    }

    @Override
    public Object check(Object model, Object nodes, Object values) {
        try {
            open(model).posterior(nodes, values);
            return "OK";
        } catch (MsbnException | ComException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    private static ModelFile open(Object model) {
        Object value = Variants.single(model);
        if (value instanceof String name && !name.isBlank()) {
            return MODELS.get(FileNames.resolve(name, ErrorCode.FILE_NOT_FOUND));
        }
        throw new MsbnException(
                ErrorCode.INVALID_ARGUMENT,
                "The model must be the path of a file, but is " + Variants.describe(value) + ".");
    }

    /** A compiled model, and the names of its nodes. */
    private record ModelFile(Reasoner reasoner, List<String> nodes) {
        static ModelFile compile(Path file) {
            Reasoner reasoner = Reasoner.compile(Networks.read(file));
            return new ModelFile(
                    reasoner,
                    reasoner.network().variables().stream().map(Variable::name).toList());
        }

        Variable node(Object cell) {
            return reasoner.network().variable(Cells.node(nodes, Variants.text(cell)));
        }

        Posterior posterior(Object nodes, Object values) {
            Posterior posterior = reasoner.given(findings(nodes, values));
            Conflicts.requirePossible(posterior);
            return posterior;
        }

        Analysis analysis(Object nodes, Object values) {
            return Analysis.of(reasoner, findings(nodes, values));
        }

        private Findings findings(Object nodes, Object values) {
            return Maps.findings(Maps.zip(nodes, values), this::node);
        }
    }
}
