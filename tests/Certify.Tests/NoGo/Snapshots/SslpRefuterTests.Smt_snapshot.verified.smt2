; unchecked recipe "sslp(m=3, w=[1,1], s=[0,2], d=2)": impossible
; This file speaks of the data in it. Only `certify check` compares that data with the recipe.
; Taken as given: each hypothesis is one of the Knill-Laflamme conditions, and so holds in every such code
; Taken as given: a sum of multiples of zeros is zero, so the steps together contradict the hypotheses
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.
; There is no ((2,2,>=2)) code with state j supported on the strings x with w.x = s[j] (mod 3), for w = [1,1] and s = [0,2].
; Qubit 1 is the leftmost bit of a string.

; the strings of residue 0 are those listed for state 0
(set-logic QF_BV)
(declare-const s (_ BitVec 2))
(assert (xor (= (bvurem (bvadd (ite (= ((_ extract 1 1) s) #b1) (_ bv1 4) (_ bv0 4)) (ite (= ((_ extract 0 0) s) #b1) (_ bv1 4) (_ bv0 4))) (_ bv3 4)) (_ bv0 4))
 (= s #b00)))
(check-sat)
(reset)

; the strings of residue 2 are those listed for state 1
(set-logic QF_BV)
(declare-const s (_ BitVec 2))
(assert (xor (= (bvurem (bvadd (ite (= ((_ extract 1 1) s) #b1) (_ bv1 4) (_ bv0 4)) (ite (= ((_ extract 0 0) s) #b1) (_ bv1 4) (_ bv0 4))) (_ bv3 4)) (_ bv2 4))
 (= s #b11)))
(check-sat)
(reset)

; hypothesis 0 is Re(<0|I|0> - 1), for an operator of weight below 2
(set-logic ALL)
(declare-const v0 Real)
(declare-const v1 Real)
(declare-const v2 Real)
(declare-const v3 Real)
(define-fun re0 ((s (_ BitVec 2))) Real (ite (= s #b00) v0 0.0))
(define-fun im0 ((s (_ BitVec 2))) Real (ite (= s #b00) v1 0.0))
(define-fun x () (_ BitVec 2) #b00)
(define-fun z () (_ BitVec 2) #b00)
(define-fun weight ((s (_ BitVec 2))) Int (+ (ite (= ((_ extract 1 1) s) #b1) 1 0) (ite (= ((_ extract 0 0) s) #b1) 1 0)))
; The operator takes |s> to i^(turns s) |x xor s>.
(define-fun turns ((s (_ BitVec 2))) Int (mod (+ (weight (bvand x z)) (* 2 (weight (bvand z s)))) 4))
(define-fun pick ((k Int) (p Real) (q Real)) Real (ite (= k 0) p (ite (= k 1) q (ite (= k 2) (- p) (- q)))))
; The real part of i^(turns s) (a - ib) (c + id).
(define-fun re ((s (_ BitVec 2)) (a Real) (b Real) (c Real) (d Real)) Real (pick (turns s) (+ (* a c) (* b d)) (- (* b c) (* a d))))
(define-fun hypothesis () Real (+ (* v1 v1) (* v0 v0) (- 1)))
(assert (not (and (< (weight (bvor x z)) 2) (= hypothesis (- (re #b00 (re0 (bvxor x #b00)) (im0 (bvxor x #b00)) (re0 #b00) (im0 #b00)) 1.0)))))
(check-sat)
(reset)

; hypothesis 1 is Re(<1|I|1> - 1), for an operator of weight below 2
(set-logic ALL)
(declare-const v0 Real)
(declare-const v1 Real)
(declare-const v2 Real)
(declare-const v3 Real)
(define-fun re0 ((s (_ BitVec 2))) Real (ite (= s #b00) v0 0.0))
(define-fun im0 ((s (_ BitVec 2))) Real (ite (= s #b00) v1 0.0))
(define-fun re1 ((s (_ BitVec 2))) Real (ite (= s #b11) v2 0.0))
(define-fun im1 ((s (_ BitVec 2))) Real (ite (= s #b11) v3 0.0))
(define-fun x () (_ BitVec 2) #b00)
(define-fun z () (_ BitVec 2) #b00)
(define-fun weight ((s (_ BitVec 2))) Int (+ (ite (= ((_ extract 1 1) s) #b1) 1 0) (ite (= ((_ extract 0 0) s) #b1) 1 0)))
; The operator takes |s> to i^(turns s) |x xor s>.
(define-fun turns ((s (_ BitVec 2))) Int (mod (+ (weight (bvand x z)) (* 2 (weight (bvand z s)))) 4))
(define-fun pick ((k Int) (p Real) (q Real)) Real (ite (= k 0) p (ite (= k 1) q (ite (= k 2) (- p) (- q)))))
; The real part of i^(turns s) (a - ib) (c + id).
(define-fun re ((s (_ BitVec 2)) (a Real) (b Real) (c Real) (d Real)) Real (pick (turns s) (+ (* a c) (* b d)) (- (* b c) (* a d))))
(define-fun hypothesis () Real (+ (* v3 v3) (* v2 v2) (- 1)))
(assert (not (and (< (weight (bvor x z)) 2) (= hypothesis (- (re #b11 (re1 (bvxor x #b11)) (im1 (bvxor x #b11)) (re1 #b11) (im1 #b11)) 1.0)))))
(check-sat)
(reset)

; hypothesis 2 is Re(<1|Z2|1> - <0|Z2|0>), for an operator of weight below 2
(set-logic ALL)
(declare-const v0 Real)
(declare-const v1 Real)
(declare-const v2 Real)
(declare-const v3 Real)
(define-fun re0 ((s (_ BitVec 2))) Real (ite (= s #b00) v0 0.0))
(define-fun im0 ((s (_ BitVec 2))) Real (ite (= s #b00) v1 0.0))
(define-fun re1 ((s (_ BitVec 2))) Real (ite (= s #b11) v2 0.0))
(define-fun im1 ((s (_ BitVec 2))) Real (ite (= s #b11) v3 0.0))
(define-fun x () (_ BitVec 2) #b00)
(define-fun z () (_ BitVec 2) #b01)
(define-fun weight ((s (_ BitVec 2))) Int (+ (ite (= ((_ extract 1 1) s) #b1) 1 0) (ite (= ((_ extract 0 0) s) #b1) 1 0)))
; The operator takes |s> to i^(turns s) |x xor s>.
(define-fun turns ((s (_ BitVec 2))) Int (mod (+ (weight (bvand x z)) (* 2 (weight (bvand z s)))) 4))
(define-fun pick ((k Int) (p Real) (q Real)) Real (ite (= k 0) p (ite (= k 1) q (ite (= k 2) (- p) (- q)))))
; The real part of i^(turns s) (a - ib) (c + id).
(define-fun re ((s (_ BitVec 2)) (a Real) (b Real) (c Real) (d Real)) Real (pick (turns s) (+ (* a c) (* b d)) (- (* b c) (* a d))))
(define-fun hypothesis () Real (+ (* (- 1) v3 v3) (* (- 1) v2 v2) (* (- 1) v1 v1) (* (- 1) v0 v0)))
(assert (not (and (< (weight (bvor x z)) 2) (= hypothesis (- (re #b11 (re1 (bvxor x #b11)) (im1 (bvxor x #b11)) (re1 #b11) (im1 #b11)) (re #b00 (re0 (bvxor x #b00)) (im0 (bvxor x #b00)) (re0 #b00) (im0 #b00)))))))
(check-sat)
(reset)
; hk is hypothesis k and sk is step k. A sum of multiples of zeros is zero, so every step is; but the last is positive.

; step 0 is a sum of multiples of its premises
(set-logic QF_NRA)
(declare-const v0 Real)
(declare-const v1 Real)
(declare-const v2 Real)
(declare-const v3 Real)
(define-fun h0 () Real (+ (* v1 v1) (* v0 v0) (- 1)))
(define-fun h1 () Real (+ (* v3 v3) (* v2 v2) (- 1)))
(define-fun h2 () Real (+ (* (- 1) v3 v3) (* (- 1) v2 v2) (* (- 1) v1 v1) (* (- 1) v0 v0)))
(define-fun s0 () Real 1)
(assert (not (= s0 (+ (* (/ (- 1) 2) h0) (* (/ (- 1) 2) h1) (* (/ (- 1) 2) h2)))))
(check-sat)
(reset)

; the last step is the constant plus the squares
(set-logic QF_NRA)
(define-fun s0 () Real 1)
(assert (not (= s0 1)))
(check-sat)
(reset)

; the constant is positive and no square is negative, whatever its root r
(set-logic QF_NRA)
(declare-const r Real)
(assert (<= 1 0))
(check-sat)
(reset)
