# For which points P are the feet of the perpendiculars to the three sides collinear?
points A, B, C, P
given triangle(A, B, C)
prove collinear(foot(P, line(A, B)), foot(P, line(B, C)), foot(P, line(C, A)))
