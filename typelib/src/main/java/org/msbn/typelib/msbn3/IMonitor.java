package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;

@Dual(guid = "6B1F0C52-7A3E-4D19-9C64-2E8B5D47A109", help = "The source of the Progress event of one model.")
public interface IMonitor {
    @Get(slot = 7, id = 1, help = "The model that this belongs to.")
    IModel getModel();
}
