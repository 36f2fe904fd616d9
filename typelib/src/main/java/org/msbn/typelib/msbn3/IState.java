package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;

@Dual(guid = "9F0A6203-3423-11D1-86AD-00A0C90DC825", help = "One value that a node can take.")
public interface IState {
    @Get(slot = 7, id = 1, help = "The name: any text that is unique among its states.")
    String getName();

    @Put(slot = 8, id = 1)
    void setName(@Optional String value);

    @Get(slot = 9, id = 2, help = "The collection that holds this state.")
    IStates getStates();

    @Get(slot = 10, id = 3, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 11, id = 4, help = "The COM reference count.")
    int getRef();

    @Call(slot = 12, id = 7, help = "Appends a state to the same collection and returns it.")
    IState copy(@Optional String Name);

    @Get(slot = 13, id = 8, help = "The model that this belongs to.")
    IModel getModel();
}
