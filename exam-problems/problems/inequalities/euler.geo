# What can the ratio of the circumradius to the inradius be?

points A, B, C
given triangle(A, B, C)
let k = circumradius(A, B, C) / inradius(A, B, C)
range of k

# Answer: k >= 2
# Why: OI^2 = R(R - 2r) is not negative, and is zero in the equilateral triangle. In a flat triangle R is large
# and r small.
