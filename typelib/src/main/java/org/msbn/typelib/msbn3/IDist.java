package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.OfEnum;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;

@Dual(
        guid = "CA7D3D52-9370-11D1-86B7-00A0C90DC825",
        help = "The probability table of a node. A row is named by its index or by an Assignment of the" + " parents.")
public interface IDist {
    @Get(slot = 7, id = 1, help = "The number of rows.")
    int getCount();

    @Get(slot = 8, id = 0, help = "The number in one cell, exactly as it was put.")
    double getValue(Object paramgroup, Object state);

    @Put(slot = 9, id = 0)
    void setValue(Object paramgroup, Object state, double value);

    @Get(
            slot = 10,
            id = 23,
            help = "The number that rows without values of their own show for a state. Sparse tables only.")
    double getDefault(Object state);

    @Put(slot = 11, id = 23)
    void setDefault(Object state, double value);

    @Get(slot = 12, id = 25, help = "Whether a row shows the defaults.")
    boolean getUsingDefault(Object paramgroup);

    @Put(slot = 13, id = 25, help = "Assigning True drops the row's own values.")
    void setUsingDefault(Object paramgroup, boolean value);

    @Get(
            slot = 14,
            id = 26,
            help = "The probability of a state, given an Assignment of the parents. Without a state, the"
                    + " Assignment names it.")
    double getProb(@Optional @Nullable IAssignment condset, @Optional Object indexkeyState);

    @Get(slot = 15, id = 7, help = "Whether the table is sparse or causally independent.")
    @OfEnum(DistEnum.class)
    int getType();

    @Put(slot = 16, id = 7)
    void setType(@OfEnum(DistEnum.class) int value);

    @Get(slot = 17, id = 8, help = "The node whose table this is.")
    INode getNode();

    @Get(slot = 18, id = 9, help = "The parents of that node.")
    IParentNodes getParentNodes();

    @Get(slot = 19, id = 10, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 20, id = 11, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 21, id = 13, help = "The COM reference count.")
    int getRef();

    @Get(slot = 22, id = -4, name = "_NewEnumItem", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Get(slot = 23, id = 17, help = "Whether the key finds a row.")
    boolean getExistingKey(Object paramgroup);

    @Get(slot = 24, id = 18, help = "A live view that gives the index of a row.")
    Indexes getIndexes();

    @Get(slot = 25, id = 20, help = "A live view that gives a new Assignment of the parents for a row.")
    KeyObjects getKeyObjects();

    @Get(slot = 26, id = 21, help = "Every row as text.")
    String getDescription();
}
