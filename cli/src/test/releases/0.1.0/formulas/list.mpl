[[Ex([x], And(x^2 = a, x <> 1)), 0 <= a], [All([x], Impl(0 < x, a < x)), a <= 0]]:
