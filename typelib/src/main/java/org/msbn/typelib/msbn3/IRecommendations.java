package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;

@Dual(
        guid = "FDEDDB26-5206-11D1-86AF-00A0C90DC825",
        help = "A read-only map from nodes to the worth of turning to them next, highest first.")
public interface IRecommendations {
    @Get(slot = 7, id = 1, help = "The number of recommended nodes.")
    int getCount();

    @Get(
            slot = 8,
            id = 0,
            help = "The worth for a rank, a node or its name: a value of information, or minus an expected cost.")
    double getItem(Object indexkey);

    @Get(slot = 9, id = -4, name = "_NewEnumItem", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Get(slot = 10, id = 13, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 11, id = 14, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 12, id = 5, help = "The engine that computes them.")
    IEngine getEngine();

    @Get(slot = 13, id = 6, help = "The COM reference count.")
    int getRef();

    @Get(slot = 14, id = 7, help = "Whether the key finds an item.")
    boolean getExistingKey(Object indexkey);

    @Get(slot = 15, id = 8, help = "A live view that gives the index for a key.")
    Indexes getIndexes();

    @Get(slot = 16, id = 9, help = "A live view that gives the name for a key.")
    Keys getKeys();

    @Get(slot = 17, id = 10, help = "A live view that gives the node of an entry.")
    KeyObjects getKeyObjects();

    @Get(slot = 18, id = 11, help = "The entries as text, each as node->worth.")
    String getDescription();
}
