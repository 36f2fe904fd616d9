# Why is the espresso slow? Loads a model, enters a finding, and lists beliefs and what to look at next.
# PowerShell has no default members, so Item is spelt out.
$ErrorActionPreference = 'Stop'

$library = New-Object -ComObject MSBN.MSBN
$model = $library.Models.Add('Espresso', "$PSScriptRoot\..\models\espresso.dsc")
$engine = $model.Engine

# Register-ObjectEvent does not know COM's events. This connects to event 7, EvidenceAdd, of _ModelEvents.
$heard = [Collections.Generic.List[string]]::new()
$onFinding = [Action[object]] { param($node) $heard.Add($node.Name) }
[Runtime.InteropServices.ComEventsHelper]::Combine($model, '4D403E50-C01F-11D1-BC92-00A0C911CA26', 7, $onFinding)

# COM cannot see into a hashtable, but can into a SortedList.
$engine.Evidence.SetAll([Collections.SortedList]@{ Flow = 'Slow' })
"Heard of a finding for $heard"
# Read a property that MSBN3 did not have as a method. Without the brackets, PowerShell gives $null.
'P(Flow = Slow) = {0:0.000}' -f $engine.EvidenceProbability()

foreach ($name in 'Scale', 'Grind') {
    foreach ($state in $model.ModelNodes.Item($name).States) {
        'P({0} = {1}) = {2:0.000}' -f $name, $state.Name, $engine.Belief($name, $state.Name)
    }
}
'Look next at: ' + (@($engine.Recommendations.Keys) -join ', ')
