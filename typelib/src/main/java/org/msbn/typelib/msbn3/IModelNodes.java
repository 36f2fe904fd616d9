package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.ByRef;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;

@Dual(
        guid = "4423A481-0DA8-11D1-86A0-00A0C90DC825",
        help = "The nodes of a model, in the order of adding. Case counts in their names.")
public interface IModelNodes {
    @Get(slot = 7, id = 1, help = "The number of nodes.")
    int getCount();

    @Put(slot = 8, id = 1, help = "Only 0 may be assigned: it removes every item.")
    void setCount(int value);

    @Get(slot = 9, id = 0, help = "The node for an index or name.")
    INode getItem(Object indexkey);

    @Get(slot = 10, id = -4, name = "_NewEnumKeyObjects", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Call(
            slot = 11,
            id = 4,
            help = "Appends a node and returns it. States, parents, table and properties are taken from the"
                    + " objects that are given.")
    INode add(
            @Optional String Name,
            @Optional String Description,
            @Optional @ByRef @Nullable IStates States,
            @Optional @ByRef @Nullable IParentNodes ParentNodes,
            @Optional @ByRef @Nullable IDist Dist,
            @Optional @ByRef @Nullable IProperties Properties,
            @Optional int X,
            @Optional int Y);

    @Get(slot = 12, id = 13, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 13, id = 14, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 14, id = 6, help = "The COM reference count.")
    int getRef();

    @Get(slot = 15, id = 7, help = "Whether the key finds an item.")
    boolean getExistingKey(Object indexkey);

    @Get(slot = 16, id = 8, help = "A live view that gives the index for a key.")
    Indexes getIndexes();

    @Get(slot = 17, id = 9, help = "A live view that gives the name for a key.")
    Keys getKeys();

    @Get(slot = 18, id = 10, help = "A live view that gives the key object for a key.")
    KeyObjects getKeyObjects();

    @Call(
            slot = 19,
            id = 11,
            help = "Removes a node and its arcs. Its children keep the rows for the given state, by default"
                    + " the first.")
    void remove(Object vntIndexKeyNode, @Optional Object vntIndexKeyState);

    @Get(slot = 20, id = 12, help = "The names, joined by commas.")
    String getDescription();

    @Call(slot = 21, id = 15, help = "Turns any text into a node name that is legal and free. Adds nothing.")
    String legalNodeName(String Name);
}
