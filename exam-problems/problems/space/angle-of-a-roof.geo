# All eight edges of a square pyramid are equal. Find the cosine of the angle between two neighbouring sloping faces.

regular_pyramid PABCD
given PA = AB
let k = cos(dihedral(A, P, B, C))
find k

# Answer: k = -1/3
# Why: With edges 2 and M the midpoint of PB, AM = CM = sqrt(3) and AC^2 = 8, so k = (3 + 3 - 8)/6.
