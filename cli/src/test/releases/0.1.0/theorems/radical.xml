<?xml version="1.0"?>
<!-- Is x - y in the ideal of x^2 - y^2 and x*y - y^2? No, but its square is. -->
<OMOBJ xmlns="http://www.openmath.org/OpenMath">
  <OMA>
    <OMS cd="polygb2" name="extended_in"/>
    <OMA><OMS cd="list1" name="list"/><OMV name="x"/><OMV name="y"/></OMA>
    <OMA>
      <OMS cd="list1" name="list"/>
      <OMA>
        <OMS cd="arith1" name="minus"/>
        <OMA><OMS cd="arith1" name="power"/><OMV name="x"/><OMI>2</OMI></OMA>
        <OMA><OMS cd="arith1" name="power"/><OMV name="y"/><OMI>2</OMI></OMA>
      </OMA>
      <OMA>
        <OMS cd="arith1" name="minus"/>
        <OMA><OMS cd="arith1" name="times"/><OMV name="x"/><OMV name="y"/></OMA>
        <OMA><OMS cd="arith1" name="power"/><OMV name="y"/><OMI>2</OMI></OMA>
      </OMA>
    </OMA>
    <OMA>
      <OMS cd="list1" name="list"/>
      <OMA><OMS cd="arith1" name="minus"/><OMV name="x"/><OMV name="y"/></OMA>
    </OMA>
    <OMI>1</OMI>
  </OMA>
</OMOBJ>
