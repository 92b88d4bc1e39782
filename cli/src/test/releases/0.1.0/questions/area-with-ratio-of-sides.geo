# In triangle ABC, AB = 2 and AC is sqrt(2) times BC. Find its greatest area.

points A, B, C
given triangle(A, B, C) and dist(A, B) = 2 and dist(A, C) = sqrt(2)*dist(B, C)
let S = area(A, B, C)
maximum of S
