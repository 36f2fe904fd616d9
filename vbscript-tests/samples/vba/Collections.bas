Attribute VB_Name = "Collections"
' The habits that all collections share. Unlike a VBA Collection they count from 0 and show their keys.
' Needs MSBN3Lib under Tools > References. The output goes to the Immediate window.
Option Explicit

Public Sub WalkCollections()
    Dim library As MSBN3Lib.MSBN
    Set library = New MSBN3Lib.MSBN
    Dim bicycle As MSBN3Lib.Model
    Set bicycle = library.Models.Add("Bicycle")
    Dim parts As MSBN3Lib.ModelNodes
    Set parts = bicycle.ModelNodes
    parts.Add "Chain"
    parts.Add "Tyre"
    parts.Add parts.LegalNodeName("front light")

    ' An item is found by index, by name or as an object.
    Debug.Print parts(0).Name & " " & parts("Tyre").Name & " " & parts.Indexes(parts("FrontLight"))
    If Not parts.ExistingKey("Bell") Then Debug.Print "No bell among " & parts.Description

    ' The items of a map are its values, and Keys has the names.
    bicycle.PropertyTypes.Add "Price"
    bicycle.PropertyTypes.Add "Maker", "", pttString
    Dim tyre As MSBN3Lib.Node
    Set tyre = parts("Tyre")
    tyre.Properties!Price = 25
    tyre.Properties!Maker = "Unknown"
    Dim key As Variant
    For Each key In tyre.Properties.Keys
        Debug.Print key & ": " & tyre.Properties(key)
    Next key

    ' For Each refuses to go on once a member is removed, so remove by index, from the end.
    Dim i As Long
    For i = parts.Count - 1 To 0 Step -1
        If parts(i).Properties.Count = 0 Then parts.Remove i
    Next i
    Debug.Print "With properties: " & parts.Description
    parts.Count = 0
End Sub
