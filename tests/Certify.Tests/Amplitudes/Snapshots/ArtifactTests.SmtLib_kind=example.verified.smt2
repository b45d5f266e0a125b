; unchecked recipe "sslp(m=6, w=[1,1,2,2], s=[0,3], d=2)": ((4,2,2))
; This file speaks of the data in it. Only `certify check` compares that data with the recipe.
; Taken as given: the square roots of probabilities that meet these conditions are a code of distance 2
; Taken as given: Certify's list of the operators, and of the signed products in each matrix element
; Taken as given: the polynomials that Certify gives for the roots vanish at them
; Taken as given: the gate multiplies a string by the phase of its residue
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.
; Probabilities are positive, add up to 1, and lie in their classes. For each qubit q, it is 1 with the same probability in
; every state, and the strings stay distinct when it is erased: so X and Y on q have no matrix elements, and Z has equal ones.

; the probabilities give a ((4,2,>=2)) code with state j supported on the strings x with w.x = s[j] (mod 6), for w = [1,1,2,2] and s = [0,3]
(set-logic ALL)
; sslp(m=6, w=[1,1,2,2], s=[0,3], d=2)
(define-fun residue0 ((s (_ BitVec 4))) Int (mod (+ (ite (= ((_ extract 3 3) s) #b1) 1 0) (ite (= ((_ extract 2 2) s) #b1) 1 0) (ite (= ((_ extract 1 1) s) #b1) 2 0) (ite (= ((_ extract 0 0) s) #b1) 2 0)) 6))
(define-fun qubit0 ((q (_ BitVec 4))) Bool (and
 (= (+ (ite (= (bvand #b0000 q) #b0000) 0.0 (/ 1.0 2.0)) (ite (= (bvand #b1111 q) #b0000) 0.0 (/ 1.0 2.0))) (+ (ite (= (bvand #b0101 q) #b0000) 0.0 (/ 1.0 4.0)) (ite (= (bvand #b0110 q) #b0000) 0.0 (/ 1.0 4.0)) (ite (= (bvand #b1001 q) #b0000) 0.0 (/ 1.0 4.0)) (ite (= (bvand #b1010 q) #b0000) 0.0 (/ 1.0 4.0))))
 (distinct (bvor #b0000 q) (bvor #b1111 q) (bvor #b0101 q) (bvor #b0110 q) (bvor #b1001 q) (bvor #b1010 q))))
(define-fun code0 () Bool (and
 (= 2 2)
 (= 2 2)
 (= 0 (residue0 #b0000) (residue0 #b1111))
 (= 3 (residue0 #b0101) (residue0 #b0110) (residue0 #b1001) (residue0 #b1010))
 (= 1.0 (+ (/ 1.0 2.0) (/ 1.0 2.0)))
 (= 1.0 (+ (/ 1.0 4.0) (/ 1.0 4.0) (/ 1.0 4.0) (/ 1.0 4.0)))
 (and (> (/ 1.0 2.0) 0.0) (> (/ 1.0 4.0) 0.0))
 (and (qubit0 #b0001) (qubit0 #b0010) (qubit0 #b0100) (qubit0 #b1000))))
(assert (not (and true
 code0
 true)))
(check-sat)
(reset)

; the example has the size, supports and distance that the parameters ask for
(set-logic ALL)
(define-fun residue ((s (_ BitVec 4))) Int (mod (+ (ite (= ((_ extract 3 3) s) #b1) 1 0) (ite (= ((_ extract 2 2) s) #b1) 1 0) (ite (= ((_ extract 1 1) s) #b1) 2 0) (ite (= ((_ extract 0 0) s) #b1) 2 0)) 6))
(assert (not (and true
 (= 2 2)
 (= 0 (residue #b0000) (residue #b1111))
 (= 3 (residue #b0101) (residue #b0110) (residue #b1001) (residue #b1010))
 (>= 2 2)
 true)))
(check-sat)
(reset)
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
(define-fun a1 () Real (/ 1.0 2.0))
(define-fun conj1 () Real (/ 1.0 2.0))
(define-fun p0 () Real (/ 1.0 2.0))
(define-fun p1 () Real (/ 1.0 4.0))
(assert (not (and true
 (= (+ (- 1.0) (* z z z z)) (* cyclotomic (+ (- 1.0) (* z z))))
 (= (* conj0 a0) (+ p0 (* (/ 1.0 4.0) root0)))
 (= (* conj1 a1) p1)
 true)))
(check-sat)
(reset)

; n = 4, K = 2: the states are orthonormal
(set-logic QF_LRA)
(define-fun p0 () Real (/ 1.0 2.0))
(define-fun p1 () Real (/ 1.0 4.0))
(assert (not (and true
 (= (+ p0 p0) (+ p1 p1 p1 p1) 1) ; <j|I|j>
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
(define-fun a1 () Real (/ 1.0 2.0))
(define-fun conj1 () Real (/ 1.0 2.0))
(define-fun p0 () Real (/ 1.0 2.0))
(define-fun p1 () Real (/ 1.0 4.0))
(assert (not (and true
 (= (+ (- 1.0) (* z z z z)) (* cyclotomic (+ (- 1.0) (* z z))))
 (= (* conj0 a0) (+ p0 (* (/ 1.0 4.0) root0)))
 (= (* conj1 a1) p1)
 true)))
(check-sat)
(reset)

; d >= 2: every Pauli operator of lower weight meets the Knill-Laflamme conditions
(set-logic QF_LRA)
(define-fun p0 () Real (/ 1.0 2.0))
(define-fun p1 () Real (/ 1.0 4.0))
(assert (not (and true
 (= (- p0 p0) (- (+ p1 p1) (+ p1 p1))) ; <j|Z4|j>
 (= (- p0 p0) (- (+ p1 p1) (+ p1 p1))) ; <j|Z3|j>
 (= (- p0 p0) (- (+ p1 p1) (+ p1 p1))) ; <j|Z2|j>
 (= (- p0 p0) (- (+ p1 p1) (+ p1 p1))) ; <j|Z1|j>
 true)))
(check-sat)
(reset)

; the products behind the claim d.upper are right
(set-logic QF_NRA)
(declare-const z Real)
(declare-const r0 Real)
(define-fun cyclotomic () Real (+ 1 (* z z)))
(define-fun root0 () Real (- (* r0 r0) 2))
(define-fun a0 () Real (/ 1.0 2.0))
(define-fun conj0 () Real (/ 1.0 2.0))
(define-fun a1 () Real (* (/ 1.0 2.0) r0))
(define-fun conj1 () Real (* (/ 1.0 2.0) r0))
(define-fun a2 () Real (- (/ 1.0 2.0)))
(define-fun conj2 () Real (- (/ 1.0 2.0)))
(define-fun a3 () Real (- 2.0))
(define-fun conj3 () Real (- 2.0))
(define-fun p0 () Real (/ 1.0 4.0))
(define-fun p1 () Real (/ 1.0 2.0))
(define-fun p2 () Real 1)
(assert (not (and true
 (= (+ (- 1.0) (* z z z z)) (* cyclotomic (+ (- 1.0) (* z z))))
 (= (* conj0 a0) p0)
 (= (* conj1 a1) (+ p1 (* (/ 1.0 4.0) root0)))
 (= (* conj2 a3) p2)
 true)))
(check-sat)
(reset)

; d <= 2: Z3Z4 fails, as <1|Z3Z4|1> is not <0|Z3Z4|0>
(set-logic QF_LRA)
(define-fun p0 () Real (/ 1.0 4.0))
(define-fun p1 () Real (/ 1.0 2.0))
(define-fun p2 () Real 1)
(assert (not (and true
 (<= 1 (+ 0 0 1 1) 2) ; the weight of IIZZ
 (= (- (- 0 (+ p0 p0 p0 p0)) (+ p1 p1)) (- 2.0))
 (= p2 1) ; so that is not zero
 true)))
(check-sat)
(reset)

; the transversal gate m=6, w=[1,1,2,2] acts as diag(1, -1)
(set-logic ALL)
(define-fun residue ((s (_ BitVec 4))) Int (mod (+ (ite (= ((_ extract 3 3) s) #b1) 1 0) (ite (= ((_ extract 2 2) s) #b1) 1 0) (ite (= ((_ extract 1 1) s) #b1) 2 0) (ite (= ((_ extract 0 0) s) #b1) 2 0)) 6))
(assert (not (and true
 (= 0 (residue #b0000) (residue #b1111))
 (= 3 (residue #b0101) (residue #b0110) (residue #b1001) (residue #b1010))
 true)))
(check-sat)
(reset)
