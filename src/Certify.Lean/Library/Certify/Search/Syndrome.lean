import Certify.Search.Moduli
/-! A syndrome as one number, the sum of a term for each violated check. The terms are nearly equal, so the size of the
number bounds the weight. Each term is a multiple of every modulus but its own, so a remainder reads one check,
and one multiplication flips any set of checks. -/
namespace Certify.Search
variable {t : Problem} {c i : Nat} {v : Bits}

noncomputable def checkCount (t : Problem) : Nat := t.moduli.length
noncomputable def modulus (t : Problem) (c : Nat) : Nat := nth 1 t.moduli c
noncomputable def total (t : Problem) : Nat := product t.moduli (checkCount t)
noncomputable def others (t : Problem) (c : Nat) : Nat := cofactor t.moduli (checkCount t) c
noncomputable def share (t : Problem) : Nat := Nat.div (total t) (Nat.succ (checkCount t))
noncomputable def summand (t : Problem) (c : Nat) : Nat := Nat.mul (Nat.div (share t) (others t c)) (others t c)

/-- -1 modulo the modulus of `c`, and 1 modulo the others. -/
noncomputable def sign (t : Problem) (c : Nat) : Nat := Nat.succ (Nat.mul (nth 0 t.signs c) (others t c))

noncomputable def value (t : Problem) (s : Bits) : Nat := sumTo (fun c => (s c).toNat * summand t c) (checkCount t)

/-- The number that stands for the syndrome of `v`. -/
noncomputable def encode (t : Problem) (v : Bits) : Nat := value t (syndrome t.checks v) % total t

structure Encodable (t : Problem) : Prop where
  sparse : checkSparse t.degree t.checks t.columns = true
  fits : Fits (checkCount t) t.columns
  negates : ∀ c < checkCount t, (summand t c * sign t c + summand t c) % total t = 0

theorem Encodable.transposes (valid : Encodable t) : Transposes t.checks t.columns :=
  of_checkTransposes (of_both valid.sparse).1

noncomputable def checkEncodable (t : Problem) : Bool :=
  both (checkSparse t.degree t.checks t.columns) (both (checkFits (checkCount t) t.columns) (allBelow
    (fun c => Nat.beq (Nat.mod (Nat.add (Nat.mul (summand t c) (sign t c)) (summand t c)) (total t)) 0) (checkCount t)))

theorem of_checkEncodable (ok : checkEncodable t = true) : Encodable t := by
  simp [checkEncodable] at ok
  exact ⟨ok.1, ok.2.1, ok.2.2⟩

private theorem dvd_summand (first : c < checkCount t) (second : i < checkCount t) (ne : c ≠ i) :
    modulus t c ∣ summand t i := Nat.dvd_trans (dvd_cofactor second first ne) (Nat.dvd_mul_left ..)

private theorem flip_value (valid : Encodable t) (less : c < checkCount t) (s : Bits) :
    (value t s * sign t c + summand t c) % total t = value t (add (unit c) s) % total t := by
  have single : value t (unit c) = summand t c := by rw [value, sumTo_single less (by simp +contextual)]; simp
  rw [← single, Nat.mul_comm, value, ← sumTo_mul, value, ← sumTo_add]
  refine mod_sumTo fun i inside => ?_
  by_cases e : i = c <;> cases yes : s i <;> subst_eqs <;> simp [*, Nat.mul_comm (sign ..)]
  · exact valid.negates _ less
  · have : total t ∣ summand t i * (nth 0 t.signs c * others t c) :=
      total.eq_1 t ▸ mul_cofactor less ▸ Nat.mul_dvd_mul (dvd_summand less inside (Ne.symm e)) (Nat.dvd_mul_left ..)
    simp [sign, Nat.mul_add, Nat.add_mod, Nat.mod_eq_zero_of_dvd this]

noncomputable def scale (t : Problem) (checks : List Nat) : Nat :=
  List.rec (nat_lit 1) (fun c _ x => Nat.mod (Nat.mul x (sign t c)) (total t)) checks

