' A project's cost from an expert's judgement alone: ranked nodes, three-point estimates, and the 90th percentile.
Option Explicit

Dim aMSBN, model, engine
Set aMSBN = CreateObject("MSBN.MSBN")
Set model = aMSBN.Models.Add("Project")
Set engine = model.Engine

' 1. Judge. LEVEL runs from 0 to 1, and RANKED spreads a mean over the five states. No table is typed.
AddRanked "Staff", "RANKED(0.6, 0.2)"
AddRanked "Tools", "RANKED(0.5, 0.3)"
AddRanked "Clarity", "RANKED(0.4, 0.2)"
AddRanked "Capability", "RANKED(WMEAN(3, LEVEL(Staff), 1, LEVEL(Tools)), 0.1)"

' 2. Estimate. A node without states is continuous. Money is in thousands.
model.ModelNodes.Add("Days").Formula = "PERT(80, 120, 220) * (1.6 - 0.6 * LEVEL(Capability) - 0.4 * LEVEL(Clarity))"
model.ModelNodes.Add("DayRate").Formula = "TRIANGULAR(0.6, 0.7, 0.95)"
model.ModelNodes.Add("Cost").Formula = "10 + Days * DayRate"

' 3. Ask, and ask again as things become known. A number goes in as it is.
Report "At the start"
engine.Evidence.Observe "Clarity", "Very low"
Report "With vague requirements"
engine.Evidence.Observe "DayRate", 0.65
Report "And a rate of 0.65"

Sub AddRanked(name, formula)
    Dim node, state
    Set node = model.ModelNodes.Add(name)
    For Each state In Array("Very low", "Low", "Medium", "High", "Very high")
        node.States.Add state
    Next
    node.Formula = formula
End Sub

Sub Report(title)
    WScript.Echo title & ": mean " & CLng(engine.Mean("Cost")) & _
        ", deviation " & CLng(engine.StandardDeviation("Cost")) & _
        ", 90th percentile " & CLng(engine.Percentile("Cost", 0.9))
End Sub
