package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;

@Dual(
        guid = "B5FDBFC9-6832-11D2-92E6-0000F8085BB0",
        help = "The children of a node, in the order in which the arcs were made. Read-only.")
public interface IChildNodes {
    @Get(slot = 7, id = 1, help = "The number of children.")
    int getCount();

    @Get(slot = 8, id = 0, help = "The child for an index or name.")
    INode getItem(Object indexkey);

    @Get(slot = 9, id = -4, name = "_NewEnumKeyObjects", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Get(slot = 10, id = 13, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 11, id = 14, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 12, id = 5, help = "The node whose children these are.")
    INode getNode();

    @Get(slot = 13, id = 6, help = "The COM reference count.")
    int getRef();

    @Get(slot = 14, id = 7, help = "Whether the key finds an item.")
    boolean getExistingKey(Object indexkey);

    @Get(slot = 15, id = 8, help = "A live view that gives the index for a key.")
    Indexes getIndexes();

    @Get(slot = 16, id = 9, help = "A live view that gives the name for a key.")
    Keys getKeys();

    @Get(slot = 17, id = 10, help = "A live view that gives the key object for a key.")
    KeyObjects getKeyObjects();

    @Get(slot = 18, id = 15, help = "The names, joined by commas.")
    String getDescription();
}
