# A rectangle stands on the x-axis with its upper corners on y = 3 - x^2. Find its greatest area.

given t > 0 and 3 - t^2 > 0
let A = point(-t, 0), B = point(t, 0), C = point(t, 3 - t^2), D = point(-t, 3 - t^2)
let S = area(A, B, C, D)
maximum of S

# Answer: S = 4
# Why: 4 - S = 4 - 2t(3 - t^2) = 2(t - 1)^2 (t + 2).
