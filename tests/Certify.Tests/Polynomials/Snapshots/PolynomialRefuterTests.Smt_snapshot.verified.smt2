; mere name "system": no real solution
; This file speaks of the data in it. No recipe comes with that data, and its name proves nothing.
; Taken as given: a sum of multiples of zeros is zero, so the steps together contradict the hypotheses
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.
; Unknowns: v0 is x, v1 is y, v2 is z. The hypotheses are the constraints, in order.
; hk is hypothesis k and sk is step k. A sum of multiples of zeros is zero, so every step is; but the last is positive.

; step 0 is a sum of multiples of its premises
(set-logic QF_NRA)
(define-fun s0 () Real 0)
(assert (not (= s0 0)))
(check-sat)
(reset)

; the last step is the constant plus the squares
(set-logic QF_NRA)
(declare-const v0 Real)
(declare-const v1 Real)
(define-fun h1 () Real (+ v1 v0 (- 2)))
(define-fun h0 () Real (+ (* (- 1) v1 v1) (* (- 1) v0 v0) 1))
(define-fun s0 () Real 0)
(define-fun r0 () Real 1)
(define-fun r1 () Real (+ v0 (- 1)))
(define-fun r2 () Real (+ v1 (- 1)))
(define-fun r3 () Real 1)
(assert (not (= s0 (+ 1 (* 2 r0 r0 h1) (* r1 r1) (* r2 r2) (* r3 r3 h0)))))
(check-sat)
(reset)

; the constant is positive and no square is negative, whatever its root r
(set-logic QF_NRA)
(declare-const r Real)
(declare-const h1 Real)
(declare-const h0 Real)
(assert (>= h1 0))
(assert (>= h0 0))
(assert (or (<= 1 0) (< (* 2 r r h1) 0) (< (* r r) 0) (< (* r r h0) 0)))
(check-sat)
(reset)
