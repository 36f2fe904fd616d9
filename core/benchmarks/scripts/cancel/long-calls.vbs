' long-calls.vbs FOLDER MILLISECONDS...: stops each kind of long call at each of those time limits.
' Prints a line for each: the job, the limit, the error, whether the model is as it was, and the milliseconds past the limit.
Option Explicit
Dim files, folder, app, job, i
Set files = CreateObject("Scripting.FileSystemObject")
Set app = CreateObject("MSBN.MSBN")
folder = WScript.Arguments(0) & "\"

' A grid in which each node is a child of those to its left and above it. A skew moves the upper parent sideways.
Function Grid(width, height, skew)
  Dim file, i, parents, rows
  Set file = files.CreateTextFile(folder & "grid.dsc")
  file.WriteLine "belief network ""grid"""
  For i = 0 To width * height - 1
    file.WriteLine "node g" & i & " { type = discrete[2] { ""y"", ""n"" }; }"
  Next
  For i = 0 To width * height - 1
    parents = ""
    If i Mod width > 0 Then parents = ", g" & (i - 1)
    If i >= width Then parents = parents & ", g" & ((i \ width - 1) * width + (i * (1 + skew)) Mod width)
    rows = Array("0.4, 0.6;", "(0) = 0.8, 0.2; (1) = 0.3, 0.7;", _
      "(0, 0) = 0.9, 0.1; (0, 1) = 0.6, 0.4; (1, 0) = 0.5, 0.5; (1, 1) = 0.2, 0.8;")
    If parents <> "" Then parents = " |" & Mid(parents, 2)
    file.WriteLine "probability (g" & i & parents & ") { " & rows(Len(parents) - Len(Replace(parents, "g", ""))) & " }"
  Next
  file.Close
  Set Grid = app.Models.Add("", folder & "grid.dsc")
End Function

' Random cases of a run of the grid's nodes.
Function Cases(first, columns, count)
  Dim file, line, row, column
  Set file = files.CreateTextFile(folder & "cases.csv")
  For row = 0 To count
    line = ""
    For column = 0 To columns - 1
      If row = 0 Then line = line & ",g" & (first + column) Else line = line & "," & Mid("yn", 1 + Int(2 * Rnd), 1)
    Next
    file.WriteLine Mid(line, 2)
  Next
  file.Close
  Cases = folder & "cases.csv"
End Function

Function Snapshot(model)
  model.TimeLimit = 0
  model.Save folder & "snapshot.dsc", , False
  Snapshot = files.OpenTextFile(folder & "snapshot.dsc").ReadAll & model.Engine.InferenceReady & model.Engine.Evidence.Description
End Function

Sub Measure(job, limit)
  Dim model, table, before, start, late, failure, outcome, i
  Select Case job
    Case "compiling": Set model = Grid(16, 250, 0)
    Case "searching": Set model = Grid(700, 1, 0)
    Case "arranging": Set model = Grid(23, 20, 6)
    Case "estimating": Set model = Grid(40, 40, 0): model.Engine.Tolerance = 0.0001
    Case Else: Set model = Grid(18, 18, 0)
  End Select
  Select Case job
    Case "learning", "scoring": table = Cases(306, 18, 2000)
    Case "searching": table = Cases(0, 700, 100)
    Case "explaining", "estimating"
      For i = model.ModelNodes.Count - 18 To model.ModelNodes.Count - 1: model.Engine.Evidence.Set i, i Mod 2: Next
  End Select
  before = Snapshot(model)
  model.TimeLimit = limit / 1000
  start = Timer
  On Error Resume Next
  Select Case job
    Case "compiling": model.Engine.InferenceReady = True
    Case "learning": model.Learn table
    Case "searching": model.LearnStructure table
    Case "scoring": model.Engine.Score table, "g0"
    Case "explaining": model.Engine.Explain "g0", "y"
    Case "sampling": model.Engine.Sample 200000, 1
    Case "estimating": model.Engine.Belief "g0", "y"
    Case "arranging": model.Arrange
  End Select
  late = CLng(1000 * (Timer - start)) - limit
  failure = Hex(Err.Number)
  On Error GoTo 0
  If Snapshot(model) = before Then outcome = "unchanged" Else outcome = "changed"
  WScript.Echo job & " " & limit & " " & failure & " " & outcome & " " & late
  app.Models.Remove model
End Sub

For Each job In Split("compiling learning searching scoring explaining sampling estimating arranging")
  For i = 1 To WScript.Arguments.Count - 1
    Measure job, CLng(WScript.Arguments(i))
  Next
Next
