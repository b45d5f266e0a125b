import Certify.Search.Syndrome
/-! The columns that are still free, as one number: the `room` has the prime of a free column at most once, and that of
an excluded column many times. Checks share no free column if the product of their primes divides the room. -/
namespace Certify.Search
variable {t : Problem} {room p q : Nat} {v : Bits}

noncomputable def prime (t : Problem) (q : Nat) : Nat := nth 1 t.primes q
noncomputable def square (t : Problem) (q : Nat) : Nat := Nat.mul (prime t q) (prime t q)
noncomputable def filler (t : Problem) (q : Nat) : Nat := power (prime t q) t.degree

/-- Every column of `v` is free. -/
def Room (t : Problem) (room : Nat) (v : Bits) : Prop := 0 < room ∧ ∀ q < t.n, v q = true → ¬ square t q ∣ room

def Coprime (t : Problem) : Prop :=
  ∀ q < t.n, 0 < prime t q ∧ cofactor t.primes t.n q * nth 0 t.inverses q % prime t q = 1

noncomputable def checkCoprime (t : Problem) : Bool :=
  allBelow (fun q => both (Nat.ble 1 (prime t q))
    (Nat.beq (Nat.mod (Nat.mul (cofactor t.primes t.n q) (nth 0 t.inverses q)) (prime t q)) 1)) t.n

theorem of_checkCoprime (ok : checkCoprime t = true) : Coprime t := by simp [checkCoprime] at ok; exact ok

theorem room_exclude (coprime : Coprime t) (less : p < t.n) (absent : v p = false) (h : Room t room v) :
    Room t (Nat.mul room (filler t p)) v := by
  have : filler t p = prime t p ^ t.degree := by
    rw [filler]; induction t.degree with
    | zero => rfl
    | succ e ih => rw [Nat.pow_succ', ← ih]; rfl
  refine this ▸ ⟨Nat.mul_pos h.1 (Nat.pow_pos (coprime p less).1), fun q inside yes twice => h.2 q inside yes ?_⟩
  have unit : (prime t q).Coprime (cofactor t.primes t.n q * nth 0 t.inverses q) := by
    rw [Nat.Coprime, Nat.gcd_rec, (coprime q inside).2, Nat.gcd_one_left]
  have apart : (prime t q).Coprime (prime t p) :=
    unit.coprime_mul_right_right.coprime_dvd_right (dvd_cofactor inside less fun e => by simp [e, yes] at absent)
  exact ((apart.mul_left apart).pow_right _).dvd_of_dvd_mul_right twice

theorem room_start (coprime : Coprime t) (v : Bits) : Room t (product t.primes t.n) v := by
  have positive (n : Nat) (le : n ≤ t.n) : 0 < product t.primes n := by
    induction n with
    | zero => exact Nat.one_pos
    | succ n ih => exact Nat.mul_pos (ih (Nat.le_of_succ_le le)) (coprime n le).1
  refine ⟨positive _ (Nat.le_refl _), fun q less _ twice => Nat.one_ne_zero ((coprime q less).2.symm.trans ?_)⟩
  exact Nat.mod_eq_zero_of_dvd (Nat.dvd_trans (Nat.dvd_div_of_mul_dvd twice) (Nat.dvd_mul_right ..))

noncomputable def excluded (t : Problem) (room q : Nat) : Bool := Nat.beq (Nat.mod room (square t q)) (nat_lit 0)

theorem of_excluded (h : Room t room v) (less : q < t.n) (yes : excluded t room q = true) : v q = false :=
  Bool.eq_false_iff.mpr fun present => h.2 q less present (Nat.dvd_of_mod_eq_zero (Nat.eq_of_beq_eq_true yes))

noncomputable def primesOf (t : Problem) (row : List Nat) : Nat :=
  List.rec (nat_lit 1) (fun q _ rest => Nat.mul (prime t q) rest) row

private theorem dvd_primesOf {row : List Nat} (m : q ∈ row) : prime t q ∣ primesOf t row := by
  induction m with
  | head => exact Nat.dvd_mul_right ..
  | tail _ _ ih => exact Nat.dvd_trans ih (Nat.dvd_mul_left ..)

noncomputable def checkPrimes (t : Problem) (c : Nat) : Nat := primesOf t (nth [] t.checks c)

noncomputable def radix (t : Problem) : Nat := t.base

/-- The primes of the next `count` checks that the advice names, each written plus one; 0 unless all are violated. -/
noncomputable def picks (t : Problem) (y count : Nat) : Nat → Nat :=
  Nat.rec (fun _ => nat_lit 1)
    (fun _ next advice => Nat.rec (nat_lit 0)
      (fun c _ => Bool.rec (Nat.mul (checkPrimes t c) (next (Nat.div advice (radix t)))) (nat_lit 0)
        (Nat.beq (Nat.mod y (modulus t c)) (nat_lit 0)))
      (Nat.mod advice (radix t)))
    count

private theorem picks_cases (t : Problem) (y count advice : Nat) : picks t y (count + 1) advice = 0 ∨
    ∃ c, Nat.beq (Nat.mod y (modulus t c)) 0 = false ∧
      picks t y (count + 1) advice = checkPrimes t c * picks t y count (Nat.div advice (radix t)) := by
  simp only [picks]
  rcases Nat.mod advice (radix t) with _ | c
  · exact .inl rfl
  · cases test : Nat.beq (Nat.mod y (modulus t c)) 0
    · exact .inr ⟨c, test, by simp [test]⟩
    · exact .inl (by simp [test])

/-- Violated checks that share no free column each need a column of their own. -/
theorem picks_le (within : Within t.n v) (free : Room t room v) (count advice : Nat)
    (divides : picks t (encode t v) count advice ∣ room) :
    count ≤ weight t.n fun q => v q && decide (prime t q ∣ picks t (encode t v) count advice) := by
  induction count generalizing advice with
  | zero => exact Nat.zero_le _
  | succ count ih =>
    obtain e | ⟨c, hit, e⟩ := picks_cases t (encode t v) count advice <;> rw [e] at divides ⊢
    · exact absurd (Nat.zero_dvd.mp divides) (Nat.ne_of_gt free.1)
    obtain ⟨p, m, yes⟩ := violated hit
    have own : prime t p ∣ checkPrimes t c := dvd_primesOf m
    have less := lt_of_within within yes
    rw [← weight_clear less (by simp [yes, Nat.dvd_trans own (Nat.dvd_mul_right ..)])]
    refine Nat.succ_le_succ (Nat.le_trans (ih _ (Nat.dvd_trans (Nat.dvd_mul_left ..) divides)) (weight_mono ?_))
    intro q _ old
    simp at old
    have ne : q ≠ p := fun same => free.2 p less yes (Nat.dvd_trans (Nat.mul_dvd_mul own (same ▸ old.2)) divides)
    simp [ne, old.1, Nat.dvd_trans old.2 (Nat.dvd_mul_left ..)]

end Certify.Search
