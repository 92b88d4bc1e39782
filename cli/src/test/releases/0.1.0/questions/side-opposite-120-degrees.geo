# Two sides of a triangle, a and b, enclose an angle of 120 degrees. Find the third.

points A, B, C
given triangle(A, B, C) and angle(A, C, B) = 120°
let a = dist(B, C), b = dist(C, A), c = dist(A, B)
find c in terms of a, b
