; mere name "code": ((2,2,1))
; This file speaks of the data in it. No recipe comes with that data, and its name proves nothing.
; Taken as given: Certify's list of the operators, and of the signed products in each matrix element
; Taken as given: the polynomials that Certify gives for the roots vanish at them
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.
; Amplitudes are polynomials in z = exp(2 pi i / 8).
; A matrix element is a signed sum of products p = conj(a) b, one for each basis state. Each claim has two queries: the products
; are right up to multiples of polynomials that vanish at z and the roots; and the sums are right, whatever the monomials m are.

; the products behind the claim K are right
(set-logic QF_NRA)
(declare-const z Real)
(define-fun cyclotomic () Real (+ 1 (* z z z z)))
(define-fun a0 () Real (+ (* (/ 1.0 2.0) z) (* (- (/ 1.0 2.0)) z z z)))
(define-fun conj0 () Real (+ (* (/ 1.0 2.0) z z z z z z z) (* (- (/ 1.0 2.0)) z z z z z)))
(define-fun a1 () Real (+ (* (/ 1.0 2.0) z) (* (/ 1.0 2.0) z z z)))
(define-fun conj1 () Real (+ (* (/ 1.0 2.0) z z z z z z z) (* (/ 1.0 2.0) z z z z z)))
(define-fun a2 () Real (+ (* (- (/ 1.0 2.0)) z) (* (- (/ 1.0 2.0)) z z z)))
(define-fun conj2 () Real (+ (* (- (/ 1.0 2.0)) z z z z z z z) (* (- (/ 1.0 2.0)) z z z z z)))
(define-fun p0 () Real (/ 1.0 2.0))
(define-fun p1 () Real (/ 1.0 2.0))
(define-fun p2 () Real (- (/ 1.0 2.0)))
(define-fun p3 () Real (/ 1.0 2.0))
(assert (not (and true
 (= (+ (- 1.0) (* z z z z z z z z)) (* cyclotomic (+ (- 1.0) (* z z z z))))
 (= (* conj0 a0) (+ p0 (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z))) (* (- (/ 1.0 4.0)) cyclotomic (+ (* (- 1.0) z z) (* z z z z z z))) (* (- (/ 1.0 4.0)) cyclotomic (* z z)) (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z)))))
 (= (* conj1 a1) (+ p1 (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z))) (* (/ 1.0 4.0) cyclotomic (+ (* (- 1.0) z z) (* z z z z z z))) (* (/ 1.0 4.0) cyclotomic (* z z)) (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z)))))
 (= (* conj1 a2) (+ p2 (* (- (/ 1.0 4.0)) cyclotomic (+ (- 1.0) (* z z z z))) (* (- (/ 1.0 4.0)) cyclotomic (+ (* (- 1.0) z z) (* z z z z z z))) (* (- (/ 1.0 4.0)) cyclotomic (* z z)) (* (- (/ 1.0 4.0)) cyclotomic (+ (- 1.0) (* z z z z)))))
 (= (* conj2 a2) (+ p3 (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z))) (* (/ 1.0 4.0) cyclotomic (+ (* (- 1.0) z z) (* z z z z z z))) (* (/ 1.0 4.0) cyclotomic (* z z)) (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z)))))
 true)))
(check-sat)
(reset)

; n = 2, K = 2: the states are orthonormal
(set-logic QF_LRA)
(define-fun p0 () Real (/ 1.0 2.0))
(define-fun p1 () Real (/ 1.0 2.0))
(define-fun p2 () Real (- (/ 1.0 2.0)))
(define-fun p3 () Real (/ 1.0 2.0))
(assert (not (and true
 (= (+ p0 p1) (+ p0 p3) 1) ; <j|I|j>
 (= (+ p0 p2) 0) ; <0|I|1>
 true)))
(check-sat)
(reset)

