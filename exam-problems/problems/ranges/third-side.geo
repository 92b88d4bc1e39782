# Two sides of a triangle are 5 and 3. What can the third be?

points A, B, C
given triangle(A, B, C) and dist(A, B) = 5 and dist(A, C) = 3
let a = dist(B, C)
range of a

# Answer: 2 < a < 8
# Why: The triangle inequalities, strict because the triangle is not flat.
