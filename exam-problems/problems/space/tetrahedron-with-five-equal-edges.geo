# Five edges of a tetrahedron have the length 2. How large can its volume be?

tetrahedron ABCD
given AB = 2, BC = 2, CA = 2, AD = 2, BD = 2
let V = volume(ABCD)
maximum of V

# Answer: V = 1
# Why: The base ABC has the area sqrt(3), and D is at most sqrt(3) above it, when the faces on AB are perpendicular.
