# The circle through the midpoints of the sides also passes through the feet of the altitudes,
# and halfway between each vertex and the orthocentre.
points A, B, C
let k = circle(midpoint(A, B), midpoint(B, C), midpoint(C, A))
let H = orthocentre(A, B, C)
prove on(foot(A, line(B, C)), k) and on(foot(B, line(C, A)), k) and on(foot(C, line(A, B)), k) and
  on(midpoint(A, H), k) and on(midpoint(B, H), k) and on(midpoint(C, H), k)
