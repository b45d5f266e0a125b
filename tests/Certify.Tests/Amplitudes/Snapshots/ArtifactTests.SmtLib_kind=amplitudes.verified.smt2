; mere name "code": ((4,2,2))
; This file speaks of the data in it. No recipe comes with that data, and its name proves nothing.
; Taken as given: Certify's list of the operators, and of the signed products in each matrix element
; Taken as given: the polynomials that Certify gives for the roots vanish at them
; Taken as given: the gate multiplies a string by the phase of its residue
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.
; Amplitudes are polynomials in z = exp(2 pi i / 4), r0 = sqrt(2).
; A matrix element is a signed sum of products p = conj(a) b, one for each basis state. Each claim has two queries: the products
; are right up to multiples of polynomials that vanish at z and the roots; and the sums are right, whatever the monomials m are.

; the products behind the claim K are right
(set-logic QF_NRA)
(declare-const z Real)
(declare-const r0 Real)
(define-fun cyclotomic () Real (+ 1 (* z z)))
(define-fun root0 () Real (- (* r0 r0) 2))
(define-fun a0 () Real (* (/ 1.0 2.0) r0))
(define-fun conj0 () Real (* (/ 1.0 2.0) r0))
(define-fun p0 () Real (/ 1.0 2.0))
(assert (not (and true
 (= (+ (- 1.0) (* z z z z)) (* cyclotomic (+ (- 1.0) (* z z))))
 (= (* conj0 a0) (+ p0 (* (/ 1.0 4.0) root0)))
 true)))
(check-sat)
(reset)

; n = 4, K = 2: the states are orthonormal
(set-logic QF_LRA)
(define-fun p0 () Real (/ 1.0 2.0))
(assert (not (and true
 (= (+ p0 p0) (+ p0 p0) 1) ; <j|I|j>
 true)))
(check-sat)
(reset)

; the products behind the claim d.lower are right
(set-logic QF_NRA)
(declare-const z Real)
(declare-const r0 Real)
(define-fun cyclotomic () Real (+ 1 (* z z)))
(define-fun root0 () Real (- (* r0 r0) 2))
(define-fun a0 () Real (* (/ 1.0 2.0) r0))
(define-fun conj0 () Real (* (/ 1.0 2.0) r0))
(define-fun p0 () Real (/ 1.0 2.0))
(assert (not (and true
 (= (+ (- 1.0) (* z z z z)) (* cyclotomic (+ (- 1.0) (* z z))))
 (= (* conj0 a0) (+ p0 (* (/ 1.0 4.0) root0)))
 true)))
(check-sat)
(reset)

; d >= 2: every Pauli operator of lower weight meets the Knill-Laflamme conditions
(set-logic QF_LRA)
(define-fun p0 () Real (/ 1.0 2.0))
(assert (not (and true
 (= (- p0 p0) (- p0 p0)) ; <j|Z4|j>
 (= (- p0 p0) (- p0 p0)) ; <j|Z3|j>
 (= (- p0 p0) (- p0 p0)) ; <j|Z2|j>
 (= (- p0 p0) (- p0 p0)) ; <j|Z1|j>
 true)))
(check-sat)
(reset)

; the products behind the claim d.upper are right
(set-logic QF_NRA)
(declare-const z Real)
(declare-const r0 Real)
(define-fun cyclotomic () Real (+ 1 (* z z)))
(define-fun root0 () Real (- (* r0 r0) 2))
(define-fun a0 () Real (* (/ 1.0 2.0) r0))
(define-fun conj0 () Real (* (/ 1.0 2.0) r0))
(define-fun a1 () Real (- (/ 1.0 2.0)))
(define-fun conj1 () Real (- (/ 1.0 2.0)))
(define-fun a2 () Real (- 2.0))
(define-fun conj2 () Real (- 2.0))
(define-fun p0 () Real (/ 1.0 2.0))
(define-fun p1 () Real 1)
(assert (not (and true
 (= (+ (- 1.0) (* z z z z)) (* cyclotomic (+ (- 1.0) (* z z))))
 (= (* conj0 a0) (+ p0 (* (/ 1.0 4.0) root0)))
 (= (* conj1 a2) p1)
 true)))
(check-sat)
(reset)

; d <= 2: Z2Z4 fails, as <1|Z2Z4|1> is not <0|Z2Z4|0>
(set-logic QF_LRA)
(define-fun p0 () Real (/ 1.0 2.0))
(define-fun p1 () Real 1)
(assert (not (and true
 (<= 1 (+ 0 1 0 1) 2) ; the weight of IZIZ
 (= (- (- 0 (+ p0 p0)) (+ p0 p0)) (- 2.0))
 (= p1 1) ; so that is not zero
 true)))
(check-sat)
(reset)

; the transversal gate m=4, w=[1,1,1,1] acts as diag(1, -1)
(set-logic ALL)
(define-fun residue ((s (_ BitVec 4))) Int (mod (+ (ite (= ((_ extract 3 3) s) #b1) 1 0) (ite (= ((_ extract 2 2) s) #b1) 1 0) (ite (= ((_ extract 1 1) s) #b1) 1 0) (ite (= ((_ extract 0 0) s) #b1) 1 0)) 4))
(assert (not (and true
 (= 0 (residue #b0000) (residue #b1111))
 (= 2 (residue #b0011) (residue #b1100))
 true)))
(check-sat)
(reset)
