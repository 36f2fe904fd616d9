package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;

@Dual(
        guid = "6B1F0C52-7A3E-4D19-9C64-2E8B5D47A10D",
        help = "A table whose rows keep summing to 1, and can be read with labels.")
public interface IDist3 extends IDist2 {

    @Call(
            slot = 29,
            id = 201,
            help =
                    "Sets one probability; the rest of the row makes way in proportion. Row is an index, or a map of the parents' states.")
    void setProbability(Object Row, Object state, double P);

    @Get(slot = 30, id = 202, help = "As Table, with a header row, and the parents' states before each row.")
    Object getLabelledTable();
}
