# A plane cuts off the corner of a room, at 2, 4 and 6 along its three edges. How large a ball fits under it?

tetrahedron OABC
given OA ⊥ OB, OB ⊥ OC, OC ⊥ OA
given OA = 2, OB = 4, OC = 6
let r = inradius(O, A, B, C)
find r

# Answer: r = 2/3
# Why: The right-angled faces have the areas 4, 6 and 12, so the fourth has sqrt(16 + 36 + 144) = 14; and r = 3*8/36.
