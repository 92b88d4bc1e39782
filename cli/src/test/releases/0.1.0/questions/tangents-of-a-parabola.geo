# Which region does the line y = 2tx - t^2 sweep as t runs over the real numbers?

points P
given on(P, line(y = 2*t*x - t^2))
locus of P
