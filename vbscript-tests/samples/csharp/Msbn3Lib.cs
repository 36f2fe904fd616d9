// The part of MSBN3Lib that TypedClient uses. A COM reference in Visual Studio, or tlbimp, generates all of it.
// Members stand in the order of their slots, and _VtblGapN_K skips K slots.
using System;
using System.Runtime.InteropServices;

namespace MSBN3Lib;

[ComImport, Guid("28D465B4-E11A-11D0-8698-00A0C90DC825")]
class MSBN { }

[ComImport, Guid("28D465B3-E11A-11D0-8698-00A0C90DC825")]
interface IMSBN
{
    IModels Models { get; }
}

[ComImport, Guid("ADF153F2-E724-11D0-8698-00A0C90DC825")]
interface IModels
{
    void _VtblGap1_4();
    IModel Add(string name = "", string fileName = "", string errorFileName = "", int inferType = 5, int recommendType = 0);
}

[ComImport, Guid("28D465B6-E11A-11D0-8698-00A0C90DC825")]
interface IModel
{
    void _VtblGap1_8();
    IModelNodes ModelNodes { get; }
    void _VtblGap2_2();
    IEngine Engine { get; }
}

static class ModelEvents
{
    public static readonly Guid Id = new("4D403E50-C01F-11D1-BC92-00A0C911CA26");
    public const int EvidenceAdd = 7;
}

[ComImport, Guid("4423A481-0DA8-11D1-86A0-00A0C90DC825")]
interface IModelNodes
{
    void _VtblGap1_4();
    INode Add(string name = "", string description = "", in IStates? states = null, in IParentNodes? parents = null,
        in IDist? dist = null, in IProperties? properties = null, int x = 0, int y = 0);
}

[ComImport, Guid("4423A483-0DA8-11D1-86A0-00A0C90DC825")]
interface INode
{
    string Name { get; set; }
    void _VtblGap1_7();
    IParentNodes ParentNodes { get; }
    void _VtblGap2_2();
    IStates States { get; }
    void _VtblGap3_10();
    IDist AddDist(int type = 0);
}

[ComImport, Guid("4423A481-0DA8-11D2-86A0-00A0C90DC825")]
interface IParentNodes
{
    void _VtblGap1_4();
    INode Add(object node);
}

[ComImport, Guid("9F0A6201-3423-11D1-86AD-00A0C90DC825")]
interface IStates
{
    void _VtblGap1_4();
    IState Add([Optional] string name, [Optional] object before, [Optional] object after);
}

[ComImport, Guid("9F0A6203-3423-11D1-86AD-00A0C90DC825")]
interface IState { }

[ComImport, Guid("0063FB36-B474-11D1-86B8-00A0C90DC825")]
interface IProperties { }

[ComImport, Guid("CA7D3D52-9370-11D1-86B7-00A0C90DC825")]
interface IDist { }

[ComImport, Guid("6B1F0C52-7A3E-4D19-9C64-2E8B5D47A102")]
interface IDist2
{
    void _VtblGap1_20();
    object Table { get; set; }
}

[ComImport, Guid("FDEDDB22-5206-11D1-86AF-00A0C90DC825")]
interface IEngine { }

[ComImport, Guid("6B1F0C52-7A3E-4D19-9C64-2E8B5D47A103")]
interface IEngine2
{
    void _VtblGap1_3();
    IEvidence Evidence { get; }
    IRecommendations Recommendations { get; }
    double Belief(object node, object state);
    void _VtblGap2_10();
    object Beliefs(object node);
}

[ComImport, Guid("FDEDDB24-5206-11D1-86AF-00A0C90DC825")]
interface IEvidence
{
    void _VtblGap1_5();
    void Set(object node, object? state);
}

[ComImport, Guid("FDEDDB26-5206-11D1-86AF-00A0C90DC825")]
interface IRecommendations
{
    void _VtblGap1_9();
    Keys Keys { get; }
}

[ComImport, Guid("18811A2A-EDB5-11D0-8698-00A0C90DC825")]
interface Keys
{
    int Count { get; }
    string this[object key] { get; }
}
