package org.msbn.typelib.msbn3;

import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.ByRef;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dispatch;
import org.msbn.typelib.annotation.Events;
import org.msbn.typelib.annotation.OfEnum;

@Events(
        name = "_ModelLoggerEvents",
        guid = "727244F5-8EBE-11D2-92F4-0000F8085BB0",
        help = "Each changing call on a model, before it acts. iLevel counts the logged calls that are"
                + " still open.")
public interface ModelLoggerEvents {
    @Call(slot = 0, id = 10000, help = "The call that began at this level is over, whether it worked or not.")
    void end(int iLevel);

    @Call(slot = 1, id = 10001, help = "A call of ModelNodes.Add begins.")
    void modelNodesAdd(
            String Name,
            String Description,
            @Dispatch @Nullable Object States,
            @Dispatch @Nullable Object ParentNodes,
            @Dispatch @Nullable Object Dist,
            @Dispatch @Nullable Object Properties,
            int X,
            int Y,
            int iLevel);

    @Call(slot = 2, id = 10002, help = "A call of ModelNodes.Remove begins.")
    void modelNodesRemove(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object state, int iLevel);

    @Call(slot = 3, id = 10003, help = "An assignment to ModelNodes.Count begins.")
    void modelNodesPutCount(int Count, int iLevel);

    @Call(slot = 4, id = 10004, help = "An assignment to Model.Name begins.")
    void setName(String Name, int iLevel);

    @Call(slot = 5, id = 10005, help = "A call of Model.Load begins.")
    void load(String FileName, String ErrorFileName, boolean DoRemember, int iLevel);

    @Call(slot = 6, id = 10006, help = "A call of Model.Save begins.")
    void save(String FileName, @OfEnum(FileFormatEnum.class) int FileFormat, boolean DoRemember, int iLevel);

    @Call(slot = 7, id = 10007, help = "A call of Model.Copy begins.")
    void copy(String Name, int iLevel);

    @Call(slot = 8, id = 10008, help = "An assignment to ParentNodes.Count begins.")
    void nodeParentNodesPutCount(@Dispatch @Nullable Object Node, int Count, int iLevel);

    @Call(slot = 9, id = 10009, help = "A call of ParentNodes.Add begins.")
    void nodeParentNodesAdd(@Dispatch @Nullable Object nodeChild, @Dispatch @Nullable Object nodeParent, int iLevel);

    @Call(slot = 10, id = 10010, help = "A call of ParentNodes.Remove begins.")
    void nodeParentNodesRemove(
            @Dispatch @Nullable Object nodeChild,
            @Dispatch @Nullable Object nodeParent,
            @Dispatch @Nullable Object state,
            int iLevel);

    @Call(slot = 11, id = 10011, help = "An assignment to Node.Name begins.")
    void nodePutName(@Dispatch @Nullable Object Node, String Name, int iLevel);

    @Call(slot = 12, id = 10012, help = "An assignment to Node.Description begins.")
    void nodePutDescription(@Dispatch @Nullable Object Node, String Description, int iLevel);

    @Call(slot = 13, id = 10013, help = "A call of Node.Copy begins.")
    void nodeCopy(@Dispatch @Nullable Object Node, String Name, int iLevel);

    @Call(slot = 14, id = 10014, help = "An assignment to Node.ParentNodes begins.")
    void nodePutParentNodes(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object ParentNodes, int iLevel);

    @Call(slot = 15, id = 10015, help = "An assignment to Node.States begins.")
    void nodePutStates(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object States, int iLevel);

    @Call(slot = 16, id = 10016, help = "A call of Node.MakeStatesPrivate begins.")
    void nodeMakeStatesPrivate(@Dispatch @Nullable Object Node, int iLevel);

    @Call(slot = 17, id = 10017, help = "An assignment to Node.Dist begins.")
    void nodePutDist(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object Dist, int iLevel);

    @Call(slot = 18, id = 10018, help = "An assignment to Node.Properties begins.")
    void nodePutProperties(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object Properties, int iLevel);

    @Call(slot = 19, id = 10019, help = "An assignment to Node.X begins.")
    void nodePutX(@Dispatch @Nullable Object Node, int X, int iLevel);

    @Call(slot = 20, id = 10020, help = "An assignment to Node.Y begins.")
    void nodePutY(@Dispatch @Nullable Object Node, int Y, int iLevel);

