package org.msbn.typelib.msbn3;

import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Put;

@Dual(guid = "28D465B3-E11A-11D0-8698-00A0C90DC825", help = "The root object, which holds the models.")
public interface IMSBN {
    @Get(slot = 7, id = 1, help = "The models of this root; at first there are none.")
    IModels getModels();

    @Get(slot = 8, id = 2, help = "The COM reference count.")
    int getRef();

    @Get(slot = 9, id = 3, help = "The model that the latest model event came from, or Nothing.")
    @Nullable
    IModel getEventModel();

    @Get(slot = 10, id = 4, help = "The source of events that report each changing call on Models.")
    IMSBNLogger getMSBNLogger();

    @Get(
            slot = 11,
            id = 5,
            help = "The most memory that one compiled engine may take. At -1, the default, it is what fits"
                    + " the heap.")
    int getMaxEngineSizeBytes();

    @Put(slot = 12, id = 5)
    void setMaxEngineSizeBytes(int value);
}
