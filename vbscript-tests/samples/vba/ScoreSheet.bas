Attribute VB_Name = "ScoreSheet"
' Scores the table of cases that starts in A1 of the active sheet, and writes the beliefs to the right of it.
' The headers are node names. espresso.dsc must be beside the workbook. It needs no reference.
Option Explicit

Public Sub ScoreActiveSheet()
    Dim model As Object
    Set model = CreateObject("MSBN.MSBN").Models.Add("Espresso", ThisWorkbook.Path & "\espresso.dsc")

    ' One call reads the whole range, and one assignment writes all the results.
    Dim cases As Range
    Set cases = ActiveSheet.Range("A1").CurrentRegion
    Dim scores As Variant
    scores = model.Engine.Score(cases, Array("Scale", "Grind"))

    ' An empty column keeps the results out of the next run's CurrentRegion.
    Dim corner As Range
    Set corner = cases.Cells(1, cases.Columns.Count + 2)
    corner.Resize(UBound(scores, 1) + 1, UBound(scores, 2) + 1).Value = scores
End Sub
