# P lies on the circle with centre (2, 0) and radius 1. What can the slope of OP be?

points P
given on(P, circle(point(2, 0), 1))
let m = slope(line(point(0, 0), P))
range of m

# Answer: -1/sqrt(3) <= m <= 1/sqrt(3)
# Why: The tangents from the origin make an angle with the x-axis whose sine is 1/2.
