package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.ByRef;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Hidden;
import org.msbn.typelib.annotation.Put;

@Dual(
        guid = "FDEDDB24-5206-11D1-86AF-00A0C90DC825",
        help = "The findings: an ordered map from the observed nodes to their states.")
public interface IEvidence {
    @Get(slot = 7, id = 1, help = "The number of entries.")
    int getCount();

    @Put(slot = 8, id = 1, help = "Only 0 may be assigned: it removes every item.")
    void setCount(int value);

    @Get(slot = 9, id = 0, help = "The state of an entry, found by its position, its node or the node's name.")
    IState getItem(Object indexkey);

    @Put(slot = 10, id = 0, reference = true, help = "Assigning changes an entry that exists.")
    void setItem(Object indexkey, @ByRef(out = false) @Nullable IState value);

    @Put(slot = 11, id = -8, help = "Acts as Set. Basic calls it for an assignment in bang syntax.")
    @Hidden
    void setCollect(Object indexkeyNode, Object value);

    @Call(
            slot = 12,
            id = 15,
            help = "Adds or replaces the entry of a node of the model. Nothing as the state removes it.")
    void set(Object indexkeyNode, Object indexkeyState);

    @Get(slot = 13, id = 16, help = "The entries as text, each as node->state.")
    String getDescription();

    @Get(slot = 14, id = 17, help = "Whether the findings have probability 0.")
    boolean getImpossible();

    @Get(slot = 15, id = -4, name = "_NewEnumItem", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Call(slot = 16, id = 12, help = "Appends an entry for a node of the model that has none, and returns the state.")
    IState add(Object indexkeyNode, Object indexkeyState);

    @Get(slot = 17, id = 13, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 18, id = 14, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 19, id = 5, help = "The engine that uses these findings.")
    IEngine getEngine();

    @Get(slot = 20, id = 6, help = "The COM reference count.")
    int getRef();

    @Get(slot = 21, id = 7, help = "Whether the key finds an item.")
    boolean getExistingKey(Object indexkey);

    @Get(slot = 22, id = 8, help = "A live view that gives the index for a key.")
    Indexes getIndexes();

    @Get(slot = 23, id = 9, help = "A live view that gives the name for a key.")
    Keys getKeys();

    @Get(slot = 24, id = 10, help = "A live view that gives the node of an entry.")
    KeyObjects getKeyObjects();

    @Call(slot = 25, id = 11, help = "Removes an entry.")
    void remove(Object indexkey);

    @Get(slot = 26, id = 18, help = "Whether the finding of a node may be changed, which is always so.")
    boolean getMayChange(Object indexkey);

    @Call(
            slot = 27,
            id = 19,
            help = "In troubleshooting, sets a fault to its first state and withdraws the informational"
                    + " findings below it.")
    void repair(Object indexkeyNode);
}
