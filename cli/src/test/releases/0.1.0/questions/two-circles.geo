# Two circles with radii 2 and r have their centres 5 apart, and touch. Find r.

points A, B
given dist(A, B) = 5 and tangent(circle(A, 2), circle(B, r))
find r
