package org.msbn.spark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.learning.Scorer;
import org.msbn.network.CaseColumns;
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
        Scorer.of(network(stage).reasoner(), List.of(stage.getTargets()));
    }

    /** Returns the columns of the scored rows. It compiles the network, so one that is too large is refused here. */
    static StructType scoredSchema(NetworkParams<?> stage, StructType input) {
        checkNames(stage, input);
        List<StructField> added = new ArrayList<>();
        for (String column : Scorer.of(network(stage).reasoner(), List.of(stage.getTargets()))
                .columns()) {
            added.add(DataTypes.createStructField(column, DataTypes.DoubleType, true));
        }
        if (keepsBadRows(stage)) {
            added.add(DataTypes.createStructField(stage.getErrorCol(), DataTypes.StringType, true));
        }
        checkUnused(added, input);
        added.addAll(0, List.of(input.fields()));
        return new StructType(added.toArray(StructField[]::new));
    }

    /** By default Spark ignores case, and could neither select nor save either of two such columns. */
    private static void checkUnused(List<StructField> added, StructType input) {
        UnaryOperator<String> key =
                SQLConf.get().caseSensitiveAnalysis() ? name -> name : name -> name.toLowerCase(Locale.ROOT);
        Map<String, String> taken = new HashMap<>();
        List.of(input.fieldNames()).forEach(name -> taken.put(key.apply(name), name));
        for (StructField field : added) {
            String rival = taken.put(key.apply(field.name()), field.name());
            if (rival != null) {
                String reason = rival.equals(field.name())
                        ? "is there already."
                        : "Spark cannot tell from \"" + rival + "\" unless spark.sql.caseSensitive is true.";
                throw new MsbnException(
                        ErrorCode.NAME_TAKEN, "Scoring adds the column \"" + field.name() + "\", which " + reason);
            }
        }
    }
}
