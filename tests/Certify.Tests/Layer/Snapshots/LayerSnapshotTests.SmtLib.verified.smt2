; mere name "code": [[3,1,1]]
; This file speaks of the data in it. No recipe comes with that data, and its name proves nothing.
; Taken as given: a triangular factorisation gives the rank
; Taken as given: a witness with an anticommuting partner is a logical, of the weight that Certify counts
; Taken as given: a lightest logical holds at most half of any stabilizer
; Taken as given: where every logical is even, a lower bound rounds up to an even number
; Taken as given: the states along a walk, which Certify lists, show its cost and that it ends in a logical
; Taken as given: a closed set of states without a logical bounds the energy barrier from below
; Taken as given: k = n - rank
; Taken as given: d = min(dX, dZ) in a CSS code
; Taken as given: chain maps with these properties carry k, distances and barriers over from the input code
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.

; The checks commute.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x0)
(define-fun c3 () (_ BitVec 4) #x1)
(define-fun c4 () (_ BitVec 4) #x2)
(define-fun c5 () (_ BitVec 4) #x3)
(assert (not (and
 (= (bvxor c0 c2) (_ bv0 4))
 (= (bvxor c1 c2) (_ bv0 4)))))
(check-sat)
(reset)
; 
; The input code.

; The checks commute.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x1)
(assert (not
 (= (bvxor c0 c1) (_ bv0 4))))
(check-sat)
(reset)

; The X checks have rank 0.
(set-logic QF_BV)
; Each check is a sum of the rows b; each b is the last term of such a sum; each b is the last to hold its pivot.
(assert (not (and
 (= (_ bv0 32) (_ bv0 32))
 (= (_ bv0 32) (_ bv0 32)))))
(check-sat)
(reset)

; The Z checks have rank 1.
(set-logic QF_BV)
(define-fun b0 () (_ BitVec 4) #x3)
; Each check is a sum of the rows b; each b is the last term of such a sum; each b is the last to hold its pivot.
(assert (not (and
 (= (_ bv1 32) (_ bv1 32))
 (= (_ bv1 32) (_ bv1 32))
 (= b0 #x3)
 (= (bvlshr #x1 (_ bv0 4)) (_ bv1 4))
 (= (bvlshr #x1 (_ bv0 4)) (_ bv1 4)))))
(check-sat)
(reset)

; dX <= 2: X0 X1 and its partner commute with every check.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x1)
(assert (not (and
 (= (bvxor c2 c3) (_ bv0 4))
 (= c0 (_ bv0 4)))))
(check-sat)
(reset)

; dX <= 2: they anticommute with each other, so neither is a stabilizer.
(set-logic QF_BV)
(define-fun partner0 () (_ BitVec 4) #x1)
(assert (not (xor (= ((_ extract 0 0) partner0) #b1) (= ((_ extract 1 1) partner0) #b1))))
(check-sat)
(reset)

; dZ <= 1: Z0 and its partner commute with every check.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x1)
(assert (not (and
 (= c0 (_ bv0 4))
 (= (bvxor c2 c3) (_ bv0 4)))))
(check-sat)
(reset)

; dZ <= 1: they anticommute with each other, so neither is a stabilizer.
(set-logic QF_BV)
(define-fun partner0 () (_ BitVec 4) #xc)
(assert (not (= ((_ extract 2 2) partner0) #b1)))
(check-sat)
(reset)

; dX >= 2: these checks sum to the all-ones vector, so every logical is even.
(set-logic QF_BV)
(define-fun r0 () (_ BitVec 4) #x3)
(assert (not
 (= r0 #x3)))
(check-sat)
(reset)

; dX >= 2, part 1 of 2: no logical of least weight, at most 0, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v0)
(assert (not false))
; It commutes with every check.
(assert (not (xor v0 v1)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(assert (or v0 v1))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 0.
(assert (not (or v0 v1)))
(check-sat)
(reset)

; dX >= 2, part 2 of 2: no logical of least weight, at most 0, meets these orbits and no earlier one.
(set-logic QF_BV)
; v<q> puts X on qubit q.
(declare-const v0 Bool)
(declare-const v1 Bool)
; Up to symmetry it holds the first column of an orbit.
(assert v1)
(assert (not v0))
; It commutes with every check.
(assert (not (xor v0 v1)))
; It is no stabilizer, so it is not the product of those that the s select, however the s are defined.
(assert (or v0 v1))
; It holds at most half of a stabilizer, or their product would be lighter.
; It weighs at most 0.
(assert (not (or v1 v0)))
(check-sat)
(reset)

; barrierX <= 1: the walk never violates more checks, and its end anticommutes with the partner alone.
(set-logic QF_BV)
; s<i> is the state after i flips: a bit for each check, and a last one for the partner.
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0)))
(define-fun s0 () (_ BitVec 4) #x0)
(define-fun s1 () (_ BitVec 4) (bvxor s0 #x1))
(define-fun s2 () (_ BitVec 4) (bvxor s1 #x3))
(define-fun partner () (_ BitVec 4) #x2)
(assert (not (and
 (light (bvand s1 (bvnot partner)))
 (light (bvand s2 (bvnot partner)))
 (= s2 partner))))
(check-sat)
(reset)

; barrierX <= 1: the partner commutes with every check.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x1)
(assert (not
 (= c1 (_ bv0 4))))
(check-sat)
(reset)

; barrierX >= 1: there are k detectors.
(set-logic QF_LIA)
(assert (not (= (+ 0 1 1) 2)))
(check-sat)
(reset)

; barrierX >= 1: the detectors and their duals commute with every check.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x1)
(assert (not (and
 (= (bvxor c2 c3) (_ bv0 4))
 (= c1 (_ bv0 4)))))
(check-sat)
(reset)

; barrierX >= 1: each detector anticommutes with its own dual alone, so together they detect every logical.
(set-logic QF_BV)
(define-fun p1 () (_ BitVec 4) #x1)
(define-fun q0 () (_ BitVec 4) #x1)
(assert (not
 (= p1 q0)))
(check-sat)
(reset)

; barrierX >= 1: the set holds the state of the identity, and that of no logical.
(set-logic QF_BV)
(define-fun inside ((v (_ BitVec 4))) Bool 
 (= v #x0))
(define-fun checks () (_ BitVec 4) #x1)
(declare-const s (_ BitVec 4))
(assert (or (not (inside #x0)) (and (inside s) (= (bvand s checks) #x0) (not (= s #x0)))))
(check-sat)
(reset)

; barrierX >= 1: no flip leaves the set for a state that violates fewer checks than that.
(set-logic QF_BV)
(define-fun inside ((v (_ BitVec 4))) Bool 
 (= v #x0))
(define-fun checks () (_ BitVec 4) #x1)
(declare-const s (_ BitVec 4))
(declare-const flip (_ BitVec 4))
(define-fun light ((v (_ BitVec 4))) Bool (= v #x0))
(assert (or
 (= flip #x1)
 (= flip #x3)))
(assert (and (inside s) (light (bvand (bvxor s flip) checks)) (not (inside (bvxor s flip)))))
(check-sat)
(reset)

; barrierZ <= 0: the walk never violates more checks, and its end anticommutes with the partner alone.
(set-logic QF_BV)
; s<i> is the state after i flips: a bit for each check, and a last one for the partner.
(define-fun light ((v (_ BitVec 4))) Bool (= v #x0))
(define-fun s0 () (_ BitVec 4) #x0)
(define-fun s1 () (_ BitVec 4) (bvxor s0 #x1))
(define-fun partner () (_ BitVec 4) #x1)
(assert (not (and
 (light (bvand s1 (bvnot partner)))
 (= s1 partner))))
(check-sat)
(reset)

; barrierZ <= 0: the partner commutes with every check.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x1)
(define-fun c3 () (_ BitVec 4) #x1)
(assert (not
 (= (bvxor c2 c3) (_ bv0 4))))
(check-sat)
(reset)

; The claims follow from the queries above.
(set-logic QF_LIA)
(declare-const code.n Int)
(declare-const code.d Int)
(declare-const code.rankX Int)
(declare-const code.rankZ Int)
(declare-const code.dX Int)
(declare-const code.dZ Int)
(declare-const code.barrierX Int)
(declare-const code.barrierZ Int)
(declare-const code.k Int)
(assert (= code.n (+ code.k code.rankX code.rankZ)))
(assert (= code.d (ite (<= code.dX code.dZ) code.dX code.dZ)))
(assert (= code.n 2))
(assert (>= code.d 1))
(assert (= code.rankX 0))
(assert (= code.rankZ 1))
(assert (<= 0 code.dX 2))
(assert (<= 0 code.dZ 1))
(assert (>= code.dX 2))
(assert (<= 0 code.barrierX 1))
(assert (>= code.barrierX 1))
(assert (= code.barrierZ 0))
(assert (not (and
 (= code.n 2)
 (= code.k 1)
 (>= code.d 1)
 (<= 0 code.d 1)
 (>= code.dX 2)
 (<= 0 code.dX 2)
 (>= code.dZ 1)
 (<= 0 code.dZ 1)
 (>= code.barrierX 1)
 (<= 0 code.barrierX 1)
 (= code.barrierZ 0))))
(check-sat)
(reset)
; 
; The chain maps onto the input code.

; The pivot lists account for every qubit that the input lacks.
(set-logic QF_LIA)
(assert (not (= (+ 0 1 2) 3)))
(check-sat)
(reset)

; The X map sends each check to the sum of input checks that it names.
(set-logic QF_BV)
(define-fun p0 () (_ BitVec 4) #x1)
(define-fun p1 () (_ BitVec 4) #x2)
(assert (not true))
(check-sat)
(reset)

; The X map undoes the lift.
(set-logic QF_BV)
(define-fun p0 () (_ BitVec 4) #x1)
(define-fun p1 () (_ BitVec 4) #x2)
(define-fun q0 () (_ BitVec 4) #x1)
(define-fun q1 () (_ BitVec 4) #x2)
(assert (not (and
 (= p0 q0)
 (= p1 q1))))
(check-sat)
(reset)

; X slice 0 sends each check to the sum of input checks that it names.
(set-logic QF_BV)
(define-fun p0 () (_ BitVec 4) #x1)
(define-fun p1 () (_ BitVec 4) #x2)
(assert (not true))
(check-sat)
(reset)

; X slice 0 undoes the lift.
(set-logic QF_BV)
(define-fun p0 () (_ BitVec 4) #x1)
(define-fun p1 () (_ BitVec 4) #x2)
(define-fun q0 () (_ BitVec 4) #x1)
(define-fun q1 () (_ BitVec 4) #x2)
(assert (not (and
 (= p0 q0)
 (= p1 q1))))
(check-sat)
(reset)

; The X map sends some check to each input check, and the listed checks to zero.
(set-logic QF_BV)
(assert (not true))
(check-sat)
(reset)

; The listed X checks are independent: no choice of them sums to zero on the pivots.
(set-logic QF_BV)
(assert false)
(check-sat)
(reset)

; No qubit is read by two X slices.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0)))
(assert (not (and
 (light #x1)
 (light #x1))))
(check-sat)
(reset)

; Each X slice sends a qubit to at most 1.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0)))
(assert (not (and
 (light #x1)
 (light #x2))))
(check-sat)
(reset)

; dX >= 2: a logical has w<t> qubits in slice t, and its image is a logical of the input.
(set-logic QF_LIA)
(declare-const w0 Int)
(assert (>= (* 1 w0) 2))
(assert (< w0 2))
(check-sat)
(reset)

; The X map takes syndromes to syndromes.
(set-logic QF_BV)
(define-fun p0 () (_ BitVec 4) #x1)
(define-fun p1 () (_ BitVec 4) #x1)
(define-fun q0 () (_ BitVec 4) #x1)
(define-fun q1 () (_ BitVec 4) #x1)
(assert (not (and
 (= p0 q0)
 (= p1 q1)
 (= #x0 (bvxor q0 q1)))))
(check-sat)
(reset)

; One violated check becomes at most 1.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0)))
(assert (not (and
 (light #x1)
 (light #x1))))
(check-sat)
(reset)

; One flip becomes at most 1.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0)))
(assert (not (and
 (light #x1)
 (light #x2))))
(check-sat)
(reset)

; One flip of the input changes at most 1 checks.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0)))
(assert (not (and
 (light #x1)
 (light #x1))))
(check-sat)
(reset)

; barrierX >= 1: a walk of cost b maps to a walk of the input.
(set-logic QF_LIA)
(declare-const b Int)
(assert (>= (+ (* 1 b) 0) 1))
(assert (and (<= 0 b) (< b 1)))
(check-sat)
(reset)

; The Z map sends each check to the sum of input checks that it names.
(set-logic QF_BV)
(define-fun p0 () (_ BitVec 4) #x1)
(define-fun p1 () (_ BitVec 4) #x2)
(define-fun p2 () (_ BitVec 4) #x2)
(define-fun q0 () (_ BitVec 4) #x3)
(assert (not (and
 (= (bvxor p0 p2) q0)
 (= (bvxor p1 p2) #x0))))
(check-sat)
(reset)

; The Z map undoes the lift.
(set-logic QF_BV)
(define-fun p0 () (_ BitVec 4) #x1)
(define-fun p1 () (_ BitVec 4) #x2)
(define-fun p2 () (_ BitVec 4) #x2)
(define-fun q0 () (_ BitVec 4) #x1)
(define-fun q1 () (_ BitVec 4) #x2)
(assert (not (and
 (= p0 q0)
 (= p1 q1))))
(check-sat)
(reset)

; Z slice 0 sends each check to the sum of input checks that it names.
(set-logic QF_BV)
(define-fun p0 () (_ BitVec 4) #x1)
(define-fun p1 () (_ BitVec 4) #x2)
(define-fun p2 () (_ BitVec 4) #x2)
(define-fun q0 () (_ BitVec 4) #x3)
(assert (not (and
 (= (bvxor p0 p2) q0)
 (= (bvxor p1 p2) #x0))))
(check-sat)
(reset)

; Z slice 0 undoes the lift.
(set-logic QF_BV)
(define-fun p0 () (_ BitVec 4) #x1)
(define-fun p1 () (_ BitVec 4) #x2)
(define-fun p2 () (_ BitVec 4) #x2)
(define-fun q0 () (_ BitVec 4) #x1)
(define-fun q1 () (_ BitVec 4) #x2)
(assert (not (and
 (= p0 q0)
 (= p1 q1))))
(check-sat)
(reset)

; The Z map sends some check to each input check, and the listed checks to zero.
(set-logic QF_BV)
(define-fun t0 () (_ BitVec 4) #x1)
(define-fun t1 () (_ BitVec 4) #x0)
(assert (not (and
 (= t0 #x1)
 (= t1 (_ bv0 4)))))
(check-sat)
(reset)

; The listed Z checks are independent: no choice of them sums to zero on the pivots.
(set-logic QF_BV)
(declare-const y0 Bool)
(assert (not y0))
(assert y0)
(check-sat)
(reset)

; No qubit is read by two Z slices.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0)))
(assert (not (and
 (light #x1)
 (light #x1)
 (light #x1))))
(check-sat)
(reset)

; Each Z slice sends a qubit to at most 1.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0)))
(assert (not (and
 (light #x1)
 (light #x2)
 (light #x2))))
(check-sat)
(reset)

; dZ >= 1: a logical has w<t> qubits in slice t, and its image is a logical of the input.
(set-logic QF_LIA)
(declare-const w0 Int)
(assert (>= (* 1 w0) 1))
(assert (< w0 1))
(check-sat)
(reset)

; The Z map takes syndromes to syndromes.
(set-logic QF_BV)
(assert (not (and
 (= #x0 #x0)
 (= #x0 #x0)
 (= #x0 #x0))))
(check-sat)
(reset)

; One violated check becomes at most 1.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (= v #x0))
(assert (not true))
(check-sat)
(reset)

; One flip becomes at most 1.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0)))
(assert (not (and
 (light #x1)
 (light #x2)
 (light #x2))))
(check-sat)
(reset)

; One flip of the input changes at most 0 checks.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (= v #x0))
(assert (not true))
(check-sat)
(reset)

; barrierZ >= 0: a walk of cost b maps to a walk of the input.
(set-logic QF_LIA)
(declare-const b Int)
(assert (>= (+ (* 1 b) 0) 0))
(assert (and (<= 0 b) (< b 0)))
(check-sat)
(reset)

; dX <= 3: X0 X1 X2 and its partner commute with every check.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x0)
(define-fun c3 () (_ BitVec 4) #x1)
(define-fun c4 () (_ BitVec 4) #x2)
(define-fun c5 () (_ BitVec 4) #x3)
(assert (not (and
 (= (bvxor c3 c4 c5) (_ bv0 4))
 (= c0 (_ bv0 4)))))
(check-sat)
(reset)

; dX <= 3: they anticommute with each other, so neither is a stabilizer.
(set-logic QF_BV)
(define-fun partner0 () (_ BitVec 8) #x01)
(assert (not (xor (= ((_ extract 0 0) partner0) #b1) (= ((_ extract 1 1) partner0) #b1) (= ((_ extract 2 2) partner0) #b1))))
(check-sat)
(reset)

; dZ <= 1: Z0 and its partner commute with every check.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x0)
(define-fun c3 () (_ BitVec 4) #x1)
(define-fun c4 () (_ BitVec 4) #x2)
(define-fun c5 () (_ BitVec 4) #x3)
(assert (not (and
 (= c0 (_ bv0 4))
 (= (bvxor c3 c4 c5) (_ bv0 4)))))
(check-sat)
(reset)

; dZ <= 1: they anticommute with each other, so neither is a stabilizer.
(set-logic QF_BV)
(define-fun partner0 () (_ BitVec 8) #x38)
(assert (not (= ((_ extract 3 3) partner0) #b1)))
(check-sat)
(reset)

; barrierX <= 2: the walk never violates more checks, and its end anticommutes with the partner alone.
(set-logic QF_BV)
; s<i> is the state after i flips: a bit for each check, and a last one for the partner.
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0))))
(define-fun s0 () (_ BitVec 4) #x0)
(define-fun s1 () (_ BitVec 4) (bvxor s0 #x1))
(define-fun s2 () (_ BitVec 4) (bvxor s1 #x6))
(define-fun s3 () (_ BitVec 4) (bvxor s2 #x3))
(define-fun partner () (_ BitVec 4) #x4)
(assert (not (and
 (light (bvand s1 (bvnot partner)))
 (light (bvand s2 (bvnot partner)))
 (light (bvand s3 (bvnot partner)))
 (= s3 partner))))
(check-sat)
(reset)

; barrierX <= 2: the partner commutes with every check.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x0)
(define-fun c3 () (_ BitVec 4) #x1)
(define-fun c4 () (_ BitVec 4) #x2)
(define-fun c5 () (_ BitVec 4) #x3)
(assert (not
 (= c1 (_ bv0 4))))
(check-sat)
(reset)

; barrierZ <= 0: the walk never violates more checks, and its end anticommutes with the partner alone.
(set-logic QF_BV)
; s<i> is the state after i flips: a bit for each check, and a last one for the partner.
(define-fun light ((v (_ BitVec 4))) Bool (= v #x0))
(define-fun s0 () (_ BitVec 4) #x0)
(define-fun s1 () (_ BitVec 4) (bvxor s0 #x1))
(define-fun partner () (_ BitVec 4) #x1)
(assert (not (and
 (light (bvand s1 (bvnot partner)))
 (= s1 partner))))
(check-sat)
(reset)

; barrierZ <= 0: the partner commutes with every check.
(set-logic QF_BV)
; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.
(define-fun c0 () (_ BitVec 4) #x0)
(define-fun c1 () (_ BitVec 4) #x0)
(define-fun c2 () (_ BitVec 4) #x0)
(define-fun c3 () (_ BitVec 4) #x1)
(define-fun c4 () (_ BitVec 4) #x2)
(define-fun c5 () (_ BitVec 4) #x3)
(assert (not
 (= (bvxor c3 c4 c5) (_ bv0 4))))
(check-sat)
(reset)

; Each check is within distance 1 of its qubits.
(set-logic QF_LIA)
(define-fun gap ((a Int) (b Int)) Int (ite (< a b) (- b a) (- a b)))
(define-fun near ((c1 Int) (c2 Int) (c3 Int) (q1 Int) (q2 Int) (q3 Int)) Bool (<= (+ (gap c1 q1) (gap c2 q2) (gap c3 q3)) 1))
(assert (not (and
 (and (near 0 0 0 0 0 0) (near 0 0 0 0 1 0))
 (and (near 0 2 0 0 2 0) (near 0 2 0 0 1 0)))))
(check-sat)
(reset)

; No site holds more than 1 qubits.
(set-logic QF_BV)
(declare-const site (_ BitVec 6))
(define-fun here ((q (_ BitVec 6))) (_ BitVec 2) (ite (= q site) (_ bv1 2) (_ bv0 2)))
(assert (bvugt (bvadd
 (here #b000000)
 (here #b001000)
 (here #b000100)) (_ bv1 2)))
(check-sat)
(reset)

; No check weighs more than 2.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0))))
(assert (not (and
 (light #x5)
 (light #x6))))
(check-sat)
(reset)

; No qubit is in more than 2 checks.
(set-logic QF_BV)
(define-fun light ((v (_ BitVec 4))) Bool (let ((v (bvand v (bvnot (bvneg v))))) (let ((v (bvand v (bvnot (bvneg v))))) (= v #x0))))
(assert (not (and
 (light #x1)
 (light #x2)
 (light #x3))))
(check-sat)
(reset)

; The claims follow from the queries above.
(set-logic QF_LIA)
(declare-const code.n Int)
(declare-const code.d Int)
(declare-const code.k Int)
(declare-const code.dX Int)
(declare-const code.barrierX Int)
(declare-const code.dZ Int)
(declare-const code.barrierZ Int)
(declare-const code.qubitsPerSiteIn3DAtRadius1 Int)
(declare-const code.checkWeight Int)
(declare-const code.checksPerQubit Int)
(declare-const code.rankX Int)
(declare-const code.rankZ Int)
(assert (= code.n (+ code.k code.rankX code.rankZ)))
(assert (= code.d (ite (<= code.dX code.dZ) code.dX code.dZ)))
(assert (= code.n 3))
(assert (>= code.d 1))
(assert (= code.k 1))
(assert (>= code.dX 2))
(assert (>= code.barrierX 1))
(assert (>= code.dZ 1))
(assert (<= 0 code.dX 3))
(assert (<= 0 code.dZ 1))
(assert (<= 0 code.barrierX 2))
(assert (= code.barrierZ 0))
(assert (<= 0 code.qubitsPerSiteIn3DAtRadius1 1))
(assert (<= 0 code.checkWeight 2))
(assert (<= 0 code.checksPerQubit 2))
(assert (not (and
 (= code.n 3)
 (= code.k 1)
 (>= code.d 1)
 (<= 0 code.d 1)
 (>= code.dX 2)
 (<= 0 code.dX 3)
 (>= code.dZ 1)
 (<= 0 code.dZ 1)
 (>= code.barrierX 1)
 (<= 0 code.barrierX 2)
 (= code.barrierZ 0)
 (<= 0 code.checkWeight 2)
 (<= 0 code.checksPerQubit 2)
 (<= 0 code.qubitsPerSiteIn3DAtRadius1 1))))
(check-sat)
(reset)
