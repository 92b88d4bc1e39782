# A side of length 2 lies opposite an angle of 60 degrees. What can the perimeter be?

points A, B, C
given triangle(A, B, C) and dist(B, C) = 2 and angle(B, A, C) = 60°
let p = perimeter(A, B, C)
range of p

# Answer: 4 < p <= 6
# Why: 4 = (b + c)^2 - 3bc and 0 < bc <= (b + c)^2/4, so 2 < b + c <= 4.
