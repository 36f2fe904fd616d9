Attribute VB_Name = "Events"
' Hears a model's events through a ModelWatcher. They come inside the call that causes them.
' Needs MSBN3Lib under Tools > References, ModelWatcher.cls, and espresso.dsc beside the workbook.
Option Explicit

Public Sub WatchEvidence()
    Dim library As MSBN3Lib.MSBN
    Set library = New MSBN3Lib.MSBN
    Dim espresso As MSBN3Lib.Model
    Set espresso = library.Models.Add("Espresso", ThisWorkbook.Path & "\espresso.dsc")

    Dim watcher As ModelWatcher
    Set watcher = New ModelWatcher
    Set watcher.Watched = espresso
    espresso.Engine.Evidence!Flow = "Slow"
    espresso.Engine.Evidence!Heat = "Lukewarm"
    espresso.Engine.Evidence.Count = 0
    Set watcher.Watched = Nothing
End Sub
