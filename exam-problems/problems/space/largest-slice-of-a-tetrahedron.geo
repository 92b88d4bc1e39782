# A regular tetrahedron of edge 6 is cut by a plane parallel to two opposite edges. How large can the section be?

regular_tetrahedron ABCD
given AB = 6
let P = point_on(segment(A, C))
let S = area(section(tetrahedron(A, B, C, D), plane(P, cross(B - A, D - C))))
maximum of S

# Answer: S = 9
# Why: Opposite edges are perpendicular, so the section is a rectangle. Its sides are AP and PC, which add up to 6.
