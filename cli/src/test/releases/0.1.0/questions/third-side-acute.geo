# Two sides of an acute triangle are 3 and 4. What can the third be?

points A, B, C
given acute(A, B, C) and dist(A, B) = 3 and dist(A, C) = 4
let a = dist(B, C)
range of a
