VERSION 1.0 CLASS
BEGIN
  MultiUse = -1  'True
END
Attribute VB_Name = "NodeList"
Attribute VB_GlobalNameSpace = False
Attribute VB_Creatable = False
Attribute VB_PredeclaredId = False
Attribute VB_Exposed = False
' A typed collection: it holds nodes and nothing else, by name, with a default member and For Each.
' Import this file rather than paste it, since the editor hides the two Attribute lines that give those.
Option Explicit

Private members As New Collection

Public Sub Add(member As MSBN3Lib.Node)
    members.Add member, member.Name
End Sub

' The key is a name, or a position from 1, as in any VBA Collection.
Public Property Get Item(key As Variant) As MSBN3Lib.Node
Attribute Item.VB_UserMemId = 0
    Set Item = members(key)
End Property

Public Property Get Count() As Long
    Count = members.Count
End Property

Public Property Get NewEnum() As IUnknown
Attribute NewEnum.VB_UserMemId = -4
    Set NewEnum = members.[_NewEnum]
End Property
