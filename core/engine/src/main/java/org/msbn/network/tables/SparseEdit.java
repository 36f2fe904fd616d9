package org.msbn.network.tables;

import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;
import org.msbn.network.RowTree;
import org.msbn.network.RowTree.Branch;
import org.msbn.network.RowTree.Leaf;
import org.msbn.network.SparseTable;

/**
 * A change of a sparse table's shape, at the cost of its tree and not of its rows. Afterwards no row uses the defaults,
 * and they are uniform again: rows that used them share one leaf.
 */
final class SparseEdit {
    private final Leaf oldDefaults;
    private RowTree root;
    private int states;

    SparseEdit(SparseTable table) {
        oldDefaults = Leaf.of(table.defaults());
        states = table.states();
        root = table.root();
        rewrite((tree, below) -> tree == RowTree.Default.ROW ? oldDefaults : keep(tree, below));
    }

    void removeParent(int parent, int keptState) {
        rewrite((tree, below) -> {
            if (!(tree instanceof Branch branch)) {
                return tree;
            }
            if (branch.parent() == parent) {
                return below.apply(branch.child(keptState));
            }
            int renumbered = branch.parent() > parent ? branch.parent() - 1 : branch.parent();
            return Branch.of(renumbered, branch.size(), state -> below.apply(branch.child(state)));
        });
    }

    void rearrangeParent(int parent, Rearrangement edit) {
        rewrite((tree, below) -> {
            if (tree instanceof Branch earlier && earlier.parent() < parent) {
                return keep(tree, below);
            }
            return Branch.of(parent, edit.size(), state -> {
                if (edit.source(state) == Rearrangement.NEW) {
                    return oldDefaults;
                }
                return tree instanceof Branch test && test.parent() == parent ? test.child(edit.source(state)) : tree;
            });
        });
    }

    /** Comes last, since it leaves the old defaults behind. */
    void rearrangeColumns(Rearrangement edit) {
        states = edit.size();
        rewrite((tree, below) -> tree instanceof Leaf leaf ? Leaf.of(edit.applyTo(leaf.values())) : keep(tree, below));
    }

    SparseTable result(int[] parentSizes) {
        return SparseTable.of(
                parentSizes, SparseTable.uniform(parentSizes, states).defaults(), root);
    }

    /** Gives a subtree's replacement, with the help of a function that does so for the subtrees below it. */
    private interface Rule {
        RowTree apply(RowTree tree, UnaryOperator<RowTree> below);
    }

    private static RowTree keep(RowTree tree, UnaryOperator<RowTree> below) {
        return tree instanceof Branch branch
                ? Branch.of(branch.parent(), branch.size(), state -> below.apply(branch.child(state)))
                : tree;
    }

    private void rewrite(Rule rule) {
        root = rewritten(root, rule, new IdentityHashMap<>());
    }

    /** Visits a shared subtree once, so that it stays shared. */
    private static RowTree rewritten(RowTree tree, Rule rule, IdentityHashMap<RowTree, RowTree> done) {
        RowTree result = done.get(tree);
        if (result == null) {
            result = rule.apply(tree, child -> rewritten(child, rule, done));
            done.put(tree, result);
        }
        return result;
    }
}
