<?xml version="1.0"?>
<AnalysisNotebook>
  <Variables>
    <TypeVariables>
      <Variable name="YesNo" type="categorical" mar="no" shared="yes">
        <State index="0" name="no"/>
        <State index="1" name="yes"/>
      </Variable>
    </TypeVariables>
    <Variable name="A" typeVariable="YesNo"/>
    <Variable name="Gaps" type="categorical" mar="no">
      <State index="0" name="State 0"/>
      <State index="1" name="State 1"/>
    </Variable>
    <Variable name="Noisy or" typeVariable="YesNo"/>
    <Variable name="Orphan" type="categorical" mar="no">
    </Variable>
    <Variable name="default" type="categorical" mar="no">
      <State index="0" name="first"/>
      <State index="1" name="State 1"/>
      <State index="2" name="State 2"/>
    </Variable>
  </Variables>
  <Model name="features">
    <ModelProperties>
      <PropertyTypes>
        <PropertyType name="cost" type="real" description="in euros">
        </PropertyType>
        <PropertyType name="limits" type="realarray" description="">
        </PropertyType>
        <PropertyType name="name" type="string" description="">
        </PropertyType>
        <PropertyType name="role" type="enumeration" description="">
          <EnumValue>fault</EnumValue>
          <EnumValue>a sign</EnumValue>
        </PropertyType>
        <PropertyType name="tags" type="stringarray" description="">
        </PropertyType>
      </PropertyTypes>
      <NodeProperties variable="A">
        <Property name="position">
          <PropValue>0</PropValue>
          <PropValue>0</PropValue>
        </Property>
        <Property name="cost">
          <PropValue>2.5</PropValue>
        </Property>
        <Property name="limits">
          <PropValue>1</PropValue>
          <PropValue>-2000</PropValue>
        </Property>
        <Property name="role">
          <PropValue>a sign</PropValue>
        </Property>
        <Property name="tags">
          <PropValue>one</PropValue>
        </Property>
      </NodeProperties>
      <NodeProperties variable="Gaps">
        <Property name="position">
          <PropValue>0</PropValue>
          <PropValue>0</PropValue>
        </Property>
      </NodeProperties>
      <NodeProperties variable="Noisy or">
        <Property name="position">
          <PropValue>0</PropValue>
          <PropValue>0</PropValue>
        </Property>
      </NodeProperties>
      <NodeProperties variable="Orphan">
        <Property name="position">
          <PropValue>0</PropValue>
          <PropValue>0</PropValue>
        </Property>
      </NodeProperties>
      <NodeProperties variable="default">
        <Property name="position">
          <PropValue>0</PropValue>
          <PropValue>0</PropValue>
        </Property>
        <EnumIndex name="role">2.5</EnumIndex>
      </NodeProperties>
      <GeneralProperties>
        <Property name="name">
          <PropValue><![CDATA[tab\there "quoted" \u{D800}]]></PropValue>
        </Property>
        <Property name="tags">
        </Property>
      </GeneralProperties>
    </ModelProperties>
    <LocalModels>
      <LocalModel variable="A">
        <Inputs>
        </Inputs>
        <Table>
          <TableEntry>
            <InputStates></InputStates>
            <Multinomial>
              <Probs>-1 -1</Probs>
            </Multinomial>
          </TableEntry>
        </Table>
      </LocalModel>
      <LocalModel variable="Gaps">
        <Inputs>
          <Input variable="A"/>
        </Inputs>
        <Warning>The node has no distribution.</Warning>
      </LocalModel>
      <LocalModel variable="Noisy or">
        <Inputs>
          <Input variable="A"/>
          <Input variable="default"/>
        </Inputs>
        <CIDistribution function="max">
          <TableEntry>
            <InputStates>0 0</InputStates>
            <Multinomial>
              <Probs>0.99 0.01</Probs>
            </Multinomial>
          </TableEntry>
          <TableEntry>
            <InputStates>1 0</InputStates>
            <Multinomial>
              <Probs>0.5 0.5</Probs>
            </Multinomial>
          </TableEntry>
          <TableEntry>
            <InputStates>0 1</InputStates>
            <Multinomial>
              <Probs>0.5 0.5</Probs>
            </Multinomial>
          </TableEntry>
          <TableEntry>
            <InputStates>0 2</InputStates>
            <Multinomial>
              <Probs>0.1 0.9</Probs>
            </Multinomial>
          </TableEntry>
        </CIDistribution>
      </LocalModel>
      <LocalModel variable="Orphan">
        <Inputs>
          <Input variable="Gaps"/>
        </Inputs>
        <Warning>The node has no distribution.</Warning>
      </LocalModel>
      <LocalModel variable="default">
        <Inputs>
          <Input variable="A"/>
        </Inputs>
        <Table>
          <TableEntry>
            <InputStates>default</InputStates>
            <Multinomial>
              <Probs>0.2 0.3 0.5</Probs>
            </Multinomial>
          </TableEntry>
          <TableEntry>
            <InputStates>1</InputStates>
            <Multinomial>
              <Probs>1 0 0</Probs>
            </Multinomial>
          </TableEntry>
        </Table>
      </LocalModel>
    </LocalModels>
  </Model>
</AnalysisNotebook>
