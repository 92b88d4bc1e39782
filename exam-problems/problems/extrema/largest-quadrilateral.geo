# What is the largest area of a quadrilateral with perimeter 12?

points A, B, C, D
given perimeter(A, B, C, D) = 12
let S = area(A, B, C, D)
maximum of S

# Answer: S = 9
# Why: With sides a, b, c, d in order, one diagonal gives 2S <= ab + cd and the other 2S <= bc + da. So 4S is at most
# (a + c)(b + d), which is at most 36. The square attains it.
