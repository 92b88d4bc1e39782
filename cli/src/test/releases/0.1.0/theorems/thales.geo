# Thales' intercept theorem, as polynomials. With O = (0, 0), the lines from (l, 0) to (p, q)
# and from (s, 0) to (u, v) are parallel, so they cut similar triangles from the angle at O.
given q*u = p*v
given q*(u - s) = v*(p - l)
prove (u^2 + v^2)*l^2 = s^2*(p^2 + q^2) and ((s - u)^2 + v^2)*l^2 = s^2*((p - l)^2 + q^2)
