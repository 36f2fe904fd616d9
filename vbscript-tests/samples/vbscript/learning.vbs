' From a table of past inspections to an explained answer: learn, validate, score, explain one case, save.
' The model and its picture go to the folder that the argument names, or else to the temporary folder.
Option Explicit

Dim files, data, results, aMSBN, model, engine, table, row
Set files = CreateObject("Scripting.FileSystemObject")
data = files.GetParentFolderName(WScript.ScriptFullName) & "\..\data\"
If WScript.Arguments.Count > 0 Then results = WScript.Arguments(0) Else results = files.GetSpecialFolder(2).Path

' 1. Learn. Each column becomes a node; a blank cell is a reading that nobody took.
Set aMSBN = CreateObject("MSBN.MSBN")
Set model = aMSBN.Models.Add("Pumps")
model.LearnStructure data & "pumps.csv", "tan", "Bearing"
Set engine = model.Engine
WScript.Echo "Learned " & model.ModelNodes.Count & " nodes."

' 2. Validate. Results are arrays from index 0, with a header in row 0.
table = model.Validate()
WScript.Echo "Problems: " & UBound(table, 1)
table = model.Evaluate(data & "pumps-held-out.csv", "Bearing")
WScript.Echo "Right on cases that it has not seen: " & Percent(table(1, 1))

' 3. Score. The columns are Bearing=Good, Bearing=Worn and LogLikelihood.
table = engine.Score(data & "pumps-today.csv", "Bearing")
For row = 1 To UBound(table, 1)
    WScript.Echo "Case " & row & ": " & table(0, 1) & " " & Percent(table(row, 1))
Next

' 4. Explain the third case.
Dim findings
Set findings = CreateObject("Scripting.Dictionary")
findings("Age") = "Old"
findings("Load") = "Light"
findings("Vibration") = "High"
findings("Noise") = "Loud"
findings("Temperature") = "Normal"
findings("Flow") = "Weak"
engine.Evidence.SetAll findings
WScript.Echo "Why case 3 is " & Percent(engine.Belief("Bearing", "Worn")) & ":"
table = engine.Explain("Bearing", "Worn")
For row = 1 To 3
    WScript.Echo "  without " & table(row, 0) & "=" & table(row, 1) & " it would be " & Percent(table(row, 2))
Next

' 5. Save.
model.Arrange
model.Save files.BuildPath(results, "pumps.xbn")
model.SavePicture files.BuildPath(results, "pumps.svg")
WScript.Echo "Saved pumps.xbn and pumps.svg in " & results

Function Percent(probability)
    Percent = Round(100 * probability) & "%"
End Function
