package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Enumeration;

@Enumeration(
        name = "EMODELEVENTS",
        guid = "FA9ACFA0-DF49-11D1-86BC-00A0C90DC825",
        tag = "__MIDL___MIDL_itf_MSBN3_0212_0001",
        help = "The dispatch ids of _ModelEvents.")
public final class ModelEventIds {
    public static final int EMDLEV_NONE = 0;
    public static final int EMDLEV_SetName = 1;
    public static final int EMDLEV_ModelNodesAdd = 2;
    public static final int EMDLEV_ModelNodesRemove = 3;
    public static final int EMDLEV_PropertiesAdd = 4;
    public static final int EMDLEV_PropertiesRemove = 5;
    public static final int EMDLEV_PropertiesSet = 6;
    public static final int EMDLEV_EvidenceAdd = 7;
    public static final int EMDLEV_EvidenceRemove = 8;
    public static final int EMDLEV_NodeSetName = 101;
    public static final int EMDLEV_NodeSetDescription = 102;
    public static final int EMDLEV_NodeSetX = 103;
    public static final int EMDLEV_NodeSetY = 104;
    public static final int EMDLEV_NodeParentNodesAdd = 105;
    public static final int EMDLEV_NodeParentNodesRemove = 106;
    public static final int EMDLEV_NodeParentNodeSetName = 107;
    public static final int EMDLEV_NodePropertiesAdd = 108;
    public static final int EMDLEV_NodePropertiesRemove = 109;
    public static final int EMDLEV_NodePropertiesSet = 110;
    public static final int EMDLEV_PropertyTypesAdd = 111;
    public static final int EMDLEV_PropertyTypesRemove = 112;
    public static final int EMDLEV_NodeStateSetName = 113;
    public static final int EMDLEV_NodeStatesAdd = 114;
    public static final int EMDLEV_NodeStatesRemove = 115;
    public static final int EMDLEV_NodeStatesMove = 116;
    public static final int EMDLEV_NodeAddDist = 117;
    public static final int EMDLEV_NodeRemoveDist = 118;
    public static final int EMDLEV_SetEventDist = 119;
    public static final int EMDLEV_Reset = 121;
    public static final int EMDLEV_Remove = 122;
    public static final int EMDLEV_NodeParentNodeSetDescription = 123;
    public static final int EMDLEV_Save = 124;
    public static final int EMDLEV_EngineInferenceReady = 125;
    public static final int EMDLEV_EngineInferenceNotReady = 127;
    public static final int EMDLEV_EngineInferenceReassess = 128;
    public static final int EMDLEV_EngineTimeReset = 129;
    public static final int EMDLEV_EngineTimeWillIncrement = 130;
    public static final int EMDLEV_EngineTimeIncrement = 131;
    public static final int EMDLEV_EngineRecommendationsReady = 132;
    public static final int EMDLEV_EngineRecommendationsNotReady = 133;
    public static final int EMDLEV_PropertyTypePutDescription = 134;
    public static final int EMDLEV_PropertyTypePutEnumValues = 135;
    public static final int EMDLEV_MAX = 136;

    private ModelEventIds() {}
}
