# What the manual says of PowerShell beyond the sample. Each line of output is one fact.
$ErrorActionPreference = 'Stop'

$model = (New-Object -ComObject MSBN.MSBN).Models.Add('Espresso', "$PSScriptRoot\..\..\..\samples\models\espresso.dsc")
$engine = $model.Engine
$scale = $model.ModelNodes.Item('Scale')

"Keys: $($engine.Recommendations.Keys)"
"Indexes: $($engine.Recommendations.Indexes)"
"KeyObjects: $($engine.Recommendations.KeyObjects | ForEach-Object Name)"

"Without brackets: $($null -eq $scale.Dist.Table)"
$scale.Dist.Table = 0.25, 0.75
"With brackets: $($scale.Dist.Table())"
$scale.Dist.Value(0, 'Clean') = 0.5
"Prob: $($scale.Dist.Prob($null, 'Clean'))"

$engine.Evidence.Set('Flow', 'Slow')
$engine.Evidence.Set('Flow', $null)
"Findings: $($engine.Evidence.Count)"
$scale.Dist = $null
"No table: $($null -eq $scale.Dist)"
