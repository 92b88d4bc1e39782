# For t from 0 to pi, what values does the sum of the coordinates of (cos t, sin t) take?

given 0 <= t <= pi
let P = point(cos(t), sin(t))
let s = P.x + P.y
range of s
