# Two sides of an acute triangle are 3 and 4. What can the third be?

points A, B, C
given acute(A, B, C) and dist(A, B) = 3 and dist(A, C) = 4
let a = dist(B, C)
range of a

# Answer: sqrt(7) < a < 5
# Why: The square of each side is less than the sum of the other two squares: a^2 < 9 + 16 and 16 < 9 + a^2.
