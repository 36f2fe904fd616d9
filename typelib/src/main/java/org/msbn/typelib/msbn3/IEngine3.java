package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;

@Dual(guid = "6B1F0C52-7A3E-4D19-9C64-2E8B5D47A108", help = "An engine, with estimates and plainer advice.")
public interface IEngine3 extends IEngine2 {
    @Call(
            slot = 33,
            id = 201,
            help = "As Sensitivity, with a last column, Parents, for the states that each row stands for. Of a row of"
                    + " two cells, one is listed.")
    Object labelledSensitivity(Object Node, Object state, @Optional(20) int Count);

    @Get(
            slot = 34,
            id = 202,
            help = "Whether the engine is troubleshooting, and calling for service at once is expected to cost no"
                    + " more than any of its Recommendations.")
    boolean getCallsForService();

    @Get(
            slot = 35,
            id = 203,
            help = "The text 'call service' if CallsForService, or else the name of the first of the Recommendations.")
    String getNextStep();

    @Get(
            slot = 36,
            id = 204,
            help = "Above 0, beliefs, scores and the probability of the findings are estimated to this error where"
                    + " exact inference does not fit. At 0, the default, they are exact or refused.")
    double getTolerance();

    @Put(slot = 37, id = 204)
    void setTolerance(double value);

    @Call(
            slot = 38,
            id = 205,
            help = "Half the width of a 95% interval around a node's beliefs, for the state where that is widest; 0 if"
                    + " they are exact.")
    double beliefError(Object Node);

    @Get(
            slot = 39,
            id = 206,
            help = "Half the width of a 95% interval around LogEvidenceProbability; 0 if it is exact.")
    double getLogEvidenceProbabilityError();

    @Call(slot = 40, id = 207, help = "The mean of a node that is continuous, or has intervals or values.")
    double mean(Object Node);

    @Call(slot = 41, id = 208, help = "The standard deviation of such a node.")
    double standardDeviation(Object Node);

    @Call(
            slot = 42,
            id = 209,
            help =
                    "A percentile of such a node. P is a share up to 1, or above that a percentage: 0.9 and 90 are the same.")
    double percentile(Object Node, double P);
}
