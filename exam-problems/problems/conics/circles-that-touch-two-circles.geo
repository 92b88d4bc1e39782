# A circle touches, from outside, the circle of radius 1 about (5, 0) and that of radius 9 about (-5, 0).
# Where can its centre be?

points P
let k = circle(P, r)
given externally_tangent(k, circle((5, 0), 1)) and externally_tangent(k, circle((-5, 0), 9))
locus of P

# Answer: x^2/16 - y^2/9 = 1 and x > 4
# Says: the right branch of the hyperbola with foci (-5, 0) and (5, 0), less the point (4, 0)
# Why: Its distances from the two centres differ by 9 - 1. At (4, 0), where the two circles touch, r would be 0.
