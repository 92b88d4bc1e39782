# In a cube of edge a, find the distance between the lines of two face diagonals that do not meet and are not parallel.

cube ABCDEFGH
given AB = a
let d = dist(line(A, C), line(B, G))
find d in terms of a

# Answer: a > 0 and d > 0 and 3*d^2 = a^2
# Says: sqrt(3)*a/3
# Why: They lie in the planes ACH and BGE, which are perpendicular to the diagonal DF and cut it into thirds.
