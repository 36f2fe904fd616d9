// Why is the espresso slow? Late bound with `dynamic`, which needs no declarations and reaches every member.
using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using System.Threading;

static class DynamicClient
{
    static void Diagnose(string file)
    {
        dynamic library = Activator.CreateInstance(Type.GetTypeFromProgID("MSBN.MSBN", throwOnError: true)!)!;
        dynamic model = library.Models.Add("Espresso", file);
        dynamic engine = model.Engine;
        Action<dynamic> onFinding = node => Console.WriteLine($"Heard of a finding for {node.Name}");
        model.EvidenceAdd += onFinding;

        dynamic noise = model.ModelNodes.Add("Noise");
        noise.States.Add("Quiet");
        noise.States.Add("Loud");
        noise.ParentNodes.Add("Scale");
        noise.AddDist().Table = new[,] { { 0.9, 0.1 }, { 0.4, 0.6 } };

        engine.Evidence.Set("Flow", "Slow");
        object[] scale = engine.Beliefs("Scale");
        Console.WriteLine($"Limescale: {scale[1]:0.000}");
        Console.WriteLine($"Loud: {engine.Belief("Noise", "Loud"):0.000}");
        var next = new List<string>();
        foreach (string name in engine.Recommendations.Keys)
            next.Add(name);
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
        model.EvidenceAdd -= onFinding;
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
