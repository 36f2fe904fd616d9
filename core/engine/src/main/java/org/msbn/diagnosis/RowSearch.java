package org.msbn.diagnosis;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.msbn.network.RowTree;
import org.msbn.network.RowTree.Branch;
import org.msbn.network.RowTree.Leaf;
import org.msbn.network.SparseTable;

/**
 * Finds the rows that matter most in a sparse table that is too long to write out, by branch and bound.
 *
 * <p>A block is all rows that agree on the first few parents. Inference differentiates by stored rows, so each block is
 * given storage of its own; its derivatives then bound those of each of its rows. The blocks that may still hold a
 * wanted cell are divided by the next parents, until they are single rows.
 */
final class RowSearch {
    /** Each division costs a compilation, so it makes at least this many blocks of one. */
    private static final int LEAST_PARTS = 4;
    /** This many blocks cost little more than one. */
    private static final int FEW_BLOCKS = 256;

    private final SparseTable original;
    private final int mostBlocks;
    /** The first row of each block, ascending. */
    private int[] blocks = {0};

    private int blockRows;
    private int fixedParents;

    RowSearch(SparseTable original, int mostBlocks) {
        this.original = original;
        this.mostBlocks = mostBlocks;
        blockRows = original.rowCount();
    }

    /** Tells whether every block that is left is a single row. */
    boolean isDone() {
        return blockRows == 1 || blocks.length == 0;
    }

    int blockCount() {
        return blocks.length;
    }

    /** Returns the position of the block that holds a row, or a negative number if the search has left that row. */
    int blockOf(int row) {
        return Arrays.binarySearch(blocks, row - row % blockRows);
    }

    /** Divides the blocks whose bounds reach a threshold, and leaves the others. Of too many, the highest are taken. */
    void narrow(double[] bounds, double threshold) {
        List<Integer> open = IntStream.range(0, blocks.length)
                .filter(block -> bounds[block] >= threshold || Ranking.tied(bounds[block], threshold))
                .boxed()
                .toList();
        int undivided = blockRows;
        while (blockRows > 1 && undivided / blockRows < Math.max(LEAST_PARTS, FEW_BLOCKS / (open.size() + 1))) {
            blockRows /= original.parentSize(fixedParents++);
        }
        int parts = undivided / blockRows;
        blocks = Ranking.highestFirst(open, block -> bounds[block]).stream()
                .limit(Math.max(1, mostBlocks / parts))
                .flatMapToInt(block -> IntStream.range(0, parts).map(part -> blocks[block] + part * blockRows))
                .sorted()
                .toArray();
    }

    /** Returns a table of the same numbers, in which no block shares a stored row with any other part. */
    SparseTable table() {
        RowTree root = separated(original.root(), 0, 0, original.rowCount());
        return SparseTable.of(original.parentSizes(), original.defaults(), root);
    }

    private RowTree separated(RowTree tree, int parent, int firstRow, int rows) {
        if (!hasBlockAmong(firstRow, rows)) {
            return tree;
        } else if (parent == fixedParents) {
            return copy(tree, new IdentityHashMap<>(2));
        }
        int size = original.parentSize(parent);
        return Branch.of(parent, size, state -> {
            RowTree below = tree instanceof Branch branch && branch.parent() == parent ? branch.child(state) : tree;
            return separated(below, parent + 1, firstRow + state * (rows / size), rows / size);
        });
    }

    private boolean hasBlockAmong(int firstRow, int rows) {
        int found = Arrays.binarySearch(blocks, firstRow);
        int next = found >= 0 ? found : -found - 1;
        return next < blocks.length && blocks[next] - firstRow < rows;
    }

    private RowTree copy(RowTree tree, Map<RowTree, RowTree> copies) {
        RowTree copy = copies.get(tree);
        if (copy == null) {
            copy = tree instanceof Branch branch
                    ? Branch.of(branch.parent(), branch.size(), state -> copy(branch.child(state), copies))
                    : Leaf.of(tree instanceof Leaf leaf ? leaf.values() : original.defaults());
            copies.put(tree, copy);
        }
        return copy;
    }
}
