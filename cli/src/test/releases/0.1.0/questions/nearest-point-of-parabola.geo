# How far is the point (0, a) from the parabola y = x^2?

points P
given on(P, curve(y = x^2))
let d = dist(P, point(0, a))
minimum of d in terms of a
