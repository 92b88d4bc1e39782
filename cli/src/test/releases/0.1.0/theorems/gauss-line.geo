# Gauss: the midpoints of the three diagonals of a complete quadrilateral lie on one line.
points A1, A2, A3, B1, B2, B3, M1, M2, M3
given collinear(A1, A2, A3) and collinear(B1, B2, A3)
given collinear(B2, B3, A1) and collinear(B1, B3, A2)
given M1 = midpoint(A1, B1) and M2 = midpoint(A2, B2) and M3 = midpoint(A3, B3)
prove collinear(M1, M2, M3)
