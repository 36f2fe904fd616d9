package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Put;

@Dual(guid = "6B1F0C52-7A3E-4D19-9C64-2E8B5D47A107", help = "A model whose long calls can be watched and stopped.")
public interface IModel3 extends IModel2 {
    @Get(
            slot = 34,
            id = 201,
            help = "The seconds after which a call is cancelled, with the model as it was. 0, the default, is none.")
    double getTimeLimit();

    @Put(slot = 35, id = 201)
    void setTimeLimit(double value);

    @Get(slot = 36, id = 202, help = "The source of this model's Progress event.")
    IMonitor getMonitor();

    @Call(slot = 37, id = 203, help = "Turns each continuous node into a node with intervals and a table.")
    void tabulate();
}
