VERSION 1.0 CLASS
BEGIN
  MultiUse = -1  'True
END
Attribute VB_Name = "ModelWatcher"
Attribute VB_GlobalNameSpace = False
Attribute VB_Creatable = False
Attribute VB_PredeclaredId = False
Attribute VB_Exposed = False
' Prints each change of a model's evidence. WithEvents is allowed only in a class module.
Option Explicit

Public WithEvents Watched As MSBN3Lib.Model

Private Sub Watched_EvidenceAdd(ByVal Node As Object)
    Debug.Print Node.Name & " is " & Watched.Engine.Evidence(Node).Name & _
        ", so P(Scaled) = " & Round(Watched.Engine.Belief("Scale", "Scaled"), 3)
End Sub

Private Sub Watched_EvidenceRemove(ByVal Node As Object)
    Debug.Print Node.Name & " is no longer known"
End Sub
