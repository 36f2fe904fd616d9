package org.msbn.typelib.msbn3;

import java.util.Iterator;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.OfEnum;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;

@Dual(
        guid = "ADF153F2-E724-11D0-8698-00A0C90DC825",
        help = "The models of a root, in the order of adding. Case is ignored in their names.")
public interface IModels {
    @Get(slot = 7, id = 1, help = "The number of models.")
    int getCount();

    @Put(slot = 8, id = 1, help = "Only 0 may be assigned: it removes every item.")
    void setCount(int value);

    @Get(slot = 9, id = 0, help = "The model for an index or name.")
    IModel getItem(Object indexkey);

    @Get(slot = 10, id = -4, name = "_NewEnumKeyObjects", help = "Serves For Each.")
    Iterator<?> newEnum();

    @Call(
            slot = 11,
            id = 4,
            help = "Appends a model and returns it: empty, or read from FileName. Warnings about the file go"
                    + " to ErrorFileName.")
    IModel add(
            @Optional String Name,
            @Optional String FileName,
            @Optional String ErrorFileName,
            @Optional(5) @OfEnum(InferEnum.class) int InferType,
            @Optional @OfEnum(RecommendEnum.class) int RecommendType);

    @Get(slot = 12, id = 5, help = "The root object.")
    IMSBN getMSBN();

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

    @Call(slot = 18, id = 11, help = "Removes a model. It and all that it owns can no longer be used.")
    void remove(Object indexkey);

    @Get(slot = 19, id = 12, help = "The names, joined by commas.")
    String getDescription();
}
