package org.msbn.typelib.msbn3;

import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.OfEnum;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;
import org.msbn.typelib.annotation.Restricted;

@Dual(guid = "28D465B6-E11A-11D0-8698-00A0C90DC825", help = "A Bayesian network.")
public interface IModel {
    @Get(slot = 7, id = 1, help = "The name, unique among the models.")
    String getName();

    @Put(slot = 8, id = 1)
    void setName(@Optional String value);

    @Get(slot = 9, id = 2, help = "The collection that holds this model.")
    IModels getModels();

    @Get(slot = 10, id = 3, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 11, id = 4, help = "The COM reference count.")
    int getRef();

    @Call(
            slot = 12,
            id = 5,
            help = "Replaces the content with that of a file in any supported format. An empty FileName means"
                    + " the remembered one.")
    void load(@Optional String FileName, @Optional String ErrorFileName, @Optional(-1) boolean DoRemember);

    @Call(
            slot = 13,
            id = 6,
            help = "Writes the model in the given format, or in that of the file's extension. An empty"
                    + " FileName means the remembered one.")
    void save(
            @Optional String FileName,
            @Optional @OfEnum(FileFormatEnum.class) int FileFormat,
            @Optional(-1) boolean DoRemember);

    @Call(slot = 14, id = 7, help = "Appends an independent copy to Models and returns it.")
    IModel copy(@Optional String Name);

    @Get(slot = 15, id = 8, help = "The nodes.")
    IModelNodes getModelNodes();

    @Get(slot = 16, id = 9, help = "The named lists of states that nodes can share.")
    ISharedDomains getSharedDomains();

    @Get(slot = 17, id = 12, help = "The kinds of property that the model and its nodes can have.")
    IPropertyTypes getPropertyTypes();

    @Get(slot = 18, id = 10, help = "The object that computes beliefs and recommendations.")
    IEngine getEngine();

    @Get(slot = 19, id = 13, help = "The model's own property values.")
    IProperties getProperties();

    @Get(slot = 20, id = 11, help = "A new, empty map from nodes to states.")
    IAssignment getCreateAssignment();

    @Get(slot = 21, id = 14, help = "The table that the latest table event came from, or Nothing.")
    @Nullable
    IDist getEventDist();

    @Get(slot = 22, id = 15, help = "The source of events that report each changing call on this model.")
    IModelLogger getModelLogger();

    @Get(slot = 23, id = 16, help = "The remembered file name, as it was passed.")
    String getFileName();

    @Get(slot = 24, id = 17, help = "The remembered file format.")
    @OfEnum(FileFormatEnum.class)
    int getFileFormat();

    @Call(slot = 25, id = 18, help = "Not implemented: it exposed a C++ pointer.")
    @Restricted
    Object bnModel();

    @Call(slot = 26, id = 19, help = "Not implemented: it exposed a C++ pointer.")
    @Restricted
    Object bnModelClone();
}
