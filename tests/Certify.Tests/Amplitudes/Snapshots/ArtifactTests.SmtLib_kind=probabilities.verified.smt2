; unchecked recipe "sslp(m=7, w=[1,1,2,2,2], s=[0,4], d=2)": ((5,2,>=2))
; This file speaks of the data in it. Only `certify check` compares that data with the recipe.
; Taken as given: the square roots of probabilities that meet these conditions are a code of distance 2
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.
; Probabilities are positive, add up to 1, and lie in their classes. For each qubit q, it is 1 with the same probability in
; every state, and the strings stay distinct when it is erased: so X and Y on q have no matrix elements, and Z has equal ones.

; the probabilities give a ((5,2,>=2)) code with state j supported on the strings x with w.x = s[j] (mod 7), for w = [1,1,2,2,2] and s = [0,4]
(set-logic ALL)
; sslp(m=7, w=[1,1,2,2,2], s=[0,4], d=2)
(define-fun residue0 ((s (_ BitVec 5))) Int (mod (+ (ite (= ((_ extract 4 4) s) #b1) 1 0) (ite (= ((_ extract 3 3) s) #b1) 1 0) (ite (= ((_ extract 2 2) s) #b1) 2 0) (ite (= ((_ extract 1 1) s) #b1) 2 0) (ite (= ((_ extract 0 0) s) #b1) 2 0)) 7))
(define-fun qubit0 ((q (_ BitVec 5))) Bool (and
 (= (+ (ite (= (bvand #b00000 q) #b00000) 0.0 (/ 3.0 7.0)) (ite (= (bvand #b01111 q) #b00000) 0.0 (/ 2.0 7.0)) (ite (= (bvand #b10111 q) #b00000) 0.0 (/ 2.0 7.0))) (+ (ite (= (bvand #b00011 q) #b00000) 0.0 (/ 1.0 7.0)) (ite (= (bvand #b00101 q) #b00000) 0.0 (/ 1.0 7.0)) (ite (= (bvand #b00110 q) #b00000) 0.0 (/ 3.0 7.0)) (ite (= (bvand #b11001 q) #b00000) 0.0 (/ 2.0 7.0))))
 (distinct (bvor #b00000 q) (bvor #b01111 q) (bvor #b10111 q) (bvor #b00011 q) (bvor #b00101 q) (bvor #b00110 q) (bvor #b11001 q))))
(define-fun code0 () Bool (and
 (= 2 2)
 (= 2 2)
 (= 0 (residue0 #b00000) (residue0 #b01111) (residue0 #b10111))
 (= 4 (residue0 #b00011) (residue0 #b00101) (residue0 #b00110) (residue0 #b11001))
 (= 1.0 (+ (/ 3.0 7.0) (/ 2.0 7.0) (/ 2.0 7.0)))
 (= 1.0 (+ (/ 1.0 7.0) (/ 1.0 7.0) (/ 3.0 7.0) (/ 2.0 7.0)))
 (and (> (/ 3.0 7.0) 0.0) (> (/ 2.0 7.0) 0.0) (> (/ 1.0 7.0) 0.0))
 (and (qubit0 #b00001) (qubit0 #b00010) (qubit0 #b00100) (qubit0 #b01000) (qubit0 #b10000))))
(assert (not (and true
 code0
 true)))
(check-sat)
(reset)
