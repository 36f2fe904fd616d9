package org.msbn.spark;

import java.util.List;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.learning.Scorer;
import org.msbn.network.CaseColumns;
import org.msbn.network.Cells;
import org.msbn.network.Variable;

/** What the estimator and the model do alike. */
final class Stages {
    private Stages() {}

    static void setDefaults(NetworkParams<?> stage) {
        stage.setDefault(stage.targets(), new String[0]);
        stage.setDefault(stage.handleInvalid(), NetworkParams.ERROR);
        stage.setDefault(stage.errorCol(), "ScoreError");
    }

    static PortableNetwork network(NetworkParams<?> stage) {
        if (!stage.isSet(stage.network())) {
            throw new MsbnException(ErrorCode.INVALID_ARGUMENT, stage.uid() + " has no network. Call setNetwork.");
        }
        return stage.getOrDefault(stage.network());
    }

    static boolean keepsBadRows(NetworkParams<?> stage) {
        return stage.getHandleInvalid().equals(NetworkParams.KEEP);
    }

    /** Refuses, before any job runs, a repeated node, a table without nodes and an unknown target. */
    static void checkNames(NetworkParams<?> stage, StructType input) {
        List<Variable> variables = network(stage).network().variables();
        CaseColumns.match(List.of(input.fieldNames()), variables);
        List<String> nodes = variables.stream().map(Variable::name).toList();
        for (String target : stage.getTargets()) {
            Cells.node(nodes, target);
        }
    }

    /** Returns the columns of the scored rows. It compiles the network, so one that is too large is refused here. */
    static StructType scoredSchema(NetworkParams<?> stage, StructType input) {
        checkNames(stage, input);
        StructType output = input;
        for (String column : Scorer.of(network(stage).reasoner(), List.of(stage.getTargets()))
                .columns()) {
            output = output.add(unused(column, output), DataTypes.DoubleType);
        }
        return keepsBadRows(stage) ? output.add(unused(stage.getErrorCol(), output), DataTypes.StringType) : output;
    }

    private static String unused(String column, StructType schema) {
        if (List.of(schema.fieldNames()).contains(column)) {
            throw new MsbnException(
                    ErrorCode.NAME_TAKEN, "Scoring adds the column \"" + column + "\", which is there already.");
        }
        return column;
    }
}
