package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.msbn.typelib.annotation.Dispatch;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;

@Dual(
        guid = "18811A2B-EDB5-11D0-8698-00A0C90DC825",
        help = "A live view of a collection that has the key object of each item.")
public interface KeyObjects {
    @Get(slot = 7, id = 1, help = "The number of items.")
    int getCount();

    @Get(slot = 8, id = 0, help = "The key object for any key that the collection takes.")
    @Dispatch
    Object getItem(Object indexkey);

    @Get(slot = 9, id = -4, name = "_NewEnumKeyObjects", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Get(slot = 10, id = 4, help = "The COM reference count.")
    int getRef();

    @Get(slot = 11, id = 5, help = "Whether the key finds an item.")
    boolean getExistingKey(Object indexkey);
}
