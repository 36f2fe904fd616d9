// Why is the espresso slow? Early bound, through the declarations in Msbn3Lib.cs.
using System;
using System.Linq;
using System.Runtime.InteropServices;
using System.Threading;
using MSBN3Lib;

static class TypedClient
{
    static void Diagnose(string file)
    {
        var library = (IMSBN)new MSBN();
        IModel model = library.Models.Add("Espresso", file);
        var engine = (IEngine2)model.Engine;
        Action<INode> onFinding = node => Console.WriteLine($"Heard of a finding for {node.Name}");
        ComEventsHelper.Combine(model, ModelEvents.Id, ModelEvents.EvidenceAdd, onFinding);

        INode noise = model.ModelNodes.Add("Noise");
        noise.States.Add("Quiet");
        noise.States.Add("Loud");
        noise.ParentNodes.Add("Scale");
        ((IDist2)noise.AddDist()).Table = new[,] { { 0.9, 0.1 }, { 0.4, 0.6 } };

        engine.Evidence.Set("Flow", "Slow");
        var scale = (object[])engine.Beliefs("Scale");
        Console.WriteLine($"Limescale: {scale[1]:0.000}");
        Console.WriteLine($"Loud: {engine.Belief("Noise", "Loud"):0.000}");
        Keys names = engine.Recommendations.Keys;
        var next = Enumerable.Range(0, names.Count).Select(i => names[i]);
        Console.WriteLine($"Look next at: {string.Join(", ", next)}");

        engine.Evidence.Set("Flow", null);
        Console.WriteLine($"Limescale without the finding: {engine.Belief("Scale", "Scaled"):0.000}");
        try
        {
            engine.Belief("Milk", "Sour");
        }
        catch (COMException error)
        {
            Console.WriteLine($"Error {error.HResult:X8}: {error.Message}");
        }
        ComEventsHelper.Remove(model, ModelEvents.Id, ModelEvents.EvidenceAdd, onFinding);
    }

    // Each thread makes its own objects. A console program's threads, and those of the pool, are MTA.
    static void Main(string[] arguments)
    {
        foreach (var apartment in new[] { ApartmentState.STA, ApartmentState.MTA })
        {
            var thread = new Thread(() => Diagnose(arguments[0]));
            thread.SetApartmentState(apartment);
            thread.Start();
            thread.Join();
        }
    }
}
