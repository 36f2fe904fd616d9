package org.msbn.inference.jointree.plan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msbn.factor.Decomposition;
import org.msbn.inference.jointree.CompiledNetwork;
import org.msbn.inference.jointree.Structure;

/**
 * The factors of some nodes, split into pieces that share no free variable. A piece is planned when its tree is first
 * asked for; once all are, a forest no longer changes and threads may share it.
 */
public final class Forest {
    private final Structure structure;
    private final boolean lasting;

    /** The variables that have a leaf for a soft finding. */
    public final boolean[] soft;

    /** The piece of each factor, or -1 if it is left out. */
    public final int[] pieceOfFactor;

    /** The leaf of each factor in its tree. */
    public final int[] leafOfFactor;

    /** The piece of each variable, or -1 if it is fixed or left out. */
    public final int[] pieceOfVariable;

    /** The place of each variable in its piece, once that is planned; else -1. */
    public final int[] placeOfVariable;

    public final int pieces;

    /** The factors, piece after piece; those of piece p start at {@code factorStarts[p]}. */
    public final int[] factors;

    public final int[] factorStarts;

    /** The ranks of the variables in the elimination order, piece after piece. */
    private final int[] ranks;

    private final int[] rankStarts;
    private final @Nullable Tree[] trees;

    /**
     * Splits the factors.
     *
     * @param kept the nodes whose factors take part
     * @param fixed the variables that factors are sliced by, so that they connect nothing
     * @param soft the variables that get a leaf for a soft finding
     * @param lasting whether the forest serves any findings, and so needs no elimination order of its own
     */
    public Forest(Structure structure, boolean[] kept, boolean[] fixed, boolean[] soft, boolean lasting) {
        this.structure = structure;
        this.soft = soft;
        this.lasting = lasting;
        int factorCount = structure.scopes.length;
        pieceOfFactor = filled(factorCount);
        leafOfFactor = new int[factorCount];
        pieceOfVariable = filled(fixed.length);
        placeOfVariable = filled(fixed.length);
        factors = new int[factorCount];
        factorStarts = new int[factorCount + 1];
        ranks = new int[fixed.length];
        rankStarts = new int[factorCount + 1];
        int count = 0;
        for (int factor = 0; factor < factorCount; factor++) {
            if (pieceOfFactor[factor] < 0 && kept[structure.owners[factor]]) {
                gather(count++, factor, kept, fixed);
            }
        }
        pieces = count;
        trees = new Tree[count];
    }

    private static int[] filled(int length) {
        int[] none = new int[length];
        Arrays.fill(none, -1);
        return none;
    }

    private void gather(int piece, int seed, boolean[] kept, boolean[] fixed) {
        int end = factorStarts[piece];
        int rankEnd = rankStarts[piece];
        factors[end++] = seed;
        pieceOfFactor[seed] = piece;
        for (int next = factorStarts[piece]; next < end; next++) {
            leafOfFactor[factors[next]] = next - factorStarts[piece];
            for (int variable : structure.scopes[factors[next]]) {
                if (fixed[variable] || pieceOfVariable[variable] >= 0) {
                    continue;
                }
                pieceOfVariable[variable] = piece;
                ranks[rankEnd++] = structure.ranks[variable];
                for (int factor : structure.factorsOf[variable]) {
                    if (pieceOfFactor[factor] < 0 && kept[structure.owners[factor]]) {
                        pieceOfFactor[factor] = piece;
                        factors[end++] = factor;
                    }
                }
            }
        }
        factorStarts[piece + 1] = end;
        rankStarts[piece + 1] = rankEnd;
    }

    public boolean hasVariables(int piece) {
        return rankStarts[piece + 1] > rankStarts[piece];
    }

    /** Finds the shape of a piece's tree, which takes little memory however large the tree is. */
    public ComponentPlan plan(int piece, Decomposition model) {
        int[] variables = Arrays.copyOfRange(ranks, rankStarts[piece], rankStarts[piece + 1]);
        Arrays.sort(variables);
        for (int place = 0; place < variables.length; place++) {
            variables[place] = structure.order.variables()[variables[place]];
            placeOfVariable[variables[place]] = place;
        }
        int[] members = Arrays.copyOfRange(factors, factorStarts[piece], factorStarts[piece + 1]);
        return new ComponentPlan(model, members, variables, placeOfVariable, soft, lasting);
    }

    public Tree plant(int piece, Tree tree) {
        trees[piece] = tree;
        return tree;
    }

    public Tree tree(int piece, CompiledNetwork compiled) {
        Tree tree = trees[piece];
        return tree != null
                ? tree
                : plant(piece, new Tree(compiled.model, plan(piece, compiled.model), !compiled.slices));
    }
}
