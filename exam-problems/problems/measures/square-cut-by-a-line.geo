# Find the area of the part of the square 0 <= x, y <= 2 in which x + y <= t.

let S = area(region(0 <= x <= 2 and 0 <= y <= 2 and x + y <= t))
find S in terms of t

# Answer: (t <= 0 and S = 0) or (0 <= t <= 2 and 2*S = t^2) or (2 <= t <= 4 and 2*S = 8 - (4 - t)^2) or (t >= 4 and S = 4)
# Says: S = t^2/2
# Why: up to t = 2 the part is a right isosceles triangle; after that, what is left of the square is one.
