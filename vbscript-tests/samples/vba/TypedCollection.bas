Attribute VB_Name = "TypedCollection"
' Gathers a model's root nodes in a NodeList, which MSBN takes wherever it wants a list.
' Needs MSBN3Lib under Tools > References, NodeList.cls, and espresso.dsc beside the workbook.
Option Explicit

Public Sub FindLikeliestCauses()
    Dim library As MSBN3Lib.MSBN
    Set library = New MSBN3Lib.MSBN
    Dim espresso As MSBN3Lib.Model
    Set espresso = library.Models.Add("Espresso", ThisWorkbook.Path & "\espresso.dsc")

    Dim causes As NodeList
    Set causes = New NodeList
    Dim candidate As MSBN3Lib.Node
    For Each candidate In espresso.ModelNodes
        If candidate.ParentNodes.Count = 0 Then causes.Add candidate
    Next candidate
    Debug.Print causes.Count & " causes, among them: " & causes("Scale").Description

    espresso.Engine.Evidence!Flow = "Slow"
    Debug.Print espresso.Engine.MostProbable(causes).Description
End Sub
