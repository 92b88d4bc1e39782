Print[Resolve[ForAll[{x}, x < 0 || x > 1 || (Exists[{y}, 2*y^2 == a + x && y != -3 && (b > y || y > 5/2)])], Reals]]
