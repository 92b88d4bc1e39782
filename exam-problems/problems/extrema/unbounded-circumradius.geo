# A triangle has a side of length 2. Find its greatest circumradius.

points A, B, C
given triangle(A, B, C) and dist(A, B) = 2
let R = circumradius(A, B, C)
maximum of R

# Answer: false
# Says: R is unbounded above
# Why: R = 1/sin C, and C can be as small as one likes.
