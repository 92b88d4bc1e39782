# When does y = ax + b meet the segment from (-1, 1) to (2, 3)?

given meet(line(y = a*x + b), segment(point(-1, 1), point(2, 3)))
condition on a, b
