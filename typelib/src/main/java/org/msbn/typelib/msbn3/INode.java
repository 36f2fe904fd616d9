package org.msbn.typelib.msbn3;

import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Alias;
import org.msbn.typelib.annotation.ByRef;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.OfEnum;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;

@Dual(guid = "4423A483-0DA8-11D1-86A0-00A0C90DC825", help = "A discrete variable of a model.")
public interface INode {
    @Get(slot = 7, id = 1, help = "The name: an ASCII letter or underscore, then letters, digits and underscores.")
    String getName();

    @Put(slot = 8, id = 1)
    void setName(@Optional String value);

    @Get(slot = 9, id = 2, help = "The collection that holds this node.")
    IModelNodes getModelNodes();

    @Get(slot = 10, id = 3, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 11, id = 4, help = "The COM reference count.")
    int getRef();

    @Get(slot = 12, id = 5, help = "Free text about the node.")
    String getDescription();

    @Put(slot = 13, id = 5)
    void setDescription(@Optional String value);

    @Call(
            slot = 14,
            id = 7,
            help = "Appends a node with the same states, parents, table and properties, and returns it.")
    INode copy(@Optional String Name);

    @Get(slot = 15, id = 8, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 16, id = 9, help = "The parents, in the order that the table's rows follow.")
    IParentNodes getParentNodes();

    @Put(slot = 17, id = 9, reference = true, help = "Assigning replaces the parents with those of another node.")
    void setParentNodes(@ByRef @Nullable IParentNodes value);

    @Get(slot = 18, id = 18, help = "The nodes that have this one as a parent.")
    IChildNodes getChildNodes();

    @Get(slot = 19, id = 10, help = "The states: the node's own, or a shared domain.")
    IStates getStates();

    @Put(
            slot = 20,
            id = 10,
            reference = true,
            help = "Assigning copies private states by position, or shares a domain.")
    void setStates(@ByRef @Nullable IStates value);

    @Call(slot = 21, id = 11, help = "Gives the node its own copy of a shared domain.")
    void makeStatesPrivate();

    @Get(slot = 22, id = 12, help = "The probability table, or Nothing.")
    @Nullable
    IDist getDist();

    @Put(
            slot = 23,
            id = 12,
            reference = true,
            help = "Assigning copies a table of the same shape; Nothing removes the table.")
    void setDist(@ByRef @Nullable IDist value);

    @Get(slot = 24, id = 13, help = "The node's property values.")
    IProperties getProperties();

    @Put(slot = 25, id = 13, reference = true, help = "Assigning replaces them with those of another node or a model.")
    void setProperties(@ByRef @Nullable IProperties value);

    @Get(slot = 26, id = 14, help = "The horizontal position in a drawing.")
    int getX();

    @Put(slot = 27, id = 14)
    void setX(int value);

    @Get(slot = 28, id = 15, help = "The vertical position in a drawing.")
    int getY();

    @Put(slot = 29, id = 15)
    void setY(int value);

    @Call(
            slot = 30,
            id = 16,
            help = "Gives the node a uniform table, or changes the type of the one that it has, and returns it.")
    @Alias("Add")
    IDist addDist(@Optional @Alias("DistType") @OfEnum(DistEnum.class) int DISTENUM);

    @Call(slot = 31, id = 17, help = "Removes the table, if there is one.")
    void removeDist();
}
