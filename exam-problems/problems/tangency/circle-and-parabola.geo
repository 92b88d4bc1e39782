# For which a does the unit circle about (0, a) touch y = x^2?

given tangent(circle(point(0, a), 1), curve(y = x^2))
condition on a

# Answer: a = -1 or a = 1 or a = 5/4
# Why: The normal at (t, t^2) passes through (0, a) if t = 0, and then |a| = 1, or if a = t^2 + 1/2, and then
# t^2 + 1/4 = 1.
