# A line through (1, 3) cuts a segment from the parabola y = x^2. How small can its area be?

let S = area(region(x^2 <= y <= m*(x - 1) + 3))
minimum of S

# Answer: S = 8*sqrt(2)/3
# Says: m = 2
# Why: the ends differ by d = sqrt((m - 2)^2 + 8) in x, and the area is d^3/6.
