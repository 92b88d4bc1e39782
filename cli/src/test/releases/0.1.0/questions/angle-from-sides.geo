# A triangle has sides 3, 5 and 7. Find its largest angle.

points A, B, C
given dist(A, B) = 7 and dist(B, C) = 5 and dist(C, A) = 3
let t = angle(A, C, B)
find t
