# Which point of the parabola y^2 = 4x is nearest to A(a, 0)? Give its x-coordinate.

let A = (a, 0), P = point_on(curve(y^2 = 4*x)), s = P.x
given least AP
find s in terms of a

# Answer: (a <= 2 and s = 0) or (a >= 2 and s = a - 2)
# Says: s = a - 2
# Why: AP^2 = (s - a)^2 + 4s for s >= 0. That is least at s = a - 2 if this is not negative, and else at s = 0.
