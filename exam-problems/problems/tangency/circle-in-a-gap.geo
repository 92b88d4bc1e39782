# Circles of radii 1 and 4 touch each other and the x-axis from above. A third circle touches both from outside,
# and the axis. Find its radius.

let j = circle(point(0, 1), 1), k = circle(point(4, 4), 4), l = circle(point(t, r), r)
given externally_tangent(j, l) and externally_tangent(k, l)
find r

# Answer: r = 4/9 or r = 4
# Why: Touching circles of radii r and s meet the axis 2 sqrt(rs) apart. So 2 sqrt(r) + 4 sqrt(r) = 4 between
# the two, or 4 sqrt(r) - 2 sqrt(r) = 4 beyond the smaller.
