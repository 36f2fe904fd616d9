' Everything in a model is in a collection, and all collections work alike. They count from 0.
Option Explicit

Dim aMSBN, model, nodes, node, name
Set aMSBN = CreateObject("MSBN.MSBN")
Set model = aMSBN.Models.Add("Garden")
Set nodes = model.ModelNodes

' Add makes an item and returns it.
For Each name In Array("Rain", "Sprinkler", "Frost", "Lawn")
    Set node = nodes.Add(name)
    node.States.Add "Yes"
    node.States.Add "No"
Next
WScript.Echo "Nodes: " & nodes.Description & " (" & nodes.Count & ")"

' A key is an index, a name or the object itself.
WScript.Echo "By index: " & nodes(1).Name
WScript.Echo "By name: " & nodes("Lawn").Name
WScript.Echo "Index of Lawn: " & nodes.Indexes("Lawn")
WScript.Echo "Name at 0: " & nodes.Keys(0)
WScript.Echo "Has Snow: " & nodes.ExistingKey("Snow")

' Remove closes the gap.
nodes.Remove "Frost"
WScript.Echo "Index of Lawn without Frost: " & nodes.Indexes("Lawn")

' An arc shows in two collections.
nodes("Lawn").ParentNodes.Add "Rain"
nodes("Lawn").ParentNodes.Add nodes("Sprinkler")
For Each node In nodes
    WScript.Echo node.Name & ": parents [" & node.ParentNodes.Description & "], children [" & node.ChildNodes.Description & "]"
Next

' A map is a collection whose keys are objects. Here they are the model's property types.
Const pttReal = 0, pttString = 1
Dim properties, propertyType
model.PropertyTypes.Add "Litres", "Water used in an hour", pttReal
model.PropertyTypes.Add "Maker", "", pttString
Set properties = nodes("Sprinkler").Properties
properties.Add "Litres", 600
properties.Add "Maker", "Acme"
For Each propertyType In properties.KeyObjects
    WScript.Echo "Sprinkler's " & propertyType.Name & ": " & properties(propertyType)
Next

' A wrong key raises an error that says what there is.
On Error Resume Next
Set node = nodes.Item("Snow")
WScript.Echo "Error " & Hex(Err.Number) & ": " & Err.Description
