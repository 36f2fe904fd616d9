package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.OfEnum;
import org.msbn.typelib.annotation.Put;

@Dual(guid = "FDEDDB22-5206-11D1-86AF-00A0C90DC825", help = "Exact inference on a model.")
public interface IEngine {
    @Get(slot = 7, id = 2, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 8, id = 3, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 9, id = 4, help = "The COM reference count.")
    int getRef();

    @Get(slot = 10, id = 8, help = "The findings.")
    IEvidence getEvidence();

    @Get(slot = 11, id = 9, help = "What to observe or repair next, best first.")
    IRecommendations getRecommendations();

    @Call(slot = 12, id = 10, help = "The probability of a node's state, given the findings.")
    double belief(Object indexkeyNode, Object indexkeyState);

    @Get(slot = 13, id = 11, help = "Whether the model is compiled. Queries compile it when they need to.")
    boolean getInferenceReady();

    @Put(slot = 14, id = 11, help = "Assigning True compiles it now; False drops the compiled form.")
    void setInferenceReady(boolean value);

    @Get(
            slot = 15,
            id = 12,
            help = "The kind of inference. Types 0, 3, 4 and 5 are exact; 1 and 2 are refused on getting ready.")
    @OfEnum(InferEnum.class)
    int getType();

    @Put(slot = 16, id = 12)
    void setType(@OfEnum(InferEnum.class) int value);

    @Get(slot = 17, id = 13, help = "The time step, which is always 0.")
    int getTime();

    @Put(slot = 18, id = 13, help = "Assigning fires the time events that many times.")
    void setTime(int value);

    @Get(slot = 19, id = 14, help = "Whether the recommendations are computed.")
    boolean getRecommendationsReady();

    @Put(slot = 20, id = 14, help = "Assigning True computes them now.")
    void setRecommendationsReady(boolean value);

    @Get(
            slot = 21,
            id = 15,
            help = "How recommendations are ranked. The default is settled from the labels of the nodes on"
                    + " getting ready.")
    @OfEnum(RecommendEnum.class)
    int getRecommendationsType();

    @Put(slot = 22, id = 15)
    void setRecommendationsType(@OfEnum(RecommendEnum.class) int value);
}
