# What values does cos A + cos B + cos C take in a triangle?

points A, B, C
given triangle(A, B, C)
let k = cos(angle(C, A, B)) + cos(angle(A, B, C)) + cos(angle(B, C, A))
range of k

# Answer: 1 < k <= 3/2
# Why: k = 1 + r/R. Euler's inequality gives r/R <= 1/2, and r/R tends to 0 as the triangle flattens.
