f = ForAll[x, x > 1, Implies[x < 3, Abs[x] > Sqrt[a]]];
Resolve[f, Reals]
