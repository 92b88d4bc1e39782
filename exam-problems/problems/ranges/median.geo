# Two sides of a triangle are b and c. How long can the median between them be?

points A, B, C
given triangle(A, B, C)
let b = dist(A, C), c = dist(A, B)
let m = dist(A, midpoint(B, C))
range of m in terms of b, c

# Answer: b > 0 and c > 0 and abs(b - c)/2 < m < (b + c)/2
# Why: Complete the parallelogram ABDC. Then ABD is a triangle with sides c, b and 2m, and any such triangle
# will do.
