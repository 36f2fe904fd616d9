package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.OfEnum;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;

@Dual(
        guid = "0063FB32-B474-11D1-86B8-00A0C90DC825",
        help = "The property types of a model. Case is ignored in their names.")
public interface IPropertyTypes {
    @Get(slot = 7, id = 1, help = "The number of property types.")
    int getCount();

    @Put(slot = 8, id = 1, help = "Only 0 may be assigned: it removes every item.")
    void setCount(int value);

    @Get(slot = 9, id = 0, help = "The property type for an index or name.")
    IPropertyType getItem(Object indexkey);

    @Get(slot = 10, id = -4, name = "_NewEnumKeyObjects", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Call(
            slot = 11,
            id = 12,
            help = "Appends a property type and returns it. EnumValues lists the names of an enumerated type,"
                    + " with commas between.")
    IPropertyType add(
            @Optional String Name,
            @Optional String Description,
            @Optional @OfEnum(PropertyTypeEnum.class) int PROPTYPETYPE,
            @Optional boolean IsArray,
            @Optional String EnumValues);

    @Get(slot = 12, id = 13, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 13, id = 14, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 14, id = 6, help = "The COM reference count.")
    int getRef();

    @Get(slot = 15, id = 7, help = "Whether the key finds an item.")
    boolean getExistingKey(Object indexkeyNode);

    @Get(slot = 16, id = 8, help = "A live view that gives the index for a key.")
    Indexes getIndexes();

    @Get(slot = 17, id = 9, help = "A live view that gives the name for a key.")
    Keys getKeys();

    @Get(slot = 18, id = 10, help = "A live view that gives the key object for a key.")
    KeyObjects getKeyObjects();

    @Call(slot = 19, id = 11, help = "Removes a property type, and its values from the model and every node.")
    void remove(Object indexkeyNode);

    @Get(slot = 20, id = 15, help = "The names, joined by commas.")
    String getDescription();
}
