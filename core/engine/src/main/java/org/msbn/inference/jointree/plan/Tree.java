package org.msbn.inference.jointree.plan;

import java.util.Arrays;
import org.msbn.factor.Factor;
import org.msbn.factor.FactorGraph;
import org.msbn.factor.MemoryBudget;
import org.msbn.inference.jointree.kernel.Matrices;
import org.msbn.inference.jointree.kernel.Step;

/** The steps that sum a {@link ComponentPlan} to one number, with every message's layout decided. Immutable. */
public final class Tree {
    /** An inner table grows to at least this length, so that inner loops are worth entering. */
    private static final int SHORTEST_INNER = 48;

    /** The leaves, in the plan's order, and then the joins; the last is the root. */
    public final Step[] steps;

    /** The cells of all messages of one direction. */
    public final int cells;

    /** For each variable by its place, the step that its beliefs are read from: the leaf of its soft finding, if any. */
    public final int[] homes;

    /** For each variable by its place, its stride in the message of its home, or 0 if that has summed it out. */
    public final int[] homeStrides;

    private final int[] sizes;

    /** Lays a shape out; if {@code masked}, so that hard findings can mask its leaves. */
    public Tree(FactorGraph graph, ComponentPlan plan, Joins joins, boolean masked) {
        sizes = joins.sizes;
        steps = new Step[joins.scopes.length];
        double offset = 0;
        for (int id = 0; id < steps.length; id++) {
            steps[id] = new Step(id, (int) offset, (int) joins.cells[id]);
            offset += joins.cells[id];
        }
        if (offset > MemoryBudget.MOST_CELLS) {
            throw MemoryBudget.noRoomForQuery(offset);
        }
        cells = (int) offset;
        homes = new int[sizes.length];
        homeStrides = new int[sizes.length];

        // A parent decides the layouts of its children, so the root goes first.
        int[][] layouts = joins.scopes.clone();
        int[] strides = new int[sizes.length];
        double[] homeCosts = new double[sizes.length];
        for (int id = steps.length - 1; id >= 0; id--) {
            Step step = steps[id];
            offerAsHome(step, joins.left[id] < 0, layouts[id], homeCosts);
            if (joins.left[id] >= 0) {
                step.left = joins.left[id];
                step.right = joins.right[id];
                step.summed = (int) joins.summed[id];
                layOutJoin(step, layouts, strides);
            } else if (id < plan.factors.length) {
                step.factor = plan.factors[id];
                step.sumsOwner = plan.sumsOwner[id];
                Factor factor = graph.factors[step.factor];
                layOutCopy(step, layouts[id], factor, plan.places[id], strides);
                if (factor.endsInOwner() && (step.sumsOwner || masked)) {
                    layOutOwner(step, layouts[id], plan.places[id][plan.places[id].length - 1], strides);
                }
            } else {
                int place = plan.weighted[id - plan.factors.length];
                step.variable = plan.variables[place];
                homes[place] = id;
                homeStrides[place] = 1;
            }
        }
        for (int home : homes) {
            for (int id = home; id >= 0 && !steps[id].leadsToAHome; id = steps[id].parent) {
                steps[id].leadsToAHome = true;
            }
        }
    }

    public Step root() {
        return steps[steps.length - 1];
    }

    /** A join's downward message is mostly needed anyway, while a leaf's would be computed just for this. */
    private void offerAsHome(Step step, boolean isLeaf, int[] layout, double[] homeCosts) {
        double cost = step.size;
        if (isLeaf && step.parent >= 0) {
            cost += (double) steps[step.parent].size * steps[step.parent].summed;
        }
        for (int i = layout.length - 1, stride = 1; i >= 0; stride *= sizes[layout[i--]]) {
            int place = layout[i];
            if (homeStrides[place] == 0 || cost < homeCosts[place]) {
                homes[place] = step.id;
                homeStrides[place] = stride;
                homeCosts[place] = cost;
            }
        }
    }

    private void layOutCopy(Step step, int[] layout, Factor factor, int[] places, int[] strides) {
        for (int i = 0; i < places.length; i++) {
            if (places[i] >= 0) {
                strides[places[i]] = factor.strides[i];
            }
        }
        int split = split(layout, step.size);
        step.leftOuter = Step.offsets(layout, 0, split, sizes, strides);
        step.leftInner = Step.offsets(layout, split, layout.length, sizes, strides);
        clear(strides, layout);
    }

