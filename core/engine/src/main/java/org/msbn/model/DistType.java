package org.msbn.model;

import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;

/**
 * The kind of a table. Any number can be asked for, as in MSBN3; only the constants are accepted. Immutable.
 *
 * @param number MSBN3's {@code DISTENUM}
 */
public record DistType(int number) {
    /** A row for each combination of parent states, each with values of its own or showing the default row. */
    public static final DistType SPARSE = new DistType(0);
    /** Noisy-MAX: the rows of a {@link NoisyMaxTable}. */
    public static final DistType CAUSALLY_INDEPENDENT = new DistType(1);

    static final DistType GRAPH = new DistType(2);

    static DistType of(Table table) {
        return table instanceof NoisyMaxTable ? CAUSALLY_INDEPENDENT : SPARSE;
    }

    void checkSupported() {
        if (!equals(SPARSE) && !equals(CAUSALLY_INDEPENDENT)) {
            throw new MsbnException(
                    equals(GRAPH) ? ErrorCode.UNSUPPORTED_TABLE_TYPE : ErrorCode.UNKNOWN_TABLE_TYPE,
                    "Table type " + number + " is not supported. Use 0 (sparse) or 1 (causally independent).");
        }
    }
}
