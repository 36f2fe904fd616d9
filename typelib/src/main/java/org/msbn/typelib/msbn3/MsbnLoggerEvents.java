package org.msbn.typelib.msbn3;

import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dispatch;
import org.msbn.typelib.annotation.Events;
import org.msbn.typelib.annotation.OfEnum;

@Events(
        name = "_MSBNLoggerEvents",
        guid = "727244ED-8EBE-11D2-92F4-0000F8085BB0",
        help = "Each changing call on a root, before it acts. iLevel counts the logged calls that are" + " still open.")
public interface MsbnLoggerEvents {
    @Call(slot = 0, id = 9999, help = "The ModelLogger events that follow come from this model.")
    void setEventModel(@Dispatch @Nullable Object Model);

    @Call(slot = 1, id = 10000, help = "The call that began at this level is over, whether it worked or not.")
    void end(int iLevel);

    @Call(slot = 2, id = 10001, help = "A call of Models.Add begins.")
    void modelsAdd(
            String Name,
            String FileName,
            String ErrorFileName,
            @OfEnum(InferEnum.class) int InferType,
            @OfEnum(RecommendEnum.class) int RecommendType,
            int iLevel);

    @Call(slot = 3, id = 10002, help = "A call of Models.Remove begins.")
    void modelsRemove(@Dispatch @Nullable Object Model, int iLevel);

    @Call(slot = 4, id = 10003, help = "An assignment to Models.Count begins.")
    void modelsPutCount(int Count, int iLevel);

    @Call(slot = 5, id = 10004, help = "An assignment to MSBN.MaxEngineSizeBytes begins.")
    void setMaxEngineSizeBytes(int rMaxEngineSizeBytes, int iLevel);
}
