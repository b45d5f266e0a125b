; unchecked recipe "route([(1,2),(3,2),(5,2)])": no route has the offsets {(1,2),(3,2),(5,2)}
; This file speaks of the data in it. Only `certify check` compares that data with the recipe.
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.

; It holds that no chain of these steps leads from the origin to the step with offset (1,2).
(set-logic QF_LIA)
; (x0, y0) to (x1, y1) is any step.
(declare-const x0 Int)
(declare-const y0 Int)
(declare-const x1 Int)
(declare-const y1 Int)
(assert (or (and (= (- x1 x0) 0) (= (- y1 y0) 1)) (and (= (- x1 x0) 1) (= (- y1 y0) 0)) (and (= (- x1 x0) 0) (= (- y1 y0) (- 1))) (and (= (- x1 x0) (- 1)) (= (- y1 y0) 0))))
(assert (not (and
 true
 (and (= 0 0) (= 0 0))
 (or (and (= 1 1) (= 2 2)) (and (= 1 3) (= 2 2)) (and (= 1 5) (= 2 2)))
 (=> (and (= x0 0) (= y0 0)) (or (and (= (+ x0 x1) 1) (= (+ y0 y1) 2)) (and (= (+ x0 x1) 3) (= (+ y0 y1) 2)) (and (= (+ x0 x1) 5) (= (+ y0 y1) 2))) (and (and (= x1 0) (= y1 0)) (not (and (= (+ x0 x1) 1) (= (+ y0 y1) 2))))))))
(check-sat)
(reset)

; No route from the origin has these offsets.
(set-logic QF_LIA)
(declare-const x0 Int)
(declare-const y0 Int)
(declare-const x1 Int)
(declare-const y1 Int)
(declare-const x2 Int)
(declare-const y2 Int)
(declare-const x3 Int)
(declare-const y3 Int)
(assert (or (and (= (- x1 x0) 0) (= (- y1 y0) 1)) (and (= (- x1 x0) 1) (= (- y1 y0) 0)) (and (= (- x1 x0) 0) (= (- y1 y0) (- 1))) (and (= (- x1 x0) (- 1)) (= (- y1 y0) 0))))
(assert (or (and (= (- x2 x1) 0) (= (- y2 y1) 1)) (and (= (- x2 x1) 1) (= (- y2 y1) 0)) (and (= (- x2 x1) 0) (= (- y2 y1) (- 1))) (and (= (- x2 x1) (- 1)) (= (- y2 y1) 0))))
(assert (or (and (= (- x3 x2) 0) (= (- y3 y2) 1)) (and (= (- x3 x2) 1) (= (- y3 y2) 0)) (and (= (- x3 x2) 0) (= (- y3 y2) (- 1))) (and (= (- x3 x2) (- 1)) (= (- y3 y2) 0))))
(assert (and (= x0 0) (= y0 0)))
(assert (= 1 (+ (ite (and (= (+ x0 x1) 1) (= (+ y0 y1) 2)) 1 0) (ite (and (= (+ x1 x2) 1) (= (+ y1 y2) 2)) 1 0) (ite (and (= (+ x2 x3) 1) (= (+ y2 y3) 2)) 1 0))))
(assert (= 1 (+ (ite (and (= (+ x0 x1) 3) (= (+ y0 y1) 2)) 1 0) (ite (and (= (+ x1 x2) 3) (= (+ y1 y2) 2)) 1 0) (ite (and (= (+ x2 x3) 3) (= (+ y2 y3) 2)) 1 0))))
(assert (= 1 (+ (ite (and (= (+ x0 x1) 5) (= (+ y0 y1) 2)) 1 0) (ite (and (= (+ x1 x2) 5) (= (+ y1 y2) 2)) 1 0) (ite (and (= (+ x2 x3) 5) (= (+ y2 y3) 2)) 1 0))))
(assert (= 3 3))
(check-sat)
(reset)
