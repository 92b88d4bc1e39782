# The opposite edges of a tetrahedron are equal in pairs, and have the lengths 5, 6 and 7. Find the radius of the sphere
# through its vertices.

tetrahedron ABCD
given AB = 5, CD = 5, AC = 6, BD = 6, AD = 7, BC = 7
let R = circumradius(A, B, C, D)
find R

# Answer: R > 0 and 4*R^2 = 55
# Why: The edges are the face diagonals of a cuboid, whose long diagonal 2R has the square (25 + 36 + 49)/2.