noncomputable def offset (t : Problem) (checks : List Nat) : Nat :=
  List.rec (nat_lit 0) (fun c _ x => Nat.mod (Nat.add (Nat.mul x (sign t c)) (summand t c)) (total t)) checks

private theorem flip_checks (valid : Encodable t) (s : Bits) {l : List Nat} (fits : ∀ c ∈ l, c < checkCount t) :
    (value t s * scale t l + offset t l) % total t = value t (add (bits l) s) % total t := by
  induction l with
  | nil => simp [scale, offset]
  | cons c l ih =>
    rw [List.forall_mem_cons] at fits
    rw [bits_cons, add_assoc, ← flip_value valid fits.1, ← mod_add (mod_mul (ih fits.2) rfl) rfl, Nat.add_mul,
      Nat.add_assoc, Nat.mul_assoc]
    exact mod_add (mod_mul rfl (Nat.mod_mod ..)) (Nat.mod_mod ..)

noncomputable def columnScale (t : Problem) (q : Nat) : Nat := scale t (nth [] t.columns q)
noncomputable def columnOffset (t : Problem) (q : Nat) : Nat := offset t (nth [] t.columns q)

/-- The syndrome after bit `q` is flipped. -/
noncomputable def advance (t : Problem) (y q : Nat) : Nat :=
  Nat.mod (Nat.add (Nat.mul y (columnScale t q)) (columnOffset t q)) (total t)

theorem advance_encode (valid : Encodable t) (v : Bits) (q : Nat) :
    advance t (encode t v) q = encode t (add (unit q) v) := by
  rw [encode, encode, syndrome_add, syndrome_unit valid.transposes, ← flip_checks valid _ (fits_nth valid.fits q)]
  exact mod_add (mod_mul (Nat.mod_mod ..) rfl) rfl

theorem encode_kernel (kernel : Kernel t.checks v) : 0 = encode t v := by simp [encode, value, kernel_iff.mp kernel]

theorem violated (h : Nat.beq (Nat.mod (encode t v) (modulus t c)) 0 = false) :
    ∃ q ∈ nth [] t.checks c, v q = true := by
  refine of_dot ((Bool.not_eq_false _).mp fun no => Nat.ne_of_beq_eq_false h ?_)
  rcases Nat.lt_or_ge c (checkCount t) with less | past
  · refine (Nat.mod_mod_of_dvd _ (dvd_product less)).trans
      ((mod_sumTo (g := fun _ => 0) fun i inside => ?_).trans (by simp))
    by_cases e : c = i
    · simp [← e, syndrome, no]
    · exact (Nat.mod_eq_zero_of_dvd (Nat.dvd_trans (dvd_summand less inside e) (Nat.dvd_mul_left ..))).trans (by simp)
  · rw [modulus, nth_past past]; exact Nat.mod_one _

theorem encode_le_weight (t : Problem) (v : Bits) :
    encode t v ≤ share t * weight (checkCount t) (syndrome t.checks v) := by
  rw [weight, ← sumTo_mul]
  exact Nat.le_trans (Nat.mod_le ..) (sumTo_le fun c _ => Nat.mul_comm (share t) _ ▸
    Nat.mul_le_mul_left _ (Nat.div_mul_le_self ..))

/-- No vector of weight `r` has a greater syndrome. -/
noncomputable def limit (t : Problem) (r : Nat) : Nat := Nat.mul (share t) (Nat.mul t.degree r)

theorem encode_le (valid : Encodable t) {r : Nat} (within : Within t.n v) (light : weight t.n v ≤ r) :
    encode t v ≤ limit t r := by
  obtain ⟨row, rfl, size, -⟩ := exists_support within
  exact Nat.le_trans (encode_le_weight ..) <| Nat.mul_le_mul_left _ <|
    Nat.le_trans (of_checkSparse valid.sparse ..) (Nat.mul_le_mul_left _ (size ▸ light))

end Certify.Search
