package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;

@Dual(guid = "6B1F0C52-7A3E-4D19-9C64-2E8B5D47A104", help = "The findings, with soft evidence.")
public interface IEvidence2 extends IEvidence {
    @Call(slot = 28, id = 101, help = "Replaces all findings with those of a map, in one step.")
    void setAll(Object Map);

    @Call(
            slot = 29,
            id = 102,
            help = "Replaces a node's finding with a weight for each state. Remove clears it; it is not an"
                    + " entry of the map.")
    void setLikelihood(Object Node, Object Weights);

    @Get(slot = 30, id = 103, help = "The weight of each state of a node, as a 1-D array.")
    Object getLikelihood(Object Node);
}
