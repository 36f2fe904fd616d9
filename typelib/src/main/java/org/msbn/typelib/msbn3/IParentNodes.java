package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;

@Dual(guid = "4423A481-0DA8-11D2-86A0-00A0C90DC825", help = "The parents of a node.")
public interface IParentNodes {
    @Get(slot = 7, id = 1, help = "The number of parents.")
    int getCount();

    @Put(slot = 8, id = 1, help = "Only 0 may be assigned: it removes every item.")
    void setCount(int value);

    @Get(slot = 9, id = 0, help = "The parent for an index or name.")
    INode getItem(Object indexkey);

    @Get(slot = 10, id = -4, name = "_NewEnumKeyObjects", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Call(
            slot = 11,
            id = 12,
            help = "Makes a node of the model the last parent, and returns it. An arc that would close a"
                    + " cycle is refused.")
    INode add(Object indexkey);

    @Get(slot = 12, id = 13, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 13, id = 14, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 14, id = 5, help = "The node whose parents these are.")
    INode getNode();

    @Get(slot = 15, id = 6, help = "The COM reference count.")
    int getRef();

    @Get(slot = 16, id = 7, help = "Whether the key finds an item.")
    boolean getExistingKey(Object indexkey);

    @Get(slot = 17, id = 8, help = "A live view that gives the index for a key.")
    Indexes getIndexes();

    @Get(slot = 18, id = 9, help = "A live view that gives the name for a key.")
    Keys getKeys();

    @Get(slot = 19, id = 10, help = "A live view that gives the key object for a key.")
    KeyObjects getKeyObjects();

    @Call(
            slot = 20,
            id = 11,
            help = "Removes an arc. The table keeps the rows for the given state of the parent, by default"
                    + " the first.")
    void remove(Object indexkeyNode, @Optional Object indexkeyState);

    @Get(slot = 21, id = 15, help = "The names, joined by commas.")
    String getDescription();
}
