# Which region does the line y = 2tx - t^2 sweep as t runs from 0 to 1?

points P
given 0 <= t <= 1 and on(P, line(y = 2*t*x - t^2))
locus of P

# Answer: y >= min(0, 2*x - 1) and (y <= max(0, 2*x - 1) or (0 <= x <= 1 and y <= x^2))
# Why: For fixed x, y = x^2 - (t - x)^2 is least at t = 0 or t = 1. It is greatest at t = x if that is allowed,
# and else at an end.
