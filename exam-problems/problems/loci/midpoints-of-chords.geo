# A line through (1, 0) meets the parabola y = x^2 in two points. Find the locus of their midpoint.

let l = line(point(1, 0), m)
let k = curve(y = x^2)
let P = intersection(l, k), Q = intersection(l, k)
given P != Q
let M = midpoint(P, Q)
locus of M

# Answer: y = 2*x^2 - 2*x and (x < 0 or x > 2)
# Why: x^2 - mx + m = 0 has two roots for m < 0 or m > 4. Their mean is x = m/2, and y = m(x - 1).
