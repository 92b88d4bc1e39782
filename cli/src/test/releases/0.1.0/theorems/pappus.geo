# Pappus: the cross joins of two collinear triples meet in three points of one line.
points A1, A2, A3, B1, B2, B3, C1, C2, C3
given collinear(A1, A2, A3) and collinear(B1, B2, B3)
given collinear(A2, B3, C1) and collinear(A3, B2, C1)
given collinear(A1, B3, C2) and collinear(A3, B1, C2)
given collinear(A1, B2, C3) and collinear(A2, B1, C3)
prove collinear(C1, C2, C3)
