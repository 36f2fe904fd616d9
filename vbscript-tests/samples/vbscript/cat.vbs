' Is the cat happy? Three things can make it so. This builds the network, reads its table and asks for beliefs.
Option Explicit

Dim aMSBN, modelCat, nodeHappy, cause
Set aMSBN = CreateObject("MSBN.MSBN")
Set modelCat = aMSBN.Models.Add("Cat")

' The nodes, and an arc from each cause.
AddCause "Feed", 0.8
AddCause "Petted", 0.6
AddCause "SawBird", 0.3
Set nodeHappy = AddYesNoNode("Happy")
For Each cause In Array("Feed", "Petted", "SawBird")
    nodeHappy.ParentNodes.Add cause
Next

' A table has a row for each combination of the parents' states. The last parent changes fastest.
nodeHappy.AddDist
SetRow nodeHappy, 0, 0.971909, 0.0280912    ' fed, petted, saw a bird
SetRow nodeHappy, 1, 0.875726, 0.124275     ' fed, petted
SetRow nodeHappy, 2, 0.877786, 0.122214     ' fed, saw a bird
SetRow nodeHappy, 3, 0.59855, 0.40145       ' fed
SetRow nodeHappy, 4, 0.5, 0.5               ' petted, saw a bird
SetRow nodeHappy, 5, 0.0887789, 0.911221    ' petted
SetRow nodeHappy, 6, 0.248626, 0.751374     ' saw a bird
SetRow nodeHappy, 7, 0.0187786, 0.981221    ' none of them

WScript.Echo "nodeHappy.Dist(0, ""Yes"") = " & nodeHappy.Dist(0, "Yes")

ShowBeliefs "Before any evidence:"
modelCat.Engine.Evidence.Add "Happy", "No"
ShowBeliefs "After the evidence Happy = No:"

Function AddYesNoNode(name)
    Set AddYesNoNode = modelCat.ModelNodes.Add(name)
    AddYesNoNode.States.Add "Yes"
    AddYesNoNode.States.Add "No"
End Function

Sub AddCause(name, chance)
    Dim node
    Set node = AddYesNoNode(name)
    node.AddDist
    SetRow node, 0, chance, 1 - chance
End Sub

Sub SetRow(node, row, yes, no)
    node.Dist(row, "Yes") = yes
    node.Dist(row, "No") = no
End Sub

Sub ShowBeliefs(title)
    Dim node
    WScript.Echo title
    For Each node In modelCat.ModelNodes
        WScript.Echo "  P(" & node.Name & " = Yes) = " & FormatNumber(modelCat.Engine.Belief(node, "Yes"), 4, True)
    Next
End Sub
