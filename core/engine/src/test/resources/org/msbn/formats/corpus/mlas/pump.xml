<?xml version="1.0"?>
<AnalysisNotebook>
 <Variables>
  <TypeVariables>
   <Variable name="NoYes" type="categorical" mar="no"><State index="1" name="yes"/><State index="0" name="no"/></Variable>
  </TypeVariables>
  <Variable name="Age" type="categorical" mar="no">
   <State index="0" name="new"/><State index="1" name="worn"/><State index="2" name="old"/>
  </Variable>
  <Variable name="Dirt" typeVariable="NoYes"/>
  <Variable name="Leak" typeVariable="NoYes"/>
 </Variables>
 <Model name="pump">
  <ModelProperties>
   <PropertyTypes><PropertyType name="description" type="string" description=""/></PropertyTypes>
   <NodeProperties variable="Age">
    <Property name="description"><PropValue>Âge of the pump</PropValue></Property>
    <Property name="position"><PropValue>120</PropValue><PropValue>40</PropValue></Property>
   </NodeProperties>
  </ModelProperties>
  <LocalModels>
   <LocalModel variable="Age"><Table><TableEntry><Multinomial><Probs>0.5 0.3 0.2</Probs></Multinomial></TableEntry></Table></LocalModel>
   <LocalModel variable="Dirt"><Table><TableEntry><Multinomial><Probs>0.9 0.1</Probs></Multinomial></TableEntry></Table></LocalModel>
   <LocalModel variable="Leak">
    <Inputs><Input variable="Dirt"/><Input variable="Age"/></Inputs>
    <Table>
     <TableEntry><InputStates>default</InputStates><Multinomial><Probs>0.1 0.9</Probs></Multinomial></TableEntry>
     <TableEntry><InputStates>0 0</InputStates><Multinomial><Probs>0.99 0.01</Probs></Multinomial></TableEntry>
     <TableEntry><InputStates>0 1</InputStates><Multinomial><Probs>0.8 0.2</Probs></Multinomial></TableEntry>
     <TableEntry><InputStates>0 2</InputStates><Multinomial><Probs>0.6 0.4</Probs></Multinomial></TableEntry>
     <TableEntry><InputStates>1 0</InputStates><Multinomial><Probs>0.7 0.3</Probs></Multinomial></TableEntry>
     <TableEntry><InputStates>1 1</InputStates><Multinomial><Probs>0.45 0.55</Probs></Multinomial></TableEntry>
    </Table>
   </LocalModel>
  </LocalModels>
 </Model>
</AnalysisNotebook>
