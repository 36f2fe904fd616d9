package org.msbn.typelib.msbn3;

import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;

@Dual(guid = "727244EC-8EBE-11D2-92F4-0000F8085BB0", help = "The source of the logger events of a root.")
public interface IMSBNLogger {
    @Get(slot = 7, id = 1, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 8, id = 2, help = "The COM reference count.")
    int getRef();

    @Get(slot = 9, id = 3, help = "The model that the latest event of a ModelLogger came from, or Nothing.")
    @Nullable
    IModel getEventModel();
}
