# Two circles with radii 2 and r have their centres 5 apart, and touch. Find r.

points A, B
given dist(A, B) = 5 and tangent(circle(A, 2), circle(B, r))
find r

# Answer: r = 3 or r = 7
# Why: 5 = r + 2 from outside, or 5 = |r - 2| from inside.