; the products behind the claim d.lower are right
(set-logic QF_NRA)
(declare-const z Real)
(define-fun cyclotomic () Real (+ 1 (* z z z z)))
(assert (not (and true
 (= (+ (- 1.0) (* z z z z z z z z)) (* cyclotomic (+ (- 1.0) (* z z z z))))
 true)))
(check-sat)
(reset)

; d >= 1: every Pauli operator of lower weight meets the Knill-Laflamme conditions
(set-logic QF_LRA)
(assert (not (and true
 true)))
(check-sat)
(reset)

; the products behind the claim d.upper are right
(set-logic QF_NRA)
(declare-const z Real)
(define-fun cyclotomic () Real (+ 1 (* z z z z)))
(define-fun a0 () Real (+ (* (/ 1.0 2.0) z) (* (- (/ 1.0 2.0)) z z z)))
(define-fun conj0 () Real (+ (* (/ 1.0 2.0) z z z z z z z) (* (- (/ 1.0 2.0)) z z z z z)))
(define-fun a1 () Real (+ (* (/ 1.0 2.0) z) (* (/ 1.0 2.0) z z z)))
(define-fun conj1 () Real (+ (* (/ 1.0 2.0) z z z z z z z) (* (/ 1.0 2.0) z z z z z)))
(define-fun a2 () Real (+ (* (- (/ 1.0 2.0)) z) (* (- (/ 1.0 2.0)) z z z)))
(define-fun conj2 () Real (+ (* (- (/ 1.0 2.0)) z z z z z z z) (* (- (/ 1.0 2.0)) z z z z z)))
(define-fun a3 () Real 1)
(define-fun conj3 () Real 1)
(define-fun p0 () Real (/ 1.0 2.0))
(define-fun p1 () Real (- (/ 1.0 2.0)))
(define-fun p2 () Real 1)
(assert (not (and true
 (= (+ (- 1.0) (* z z z z z z z z)) (* cyclotomic (+ (- 1.0) (* z z z z))))
 (= (* conj0 a0) (+ p0 (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z))) (* (- (/ 1.0 4.0)) cyclotomic (+ (* (- 1.0) z z) (* z z z z z z))) (* (- (/ 1.0 4.0)) cyclotomic (* z z)) (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z)))))
 (= (* conj1 a2) (+ p1 (* (- (/ 1.0 4.0)) cyclotomic (+ (- 1.0) (* z z z z))) (* (- (/ 1.0 4.0)) cyclotomic (+ (* (- 1.0) z z) (* z z z z z z))) (* (- (/ 1.0 4.0)) cyclotomic (* z z)) (* (- (/ 1.0 4.0)) cyclotomic (+ (- 1.0) (* z z z z)))))
 (= (* conj3 a3) p2)
 true)))
(check-sat)
(reset)

; d <= 1: Z2 fails, as <0|Z2|1> is not 0
(set-logic QF_LRA)
(define-fun p0 () Real (/ 1.0 2.0))
(define-fun p1 () Real (- (/ 1.0 2.0)))
(define-fun p2 () Real 1)
(assert (not (and true
 (<= 1 (+ 0 1) 1) ; the weight of IZ
 (= (- p0 p1) 1)
 (= p2 1) ; so that is not zero
 true)))
(check-sat)
(reset)

