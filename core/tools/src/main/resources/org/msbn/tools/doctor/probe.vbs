' Asks the registered server for a belief, and writes OK or the error to the file that the argument names.
Sub UseServer
    Set app = CreateObject("MSBN.MSBN")
    Set model = app.Models.Add("Probe")
    Set coin = model.ModelNodes.Add("Coin")
    coin.States.Add "Heads"
    coin.States.Add "Tails"
    coin.AddDist
    coin.Dist(0, "Heads") = 0.25
    coin.Dist(0, "Tails") = 0.75
    If Abs(model.Engine.Belief("Coin", "Heads") - 0.25) > 1E-9 Then Err.Raise 5, , "The belief is wrong."
    Set worksheetFunctions = CreateObject("MSBN.Functions")
End Sub

Set answer = CreateObject("Scripting.FileSystemObject").CreateTextFile(WScript.Arguments(0), True, True)
On Error Resume Next
UseServer
If Err.Number = 0 Then
    answer.Write "OK"
Else
    answer.Write "error " & Hex(Err.Number) & " " & Err.Description
End If
answer.Close
