# A ball of radius 1 rests on the floor at the origin, and a lamp hangs at (0, 3, 2), level with its top. Find the
# outline of its shadow.

points P in space
let k = sphere((0, 0, 1), 1), L = point(0, 3, 2)
given on(P, plane(z = 0)) and tangent(line(L, P), k)
locus of P

# Answer: z = 0 and 9*x^2 + 12*y = 4
# Why: With u = P - L = (x, y - 3, -2) and w = (0, -3, -1) from L to the centre, (u.w)^2 = (|w|^2 - 1)*|u|^2.