    private void layOutOwner(Step leaf, int[] layout, int owner, int[] strides) {
        if (leaf.sumsOwner) {
            leaf.summed = sizes[owner];
            homes[owner] = leaf.id;
            return;
        }
        leaf.masksOwner = true;
        int split = split(layout, leaf.size);
        strides[owner] = 1;
        leaf.rightOuter = Step.offsets(layout, 0, split, sizes, strides);
        leaf.rightInner = Step.offsets(layout, split, layout.length, sizes, strides);
        strides[owner] = 0;
    }

    private void layOutJoin(Step step, int[][] layouts, int[] strides) {
        int[] layout = layouts[step.id];
        int split = split(layout, step.size);
        steps[step.left].parent = step.id;
        steps[step.right].parent = step.id;

        int[] kept = Step.isMatrixProduct(
                        step.size, steps[step.left].size, steps[step.right].size, (double) step.size * step.summed)
                ? layOutProducts(step, layouts, strides)
                : layout;

        layouts[step.left] = layOutChild(kept, layouts[step.left], strides);
        step.leftOuter = Step.offsets(layout, 0, split, sizes, strides);
        step.leftInner = Step.offsets(layout, split, layout.length, sizes, strides);
        clear(strides, layouts[step.left]);

        layouts[step.right] = layOutChild(kept, layouts[step.right], strides);
        step.rightOuter = Step.offsets(layout, 0, split, sizes, strides);
        step.rightInner = Step.offsets(layout, split, layout.length, sizes, strides);
        clear(strides, layouts[step.right]);
    }

    /** Gives a step its products. Returns its variables regrouped: those of both children, the left's, the right's. */
    private int[] layOutProducts(Step step, int[][] layouts, int[] strides) {
        int[] layout = layouts[step.id];
        int[] grouped = new int[layout.length];
        int[] ends = new int[4];
        for (int group = 0, count = 0; group < 3; ends[++group] = count) {
            for (int place : layout) {
                boolean inLeft = Arrays.binarySearch(layouts[step.left], place) >= 0;
                boolean inRight = Arrays.binarySearch(layouts[step.right], place) >= 0;
                if (group == (inLeft && inRight ? 0 : inLeft ? 1 : 2)) {
                    grouped[count++] = place;
                }
            }
        }
        setStrides(layout, strides);
        int[] starts = Step.offsets(grouped, 0, ends[1], sizes, strides).clone();
        int[] rows = Step.offsets(grouped, ends[1], ends[2], sizes, strides);
        int[] columns = Step.offsets(grouped, ends[2], ends[3], sizes, strides);
        clear(strides, layout);
        Arrays.setAll(starts, matrix -> starts[matrix] + step.offset);
        step.products = Step.Products.of(
                new Matrices(starts, rows, columns),
                Matrices.contiguous(steps[step.left].offset, starts.length, rows.length, step.summed),
                Matrices.contiguous(steps[step.right].offset, starts.length, columns.length, step.summed));
        return grouped;
    }

    /** Returns the child's kept variables in the given order, then its summed ones, and leaves their strides. */
    private int[] layOutChild(int[] kept, int[] scope, int[] strides) {
        for (int place : scope) {
            strides[place] = -1;
        }
        int[] layout = Arrays.copyOf(scope, scope.length);
        int count = 0;
        for (int place : kept) {
            if (strides[place] < 0) {
                strides[place] = 0;
                layout[count++] = place;
            }
        }
        for (int place : scope) {
            if (strides[place] < 0) {
                layout[count++] = place;
            }
        }
        setStrides(layout, strides);
        return layout;
    }

    private void setStrides(int[] layout, int[] strides) {
        for (int i = layout.length - 1, stride = 1; i >= 0; stride *= sizes[layout[i--]]) {
            strides[layout[i]] = stride;
        }
    }

    private static void clear(int[] strides, int[] places) {
        for (int place : places) {
            strides[place] = 0;
        }
    }

    /** Returns where the variables of the inner table start. */
    private int split(int[] layout, int size) {
        int split = layout.length;
        for (long inner = 1; split > 0 && (inner < SHORTEST_INNER || inner * inner < size); ) {
            inner *= sizes[layout[--split]];
        }
        return split;
    }
}
