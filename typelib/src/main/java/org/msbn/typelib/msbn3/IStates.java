package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dispatch;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;

@Dual(
        guid = "9F0A6201-3423-11D1-86AD-00A0C90DC825",
        help = "The states of one node, or a shared domain. Case counts in their names.")
public interface IStates {
    @Get(slot = 7, id = 1, help = "The number of states.")
    int getCount();

    @Put(slot = 8, id = 1, help = "Only 0 may be assigned: it removes every item.")
    void setCount(int value);

    @Get(slot = 9, id = 0, help = "The state for an index or name.")
    IState getItem(Object indexkey);

    @Get(slot = 10, id = -4, name = "_NewEnumKeyObjects", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Call(slot = 11, id = 4, help = "Inserts a state before or after another, by default last, and returns it.")
    IState add(@Optional String Name, @Optional Object indexkeyBefore, @Optional Object indexkeyAfter);

    @Get(slot = 12, id = 13, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 13, id = 14, help = "The model that this belongs to.")
    IModel getModel();

    @Call(
            slot = 14,
            id = 15,
            help = "Moves a state before or after another, by default last, and returns it. Table cells move"
                    + " with it.")
    IState move(Object indexkey, @Optional Object indexkeyBefore, @Optional Object indexkeyAfter);

    @Get(slot = 15, id = 16, help = "The name of a shared domain; private states have none.")
    String getName();

    @Put(slot = 16, id = 16)
    void setName(String value);

    @Get(slot = 17, id = 17, help = "Whether this is a shared domain.")
    boolean getSharable();

    @Call(slot = 18, id = 18, help = "Appends a shared domain with the same states to SharedDomains, and returns it.")
    IStates copy(@Optional String Name);

    @Get(slot = 19, id = 6, help = "The COM reference count.")
    int getRef();

    @Get(slot = 20, id = 7, help = "Whether the key finds an item.")
    boolean getExistingKey(Object indexkey);

    @Get(slot = 21, id = 8, help = "A live view that gives the index for a key.")
    Indexes getIndexes();

    @Get(slot = 22, id = 9, help = "A live view that gives the name for a key.")
    Keys getKeys();

    @Get(slot = 23, id = 10, help = "A live view that gives the key object for a key.")
    KeyObjects getKeyObjects();

    @Call(slot = 24, id = 11, help = "Removes a state, with its column and its rows in the tables of children.")
    void remove(Object indexkey);

    @Get(slot = 25, id = 19, help = "The names, joined by commas.")
    String getDescription();

    @Get(slot = 26, id = 20, help = "The node, or for a shared domain the SharedDomains collection.")
    @Dispatch
    Object getOwner();
}
