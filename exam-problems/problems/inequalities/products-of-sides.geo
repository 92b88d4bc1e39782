# What values does (ab + bc + ca)/(a^2 + b^2 + c^2) take for the sides of a triangle?

points A, B, C
given triangle(A, B, C)
let a = dist(B, C), b = dist(C, A), c = dist(A, B)
let k = (a*b + b*c + c*a) / (a^2 + b^2 + c^2)
range of k

# Answer: 1/2 < k <= 1
# Why: Adding up (a - b)^2 >= 0 gives k <= 1, and adding up a^2 < a(b + c) gives k > 1/2. The sides 1, 1, c with
# c from 0 to 1 give all between.
