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
        guid = "32499761-38E1-11D1-86AD-00A0C90DC825",
        help = "The named lists of states that several nodes can share. Case is ignored in their names.")
public interface ISharedDomains {
    @Get(slot = 7, id = 1, help = "The number of domains.")
    int getCount();

    @Put(slot = 8, id = 1, help = "Only 0 may be assigned: it removes every item.")
    void setCount(int value);

    @Get(slot = 9, id = 0, help = "The domain for an index or name.")
    IStates getItem(Object indexkey);

    @Put(slot = 10, id = 0, reference = true, help = "Assigning overwrites its states by position.")
    void setItem(Object indexkey, @ByRef @Nullable IStates value);

    @Get(slot = 11, id = -4, name = "_NewEnumKeyObjects", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Call(slot = 12, id = 4, help = "Appends a domain without states and returns it.")
    IStates add(@Optional String Name);

    @Get(slot = 13, id = 5, help = "The root object.")
    IMSBN getMSBN();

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

    @Call(slot = 19, id = 11, help = "Removes a domain. Each node that shared it keeps a private copy.")
    void remove(Object indexkey);

    @Get(slot = 20, id = 12, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 21, id = 13, help = "The names, joined by commas.")
    String getDescription();
}
