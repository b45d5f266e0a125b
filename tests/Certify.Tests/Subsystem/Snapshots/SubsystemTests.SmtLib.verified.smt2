; unchecked recipe "bacon-shor(2, 2)": [[4,1,2]] with 1 gauge qubit
; This file speaks of the data in it. Only `certify check` compares that data with the recipe.
; Taken as given: repairing is linear and fixes each stabilizer, so the listed stabilizers generate them all
; Taken as given: a witness with an anticommuting partner is a logical, of the weight that Certify counts
; Taken as given: a triangular factorisation gives the rank
; Taken as given: a lightest logical holds at most half of any stabilizer
; Taken as given: where every logical is even, a lower bound rounds up to an even number
; Taken as given: a gauge group of rank s + 2g with stabilizers of rank s has g gauge qubits, and k = n - s - g
; Taken as given: d = min(dX, dZ) in a CSS code
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.

; Each stabilizer is a product of the gauge generators g.
(set-logic QF_BV)
(define-fun g0 () (_ BitVec 8) #x05)
(define-fun g1 () (_ BitVec 8) #x0a)
(define-fun g2 () (_ BitVec 8) #x30)
(define-fun g3 () (_ BitVec 8) #xc0)
(assert (not (and
 (= (bvxor g0 g1) #x0f)
 (= (bvxor g2 g3) #xf0))))
(check-sat)
(reset)

; Each stabilizer commutes with the gauge generators, which are the checks here.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x1)
(define-fun c1 () (_ BitVec 4) #x2)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x2)
(define-fun c4 () (_ BitVec 4) #x4)
(define-fun c5 () (_ BitVec 4) #x4)
(define-fun c6 () (_ BitVec 4) #x8)
(define-fun c7 () (_ BitVec 4) #x8)
(assert (not (and
 (= (bvxor c4 c5 c6 c7) (_ bv0 4))
 (= (bvxor c0 c1 c2 c3) (_ bv0 4)))))
(check-sat)
(reset)

; These are the gauge generators that each gauge generator anticommutes with.
(set-logic QF_BV)
(define-fun c0 () (_ BitVec 4) #x1)
(define-fun c1 () (_ BitVec 4) #x2)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x2)
(define-fun c4 () (_ BitVec 4) #x4)
(define-fun c5 () (_ BitVec 4) #x4)
(define-fun c6 () (_ BitVec 4) #x8)
(define-fun c7 () (_ BitVec 4) #x8)
(assert (not (and
 (= (bvxor c4 c6) #xc)
 (= (bvxor c5 c7) #xc)
 (= (bvxor c0 c1) #x3)
 (= (bvxor c2 c3) #x3))))
(check-sat)
(reset)

; Each gauge generator is the product of the repairs of those, and of some stabilizers.
(set-logic QF_BV)
(define-fun r0 () (_ BitVec 8) #x30)
(define-fun r1 () (_ BitVec 8) #x00)
(define-fun r2 () (_ BitVec 8) #x05)
(define-fun r3 () (_ BitVec 8) #x00)
(define-fun r4 () (_ BitVec 8) #x0f)
(define-fun r5 () (_ BitVec 8) #xf0)
(assert (not (and
 (= (bvxor r2 r3) #x05)
 (= (bvxor r2 r3 r4) #x0a)
 (= (bvxor r0 r1) #x30)
 (= (bvxor r0 r1 r5) #xc0))))
(check-sat)
(reset)
; Below, the checks are the stabilizers, and the gauge generators are the trivial rows.

; dX <= 2: X0 X1 commutes with every stabilizer.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x1)
(define-fun c1 () (_ BitVec 4) #x1)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x1)
(define-fun c4 () (_ BitVec 4) #x2)
(define-fun c5 () (_ BitVec 4) #x2)
(define-fun c6 () (_ BitVec 4) #x2)
(define-fun c7 () (_ BitVec 4) #x2)
(assert (not
 (= (bvxor c4 c5) (_ bv0 4))))
(check-sat)
(reset)

; dX <= 2: its partner commutes with every gauge generator.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x1)
(define-fun c1 () (_ BitVec 4) #x2)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x2)
(define-fun c4 () (_ BitVec 4) #x4)
(define-fun c5 () (_ BitVec 4) #x4)
(define-fun c6 () (_ BitVec 4) #x8)
(define-fun c7 () (_ BitVec 4) #x8)
(assert (not
 (= (bvxor c0 c2) (_ bv0 4))))
(check-sat)
(reset)

; dX <= 2: they anticommute with each other, so neither is a stabilizer.
(set-logic QF_BV)
(define-fun partner0 () (_ BitVec 8) #x05)
(assert (not (xor (= ((_ extract 0 0) partner0) #b1) (= ((_ extract 1 1) partner0) #b1))))
(check-sat)
(reset)

; Every trivial row passes the checks.
(set-logic QF_BV)
; c<q> is column q of the checks.
(define-fun c0 () (_ BitVec 4) #x1)
(define-fun c1 () (_ BitVec 4) #x1)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x1)
(assert (not (and
 (= (bvxor c0 c2) (_ bv0 4))
 (= (bvxor c1 c3) (_ bv0 4)))))
(check-sat)
(reset)

; The X checks have rank 2.
(set-logic QF_BV)
(define-fun b0 () (_ BitVec 4) #x5)
(define-fun b1 () (_ BitVec 4) #xa)
; Each check is a sum of the rows b; each b is the last term of such a sum; each b is the last to hold its pivot.
(assert (not (and
 (= (_ bv2 32) (_ bv2 32))
 (= (_ bv2 32) (_ bv2 32))
 (= b0 #x5)
 (= b1 #xa)
 (= (bvlshr #x1 (_ bv0 4)) (_ bv1 4))
 (= (bvlshr #x2 (_ bv1 4)) (_ bv1 4))
 (= (bvlshr #x1 (_ bv0 4)) (_ bv1 4))
 (= (bvlshr #x2 (_ bv1 4)) (_ bv1 4)))))
(check-sat)
(reset)

; The Z checks have rank 1.
(set-logic QF_BV)
(define-fun b0 () (_ BitVec 4) #xf)
; Each check is a sum of the rows b; each b is the last term of such a sum; each b is the last to hold its pivot.
(assert (not (and
 (= (_ bv1 32) (_ bv1 32))
 (= (_ bv1 32) (_ bv1 32))
 (= b0 #xf)
 (= (bvlshr #x1 (_ bv0 4)) (_ bv1 4))
 (= (bvlshr #x1 (_ bv0 4)) (_ bv1 4)))))
(check-sat)
(reset)

; dX >= 2: these checks sum to the all-ones vector, so every logical is even.
(set-logic QF_BV)
(define-fun r0 () (_ BitVec 4) #xf)
(assert (not
 (= r0 #xf)))
(check-sat)
(reset)

; dX >= 2, part 1 of 4: no logical of least weight, at most 0, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
(declare-const v3 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v0)
(assert (not false))
; It commutes with every check.
(assert (not (xor v0 v1 v2 v3)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(declare-const b0 Bool)
(declare-const b1 Bool)
(declare-const s0 Bool)
(declare-const s1 Bool)
(assert (= b0 v0))
(assert (= s0 b0))
(assert (= b1 v1))
(assert (= s1 b1))
(assert (or (xor v0 s0) (xor v1 s1) (xor v2 s0) (xor v3 s1)))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 0.
(assert (not (or v0 v1 v2 v3)))
(check-sat)
(reset)

; dX >= 2, part 2 of 4: no logical of least weight, at most 0, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
(declare-const v3 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v1)
(assert (not v0))
; It commutes with every check.
(assert (not (xor v0 v1 v2 v3)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(declare-const b0 Bool)
(declare-const b1 Bool)
(declare-const s0 Bool)
(declare-const s1 Bool)
(assert (= b0 v0))
(assert (= s0 b0))
(assert (= b1 v1))
(assert (= s1 b1))
(assert (or (xor v0 s0) (xor v1 s1) (xor v2 s0) (xor v3 s1)))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 0.
(assert (not (or v1 v0 v2 v3)))
(check-sat)
(reset)

; dX >= 2, part 3 of 4: no logical of least weight, at most 0, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
(declare-const v3 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v2)
(assert (not (or v0 v1)))
; It commutes with every check.
(assert (not (xor v0 v1 v2 v3)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(declare-const b0 Bool)
(declare-const b1 Bool)
(declare-const s0 Bool)
(declare-const s1 Bool)
(assert (= b0 v0))
(assert (= s0 b0))
(assert (= b1 v1))
(assert (= s1 b1))
(assert (or (xor v0 s0) (xor v1 s1) (xor v2 s0) (xor v3 s1)))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 0.
(assert (not (or v2 v0 v1 v3)))
(check-sat)
(reset)

; dX >= 2, part 4 of 4: no logical of least weight, at most 0, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
(declare-const v3 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v3)
(assert (not (or v0 v1 v2)))
; It commutes with every check.
(assert (not (xor v0 v1 v2 v3)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(declare-const b0 Bool)
(declare-const b1 Bool)
(declare-const s0 Bool)
(declare-const s1 Bool)
(assert (= b0 v0))
(assert (= s0 b0))
(assert (= b1 v1))
(assert (= s1 b1))
(assert (or (xor v0 s0) (xor v1 s1) (xor v2 s0) (xor v3 s1)))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 0.
(assert (not (or v3 v0 v1 v2)))
(check-sat)
(reset)

; dZ <= 2: Z0 Z2 commutes with every stabilizer.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x1)
(define-fun c1 () (_ BitVec 4) #x1)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x1)
(define-fun c4 () (_ BitVec 4) #x2)
(define-fun c5 () (_ BitVec 4) #x2)
(define-fun c6 () (_ BitVec 4) #x2)
(define-fun c7 () (_ BitVec 4) #x2)
(assert (not
 (= (bvxor c0 c2) (_ bv0 4))))
(check-sat)
(reset)

; dZ <= 2: its partner commutes with every gauge generator.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x1)
(define-fun c1 () (_ BitVec 4) #x2)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x2)
(define-fun c4 () (_ BitVec 4) #x4)
(define-fun c5 () (_ BitVec 4) #x4)
(define-fun c6 () (_ BitVec 4) #x8)
(define-fun c7 () (_ BitVec 4) #x8)
(assert (not
 (= (bvxor c4 c5) (_ bv0 4))))
(check-sat)
(reset)

; dZ <= 2: they anticommute with each other, so neither is a stabilizer.
(set-logic QF_BV)
(define-fun partner0 () (_ BitVec 8) #x30)
(assert (not (xor (= ((_ extract 4 4) partner0) #b1) (= ((_ extract 6 6) partner0) #b1))))
(check-sat)
(reset)

; Every trivial row passes the checks.
(set-logic QF_BV)
; c<q> is column q of the checks.
(define-fun c0 () (_ BitVec 4) #x1)
(define-fun c1 () (_ BitVec 4) #x1)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x1)
(assert (not (and
 (= (bvxor c0 c1) (_ bv0 4))
 (= (bvxor c2 c3) (_ bv0 4)))))
(check-sat)
(reset)

; The Z checks have rank 2.
(set-logic QF_BV)
(define-fun b0 () (_ BitVec 4) #x3)
(define-fun b1 () (_ BitVec 4) #xc)
; Each check is a sum of the rows b; each b is the last term of such a sum; each b is the last to hold its pivot.
(assert (not (and
 (= (_ bv2 32) (_ bv2 32))
 (= (_ bv2 32) (_ bv2 32))
 (= b0 #x3)
 (= b1 #xc)
 (= (bvlshr #x1 (_ bv0 4)) (_ bv1 4))
 (= (bvlshr #x2 (_ bv1 4)) (_ bv1 4))
 (= (bvlshr #x1 (_ bv0 4)) (_ bv1 4))
 (= (bvlshr #x2 (_ bv1 4)) (_ bv1 4)))))
(check-sat)
(reset)

; The X checks have rank 1.
(set-logic QF_BV)
(define-fun b0 () (_ BitVec 4) #xf)
; Each check is a sum of the rows b; each b is the last term of such a sum; each b is the last to hold its pivot.
(assert (not (and
 (= (_ bv1 32) (_ bv1 32))
 (= (_ bv1 32) (_ bv1 32))
 (= b0 #xf)
 (= (bvlshr #x1 (_ bv0 4)) (_ bv1 4))
 (= (bvlshr #x1 (_ bv0 4)) (_ bv1 4)))))
(check-sat)
(reset)

; dZ >= 2: these checks sum to the all-ones vector, so every logical is even.
(set-logic QF_BV)
(define-fun r0 () (_ BitVec 4) #xf)
(assert (not
 (= r0 #xf)))
(check-sat)
(reset)

; dZ >= 2, part 1 of 4: no logical of least weight, at most 0, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts Z on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
(declare-const v3 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v0)
(assert (not false))
; It commutes with every check.
(assert (not (xor v0 v1 v2 v3)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(declare-const b0 Bool)
(declare-const b1 Bool)
(declare-const s0 Bool)
(declare-const s1 Bool)
(assert (= b0 v0))
(assert (= s0 b0))
(assert (= b1 v2))
(assert (= s1 b1))
(assert (or (xor v0 s0) (xor v1 s0) (xor v2 s1) (xor v3 s1)))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 0.
(assert (not (or v0 v1 v2 v3)))
(check-sat)
(reset)

; dZ >= 2, part 2 of 4: no logical of least weight, at most 0, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts Z on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
(declare-const v3 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v1)
(assert (not v0))
; It commutes with every check.
(assert (not (xor v0 v1 v2 v3)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(declare-const b0 Bool)
(declare-const b1 Bool)
(declare-const s0 Bool)
(declare-const s1 Bool)
(assert (= b0 v0))
(assert (= s0 b0))
(assert (= b1 v2))
(assert (= s1 b1))
(assert (or (xor v0 s0) (xor v1 s0) (xor v2 s1) (xor v3 s1)))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 0.
(assert (not (or v1 v0 v2 v3)))
(check-sat)
(reset)

; dZ >= 2, part 3 of 4: no logical of least weight, at most 0, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts Z on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
(declare-const v3 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v2)
(assert (not (or v0 v1)))
; It commutes with every check.
(assert (not (xor v0 v1 v2 v3)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(declare-const b0 Bool)
(declare-const b1 Bool)
(declare-const s0 Bool)
(declare-const s1 Bool)
(assert (= b0 v0))
(assert (= s0 b0))
(assert (= b1 v2))
(assert (= s1 b1))
(assert (or (xor v0 s0) (xor v1 s0) (xor v2 s1) (xor v3 s1)))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 0.
(assert (not (or v2 v0 v1 v3)))
(check-sat)
(reset)

; dZ >= 2, part 4 of 4: no logical of least weight, at most 0, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts Z on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
(declare-const v2 Bool)
(declare-const v3 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v3)
(assert (not (or v0 v1 v2)))
; It commutes with every check.
(assert (not (xor v0 v1 v2 v3)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(declare-const b0 Bool)
(declare-const b1 Bool)
(declare-const s0 Bool)
(declare-const s1 Bool)
(assert (= b0 v0))
(assert (= s0 b0))
(assert (= b1 v2))
(assert (= s1 b1))
(assert (or (xor v0 s0) (xor v1 s0) (xor v2 s1) (xor v3 s1)))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 0.
(assert (not (or v3 v0 v1 v2)))
(check-sat)
(reset)

; The ranks give the number of gauge qubits, and k.
(set-logic QF_LIA)
(define-fun code.k () Int 1)
(define-fun code.gauge () Int 1)
(assert (not (and
 (= 4 (+ 2 (* 2 code.gauge)))
 (= 4 (+ code.k 2 code.gauge)))))
(check-sat)
(reset)

; The claims follow from the queries above.
(set-logic QF_LIA)
(declare-const code.k Int)
(declare-const code.d Int)
(declare-const code.dX Int)
(declare-const code.dZ Int)
(assert (= code.k 1))
(assert (= code.d 2))
(assert (= code.dX 2))
(assert (= code.dZ 2))
(assert (not (and
 (= code.k 1)
 (>= code.d 2)
 (<= 0 code.d 2)
 (>= code.dX 2)
 (<= 0 code.dX 2)
 (>= code.dZ 2)
 (<= 0 code.dZ 2))))
(check-sat)
(reset)