    @Call(slot = 21, id = 10021, help = "A call of Node.AddDist begins.")
    void nodeAddDist(@Dispatch @Nullable Object Node, @OfEnum(DistEnum.class) int DISTENUM, int iLevel);

    @Call(slot = 22, id = 10022, help = "A call of Node.RemoveDist begins.")
    void nodeRemoveDist(@Dispatch @Nullable Object Node, int iLevel);

    @Call(slot = 23, id = 10023, help = "An assignment to States.Count begins.")
    void statesPutCount(@Dispatch @Nullable Object States, int Count, int iLevel);

    @Call(slot = 24, id = 10024, help = "A call of States.Add begins.")
    void statesAdd(@Dispatch @Nullable Object States, String Name, int iBefore, int iLevel);

    @Call(slot = 25, id = 10025, help = "A call of States.Move begins.")
    void statesMove(@Dispatch @Nullable Object States, @Dispatch @Nullable Object state, int iBefore, int iLevel);

    @Call(slot = 26, id = 10026, help = "An assignment to States.Name begins.")
    void statesPutName(@Dispatch @Nullable Object States, String Name, int iLevel);

    @Call(slot = 27, id = 10027, help = "A call of States.Copy begins.")
    void statesCopy(@Dispatch @Nullable Object States, String Name, int iLevel);

    @Call(slot = 28, id = 10028, help = "A call of States.Remove begins.")
    void statesRemove(@Dispatch @Nullable Object States, @Dispatch @Nullable Object state, int iLevel);

    @Call(slot = 29, id = 10029, help = "An assignment to State.Name begins.")
    void statePutName(@Dispatch @Nullable Object state, String Name, int iLevel);

    @Call(slot = 30, id = 10030, help = "A call of State.Copy begins.")
    void stateCopy(@Dispatch @Nullable Object state, String Name, int iLevel);

    @Call(slot = 31, id = 10031, help = "An assignment to SharedDomains.Count begins.")
    void sharedDomainsPutCount(int Count, int iLevel);

    @Call(slot = 32, id = 10032, help = "An assignment to SharedDomains.Item begins.")
    void sharedDomainsPutItem(@Dispatch @Nullable Object StatesOld, @Dispatch @Nullable Object StatesNew, int iLevel);

    @Call(slot = 33, id = 10033, help = "A call of SharedDomains.Add begins.")
    void sharedDomainsAdd(String Name, int iLevel);

    @Call(slot = 34, id = 10034, help = "A call of SharedDomains.Remove begins.")
    void sharedDomainsRemove(@Dispatch @Nullable Object States, int iLevel);

    @Call(slot = 35, id = 10035, help = "An assignment to Engine.InferenceReady begins.")
    void enginePutInferenceReady(boolean MakeReady, int iLevel);

    @Call(slot = 36, id = 10036, help = "An assignment to Engine.Type begins.")
    void enginePutType(@OfEnum(InferEnum.class) int INFERENUM, int iLevel);

    @Call(slot = 37, id = 10071, help = "An assignment to Engine.RecommendationsReady begins.")
    void enginePutRecommendationsReady(boolean MakeReady, int iLevel);

    @Call(slot = 38, id = 10072, help = "An assignment to Engine.RecommendationsType begins.")
    void enginePutRecommendationsType(@OfEnum(RecommendEnum.class) int RECOMMENDENUM, int iLevel);

    @Call(slot = 39, id = 10037, help = "An assignment to Engine.Time begins.")
    void enginePutTime(int timeNew, int iLevel);

    @Call(slot = 40, id = 10038, help = "An assignment to Evidence.Count begins.")
    void evidencePutCount(int Count, int iLevel);

    @Call(slot = 41, id = 10039, help = "An assignment to Evidence.Item begins.")
    void evidencePutItem(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object state, int iLevel);

    @Call(slot = 42, id = 10041, help = "A call of Evidence.Set begins.")
    void evidenceSet(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object state, int iLevel);

    @Call(slot = 43, id = 10042, help = "A call of Evidence.Add begins.")
    void evidenceAdd(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object state, int iLevel);

    @Call(slot = 44, id = 10043, help = "A call of Evidence.Remove begins.")
    void evidenceRemove(@Dispatch @Nullable Object Node, int iLevel);

