# Why is the espresso slow? Loads a model, enters a finding, and lists beliefs and what to look at next.
# PowerShell has no default members, so Item is spelt out.
$ErrorActionPreference = 'Stop'

$library = New-Object -ComObject MSBN.MSBN
$model = $library.Models.Add('Espresso', "$PSScriptRoot\..\models\espresso.dsc")
$engine = $model.Engine
$engine.Evidence.Set('Flow', 'Slow')

foreach ($name in 'Scale', 'Grind') {
    foreach ($state in $model.ModelNodes.Item($name).States) {
        'P({0} = {1}) = {2:0.000}' -f $name, $state.Name, $engine.Belief($name, $state.Name)
    }
}
'Look next at: ' + $engine.Recommendations.Description
