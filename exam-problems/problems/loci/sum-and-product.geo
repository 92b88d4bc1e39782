# The point (s, t) lies in the closed unit disc. Where does (s + t, st) lie?

given s^2 + t^2 <= 1
let P = point(s + t, s*t)
locus of P

# Answer: x^2 - 2*y <= 1 and 4*y <= x^2
# Why: s^2 + t^2 = x^2 - 2y, and s and t are the roots of z^2 - xz + y, which must be real.
