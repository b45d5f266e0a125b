; unchecked recipe "sslp(m=3, w=[1,1], s=[0,2], d=2)": impossible
; This file speaks of the data in it. Only `certify check` compares that data with the recipe.
; Taken as given: in a code the first sum would be a mean of the others, and so could not be negative
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.
; The sum of multiplier * <state|Z...|state> would be negative in a code, by the first query, and cannot be, by the others.

; the multipliers of each light Z operator cancel, and those of the norms have a negative sum
(set-logic QF_LIA)
(assert (not (and true
 (< (+ (- 1) (- 1)) 0)
 (<= 0 0 1)
 (<= 0 1 1)
 (and (= (+ 1 (- 1)) 0) (< 1 2)) ; Z2
 (and (= (+ 1 (- 1)) 0) (< 1 2)) ; Z1
 true)))
(check-sat)
(reset)

; the operators of state 0 add up to at least 0 on every string x of its class
(set-logic QF_BV)
(declare-const x1 Bool)
(declare-const x2 Bool)
(assert (= (bvurem (bvadd (ite x1 (_ bv1 5) (_ bv0 5)) (ite x2 (_ bv1 5) (_ bv0 5))) (_ bv3 5)) (_ bv0 5)))
(assert (bvslt (bvadd (ite false (_ bv1 5) (bvneg (_ bv1 5))) (ite x2 (bvneg (_ bv1 5)) (_ bv1 5)) (ite x1 (bvneg (_ bv1 5)) (_ bv1 5))) (_ bv0 5)))
(check-sat)
(reset)

; the operators of state 1 add up to at least 0 on every string x of its class
(set-logic QF_BV)
(declare-const x1 Bool)
(declare-const x2 Bool)
(assert (= (bvurem (bvadd (ite x1 (_ bv1 5) (_ bv0 5)) (ite x2 (_ bv1 5) (_ bv0 5))) (_ bv3 5)) (_ bv2 5)))
(assert (bvslt (bvadd (ite false (_ bv1 5) (bvneg (_ bv1 5))) (ite x2 (_ bv1 5) (bvneg (_ bv1 5))) (ite x1 (_ bv1 5) (bvneg (_ bv1 5)))) (_ bv0 5)))
(check-sat)
(reset)
