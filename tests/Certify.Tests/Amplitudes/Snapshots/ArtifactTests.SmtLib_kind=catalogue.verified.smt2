; mere name "catalogue": 2 codes of distance at least 2
; This file speaks of the data in it. No recipe comes with that data, and its name proves nothing.
; Taken as given: the square roots of probabilities that meet these conditions are a code of distance 2
; Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.
; Probabilities are positive, add up to 1, and lie in their classes. For each qubit q, it is 1 with the same probability in
; every state, and the strings stay distinct when it is erased: so X and Y on q have no matrix elements, and Z has equal ones.

; entries 1 to 2 have codes of distance at least 2
(set-logic ALL)
; sslp(m=4, w=[1,1,1,1], s=[0,2], d=2)
(define-fun residue0 ((s (_ BitVec 4))) Int (mod (+ (ite (= ((_ extract 3 3) s) #b1) 1 0) (ite (= ((_ extract 2 2) s) #b1) 1 0) (ite (= ((_ extract 1 1) s) #b1) 1 0) (ite (= ((_ extract 0 0) s) #b1) 1 0)) 4))
(define-fun qubit0 ((q (_ BitVec 4))) Bool (and
 (= (+ (ite (= (bvand #b0000 q) #b0000) 0.0 (/ 1.0 2.0)) (ite (= (bvand #b1111 q) #b0000) 0.0 (/ 1.0 2.0))) (+ (ite (= (bvand #b0011 q) #b0000) 0.0 (/ 1.0 6.0)) (ite (= (bvand #b0101 q) #b0000) 0.0 (/ 1.0 6.0)) (ite (= (bvand #b0110 q) #b0000) 0.0 (/ 1.0 6.0)) (ite (= (bvand #b1001 q) #b0000) 0.0 (/ 1.0 6.0)) (ite (= (bvand #b1010 q) #b0000) 0.0 (/ 1.0 6.0)) (ite (= (bvand #b1100 q) #b0000) 0.0 (/ 1.0 6.0))))
 (distinct (bvor #b0000 q) (bvor #b1111 q) (bvor #b0011 q) (bvor #b0101 q) (bvor #b0110 q) (bvor #b1001 q) (bvor #b1010 q) (bvor #b1100 q))))
(define-fun code0 () Bool (and
 (= 2 2)
 (= 2 2)
 (= 0 (residue0 #b0000) (residue0 #b1111))
 (= 2 (residue0 #b0011) (residue0 #b0101) (residue0 #b0110) (residue0 #b1001) (residue0 #b1010) (residue0 #b1100))
 (= 1.0 (+ (/ 1.0 2.0) (/ 1.0 2.0)))
 (= 1.0 (+ (/ 1.0 6.0) (/ 1.0 6.0) (/ 1.0 6.0) (/ 1.0 6.0) (/ 1.0 6.0) (/ 1.0 6.0)))
 (and (> (/ 1.0 2.0) 0.0) (> (/ 1.0 6.0) 0.0))
 (and (qubit0 #b0001) (qubit0 #b0010) (qubit0 #b0100) (qubit0 #b1000))))
; sslp(m=7, w=[1,1,2,2,2], s=[0,4], d=2)
(define-fun residue1 ((s (_ BitVec 5))) Int (mod (+ (ite (= ((_ extract 4 4) s) #b1) 1 0) (ite (= ((_ extract 3 3) s) #b1) 1 0) (ite (= ((_ extract 2 2) s) #b1) 2 0) (ite (= ((_ extract 1 1) s) #b1) 2 0) (ite (= ((_ extract 0 0) s) #b1) 2 0)) 7))
(define-fun qubit1 ((q (_ BitVec 5))) Bool (and
 (= (+ (ite (= (bvand #b00000 q) #b00000) 0.0 (/ 3.0 7.0)) (ite (= (bvand #b01111 q) #b00000) 0.0 (/ 2.0 7.0)) (ite (= (bvand #b10111 q) #b00000) 0.0 (/ 2.0 7.0))) (+ (ite (= (bvand #b00011 q) #b00000) 0.0 (/ 1.0 7.0)) (ite (= (bvand #b00101 q) #b00000) 0.0 (/ 1.0 7.0)) (ite (= (bvand #b00110 q) #b00000) 0.0 (/ 3.0 7.0)) (ite (= (bvand #b11001 q) #b00000) 0.0 (/ 2.0 7.0))))
 (distinct (bvor #b00000 q) (bvor #b01111 q) (bvor #b10111 q) (bvor #b00011 q) (bvor #b00101 q) (bvor #b00110 q) (bvor #b11001 q))))
(define-fun code1 () Bool (and
 (= 2 2)
 (= 2 2)
 (= 0 (residue1 #b00000) (residue1 #b01111) (residue1 #b10111))
 (= 4 (residue1 #b00011) (residue1 #b00101) (residue1 #b00110) (residue1 #b11001))
 (= 1.0 (+ (/ 3.0 7.0) (/ 2.0 7.0) (/ 2.0 7.0)))
 (= 1.0 (+ (/ 1.0 7.0) (/ 1.0 7.0) (/ 3.0 7.0) (/ 2.0 7.0)))
 (and (> (/ 3.0 7.0) 0.0) (> (/ 2.0 7.0) 0.0) (> (/ 1.0 7.0) 0.0))
 (and (qubit1 #b00001) (qubit1 #b00010) (qubit1 #b00100) (qubit1 #b01000) (qubit1 #b10000))))
(assert (not (and true
 code0
 code1
 true)))
(check-sat)
(reset)
