' Scores the same cases in one call and in a loop, checks that the answers agree, and prints both times.
' The cases are drawn from the model; a fifth of its nodes are observed.
Option Explicit
Const CASE_COUNT = 5000, TARGET = "HYPOVOLEMIA", WARM_ROUNDS = 3, ROUNDS = 5, SCORES_IN_A_ROUND = 20

Dim engine, evidence, observed, cases
Set engine = CreateObject("MSBN.MSBN").Models.Add("alarm", WScript.Arguments(0)).Engine
Set evidence = engine.Evidence
observed = Split("HISTORY CVP PCWP HRBP SAO2 EXPCO2 BP")
cases = ObservedColumns(engine.Sample(CASE_COUNT, 1))

Function ObservedColumns(sample)
    Dim kept, source, column, row
    ReDim kept(CASE_COUNT, UBound(observed))
    For column = 0 To UBound(observed)
        source = engine.Model.ModelNodes.Indexes(observed(column))
        For row = 0 To CASE_COUNT
            kept(row, column) = sample(row, source)
        Next
    Next
    ObservedColumns = kept
End Function

Function ScoreInALoop()
    Dim scores, row, column
    ReDim scores(CASE_COUNT, 1)
    For row = 1 To CASE_COUNT
        For column = 0 To UBound(observed)
            evidence.Set observed(column), cases(row, column)
        Next
        scores(row, 0) = engine.Belief(TARGET, 0)
        scores(row, 1) = engine.Belief(TARGET, 1)
    Next
    ScoreInALoop = scores
End Function

Dim round, start, i, looped, scored, loopTime, scoreTime, bestLoop, bestScore
bestLoop = 1E9 : bestScore = 1E9
For round = 1 - WARM_ROUNDS To ROUNDS
    start = Timer
    looped = ScoreInALoop()
    loopTime = Timer - start
    ' One call is too short for the clock.
    start = Timer
    For i = 1 To SCORES_IN_A_ROUND
        scored = engine.Score(cases, TARGET)
    Next
    scoreTime = (Timer - start) / SCORES_IN_A_ROUND
    If round > 0 And loopTime < bestLoop Then bestLoop = loopTime
    If round > 0 And scoreTime < bestScore Then bestScore = scoreTime
Next

For i = 1 To CASE_COUNT
    If Abs(scored(i, 0) - looped(i, 0)) > 1E-9 Then
        WScript.Echo "Case " & i & " scored " & scored(i, 0) & ", but the loop gave " & looped(i, 0)
        WScript.Quit 1
    End If
Next
WScript.Echo "Loop of " & CASE_COUNT * (UBound(observed) + 3) & " calls: " & CLng(bestLoop * 1000) & " ms"
WScript.Echo "Score: " & CLng(bestScore * 10000) / 10 & " ms"
WScript.Echo "Score is " & CLng(bestLoop / bestScore * 10) / 10 & " times faster (the goal is 20)"
