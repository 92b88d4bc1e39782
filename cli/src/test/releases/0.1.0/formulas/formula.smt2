(forall ((x Real)) (or (< x 0) (> (+ x (- 1)) 0) (exists ((y Real)) (and (= (+ a x (* (- 2) y y)) 0) (not (= (+ y 3) 0)) (or (> (+ b (* (- 1) y)) 0) (> (+ (* 2 y) (- 5)) 0))))))
