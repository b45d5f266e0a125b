import Certify.Search.Syndrome
/- The columns that are still free, as one number: the `room` has the prime of a free column at most once, and that of an
excluded column many times. Checks share no free column if the product of their primes divides the room. -/
namespace Certify.Search

noncomputable def prime (t : Problem) (q : Nat) : Nat := nth 1 t.primes q
noncomputable def square (t : Problem) (q : Nat) : Nat := Nat.mul (prime t q) (prime t q)
noncomputable def filler (t : Problem) (q : Nat) : Nat := power (prime t q) t.degree

/-- Every column of `v` is free. -/
def Room (t : Problem) (room : Nat) (v : Bits) : Prop := 0 < room ∧ ∀ q, q < t.n → v q = true → ¬ Divides (square t q) room

def Coprime (t : Problem) : Prop := ∀ q, q < t.n → 0 < prime t q ∧ cofactor t.primes t.n q * nth 0 t.inverses q % prime t q = 1

noncomputable def checkCoprime (t : Problem) : Bool :=
  allBelow (fun q => both (Nat.ble 1 (prime t q)) (Nat.beq (Nat.mod (Nat.mul (cofactor t.primes t.n q) (nth 0 t.inverses q)) (prime t q)) 1)) t.n

theorem of_checkCoprime {t : Problem} (ok : checkCoprime t = true) : Coprime t :=
  fun q less => ⟨Nat.le_of_ble_eq_true (of_both (of_allBelow ok q less)).1, Nat.eq_of_beq_eq_true (of_both (of_allBelow ok q less)).2⟩

theorem cancel_prime {t : Problem} (coprime : Coprime t) {q p a : Nat} (first : q < t.n) (second : p < t.n) (ne : ¬ p = q)
    (h : Divides (prime t q) (a * prime t p)) : Divides (prime t q) a :=
  have multiple : Divides (prime t q) (a * (cofactor t.primes t.n q * nth 0 t.inverses q)) :=
    divides_trans h (divides_mul ⟨1, (Nat.mul_one a).symm⟩
      (divides_trans (divides_cofactor (coprime q first).1 first second ne) (divides_left _ _)))
  have inverse : (cofactor t.primes t.n q * nth 0 t.inverses q) % prime t q = 1 % prime t q :=
    (mod_mod _ _).symm.trans (congrArg (fun x : Nat => x % prime t q) (coprime q first).2)
  divides_of_mod (((mod_mul (Eq.refl (a % prime t q)) inverse).trans (congrArg (fun x : Nat => x % prime t q) (Nat.mul_one a))).symm.trans
    (mod_of_divides multiple))

theorem divides_of_square {p a : Nat} (positive : 0 < p) (h : Divides (p * p) (p * a)) : Divides p a :=
  Exists.elim h (fun k e => ⟨k, Nat.eq_of_mul_eq_mul_left positive (e.trans (Nat.mul_assoc p p k))⟩)

theorem room_mul {t : Problem} (coprime : Coprime t) {room p : Nat} {v : Bits} (less : p < t.n) (absent : v p = false)
    (h : Room t room v) : Room t (room * prime t p) v := by
  refine ⟨Nat.mul_pos h.1 (coprime p less).1, fun q inside yes twice => h.2 q inside yes ?_⟩
  have ne : ¬ p = q := fun e => bool_absurd ((congrArg v e).trans yes) absent
  refine Exists.elim (cancel_prime coprime inside less ne (divides_trans (divides_left (prime t q) (prime t q)) twice)) (fun k e => ?_)
  have again : Divides (prime t q) k := cancel_prime coprime inside less ne (divides_of_square (coprime q inside).1
    (divides_of_eq ((congrArg (fun x : Nat => x * prime t p) e).trans (Nat.mul_assoc _ _ _)) twice))
  exact divides_of_eq e.symm (divides_mul ⟨1, (Nat.mul_one (prime t q)).symm⟩ again)

theorem room_exclude {t : Problem} (coprime : Coprime t) {room p : Nat} {v : Bits} (less : p < t.n) (absent : v p = false)
    (h : Room t room v) : Room t (Nat.mul room (filler t p)) v := by
  have each : ∀ e, Room t (room * power (prime t p) e) v := by
    intro e
    induction e with
    | zero => exact Eq.subst (motive := fun x => Room t x v) (Nat.mul_one room).symm h
    | succ e ih =>
      exact Eq.subst (motive := fun x => Room t x v)
        ((Nat.mul_assoc room (power (prime t p) e) (prime t p)).trans (congrArg (fun x : Nat => room * x) (Nat.mul_comm _ _)))
        (room_mul coprime less absent ih)
  exact each t.degree

theorem room_start {t : Problem} (coprime : Coprime t) (v : Bits) : Room t (product t.primes t.n) v := by
  have positive : ∀ n, n ≤ t.n → 0 < product t.primes n := by
    intro n
    induction n with
    | zero => exact fun _ => Nat.zero_lt_succ 0
    | succ n ih => exact fun less => Nat.mul_pos (ih (Nat.le_of_succ_le less)) (coprime n less).1
  refine ⟨positive t.n (Nat.le_refl _), fun q less _ twice => Nat.succ_ne_zero 0 ((coprime q less).2.symm.trans (mod_of_divides ?_))⟩
  exact divides_trans (divides_of_square (coprime q less).1 (divides_of_eq (mul_cofactor (coprime q less).1 less) twice)) (divides_left _ _)

noncomputable def excluded (t : Problem) (room q : Nat) : Bool := Nat.beq (Nat.mod room (square t q)) (nat_lit 0)

theorem of_excluded {t : Problem} {room q : Nat} {v : Bits} (h : Room t room v) (less : q < t.n) (yes : excluded t room q = true) :
    v q = false :=
  false_of_not_true (fun present => h.2 q less present (divides_of_mod (Nat.eq_of_beq_eq_true yes)))

