# For which a does y = x^2 + a meet the unit circle in four points?

given intersections(curve(y = x^2 + a), circle(point(0, 0), 1)) = 4
condition on a

# Answer: -5/4 < a < -1
# Why: y^2 + y = a + 1 must have two roots strictly between -1 and 1. There the left side has its least value
# -1/4, and it is 0 at y = -1.
