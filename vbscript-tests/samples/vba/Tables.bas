Attribute VB_Name = "Tables"
' Builds a model, fills its tables in three ways, and asks for a belief.
' Needs MSBN3Lib under Tools > References. The output goes to the Immediate window.
Option Explicit

Public Sub FillTables()
    Dim library As MSBN3Lib.MSBN
    Set library = New MSBN3Lib.MSBN
    Dim garden As MSBN3Lib.Model
    Set garden = library.Models.Add("Garden")

    ' Cell by cell: a row's index, then a state.
    Dim rain As MSBN3Lib.Node
    Set rain = AddNoYesNode(garden, "Rain")
    rain.AddDist
    rain.Dist(0, "No") = 0.7
    rain.Dist(0, "Yes") = 0.3

    ' A default row, and one exception that is picked by the parents' states.
    Dim sprinkler As MSBN3Lib.Node
    Set sprinkler = AddNoYesNode(garden, "Sprinkler")
    sprinkler.ParentNodes.Add rain
    sprinkler.AddDist
    sprinkler.Dist.Default("No") = 0.6
    sprinkler.Dist.Default("Yes") = 0.4
    Dim raining As MSBN3Lib.Assignment
    Set raining = garden.CreateAssignment
    raining!Rain = "Yes"
    sprinkler.Dist(raining, "No") = 0.95
    sprinkler.Dist(raining, "Yes") = 0.05

    ' All at once, from an array or a range. A causally independent table has a row for the leak and one for each cause.
    Dim wet As MSBN3Lib.Node
    Set wet = AddNoYesNode(garden, "Wet")
    wet.ParentNodes.Add rain
    wet.ParentNodes.Add sprinkler
    wet.AddDist deCondCI
    Dim numbers(2, 1) As Double
    numbers(0, 0) = 1: numbers(0, 1) = 0
    numbers(1, 0) = 0.1: numbers(1, 1) = 0.9
    numbers(2, 0) = 0.2: numbers(2, 1) = 0.8
    wet.Dist.Table = numbers

    Debug.Print sprinkler.Dist.Description
    garden.Engine.Evidence!Wet = "Yes"
    Debug.Print "Rain, given wet grass: " & FormatNumber(garden.Engine.Belief("Rain", "Yes"), 4, True)
End Sub

Private Function AddNoYesNode(owner As MSBN3Lib.Model, nodeName As String) As MSBN3Lib.Node
    Dim added As MSBN3Lib.Node
    Set added = owner.ModelNodes.Add(nodeName)
    added.States.Add "No"
    added.States.Add "Yes"
    Set AddNoYesNode = added
End Function
