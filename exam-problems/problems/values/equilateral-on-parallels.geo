# An equilateral triangle has its vertices on the lines y = 0, y = 1 and y = 3. Find its side.

points B
let A = point(0, 0)
let C = rotate(B, A, 60°)
given B.y = 1 and C.y = 3
let s = dist(A, B)
find s

# Answer: s = sqrt(28/3)
# Why: With B = (t, 1), C has height t sin 60° + cos 60° = 3. So t = 5/sqrt(3) and s^2 = 25/3 + 1.
