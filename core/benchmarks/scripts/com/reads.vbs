' Times three kinds of read in turns, and keeps the best turn of each, since other work on the machine only adds time.
Const READS = 50000
Const TURNS = 12

Set dictionary = CreateObject("Scripting.Dictionary")
dictionary.Add "Yes", 0.5
Set node = CreateObject("MSBN.MSBN").Models.Add("garden").ModelNodes.Add("Rain")
node.States.Add "Yes"
node.States.Add "No"
Set dist = node.AddDist()

Dim best(2)

Sub Finish(kind)
  elapsed = Timer - start
  If value <> 0.5 Then WScript.Quit 1
  If turn = 1 Or elapsed < best(kind) Then best(kind) = elapsed
  value = 0
  start = Timer
End Sub

' Wine's Round ignores its second argument.
Function Hundredths(number)
  Hundredths = Int(number * 100 + 0.5) / 100
End Function

Sub Show(label, kind)
  WScript.Echo label & Hundredths(best(kind) / READS * 1000000) & " us   " & Hundredths(best(kind) / best(0)) & " times"
End Sub

Dim start, value, turn
start = Timer
For turn = 1 To TURNS
  For i = 1 To READS : value = dictionary("Yes") : Next
  Finish 0
  For i = 1 To READS : value = dist(0, "Yes") : Next
  Finish 1
  For i = 1 To READS : value = node.Dist(0, "Yes") : Next
  Finish 2
Next

Show "dictionary(""Yes"")     ", 0
Show "dist(0, ""Yes"")        ", 1
Show "node.Dist(0, ""Yes"")   ", 2
