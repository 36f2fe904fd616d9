package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.OfEnum;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;

@Dual(guid = "0063FB34-B474-11D1-86B8-00A0C90DC825", help = "The name and kind of a property.")
public interface IPropertyType {
    @Get(slot = 7, id = 1, help = "The name, which cannot change.")
    String getName();

    @Get(slot = 8, id = 5, help = "Free text about the property.")
    String getDescription();

    @Put(slot = 9, id = 5)
    void setDescription(@Optional String value);

    @Get(slot = 10, id = 2, help = "The collection that holds this type.")
    IPropertyTypes getPropertyTypes();

    @Get(slot = 11, id = 3, help = "The root object.")
    IMSBN getMSBN();

    @Get(slot = 12, id = 4, help = "The COM reference count.")
    int getRef();

    @Get(slot = 13, id = 8, help = "The model that this belongs to.")
    IModel getModel();

    @Get(slot = 14, id = 9, help = "Whether values are numbers, text or one of a list of names.")
    @OfEnum(PropertyTypeEnum.class)
    int getType();

    @Get(slot = 15, id = 10, help = "Whether a value is an array.")
    boolean getArray();

    @Get(slot = 16, id = 11, help = "The names of an enumerated type, joined by commas.")
    String getEnumValues();

    @Put(slot = 17, id = 11)
    void setEnumValues(String value);
}
