; mere name "code": ((4,2,2))
; This file speaks of the data in it. No recipe comes with that data, and its name proves nothing.
; Taken as given: the Knill-Laflamme conditions on a graph and codewords (Cross, Smith, Smolin and Zeng)
; Taken as given: Certify's list of the amplitudes that the gate mixes on each qubit
; Taken as given: the polynomials that Certify gives for the roots vanish at them
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.
; The operator with X part x and Z part z adds `shift` to a word. It goes undetected if that joins two words a and b,
; or if it is 0 and x gives them different signs. A single state must meet no shift of 0.

; n = 4, K = 2: the states are orthonormal
(set-logic QF_BV)
(assert (not (distinct #b0000 #b1100)))
(check-sat)
(reset)

; d >= 2: every Pauli operator of lower weight meets the Knill-Laflamme conditions
(set-logic QF_BV)
(declare-const x (_ BitVec 4))
(declare-const z (_ BitVec 4))
(declare-const a (_ BitVec 4))
(declare-const b (_ BitVec 4))
(define-fun isWord ((w (_ BitVec 4))) Bool (or (= w #b0000) (= w #b1100)))
(define-fun shift () (_ BitVec 4) (bvxor (bvxor (bvxor (bvxor (bvxor (bvxor (bvxor (bvxor z (ite (= ((_ extract 3 3) x) #b1) #b0100 #b0000)) (ite (= ((_ extract 2 2) x) #b1) #b1000 #b0000)) (ite (= ((_ extract 3 3) x) #b1) #b0001 #b0000)) (ite (= ((_ extract 0 0) x) #b1) #b1000 #b0000)) (ite (= ((_ extract 2 2) x) #b1) #b0010 #b0000)) (ite (= ((_ extract 1 1) x) #b1) #b0100 #b0000)) (ite (= ((_ extract 1 1) x) #b1) #b0001 #b0000)) (ite (= ((_ extract 0 0) x) #b1) #b0010 #b0000)))
(define-fun weight () (_ BitVec 8) (bvadd (ite (= ((_ extract 3 3) (bvor x z)) #b1) #x01 #x00) (ite (= ((_ extract 2 2) (bvor x z)) #b1) #x01 #x00) (ite (= ((_ extract 1 1) (bvor x z)) #b1) #x01 #x00) (ite (= ((_ extract 0 0) (bvor x z)) #b1) #x01 #x00)))
(define-fun light () Bool (and (bvugt weight #x00) (bvule weight #x01)))
(define-fun undetected () Bool (ite (= shift #b0000) (xor (= ((_ extract 3 3) (bvand x (bvxor a b))) #b1) (= ((_ extract 2 2) (bvand x (bvxor a b))) #b1) (= ((_ extract 1 1) (bvand x (bvxor a b))) #b1) (= ((_ extract 0 0) (bvand x (bvxor a b))) #b1)) (= shift (bvxor a b))))
(assert (and (isWord a) (isWord b) light undetected))
(check-sat)
(reset)

; d <= 2: Y3Y4 fails, as <0|Y3Y4|1> is not 0
(set-logic QF_BV)
(define-fun x () (_ BitVec 4) #b0011)
(define-fun z () (_ BitVec 4) #b0011)
(define-fun a () (_ BitVec 4) #b0000)
(define-fun b () (_ BitVec 4) #b1100)
(define-fun shift () (_ BitVec 4) (bvxor (bvxor (bvxor (bvxor (bvxor (bvxor (bvxor (bvxor z (ite (= ((_ extract 3 3) x) #b1) #b0100 #b0000)) (ite (= ((_ extract 2 2) x) #b1) #b1000 #b0000)) (ite (= ((_ extract 3 3) x) #b1) #b0001 #b0000)) (ite (= ((_ extract 0 0) x) #b1) #b1000 #b0000)) (ite (= ((_ extract 2 2) x) #b1) #b0010 #b0000)) (ite (= ((_ extract 1 1) x) #b1) #b0100 #b0000)) (ite (= ((_ extract 1 1) x) #b1) #b0001 #b0000)) (ite (= ((_ extract 0 0) x) #b1) #b0010 #b0000)))
(define-fun weight () (_ BitVec 8) (bvadd (ite (= ((_ extract 3 3) (bvor x z)) #b1) #x01 #x00) (ite (= ((_ extract 2 2) (bvor x z)) #b1) #x01 #x00) (ite (= ((_ extract 1 1) (bvor x z)) #b1) #x01 #x00) (ite (= ((_ extract 0 0) (bvor x z)) #b1) #x01 #x00)))
(define-fun light () Bool (and (bvugt weight #x00) (bvule weight #x02)))
(define-fun undetected () Bool (ite (= shift #b0000) (xor (= ((_ extract 3 3) (bvand x (bvxor a b))) #b1) (= ((_ extract 2 2) (bvand x (bvxor a b))) #b1) (= ((_ extract 1 1) (bvand x (bvxor a b))) #b1) (= ((_ extract 0 0) (bvand x (bvxor a b))) #b1)) (= shift (bvxor a b))))
(assert (not (and light undetected)))
(check-sat)
(reset)
; Amplitudes are polynomials in z = exp(2 pi i / 4).
; A matrix element is a signed sum of products p = conj(a) b, one for each basis state. Each claim has two queries: the products
; are right up to multiples of polynomials that vanish at z and the roots; and the sums are right, whatever the monomials m are.

; the products behind the claim gate are right
(set-logic QF_NRA)
(declare-const z Real)
(define-fun cyclotomic () Real (+ 1 (* z z)))
(define-fun a0 () Real 0)
(define-fun conj0 () Real 0)
(define-fun a1 () Real 1)
(define-fun conj1 () Real 1)
(define-fun a2 () Real (- 1.0))
(define-fun conj2 () Real (- 1.0))
(define-fun p0 () Real 0)
(define-fun p1 () Real 1)
(define-fun p2 () Real 0)
(define-fun p3 () Real 0)
(define-fun p4 () Real 0)
(define-fun p5 () Real 1)
(define-fun p6 () Real (- 1.0))
(define-fun p7 () Real (- 1.0))
(assert (not (and true
 (= (+ (- 1.0) (* z z z z)) (* cyclotomic (+ (- 1.0) (* z z))))
 (= (* conj0 a0) p0)
 (= (* conj1 a1) p1)
 (= (* conj0 a1) p2)
 (= (* conj1 a0) p3)
 (= (* conj0 a2) p4)
 (= (* conj2 a2) p5)
 (= (* conj1 a2) p6)
 (= (* conj2 a1) p7)
 true)))
(check-sat)
(reset)

; the transversal gate [[0, 1], [1, 0]], [[1, 0], [0, -1]], [[1, 0], [0, 1]], [[1, 0], [0, -1]] acts as [[1, 0], [0, -1]]
(set-logic QF_LRA)
(define-fun p0 () Real 0)
(define-fun p1 () Real 1)
(define-fun p2 () Real 0)
(define-fun p3 () Real 0)
(define-fun p4 () Real 0)
(define-fun p5 () Real 1)
(define-fun p6 () Real (- 1.0))
(define-fun p7 () Real (- 1.0))
(assert (not (and true
 (= (+ p0 p1) 1) ; the gate is unitary
 (= (+ p2 p3) 0) ; the gate is unitary
 (= (+ p1 p0) 1) ; the gate is unitary
 (= (+ p3 p4) 0) ; the gate is unitary
 (= (+ p0 p5) 1) ; the gate is unitary
 (= (+ p3 p2) 0) ; the gate is unitary
 (= p1 1)
 (= p6 (- 1.0))
 (= p5 1)
 (= p7 (- 1.0))
 (= 1 p1) ; U|0>
 (= (- 1.0) p6) ; U|0>
 (= (- 1.0) p7) ; U|1>
 (= 1 p5) ; U|1>
 true)))
(check-sat)
(reset)