noncomputable def primesOf (t : Problem) (row : List Nat) : Nat :=
  @List.rec Nat (fun _ => Nat) (nat_lit 1) (fun q _ rest => Nat.mul (prime t q) rest) row

theorem divides_primesOf (t : Problem) {row : List Nat} : ∀ q, Mem q row → Divides (prime t q) (primesOf t row) := by
  induction row with
  | nil => exact forall_nil
  | cons p row ih =>
    exact forall_cons (p := fun q => Divides (prime t q) (prime t p * primesOf t row)) (divides_left _ _)
      (fun q m => divides_trans (ih q m) (divides_right _ _))

noncomputable def checkPrimes (t : Problem) (c : Nat) : Nat := primesOf t (nth [] t.checks c)

noncomputable def radix (t : Problem) : Nat := t.base

/-- The primes of the next `count` checks that the advice names, each written plus one; 0 unless all are violated. -/
noncomputable def picks (t : Problem) (y count : Nat) : Nat → Nat :=
  @Nat.rec (fun _ => Nat → Nat) (fun _ => nat_lit 1)
    (fun _ next advice => @Nat.rec (fun _ => Nat) (nat_lit 0)
      (fun c _ => @Bool.rec (fun _ => Nat) (Nat.mul (checkPrimes t c) (next (Nat.div advice (radix t)))) (nat_lit 0)
        (Nat.beq (Nat.mod y (modulus t c)) (nat_lit 0)))
      (Nat.mod advice (radix t)))
    count

theorem picks_cases (t : Problem) (y count advice : Nat) : picks t y (count + 1) advice = 0 ∨ ∃ c,
    Nat.beq (Nat.mod y (modulus t c)) 0 = false ∧ picks t y (count + 1) advice = checkPrimes t c * picks t y count (Nat.div advice (radix t)) := by
  have generic : ∀ (test : Nat → Bool) (f : Nat → Nat) (digit result : Nat),
      result = @Nat.rec (fun _ => Nat) 0 (fun c _ => @Bool.rec (fun _ => Nat) (f c) 0 (test c)) digit →
      result = 0 ∨ ∃ c, test c = false ∧ result = f c := by
    intro test f digit result
    cases digit with
    | zero => exact Or.inl
    | succ c =>
      exact fun e => or_elim (bool_cases (test c))
        (fun no => Or.inr ⟨c, no, e.trans (congrArg (fun b => @Bool.rec (fun _ => Nat) (f c) 0 b) no)⟩)
        (fun yes => Or.inl (e.trans (congrArg (fun b => @Bool.rec (fun _ => Nat) (f c) 0 b) yes)))
  exact generic (fun c => Nat.beq (Nat.mod y (modulus t c)) 0) (fun c => checkPrimes t c * picks t y count (Nat.div advice (radix t)))
    (Nat.mod advice (radix t)) _ rfl

/-- Violated checks that share no free column each need a column of their own. -/
theorem picks_le {t : Problem} (valid : Encodable t) {room : Nat} {v : Bits} (within : Within t.n v) (free : Room t room v) (count : Nat) :
    ∀ advice, Divides (picks t (encode t v) count advice) room →
      count ≤ weight t.n (fun q => v q && Nat.beq (picks t (encode t v) count advice % prime t q) 0) := by
  induction count with
  | zero => exact fun _ _ => Nat.zero_le _
  | succ count ih =>
    intro advice
    have grow : ∀ c rest whole, Nat.beq (Nat.mod (encode t v) (modulus t c)) 0 = false → whole = checkPrimes t c * rest → Divides whole room →
        weight t.n (fun q => v q && Nat.beq (rest % prime t q) 0) + 1 ≤ weight t.n (fun q => v q && Nat.beq (whole % prime t q) 0) := by
      intro c rest whole hit e divides
      refine Exists.elim (violated valid hit) (fun p found => ?_)
      have own : Divides (prime t p) (checkPrimes t c) := divides_primesOf t p found.1
      have less : p < t.n := lt_of_within within found.2
      have counted : ∀ q, v q = true → Divides (prime t q) (checkPrimes t c * rest) → (v q && Nat.beq (whole % prime t q) 0) = true :=
        fun q yes h => and_intro yes (beq_of_eq (mod_of_divides (divides_of_eq e.symm h)))
      refine le_rewrite rfl (weight_clear (v := fun q => v q && Nat.beq (whole % prime t q) 0) less
        (counted p found.2 (divides_trans own (divides_left _ _)))).symm (Nat.succ_le_succ (weight_mono (fun q _ old => ?_)))
      have earlier : Divides (prime t q) rest := divides_of_mod (Nat.eq_of_beq_eq_true (and_right old))
      have ne : ¬ q = p := fun same => free.2 p less found.2
        (divides_trans (divides_mul own (Eq.subst (motive := fun x => Divides (prime t x) rest) same earlier)) (Eq.subst (motive := fun x => Divides x room) e divides))
      exact (add_unit_other _ ne).trans (counted q (and_left old) (divides_trans earlier (divides_right _ _)))
    intro divides
    refine or_elim (picks_cases t (encode t v) count advice) (fun nothing => ?_) (fun picked => Exists.elim picked (fun c found => ?_))
    · exact Exists.elim divides (fun k e => absurd (e.trans ((congrArg (fun x : Nat => x * k) nothing).trans (Nat.zero_mul k))).symm (Nat.ne_of_lt free.1))
    · exact Nat.le_trans (Nat.succ_le_succ (ih _ (divides_trans (divides_of_eq found.2.symm (divides_right _ _)) divides)))
        (grow c _ _ found.1 found.2 divides)

end Certify.Search
