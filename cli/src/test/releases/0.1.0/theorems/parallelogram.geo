# The diagonals of a parallelogram bisect each other.
points A, B, C, D, N
given parallel(line(A, B), line(C, D)) and parallel(line(A, C), line(B, D))
given collinear(A, N, D) and collinear(B, N, C)
prove dist(A, N) = dist(N, D) and dist(B, N) = dist(N, C)
