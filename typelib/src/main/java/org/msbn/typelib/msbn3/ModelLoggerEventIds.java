package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Enumeration;

@Enumeration(
        name = "EMODELLOGGEREVENTS",
        guid = "727244EE-8EBE-11D2-92F4-0000F8085BB0",
        tag = "__MIDL___MIDL_itf_MSBN3_0229_0001",
        help = "The dispatch ids of _ModelLoggerEvents.")
public final class ModelLoggerEventIds {
    public static final int EMOLOG_End = 10000;
    public static final int EMOLOG_ModelNodesAdd = 10001;
    public static final int EMOLOG_ModelNodesRemove = 10002;
    public static final int EMOLOG_ModelNodesPutCount = 10003;
    public static final int EMOLOG_SetName = 10004;
    public static final int EMOLOG_Load = 10005;
    public static final int EMOLOG_Save = 10006;
    public static final int EMOLOG_Copy = 10007;
    public static final int EMOLOG_NodeParentNodesPutCount = 10008;
    public static final int EMOLOG_NodeParentNodesAdd = 10009;
    public static final int EMOLOG_NodeParentNodesRemove = 10010;
    public static final int EMOLOG_NodePutName = 10011;
    public static final int EMOLOG_NodePutDescription = 10012;
    public static final int EMOLOG_NodeCopy = 10013;
    public static final int EMOLOG_NodePutParentNodes = 10014;
    public static final int EMOLOG_NodePutStates = 10015;
    public static final int EMOLOG_NodeMakeStatesPrivate = 10016;
    public static final int EMOLOG_NodePutDist = 10017;
    public static final int EMOLOG_NodePutProperties = 10018;
    public static final int EMOLOG_NodePutX = 10019;
    public static final int EMOLOG_NodePutY = 10020;
    public static final int EMOLOG_NodeAddDist = 10021;
    public static final int EMOLOG_NodeRemoveDist = 10022;
    public static final int EMOLOG_StatesPutCount = 10023;
    public static final int EMOLOG_StatesAdd = 10024;
    public static final int EMOLOG_StatesMove = 10025;
    public static final int EMOLOG_StatesPutName = 10026;
    public static final int EMOLOG_StatesCopy = 10027;
    public static final int EMOLOG_StatesRemove = 10028;
    public static final int EMOLOG_StatePutName = 10029;
    public static final int EMOLOG_StateCopy = 10030;
    public static final int EMOLOG_SharedDomainsPutCount = 10031;
    public static final int EMOLOG_SharedDomainsPutItem = 10032;
    public static final int EMOLOG_SharedDomainsAdd = 10033;
    public static final int EMOLOG_SharedDomainsRemove = 10034;
    public static final int EMOLOG_EnginePutInferenceReady = 10035;
    public static final int EMOLOG_EnginePutType = 10036;
    public static final int EMOLOG_EnginePutTime = 10037;
    public static final int EMOLOG_EvidencePutCount = 10038;
    public static final int EMOLOG_EvidencePutItem = 10039;
    public static final int EMOLOG_EvidenceSet = 10041;
    public static final int EMOLOG_EvidenceAdd = 10042;
    public static final int EMOLOG_EvidenceRemove = 10043;
    public static final int EMOLOG_DistPutValue = 10044;
    public static final int EMOLOG_DistPutDefault = 10045;
    public static final int EMOLOG_DistPutUsingDefault = 10046;
    public static final int EMOLOG_PropertyTypesPutCount = 10047;
    public static final int EMOLOG_PropertyTypesAdd = 10048;
    public static final int EMOLOG_PropertyTypesRemove = 10049;
    public static final int EMOLOG_PropertyTypePutDescription = 10050;
    public static final int EMOLOG_PropertiesPutItem = 10051;
    public static final int EMOLOG_PropertiesSet = 10053;
    public static final int EMOLOG_PropertiesAdd = 10054;
    public static final int EMOLOG_PropertiesRemove = 10055;
    public static final int EMOLOG_NodePropertiesPutItem = 10062;
    public static final int EMOLOG_NodePropertiesSet = 10063;
    public static final int EMOLOG_NodePropertiesAdd = 10064;
    public static final int EMOLOG_NodePropertiesRemove = 10065;
    public static final int EMOLOG_PropertiesPutCount = 10066;
    public static final int EMOLOG_NodePropertiesPutCount = 10067;
    public static final int EMOLOG_DistPutType = 10068;
    public static final int EMOLOG_EvidenceRepair = 10069;
    public static final int EMOLOG_EnginePutRecommendationsReady = 10071;
    public static final int EMOLOG_EnginePutRecommendationsType = 10072;
    public static final int EMOLOG_PropertyTypePutEnumValues = 10074;
    public static final int EMOLOG_MAX = 10075;

    private ModelLoggerEventIds() {}
}
