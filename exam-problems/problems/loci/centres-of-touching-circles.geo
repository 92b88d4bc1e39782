# A circle above the x-axis touches it, and touches from outside the circle with centre (0, 2) and radius 1.
# Find the locus of its centre.

points M
let k = circle(M, r)
given M.y > 0 and tangent(line(y = 0), k) and externally_tangent(k, circle(point(0, 2), 1))
locus of M

# Answer: x^2 = 6*y - 3
# Why: r = y, and x^2 + (y - 2)^2 = (y + 1)^2.
