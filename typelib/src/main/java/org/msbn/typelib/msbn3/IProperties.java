package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dispatch;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Hidden;
import org.msbn.typelib.annotation.Put;

@Dual(
        guid = "0063FB36-B474-11D1-86B8-00A0C90DC825",
        help = "The property values of a model or node: an ordered map from property types to values.")
public interface IProperties {
    @Get(slot = 7, id = 1, help = "The number of values.")
    int getCount();

    @Put(slot = 8, id = 1, help = "Only 0 may be assigned: it removes every item.")
    void setCount(int value);

    @Get(slot = 9, id = 0, help = "The value for an index, a property type or its name in exact case.")
    Object getItem(Object indexkey);

    @Put(slot = 10, id = 0, help = "Assigning changes a value that exists.")
    void setItem(Object indexkey, Object value);

    @Put(slot = 11, id = -8, help = "Acts as Set. Basic calls it for an assignment in bang syntax.")
    @Hidden
    void setCollect(Object indexkeyPropertyType, Object value);

    @Call(slot = 12, id = 15, help = "Adds or replaces the value for a property type of the model. Nothing removes it.")
    void set(Object indexkeyPropertyType, Object vntValue);

    @Get(slot = 13, id = -4, name = "_NewEnumItem", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Call(slot = 14, id = 12, help = "Appends a value for a property type that has none.")
    Object add(Object indexkeyPropertyType, Object vntValue);

    @Get(slot = 15, id = 13, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 16, id = 14, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 17, id = 6, help = "The COM reference count.")
    int getRef();

    @Get(slot = 18, id = 7, help = "Whether the key finds an item.")
    boolean getExistingKey(Object indexkey);

    @Get(slot = 19, id = 8, help = "A live view that gives the index for a key.")
    Indexes getIndexes();

    @Get(slot = 20, id = 9, help = "A live view that gives the name for a key.")
    Keys getKeys();

    @Get(slot = 21, id = 10, help = "A live view that gives the property type of a value.")
    KeyObjects getKeyObjects();

    @Call(slot = 22, id = 11, help = "Removes a value.")
    void remove(Object indexkey);

    @Get(slot = 23, id = 23, help = "The entries as text, each as name->value.")
    String getDescription();

    @Get(slot = 24, id = 24, help = "The model or node that has these values.")
    @Dispatch
    Object getOwner();
}