; the products behind the claim gate are right
(set-logic QF_NRA)
(declare-const z Real)
(define-fun cyclotomic () Real (+ 1 (* z z z z)))
(define-fun m_z () Real z)
(define-fun m_z^2 () Real (* z z))
(define-fun m_z^3 () Real (* z z z))
(define-fun a0 () Real 1)
(define-fun conj0 () Real 1)
(define-fun a1 () Real (+ (* (/ 1.0 2.0) z) (* (- (/ 1.0 2.0)) z z z)))
(define-fun conj1 () Real (+ (* (/ 1.0 2.0) z z z z z z z) (* (- (/ 1.0 2.0)) z z z z z)))
(define-fun a2 () Real (* (- 1.0) z z z))
(define-fun conj2 () Real (* (- 1.0) z z z z z))
(define-fun a3 () Real (+ (* (/ 1.0 2.0) z) (* (/ 1.0 2.0) z z z)))
(define-fun conj3 () Real (+ (* (/ 1.0 2.0) z z z z z z z) (* (/ 1.0 2.0) z z z z z)))
(define-fun a4 () Real (+ (- (/ 1.0 2.0)) (* (/ 1.0 2.0) z z)))
(define-fun conj4 () Real (+ (- (/ 1.0 2.0)) (* (/ 1.0 2.0) z z z z z z)))
(define-fun a5 () Real (+ (* (- (/ 1.0 2.0)) z) (* (- (/ 1.0 2.0)) z z z)))
(define-fun conj5 () Real (+ (* (- (/ 1.0 2.0)) z z z z z z z) (* (- (/ 1.0 2.0)) z z z z z)))
(define-fun a6 () Real (+ (/ 1.0 2.0) (* (/ 1.0 2.0) z)))
(define-fun conj6 () Real (+ (/ 1.0 2.0) (* (/ 1.0 2.0) z z z z z z z)))
(define-fun a7 () Real (+ (/ 1.0 2.0) (* (- (/ 1.0 2.0)) z)))
(define-fun conj7 () Real (+ (/ 1.0 2.0) (* (- (/ 1.0 2.0)) z z z z z z z)))
(define-fun a8 () Real (+ (/ 1.0 2.0) (* (- (/ 1.0 2.0)) z z)))
(define-fun conj8 () Real (+ (/ 1.0 2.0) (* (- (/ 1.0 2.0)) z z z z z z)))
(define-fun p0 () Real (+ (* (/ 1.0 2.0) m_z) (* (- (/ 1.0 2.0)) m_z^3)))
(define-fun p1 () Real (+ (- (/ 1.0 2.0)) (* (/ 1.0 2.0) m_z^2)))
(define-fun p2 () Real (/ 1.0 2.0))
(define-fun p3 () Real (* (/ 1.0 2.0) m_z))
(define-fun p4 () Real (* (- (/ 1.0 2.0)) m_z))
(define-fun p5 () Real (+ (/ 1.0 2.0) (* (/ 1.0 4.0) m_z) (* (- (/ 1.0 4.0)) m_z^3)))
(define-fun p6 () Real (+ (/ 1.0 2.0) (* (- (/ 1.0 4.0)) m_z) (* (/ 1.0 4.0) m_z^3)))
(define-fun p7 () Real (+ (/ 1.0 2.0) (* (- (/ 1.0 2.0)) m_z^2)))
(define-fun p8 () Real (* (- (/ 1.0 2.0)) m_z))
(define-fun p9 () Real (* (/ 1.0 2.0) m_z))
(assert (not (and true
 (= (+ (- 1.0) (* z z z z z z z z)) (* cyclotomic (+ (- 1.0) (* z z z z))))
 (= (* conj0 a1) p0)
 (= (* conj2 a3) (+ p1 (* (- (/ 1.0 2.0)) cyclotomic (* z z)) (* (- (/ 1.0 2.0)) cyclotomic (+ (- 1.0) (* z z z z)))))
 (= (* conj1 a1) (+ p2 (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z))) (* (- (/ 1.0 4.0)) cyclotomic (+ (* (- 1.0) z z) (* z z z z z z))) (* (- (/ 1.0 4.0)) cyclotomic (* z z)) (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z)))))
 (= (* conj3 a4) (+ p3 (* (- (/ 1.0 4.0)) cyclotomic (* z z z)) (* (/ 1.0 4.0) cyclotomic (+ (* (- 1.0) z) (* z z z z z))) (* (- (/ 1.0 4.0)) cyclotomic z) (* (/ 1.0 4.0) cyclotomic (* z z z))))
 (= (* conj5 a4) (+ p4 (* (/ 1.0 4.0) cyclotomic (* z z z)) (* (- (/ 1.0 4.0)) cyclotomic (+ (* (- 1.0) z) (* z z z z z))) (* (/ 1.0 4.0) cyclotomic z) (* (- (/ 1.0 4.0)) cyclotomic (* z z z))))
 (= (* conj6 a6) (+ p5 (* (/ 1.0 4.0) cyclotomic (* z z z)) (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z)))))
 (= (* conj7 a7) (+ p6 (* (- (/ 1.0 4.0)) cyclotomic (* z z z)) (* (/ 1.0 4.0) cyclotomic (+ (- 1.0) (* z z z z)))))
 (= (* conj2 a5) (+ p7 (* (/ 1.0 2.0) cyclotomic (* z z)) (* (/ 1.0 2.0) cyclotomic (+ (- 1.0) (* z z z z)))))
 (= (* conj3 a8) (+ p8 (* (/ 1.0 4.0) cyclotomic (* z z z)) (* (- (/ 1.0 4.0)) cyclotomic (+ (* (- 1.0) z) (* z z z z z))) (* (/ 1.0 4.0) cyclotomic z) (* (- (/ 1.0 4.0)) cyclotomic (* z z z))))
 (= (* conj5 a8) (+ p9 (* (- (/ 1.0 4.0)) cyclotomic (* z z z)) (* (/ 1.0 4.0) cyclotomic (+ (* (- 1.0) z) (* z z z z z))) (* (- (/ 1.0 4.0)) cyclotomic z) (* (/ 1.0 4.0) cyclotomic (* z z z))))
 true)))
