package org.msbn.learning.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.msbn.Progress;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.internal.Run;

/**
 * Drops a graph's weakest arcs until exact inference can afford it. Among hundreds of columns, some pairs pay for an
 * arc by chance; the score hardly notices those arcs, but they join distant parts and so multiply the cliques.
 */
final class Thinning {
    /** About half a gigabyte, compiled. It is not the heap's size, so that every machine learns the same graph. */
    static final double MOST_CLIQUE_CELLS = 1 << 25;

    private final Columns data;
    private final double mostCells;

    private record Arc(int from, int to, double worth) {}

    Thinning(Columns data, double mostCells) {
        this.data = data;
        this.mostCells = mostCells;
    }

    /** Returns the graph itself if it fits, or if the required arcs alone do not. */
    Graph thin(Graph graph, Graph required, BicScores scores, Progress progress) {
        if (fits(graph) || !fits(required)) {
            return graph;
        }
        List<Arc> arcs = new ArrayList<>();
        for (int to = 0; to < graph.size(); to++) {
            for (int from : graph.parents(to).stream().toArray()) {
                if (!required.has(from, to)) {
                    arcs.add(new Arc(from, to, -scores.gains(to, graph.parents(to))[from]));
                }
            }
        }
        arcs.sort(Comparator.comparingDouble(Arc::worth));
        Graph best = required;
        for (int tooFew = 0, enough = arcs.size(), trials = 0; enough - tooFew > 1; trials++) {
            progress.report("thinner graphs", trials, -1);
            int dropped = (tooFew + enough) >>> 1;
            Graph thinner = graph.copy();
            arcs.subList(0, dropped).forEach(arc -> thinner.set(arc.from, arc.to, false));
            if (fits(thinner)) {
                best = thinner;
                enough = dropped;
            } else {
                tooFew = dropped;
            }
        }
        return best;
    }

    private boolean fits(Graph graph) {
        Run.current().check();
        List<int[]> families = IntStream.range(0, graph.size())
                .mapToObj(node -> IntStream.concat(graph.parents(node).stream(), IntStream.of(node))
                        .toArray())
                .toList();
        return EliminationOrder.find(data.states, families).cells() <= mostCells;
    }
}
