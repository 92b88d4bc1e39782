# A point on two medians of a triangle is on the third.
points A, B, C, G
given collinear(A, midpoint(B, C), G)
given collinear(B, midpoint(C, A), G)
prove collinear(C, midpoint(A, B), G)
