package org.msbn.definition.formula.term;

import java.util.ArrayList;
import java.util.List;
import org.msbn.definition.formula.law.Law;
import org.msbn.definition.formula.law.Mixture;
import org.msbn.definition.formula.law.Undefined;
import org.msbn.definition.formula.syntax.Span;

/** Terms that choose among branches. A branch is evaluated only where it is chosen, so that a condition can guard it. */
public final class Choice {
    private Choice() {}

    /** Returns the branch at the selector's position, from 0; the last one for a position that no other has. */
    public static Term byPosition(Span span, Term selector, List<Term> branches) {
        return new Term(span, joined(List.of(selector), branches), Term.anyGradual(branches)) {
            @Override
            Law compute(Evaluation evaluation) {
                Law position = selector.law(evaluation);
                if (position.isPoint()) {
                    return branch(position.value(0)).law(evaluation);
                }
                int input = tieOf(evaluation, selector);
                return input != NO_INPUT
                        ? overInput(evaluation, input)
                        : evaluation.mix(position, at -> branch(at).law(evaluation), false);
            }

            private Term branch(double position) {
                return branches.get(position >= 0 && position < branches.size() ? (int) position : branches.size() - 1);
            }
        };
    }

    /** Returns the branch of the first condition that is 1 and not 0; the one further branch if none is. */
    public static Term byConditions(Span span, List<Term> conditions, List<Term> branches) {
        return new Term(span, joined(conditions, branches), Term.anyGradual(branches)) {
            @Override
            Law compute(Evaluation evaluation) {
                Mixture mixture = new Mixture();
                Losses losses = new Losses();
                double undecided = 1;
                for (int i = 0; i < branches.size() && undecided > 0; i++) {
                    Law holds = i < conditions.size() ? conditions.get(i).law(evaluation) : Law.point(1);
                    int input = holds.isPoint() ? NO_INPUT : tieOf(evaluation, conditions.get(i));
                    if (input != NO_INPUT) {
                        return overInput(evaluation, input);
                    }
                    double chosen = undecided * holds.massAt(1);
                    if (chosen == 1 && holds.isPoint() && mixture.isEmpty()) {
                        return branches.get(i).law(evaluation);
                    }
                    try {
                        if (chosen > 0) {
                            mixture.add(branches.get(i).law(evaluation), chosen);
                        }
                    } catch (Undefined problem) {
                        losses.add(chosen, problem);
                    }
                    undecided *= holds.massAt(0);
                }
                return mixture.law();
            }
        };
    }

    private static List<Term> joined(List<Term> first, List<Term> second) {
        List<Term> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
