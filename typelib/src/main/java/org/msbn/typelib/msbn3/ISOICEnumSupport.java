package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Dispatch;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;

@Dual(
        guid = "4423A485-0DA8-11D1-86A0-00A0C90DC825",
        help = "Positional access that every collection offers through QueryInterface.")
public interface ISOICEnumSupport {
    @Get(slot = 7, id = 1, help = "A number that changes when items are added, removed or moved.")
    int getVersion();

    @Get(slot = 8, id = 2, help = "The name at an index.")
    String getKeyByIndex(int __MIDL_0015);

    @Get(slot = 9, id = 3, help = "The item at an index.")
    Object getItemByIndex(int __MIDL_0016);

    @Get(slot = 10, id = 5, help = "The key object at an index.")
    @Dispatch
    Object getKeyObjectByIndex(int __MIDL_0017);

    @Get(slot = 11, id = 4, help = "The number of items.")
    int getCount();
}
