# What values does a/(b + c) + b/(c + a) + c/(a + b) take for the sides of a triangle?

points A, B, C
given triangle(A, B, C)
let a = dist(B, C), b = dist(C, A), c = dist(A, B)
let k = a/(b + c) + b/(c + a) + c/(a + b)
range of k

# Answer: 3/2 <= k < 2
# Why: k + 3 = (a + b + c)(1/(b + c) + 1/(c + a) + 1/(a + b)) >= 9/2 by the harmonic mean. Each denominator
# exceeds half the perimeter, so k < 2. The sides 1, 1, c give all between.
