# In triangle ABC, AB = 2 and AC is sqrt(2) times BC. Find its greatest area.

points A, B, C
given triangle(A, B, C) and dist(A, B) = 2 and dist(A, C) = sqrt(2)*dist(B, C)
let S = area(A, B, C)
maximum of S

# Answer: S = 2*sqrt(2)
# Says: It is attained
# Why: With A = (-1, 0) and B = (1, 0), C lies on (x - 3)^2 + y^2 = 8, so its height is at most sqrt(8).
