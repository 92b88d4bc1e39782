# How far is the point (0, a) from the parabola y = x^2?

points P
given on(P, curve(y = x^2))
let d = dist(P, point(0, a))
minimum of d in terms of a

# Answer: (a <= 1/2 and d = abs(a)) or (a >= 1/2 and d = sqrt(a - 1/4))
# Why: With P at height u >= 0, d^2 = u + (u - a)^2, which is least at u = a - 1/2 if that is not negative, and
# else at u = 0.
