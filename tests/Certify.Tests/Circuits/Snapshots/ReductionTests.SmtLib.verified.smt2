; mere name "code": circuit distance 3 (16 errors, 4 detectors)
; This file speaks of the data in it. No recipe comes with that data, and its name proves nothing.
; Taken as given: a linear map that takes each error to at most one takes a failure to one no heavier
; Taken as given: a lightest logical holds at most half of any stabilizer
; Taken as given: a set of errors that flips an observable is no sum of silent sets, so it weighs at least dX
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.

; Each of the 16 errors acts as nothing, or as one of the 3 of a smaller model.
(set-logic QF_BV)
; The bits are the smaller model's detectors, and then its observables. Detector i counts towards d<i>,
; and observable i towards o<i>. Its error i flips e<i>, and z0 is nothing.
(define-fun d0 () (_ BitVec 4) #x1)
(define-fun d1 () (_ BitVec 4) #x2)
(define-fun d2 () (_ BitVec 4) #x0)
(define-fun d3 () (_ BitVec 4) #x0)
(define-fun o0 () (_ BitVec 4) #x4)
(define-fun o1 () (_ BitVec 4) #x0)
(define-fun e0 () (_ BitVec 4) #x5)
(define-fun e1 () (_ BitVec 4) #x3)
(define-fun e2 () (_ BitVec 4) #x2)
(define-fun z0 () (_ BitVec 4) #x0)
(assert (not (and
 (= z0 z0)
 (= (bvxor z0 d2 o1) z0)
 (= (bvxor z0 d2 d3) z0)
 (= (bvxor z0 d3) z0)
 (= (bvxor z0 d0 o0) e0)
 (= (bvxor z0 d0 d2 o0 o1) e0)
 (= (bvxor z0 d0 d2 d3 o0) e0)
 (= (bvxor z0 d0 d3 o0) e0)
 (= (bvxor z0 d0 d1) e1)
 (= (bvxor z0 d0 d1 d2 o1) e1)
 (= (bvxor z0 d0 d1 d2 d3) e1)
 (= (bvxor z0 d0 d1 d3) e1)
 (= (bvxor z0 d1) e2)
 (= (bvxor z0 d1 d2 o1) e2)
 (= (bvxor z0 d1 d2 d3) e2)
 (= (bvxor z0 d1 d3) e2))))
(check-sat)
(reset)
; Each error is a column, or qubit. The checks are the detectors, and the silent sets are trivial.

; Every trivial row passes the checks.
(set-logic QF_BV)
; c<q> is column q of the checks.
(define-fun c0 () (_ BitVec 4) #x1)
(define-fun c1 () (_ BitVec 4) #x3)
(define-fun c2 () (_ BitVec 4) #x2)
(assert (not true))
(check-sat)
(reset)

; dX >= 3, part 1 of 3: no logical of least weight, at most 2, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v0)
(assert (not false))
; It commutes with every check.
(assert (not (xor v0 v1)))
(assert (not (xor v1 v2)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(assert (or v0 v1 v2))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 2.
(assert (not (and v0 v1 v2)))
(check-sat)
(reset)

; dX >= 3, part 2 of 3: no logical of least weight, at most 2, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v1)
(assert (not v0))
; It commutes with every check.
(assert (not (xor v0 v1)))
(assert (not (xor v1 v2)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(assert (or v0 v1 v2))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 2.
(assert (not (and v1 v0 v2)))
(check-sat)
(reset)

; dX >= 3, part 3 of 3: no logical of least weight, at most 2, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v2)
(assert (not (or v0 v1)))
; It commutes with every check.
(assert (not (xor v0 v1)))
(assert (not (xor v1 v2)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(assert (or v0 v1 v2))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 2.
(assert (not (and v2 v1 v0)))
(check-sat)
(reset)

; No silent set flips an observable, so every failure is a logical.
(set-logic QF_BV)
; Bit r of o<e> says that error e flips observable r.
(define-fun o0 () (_ BitVec 4) #x1)
(define-fun o1 () (_ BitVec 4) #x0)
(define-fun o2 () (_ BitVec 4) #x0)
(assert (not true))
(check-sat)
(reset)

; Each of the 16 errors acts as nothing, or as one of the 3 of a smaller model.
(set-logic QF_BV)
; The bits are the smaller model's detectors, and then its observables. Detector i counts towards d<i>,
; and observable i towards o<i>. Its error i flips e<i>, and z0 is nothing.
(define-fun d0 () (_ BitVec 4) #x0)
(define-fun d1 () (_ BitVec 4) #x0)
(define-fun d2 () (_ BitVec 4) #x1)
(define-fun d3 () (_ BitVec 4) #x2)
(define-fun o0 () (_ BitVec 4) #x0)
(define-fun o1 () (_ BitVec 4) #x4)
(define-fun e0 () (_ BitVec 4) #x5)
(define-fun e1 () (_ BitVec 4) #x3)
(define-fun e2 () (_ BitVec 4) #x2)
(define-fun z0 () (_ BitVec 4) #x0)
(assert (not (and
 (= z0 z0)
 (= (bvxor z0 d2 o1) e0)
 (= (bvxor z0 d2 d3) e1)
 (= (bvxor z0 d3) e2)
 (= (bvxor z0 d0 o0) z0)
 (= (bvxor z0 d0 d2 o0 o1) e0)
 (= (bvxor z0 d0 d2 d3 o0) e1)
 (= (bvxor z0 d0 d3 o0) e2)
 (= (bvxor z0 d0 d1) z0)
 (= (bvxor z0 d0 d1 d2 o1) e0)
 (= (bvxor z0 d0 d1 d2 d3) e1)
 (= (bvxor z0 d0 d1 d3) e2)
 (= (bvxor z0 d1) z0)
 (= (bvxor z0 d1 d2 o1) e0)
 (= (bvxor z0 d1 d2 d3) e1)
 (= (bvxor z0 d1 d3) e2))))
(check-sat)
(reset)
; Each error is a column, or qubit. The checks are the detectors, and the silent sets are trivial.

; Every trivial row passes the checks.
(set-logic QF_BV)
; c<q> is column q of the checks.
(define-fun c0 () (_ BitVec 4) #x1)
(define-fun c1 () (_ BitVec 4) #x3)
(define-fun c2 () (_ BitVec 4) #x2)
(assert (not true))
(check-sat)
(reset)

; dX >= 3, part 1 of 3: no logical of least weight, at most 2, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v0)
(assert (not false))
; It commutes with every check.
(assert (not (xor v0 v1)))
(assert (not (xor v1 v2)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(assert (or v0 v1 v2))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 2.
(assert (not (and v0 v1 v2)))
(check-sat)
(reset)

; dX >= 3, part 2 of 3: no logical of least weight, at most 2, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v1)
(assert (not v0))
; It commutes with every check.
(assert (not (xor v0 v1)))
(assert (not (xor v1 v2)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(assert (or v0 v1 v2))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 2.
(assert (not (and v1 v0 v2)))
(check-sat)
(reset)

; dX >= 3, part 3 of 3: no logical of least weight, at most 2, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v2)
(assert (not (or v0 v1)))
; It commutes with every check.
(assert (not (xor v0 v1)))
(assert (not (xor v1 v2)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(assert (or v0 v1 v2))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 2.
(assert (not (and v2 v1 v0)))
(check-sat)
(reset)

; No silent set flips an observable, so every failure is a logical.
(set-logic QF_BV)
; Bit r of o<e> says that error e flips observable r.
(define-fun o0 () (_ BitVec 4) #x1)
(define-fun o1 () (_ BitVec 4) #x0)
(define-fun o2 () (_ BitVec 4) #x0)
(assert (not true))
(check-sat)
(reset)

; The failure flips no detector and some observable.
(set-logic QF_BV)
; d<i> and o<i> are what error i of these flips: 4 8 12
(define-fun d0 () (_ BitVec 4) #x1)
(define-fun d1 () (_ BitVec 4) #x3)
(define-fun d2 () (_ BitVec 4) #x2)
(define-fun o0 () (_ BitVec 4) #x1)
(define-fun o1 () (_ BitVec 4) #x0)
(define-fun o2 () (_ BitVec 4) #x0)
(assert (not (and
 (= (bvxor d0 d1 d2) (_ bv0 4))
 (not (= (bvxor o0 o1 o2) (_ bv0 4))))))
(check-sat)
(reset)

; The claims follow from the queries above.
(set-logic QF_LIA)
(declare-const code.d Int)
(assert (= code.d 3))
(assert (not
 (= code.d 3)))
(check-sat)
(reset)
