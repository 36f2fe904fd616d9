package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Optional;

@Dual(
        guid = "6B1F0C52-7A3E-4D19-9C64-2E8B5D47A103",
        help = "An engine, with batch scoring, explanation and sampling. Impossible findings make these"
                + " members raise an error.")
public interface IEngine2 extends IEngine {
    @Call(slot = 23, id = 101, help = "The probability of each state of a node, as a 1-D array.")
    Object beliefs(Object Node);

    @Call(
            slot = 24,
            id = 102,
            help = "A table with a row for each case: a column for each state of each target, then"
                    + " LogLikelihood. An impossible case has #NUM! throughout. The engine's findings play no part.")
    Object score(Object Cases, Object Targets);

    @Get(slot = 25, id = 103, help = "The probability of the findings.")
    double getEvidenceProbability();

    @Get(
            slot = 26,
            id = 104,
            help = "The natural logarithm of the probability of the findings, which never underflows.")
    double getLogEvidenceProbability();

    @Call(
            slot = 27,
            id = 105,
            help = "The probability that all the nodes of a map have its states, given the findings.")
    double jointBelief(Object Map);

    @Call(
            slot = 28,
            id = 106,
            help = "The most probable states of all nodes together, or of the listed nodes with the others"
                    + " summed out.")
    IAssignment mostProbable(@Optional Object Nodes);

    @Call(
            slot = 29,
            id = 107,
            help = "A table with a row for each finding: the belief without it and the change that it makes,"
                    + " largest first.")
    Object explain(Object Node, Object state);

    @Call(slot = 30, id = 108, help = "A table of the Count cells that move a belief most, with their derivatives.")
    Object sensitivity(Object Node, Object state, @Optional(20) int Count);

    @Call(
            slot = 31,
            id = 109,
            help = "A table of the other unobserved nodes and their mutual information with a node, in bits,"
                    + " largest first.")
    Object informativeness(Object Node);

    @Call(
            slot = 32,
            id = 110,
            help = "A table of cases drawn from the model, given the findings. The same Seed gives the same cases.")
    Object sample(int Count, @Optional Object Seed);
}
