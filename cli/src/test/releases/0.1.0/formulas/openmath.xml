<OMOBJ xmlns="http://www.openmath.org/OpenMath">
  <OMBIND>
    <OMS cd="quant1" name="exists"/>
    <OMBVAR><OMV name="x"/></OMBVAR>
    <OMA>
      <OMS cd="relation1" name="lt"/>
      <OMA><OMS cd="arith1" name="power"/><OMV name="x"/><OMI>2</OMI></OMA>
      <OMA><OMS cd="arith1" name="minus"/><OMV name="a"/><OMF dec="0.5"/></OMA>
    </OMA>
  </OMBIND>
</OMOBJ>