    @Call(slot = 45, id = 10069, help = "A call of Evidence.Repair begins.")
    void evidenceRepair(@Dispatch @Nullable Object Node, int iLevel);

    @Call(slot = 46, id = 10044, help = "An assignment to Dist.Value begins.")
    void distPutValue(
            @Dispatch @Nullable Object Dist,
            int iParamgroup,
            @Dispatch @Nullable Object state,
            double parameter,
            int iLevel);

    @Call(slot = 47, id = 10045, help = "An assignment to Dist.Default begins.")
    void distPutDefault(
            @Dispatch @Nullable Object Dist, @Dispatch @Nullable Object state, double parameter, int iLevel);

    @Call(slot = 48, id = 10046, help = "An assignment to Dist.UsingDefault begins.")
    void distPutUsingDefault(@Dispatch @Nullable Object Dist, int iParamgroup, boolean DoUseDefault, int iLevel);

    @Call(slot = 49, id = 10068, help = "An assignment to Dist.Type begins.")
    void distPutType(@Dispatch @Nullable Object Dist, @OfEnum(DistEnum.class) int DISTENUM, int iLevel);

    @Call(slot = 50, id = 10047, help = "An assignment to PropertyTypes.Count begins.")
    void propertyTypesPutCount(int Count, int iLevel);

    @Call(slot = 51, id = 10048, help = "A call of PropertyTypes.Add begins.")
    void propertyTypesAdd(
            String Name,
            String Description,
            @OfEnum(PropertyTypeEnum.class) int PROPTYPETYPE,
            boolean IsArray,
            String EnumValues,
            int iLevel);

    @Call(slot = 52, id = 10049, help = "A call of PropertyTypes.Remove begins.")
    void propertyTypesRemove(@Dispatch @Nullable Object Node, int iLevel);

    @Call(slot = 53, id = 10050, help = "An assignment to PropertyType.Description begins.")
    void propertyTypePutDescription(@Dispatch @Nullable Object PropertyType, String Description, int iLevel);

    @Call(slot = 54, id = 10074, help = "An assignment to PropertyType.EnumValues begins.")
    void propertyTypePutEnumValues(@Dispatch @Nullable Object PropertyType, String EnumValues, int iLevel);

    @Call(slot = 55, id = 10051, help = "An assignment to Model.Properties.Item begins.")
    void propertiesPutItem(@Dispatch @Nullable Object PropertyType, @ByRef Object Value, int iLevel);

    @Call(slot = 56, id = 10066, help = "An assignment to Model.Properties.Count begins.")
    void propertiesPutCount(int Count, int iLevel);

    @Call(slot = 57, id = 10053, help = "A call of Model.Properties.Set begins.")
    void propertiesSet(@Dispatch @Nullable Object PropertyType, @ByRef Object Value, int iLevel);

    @Call(slot = 58, id = 10054, help = "A call of Model.Properties.Add begins.")
    void propertiesAdd(@Dispatch @Nullable Object PropertyType, @ByRef Object Value, int iLevel);

    @Call(slot = 59, id = 10055, help = "A call of Model.Properties.Remove begins.")
    void propertiesRemove(@Dispatch @Nullable Object PropertyType, int iLevel);

    @Call(slot = 60, id = 10062, help = "An assignment to Node.Properties.Item begins.")
    void nodePropertiesPutItem(
            @Dispatch @Nullable Object Node, @Dispatch @Nullable Object PropertyType, @ByRef Object Value, int iLevel);

    @Call(slot = 61, id = 10067, help = "An assignment to Node.Properties.Count begins.")
    void nodePropertiesPutCount(@Dispatch @Nullable Object Node, int Count, int iLevel);

    @Call(slot = 62, id = 10063, help = "A call of Node.Properties.Set begins.")
    void nodePropertiesSet(
            @Dispatch @Nullable Object Node, @Dispatch @Nullable Object PropertyType, @ByRef Object Value, int iLevel);

    @Call(slot = 63, id = 10064, help = "A call of Node.Properties.Add begins.")
    void nodePropertiesAdd(
            @Dispatch @Nullable Object Node, @Dispatch @Nullable Object PropertyType, @ByRef Object Value, int iLevel);

    @Call(slot = 64, id = 10065, help = "A call of Node.Properties.Remove begins.")
    void nodePropertiesRemove(@Dispatch @Nullable Object Node, @Dispatch @Nullable Object PropertyType, int iLevel);
}
