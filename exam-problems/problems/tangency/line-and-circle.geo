# When does y = mx + c touch the circle of radius r about the origin?

given tangent(line(y = m*x + c), circle(point(0, 0), r))
condition on m, c, r

# Answer: r > 0 and c^2 = r^2*(m^2 + 1)
# Why: The line is |c|/sqrt(m^2 + 1) from the origin.
