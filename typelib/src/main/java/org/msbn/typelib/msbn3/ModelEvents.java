package org.msbn.typelib.msbn3;

import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dispatch;
import org.msbn.typelib.annotation.Events;
import org.msbn.typelib.annotation.OfEnum;

@Events(name = "_ModelEvents", guid = "4D403E50-C01F-11D1-BC92-00A0C911CA26", help = "Changes to a model.")
public interface ModelEvents {
    @Call(slot = 0, id = 1, help = "The model was renamed.")
    void setName(String OldName);

    @Call(slot = 1, id = 2, help = "A node was added.")
    void modelNodesAdd(@Dispatch @Nullable Object Node);

    @Call(slot = 2, id = 3, help = "A node is about to be removed.")
    void modelNodesRemove(@Dispatch @Nullable Object Node);

    @Call(slot = 3, id = 4, help = "The model got a property value.")
    void propertiesAdd(@Dispatch @Nullable Object aPropertyType);

    @Call(slot = 4, id = 5, help = "The model lost a property value.")
    void propertiesRemove(@Dispatch @Nullable Object aPropertyType);

    @Call(slot = 5, id = 6, help = "A property value of the model was replaced.")
    void propertiesSet(@Dispatch @Nullable Object aPropertyType);

    @Call(slot = 6, id = 7, help = "A node was observed.")
    void evidenceAdd(@Dispatch @Nullable Object Node);

    @Call(slot = 7, id = 8, help = "A finding was withdrawn.")
    void evidenceRemove(@Dispatch @Nullable Object Node);

    @Call(slot = 8, id = 101, help = "A node was renamed.")
    void nodeSetName(@Dispatch @Nullable Object Node, String OldName);

    @Call(slot = 9, id = 102, help = "A node's Description was assigned.")
    void nodeSetDescription(@Dispatch @Nullable Object Node);

    @Call(slot = 10, id = 103, help = "A node's X was assigned.")
    void nodeSetX(@Dispatch @Nullable Object Node);

    @Call(slot = 11, id = 104, help = "A node's Y was assigned.")
    void nodeSetY(@Dispatch @Nullable Object Node);

    @Call(slot = 12, id = 105, help = "An arc was added.")
    void nodeParentNodesAdd(@Dispatch @Nullable Object nodeChild, @Dispatch @Nullable Object nodeParent);

    @Call(
            slot = 13,
            id = 106,
            help = "An arc was removed. iPositionOld is the index of the parent's state whose rows were kept.")
    void nodeParentNodesRemove(
            @Dispatch @Nullable Object nodeChild, @Dispatch @Nullable Object nodeParent, int iPositionOld);

    @Call(slot = 14, id = 107, help = "A parent of a node was renamed.")
    void nodeParentNodeSetName(
            @Dispatch @Nullable Object nodeChild, @Dispatch @Nullable Object nodeParent, String OldName);

    @Call(slot = 15, id = 123, help = "The Description of a parent of a node was assigned.")
    void nodeParentNodeSetDescription(@Dispatch @Nullable Object nodeChild, @Dispatch @Nullable Object nodeParent);

    @Call(slot = 16, id = 108, help = "A node got a property value.")
    void nodePropertiesAdd(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object aPropertyType);

    @Call(slot = 17, id = 109, help = "A node lost a property value.")
    void nodePropertiesRemove(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object aPropertyType);

    @Call(slot = 18, id = 110, help = "A property value of a node was replaced.")
    void nodePropertiesSet(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object aPropertyType);

    @Call(slot = 19, id = 111, help = "A property type was added.")
    void propertyTypesAdd(@Dispatch @Nullable Object aPropertyType);

    @Call(slot = 20, id = 112, help = "A property type is about to be removed.")
    void propertyTypesRemove(@Dispatch @Nullable Object aPropertyType);

    @Call(slot = 21, id = 134, help = "A property type's Description was assigned.")
    void propertyTypePutDescription(@Dispatch @Nullable Object aPropertyType);

    @Call(slot = 22, id = 135, help = "A property type's EnumValues was assigned.")
    void propertyTypePutEnumValues(@Dispatch @Nullable Object aPropertyType);

    @Call(slot = 23, id = 113, help = "A state was renamed.")
    void nodeStateSetName(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object state, String OldName);

    @Call(
            slot = 24,
            id = 114,
            help = "A state was appended. If it was meant for another position, NodeStatesMove follows.")
    void nodeStatesAdd(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object state);

    @Call(slot = 25, id = 115, help = "A state is about to be removed.")
    void nodeStatesRemove(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object state);

    @Call(slot = 26, id = 116, help = "A state was moved from the given index.")
    void nodeStatesMove(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object state, int iOldPostion);

    @Call(slot = 27, id = 117, help = "A node got a table.")
    void nodeAddDist(@Dispatch @Nullable Object Node);

    @Call(slot = 28, id = 118, help = "A node is about to lose its table.")
    void nodeRemoveDist(@Dispatch @Nullable Object Node);

    @Call(slot = 29, id = 119, help = "The table events that follow come from this table.")
    void setEventDist(@Dispatch @Nullable Object Dist);

    @Call(slot = 30, id = 121, help = "The whole content was replaced, by a load or a copy.")
    void reset();

    @Call(slot = 31, id = 122, help = "The model is about to be removed.")
    void remove();

    @Call(slot = 32, id = 124, help = "The model was saved.")
    void save(String FileName, @OfEnum(FileFormatEnum.class) int FileFormat, boolean DoRemember);

    @Call(slot = 33, id = 125, help = "InferenceReady became True.")
    void engineInferenceReady();

    @Call(slot = 34, id = 127, help = "InferenceReady became False.")
    void engineInferenceNotReady();

    @Call(slot = 35, id = 128, help = "Numbers in a table changed while inference was ready.")
    void engineInferenceReassess();

    @Call(slot = 36, id = 132, help = "RecommendationsReady became True.")
    void engineRecommendationsReady();

    @Call(slot = 37, id = 133, help = "RecommendationsReady became False.")
    void engineRecommendationsNotReady();

    @Call(slot = 38, id = 129, help = "Never fired.")
    void engineTimeReset();

    @Call(slot = 39, id = 130, help = "Time is about to take a step.")
    void engineTimeWillIncrement();

    @Call(slot = 40, id = 131, help = "Time took a step.")
    void engineTimeIncrement();
}
