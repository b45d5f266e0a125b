; unchecked recipe "directional(word=NE2N, torus=all)": part of a certificate
; This file speaks of the data in it. Only `certify check` compares that data with the recipe.
; Stated by this file: the checks commute on every even torus
; NOT established by this file: k
; Taken as given: these two polynomials, which Certify derives, are the checks of the word
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.
; u and v shift by (2,0) and (0,2). The X check is (u v + u^2 v, 1 + u^2 v) and the Z check is (v + u^2 v^2, v + u v).

; The checks commute on every torus.
(set-logic ALL)
; Fix any torus and any two checks. Whether two of their terms meet depends only on their difference.
(declare-fun meet (Int Int) (_ BitVec 1))
(assert (= (bvxor (meet (- 1 0) (- 1 1)) (meet (- 1 2) (- 1 2)) (meet (- 2 0) (- 1 1)) (meet (- 2 2) (- 1 2)) (meet (- 0 0) (- 0 1)) (meet (- 0 1) (- 0 1)) (meet (- 2 0) (- 1 1)) (meet (- 2 1) (- 1 1))) #b1))
(check-sat)
(reset)

; 1 + u is in the ideal of the X check.
(set-logic QF_BV)
; (u^-1 v^-1) (u v + u^2 v) + (0) (1 + u^2 v) + (1) (1 + u) = 0, where u shifts by 1 bit and v by 4.
(define-fun p0 () (_ BitVec 12) #x060)
(define-fun p1 () (_ BitVec 12) #x041)
(define-fun p2 () (_ BitVec 12) #x003)
(assert (not (= (bvxor (bvshl p0 (_ bv0 12)) (bvshl p2 (_ bv5 12))) (_ bv0 12))))
(check-sat)
(reset)

; 1 + v is in the ideal of the X check.
(set-logic QF_BV)
; (u^-2 v^-1 + u^-1) (u v + u^2 v) + (u^-1) (1 + u^2 v) + (1) (1 + v) = 0, where u shifts by 1 bit and v by 5.
(define-fun p0 () (_ BitVec 16) #x00c0)
(define-fun p1 () (_ BitVec 16) #x0081)
(define-fun p2 () (_ BitVec 16) #x0021)
(assert (not (= (bvxor (bvshl p0 (_ bv0 16)) (bvshl p0 (_ bv6 16)) (bvshl p1 (_ bv6 16)) (bvshl p2 (_ bv7 16))) (_ bv0 16))))
(check-sat)
(reset)

; For each class t<Lx>_<twist>_<Ly> of tori, the X relations on 1x1 cells have the basis given.
(set-logic QF_BV)
; r<i> are the rows and c<j> the columns. Each relation sums to zero, and of the rows settled so far holds only its pivot.
; Each step's sum of columns has one unsettled row, which it settles. In the end s<i> holds every row.
(define-fun t0_0_0.r0 () (_ BitVec 4) #x0)
(define-fun t0_0_0.c0 () (_ BitVec 4) #x0)
(define-fun t0_0_0.c1 () (_ BitVec 4) #x0)
(define-fun t0_0_0.c2 () (_ BitVec 4) #x0)
(define-fun t0_0_0.c3 () (_ BitVec 4) #x0)
(define-fun t0_0_0.s0 () (_ BitVec 4) (bvor (_ bv0 4) (bvshl (_ bv1 4) (_ bv0 4))))
(assert (not (and
 (= t0_0_0.r0 (_ bv0 4))
 (= (bvand #x1 (_ bv0 4)) (_ bv0 4))
 (= (bvand #x1 t0_0_0.s0) (bvshl (_ bv1 4) (_ bv0 4)))
 (= t0_0_0.s0 #x1))))
(check-sat)
(reset)

; 1 + u is in the ideal of the Z check.
(set-logic QF_BV)
; (0) (v + u^2 v^2) + (v^-1) (v + u v) + (1) (1 + u) = 0, where u shifts by 1 bit and v by 3.
(define-fun p0 () (_ BitVec 12) #x108)
(define-fun p1 () (_ BitVec 12) #x018)
(define-fun p2 () (_ BitVec 12) #x003)
(assert (not (= (bvxor (bvshl p1 (_ bv0 12)) (bvshl p2 (_ bv3 12))) (_ bv0 12))))
(check-sat)
(reset)

; 1 + v is in the ideal of the Z check.
(set-logic QF_BV)
; (u^-1 v^-1) (v + u^2 v^2) + (u^-1 v^-1 + 1) (v + u v) + (1) (1 + v) = 0, where u shifts by 1 bit and v by 4.
(define-fun p0 () (_ BitVec 16) #x0410)
(define-fun p1 () (_ BitVec 16) #x0030)
(define-fun p2 () (_ BitVec 16) #x0011)
(assert (not (= (bvxor (bvshl p0 (_ bv0 16)) (bvshl p1 (_ bv0 16)) (bvshl p1 (_ bv5 16)) (bvshl p2 (_ bv5 16))) (_ bv0 16))))
(check-sat)
(reset)

; For each class t<Lx>_<twist>_<Ly> of tori, the Z relations on 1x1 cells have the basis given.
(set-logic QF_BV)
; r<i> are the rows and c<j> the columns. Each relation sums to zero, and of the rows settled so far holds only its pivot.
; Each step's sum of columns has one unsettled row, which it settles. In the end s<i> holds every row.
(define-fun t0_0_0.r0 () (_ BitVec 4) #x0)
(define-fun t0_0_0.c0 () (_ BitVec 4) #x0)
(define-fun t0_0_0.c1 () (_ BitVec 4) #x0)
(define-fun t0_0_0.c2 () (_ BitVec 4) #x0)
(define-fun t0_0_0.c3 () (_ BitVec 4) #x0)
(define-fun t0_0_0.s0 () (_ BitVec 4) (bvor (_ bv0 4) (bvshl (_ bv1 4) (_ bv0 4))))
(assert (not (and
 (= t0_0_0.r0 (_ bv0 4))
 (= (bvand #x1 (_ bv0 4)) (_ bv0 4))
 (= (bvand #x1 t0_0_0.s0) (bvshl (_ bv1 4) (_ bv0 4)))
 (= t0_0_0.s0 #x1))))
(check-sat)
(reset)

; On every class of tori, k is the sum of the two dimensions.
(set-logic QF_LIA)
(define-fun k ((Lx Int) (twist Int) (Ly Int)) Int 2)
(assert (not
 (= (k 0 0 0) (+ 1 1))))
(check-sat)
(reset)
