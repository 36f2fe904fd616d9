' All that a client does up to its first belief.
Set model = CreateObject("MSBN.MSBN").Models.Add("garden")
For Each name In Array("Rain", "Wet")
  Set node = model.ModelNodes.Add(name)
  node.States.Add "Yes"
  node.States.Add "No"
  node.AddDist
Next
node.ParentNodes.Add "Rain"
node.Dist(0, "Yes") = 0.75
node.Dist(0, "No") = 0.25
WScript.Echo "belief " & Replace(model.Engine.Belief("Wet", "Yes"), ",", ".")
