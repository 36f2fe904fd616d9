package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Put;

@Dual(guid = "6B1F0C52-7A3E-4D19-9C64-2E8B5D47A102", help = "A table that can be read and written whole.")
public interface IDist2 extends IDist {
    @Get(slot = 27, id = 101, help = "All rows by all states, as a 2-D array without a header.")
    Object getTable();

    @Put(
            slot = 28,
            id = 101,
            help = "Assigning takes an array or range of that size, with finite numbers that are not"
                    + " negative, and is all or nothing.")
    void setTable(Object value);
}