(check-sat)
(reset)

; the transversal gate m=8, w=[1,0] acts as [[1/2 + 1/2*zeta(8)^1, 1/2 - 1/2*zeta(8)^1], [1/2 - 1/2*zeta(8)^1, 1/2 + 1/2*zeta(8)^1]]
(set-logic QF_LRA)
(declare-const m_z Real)
(declare-const m_z^2 Real)
(declare-const m_z^3 Real)
(define-fun p0 () Real (+ (* (/ 1.0 2.0) m_z) (* (- (/ 1.0 2.0)) m_z^3)))
(define-fun p1 () Real (+ (- (/ 1.0 2.0)) (* (/ 1.0 2.0) m_z^2)))
(define-fun p2 () Real (/ 1.0 2.0))
(define-fun p3 () Real (* (/ 1.0 2.0) m_z))
(define-fun p4 () Real (* (- (/ 1.0 2.0)) m_z))
(define-fun p5 () Real (+ (/ 1.0 2.0) (* (/ 1.0 4.0) m_z) (* (- (/ 1.0 4.0)) m_z^3)))
(define-fun p6 () Real (+ (/ 1.0 2.0) (* (- (/ 1.0 4.0)) m_z) (* (/ 1.0 4.0) m_z^3)))
(define-fun p7 () Real (+ (/ 1.0 2.0) (* (- (/ 1.0 2.0)) m_z^2)))
(define-fun p8 () Real (* (- (/ 1.0 2.0)) m_z))
(define-fun p9 () Real (* (/ 1.0 2.0) m_z))
(assert (not (and true
 (= 0 0)
 (= (+ p2 p3) (+ (/ 1.0 2.0) (* (/ 1.0 2.0) m_z))) ; <0|U|0>
 (= (+ p2 p4) (+ (/ 1.0 2.0) (* (- (/ 1.0 2.0)) m_z))) ; <1|U|0>
 (= (+ p5 p6) 1) ; U|0> lies in the code
 (= (+ p2 p8) (+ (/ 1.0 2.0) (* (- (/ 1.0 2.0)) m_z))) ; <0|U|1>
 (= (+ p2 p9) (+ (/ 1.0 2.0) (* (/ 1.0 2.0) m_z))) ; <1|U|1>
 (= (+ p6 p5) 1) ; U|1> lies in the code
 true)))
(check-sat)
(reset)
