# Find the area of a triangle from its sides.

points A, B, C
given triangle(A, B, C)
let a = dist(B, C), b = dist(C, A), c = dist(A, B)
let S = area(A, B, C)
find S in terms of a, b, c

# Answer: a > 0 and b > 0 and c > 0 and S > 0 and 16*S^2 = (a + b + c)*(b + c - a)*(c + a - b)*(a + b - c)
# Why: 4S = 2ab sin C and a^2 + b^2 - c^2 = 2ab cos C. Square and add, then factor the difference of squares.
