<?xml version="1.0"?>
<Construction>
  <Title>The altitudes of a triangle meet in one point</Title>
  <parameters>a, b, h</parameters>
  <vars>x, y</vars>
  <Points>
    <Point id="$A">Point[a, 0]</Point>
    <Point id="$B">Point[b, 0]</Point>
    <Point id="$C">Point[0, h]</Point>
    <Point id="$H">Point[x, y]</Point>
  </Points>
  <Assignments>
    <Line id="$fromA">altitude[$A, $B, $C]</Line>
    <Line id="$fromB">altitude[$B, $C, $A]</Line>
  </Assignments>
  <Properties>
    <prop>on_line[$H, $fromA]</prop>
    <prop>on_line[$H, $fromB]</prop>
  </Properties>
  <Conclusions>
    <prop>on_line[$H, altitude[$C, $A, $B]]</prop>
  </Conclusions>
</Construction>
