; unchecked recipe "directional(word=NE2N)": odd differences {(2,0),(4,2)}, lattice {(2,0),(0,2)} of index 4
; This file speaks of the data in it. Only `certify check` compares that data with the recipe.
; Taken as given: the index of a lattice is the area of its basis
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.

; A vector is a later offset minus an earlier one in an odd number of ways exactly if it is listed.
(set-logic QF_LIA)
(define-fun x0 () Int 0)
(define-fun y0 () Int 0)
(define-fun x1 () Int (+ x0 0))
(define-fun y1 () Int (+ y0 1))
(define-fun x2 () Int (+ x1 1))
(define-fun y2 () Int (+ y1 0))
(define-fun x3 () Int (+ x2 1))
(define-fun y3 () Int (+ y2 0))
(define-fun x4 () Int (+ x3 0))
(define-fun y4 () Int (+ y3 1))
(declare-const vx Int)
(declare-const vy Int)
(assert (xor (xor (and (= vx (- (+ x1 x2) (+ x0 x1))) (= vy (- (+ y1 y2) (+ y0 y1)))) (and (= vx (- (+ x2 x3) (+ x0 x1))) (= vy (- (+ y2 y3) (+ y0 y1)))) (and (= vx (- (+ x2 x3) (+ x1 x2))) (= vy (- (+ y2 y3) (+ y1 y2)))) (and (= vx (- (+ x3 x4) (+ x0 x1))) (= vy (- (+ y3 y4) (+ y0 y1)))) (and (= vx (- (+ x3 x4) (+ x1 x2))) (= vy (- (+ y3 y4) (+ y1 y2)))) (and (= vx (- (+ x3 x4) (+ x2 x3))) (= vy (- (+ y3 y4) (+ y2 y3))))) (or (and (= vx 2) (= vy 0)) (and (= vx 4) (= vy 2)))))
(check-sat)
(reset)

; The length is right, the basis and the odd differences generate each other, and the index is the area of the basis.
(set-logic QF_NIA)
(assert (not (and
 (= 4 (+ 1 1 1 1))
 (and (= 2 (+ (* 1 2) (* 0 4))) (= 0 (+ (* 1 0) (* 0 2))))
 (and (= 0 (+ (* (- 2) 2) (* 1 4))) (= 2 (+ (* (- 2) 0) (* 1 2))))
 (and (= 2 (+ (* 1 2) (* 0 0))) (= 0 (+ (* 1 0) (* 0 2))))
 (and (= 4 (+ (* 2 2) (* 1 0))) (= 2 (+ (* 2 0) (* 1 2))))
 (not (and (= 2 0) (= 0 0)))
 (not (and (= 0 0) (= 2 0)))
 (= 4 (abs (- (* 2 2) (* 0 0))))
 (< 0 (abs (- (* 2 2) (* 0 0)))))))
(check-sat)
(reset)
