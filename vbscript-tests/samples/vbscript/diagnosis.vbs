' Why does the espresso machine only drip? This loads a model, enters findings and asks what to look at next.
Option Explicit

Dim files, aMSBN, model, engine, best
Set files = CreateObject("Scripting.FileSystemObject")
Set aMSBN = CreateObject("MSBN.MSBN")
Set model = aMSBN.Models.Add("Espresso", files.GetParentFolderName(WScript.ScriptFullName) & "\..\models\espresso.dsc")
Set engine = model.Engine

ShowFaults "At first"
engine.Evidence.Add "Flow", "Slow"
ShowFaults "With a slow flow"

' The file labels each node as a hypothesis or as something to observe. The most telling observation comes first.
Set best = engine.Recommendations.KeyObjects(0)
WScript.Echo "Check next: " & best.Description

engine.Evidence.Add "Heat", "Lukewarm"
ShowFaults "With a lukewarm cup as well"

Sub ShowFaults(situation)
    WScript.Echo situation & ": limescale " & Percent("Scale", "Scaled") & ", too fine a grind " & Percent("Grind", "TooFine")
End Sub

Function Percent(node, state)
    Percent = Round(100 * engine.Belief(node, state)) & "%"
End Function
