# A picture hangs between the heights 1 and 4 above the eye. Find the tangent of the greatest angle under which
# it can be seen.

given t > 0
let A = point(0, 1), B = point(0, 4), P = point(t, 0)
let k = tan(angle(A, P, B))
maximum of k
