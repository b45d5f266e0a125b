import Certify.Search.Moduli
/- A syndrome as one number, the sum of a term for each violated check. The terms are nearly equal, so the size of the
number bounds the weight. Each term is a multiple of every modulus but its own, so a remainder reads one check,
and one multiplication flips any set of checks. -/
namespace Certify.Search

noncomputable def checkCount (t : Problem) : Nat := length t.moduli
noncomputable def total (t : Problem) : Nat := product t.moduli (checkCount t)
noncomputable def others (t : Problem) (c : Nat) : Nat := cofactor t.moduli (checkCount t) c
noncomputable def share (t : Problem) : Nat := Nat.div (total t) (Nat.succ (checkCount t))
noncomputable def summand (t : Problem) (c : Nat) : Nat := Nat.mul (Nat.div (share t) (others t c)) (others t c)

/-- -1 modulo the modulus of `c`, and 1 modulo the others. -/
noncomputable def sign (t : Problem) (c : Nat) : Nat := Nat.succ (Nat.mul (nth 0 t.signs c) (others t c))

noncomputable def value (t : Problem) (s : Bits) : Nat := sumTo (fun c => toNat (s c) * summand t c) (checkCount t)

/-- The number that stands for the syndrome of `v`. -/
noncomputable def encode (t : Problem) (v : Bits) : Nat := value t (syndrome t.checks v) % total t

structure Encodable (t : Problem) : Prop where
  transposes : Transposes t.checks t.columns
  fits : Fits (checkCount t) t.columns
  degree : ∀ q, length (nth [] t.columns q) ≤ t.degree
  positive : ∀ c, c < checkCount t → 0 < nth 1 t.moduli c
  negates : ∀ c, c < checkCount t → (summand t c * sign t c + summand t c) % total t = 0

noncomputable def checkEncodable (t : Problem) : Bool :=
  both (checkTransposes t.checks t.columns) (both (checkFits (checkCount t) t.columns)
    (both (all (fun column => Nat.ble (length column) t.degree) t.columns)
      (allBelow (fun c => both (Nat.ble 1 (nth 1 t.moduli c))
        (Nat.beq (Nat.mod (Nat.add (Nat.mul (summand t c) (sign t c)) (summand t c)) (total t)) 0)) (checkCount t))))

theorem of_checkEncodable {t : Problem} (ok : checkEncodable t = true) : Encodable t :=
  have first := of_both ok
  have second := of_both first.2
  have third := of_both second.2
  ⟨of_checkTransposes first.1, of_checkFits second.1,
    forall_nth (p := fun column : List Nat => length column ≤ t.degree) (fallback := []) (Nat.zero_le _)
      (fun column m => Nat.le_of_ble_eq_true (of_all third.1 column m)),
    fun c less => Nat.le_of_ble_eq_true (of_both (of_allBelow third.2 c less)).1,
    fun c less => Nat.eq_of_beq_eq_true (of_both (of_allBelow third.2 c less)).2⟩

theorem divides_summand {t : Problem} (valid : Encodable t) {c i : Nat} (first : c < checkCount t) (second : i < checkCount t)
    (ne : ¬ c = i) : Divides (nth 1 t.moduli c) (summand t i) :=
  divides_trans (divides_cofactor (valid.positive i second) second first ne) (divides_right (share t / others t i) (others t i))

theorem flip_summand {t : Problem} (valid : Encodable t) {c i : Nat} (first : c < checkCount t) (second : i < checkCount t) (b : Bool) :
    (toNat b * summand t i * sign t c + toNat (Nat.beq i c) * summand t i) % total t = (toNat (xor (Nat.beq i c) b) * summand t i) % total t := by
  have generic : ∀ (w s : Nat) (hit : Bool), (hit = true → (w * s + w) % total t = 0) → (hit = false → (w * s) % total t = w % total t) →
      (toNat b * w * s + toNat hit * w) % total t = (toNat (xor hit b) * w) % total t := by
    intro w s hit
    have nothing : 0 * w * s = 0 := (congrArg (fun x : Nat => x * s) (Nat.zero_mul w)).trans (Nat.zero_mul s)
    have once : 1 * w * s = w * s := congrArg (fun x : Nat => x * s) (Nat.one_mul w)
    have reduce : ∀ {x y : Nat}, x = y → x % total t = y % total t := fun e => congrArg (fun x : Nat => x % total t) e
    cases hit with
    | false =>
      cases b with
      | false => exact fun _ _ => reduce ((congrArg (fun x : Nat => x + 0 * w) nothing).trans (Nat.zero_add _))
      | true => exact fun _ kept => (reduce (congr2 Nat.add once (Nat.zero_mul w))).trans ((kept rfl).trans (reduce (Nat.one_mul w).symm))
    | true =>
      cases b with
      | false => exact fun _ _ => reduce ((congrArg (fun x : Nat => x + 1 * w) nothing).trans (Nat.zero_add _))
      | true =>
        exact fun negated _ => (reduce (congr2 Nat.add once (Nat.one_mul w))).trans
          ((negated rfl).trans ((reduce (Nat.zero_mul w)).trans (Nat.zero_mod _)).symm)
  refine generic (summand t i) (sign t c) (Nat.beq i c) (fun yes => ?_) (fun no => ?_)
  · exact Eq.subst (motive := fun j => (summand t j * sign t c + summand t j) % total t = 0) (Nat.eq_of_beq_eq_true yes).symm (valid.negates c first)
  · have multiple : Divides (total t) (summand t i * (nth 0 t.signs c * others t c)) :=
      divides_trans ⟨1, (mul_cofactor (valid.positive c first) first).symm.trans (Nat.mul_one (total t)).symm⟩
        (divides_mul (divides_summand valid first second (fun e => Nat.ne_of_beq_eq_false no e.symm)) (divides_right (nth 0 t.signs c) (others t c)))
    exact (mod_add ((mod_of_divides multiple).trans (Nat.zero_mod _).symm) (Eq.refl (summand t i % total t))).trans
      (congrArg (fun x : Nat => x % total t) (Nat.zero_add _))

theorem flip_value {t : Problem} (valid : Encodable t) {c : Nat} (less : c < checkCount t) (s : Bits) :
    (value t s * sign t c + summand t c) % total t = value t (add (unit c) s) % total t := by
  have scaled : sumTo (fun i => toNat (s i) * summand t i * sign t c) (checkCount t) = value t s * sign t c :=
    (sumTo_congr (fun _ _ => Nat.mul_comm _ _)).trans
      ((sumTo_mul (sign t c) (fun i => toNat (s i) * summand t i) (checkCount t)).trans (Nat.mul_comm _ _))
  have single : sumTo (fun i => toNat (Nat.beq i c) * summand t i) (checkCount t) = summand t c :=
    (sumTo_single (f := fun i => toNat (Nat.beq i c) * summand t i) less
      (fun i _ ne => (congrArg (fun b => toNat b * summand t i) (beq_of_ne ne)).trans (Nat.zero_mul _))).trans
      ((congrArg (fun b => toNat b * summand t c) (Nat.beq_refl c)).trans (Nat.one_mul _))
  exact (congrArg (fun x : Nat => x % total t) ((sumTo_add _ _ _).trans (congr2 (fun x y : Nat => x + y) scaled single))).symm.trans
    (mod_sumTo (fun i inside => flip_summand valid less inside (s i)))

noncomputable def scale (t : Problem) (checks : List Nat) : Nat :=
  @List.rec Nat (fun _ => Nat) (nat_lit 1) (fun c _ x => Nat.mod (Nat.mul x (sign t c)) (total t)) checks

noncomputable def offset (t : Problem) (checks : List Nat) : Nat :=
  @List.rec Nat (fun _ => Nat) (nat_lit 0) (fun c _ x => Nat.mod (Nat.add (Nat.mul x (sign t c)) (summand t c)) (total t)) checks

theorem flip_checks {t : Problem} (valid : Encodable t) (s : Bits) {checks : List Nat} : (∀ c, Mem c checks → c < checkCount t) →
    (value t s * scale t checks + offset t checks) % total t = value t (add (bits checks) s) % total t := by
  induction checks with
  | nil => exact fun _ => congrArg (fun x : Nat => x % total t) (Nat.mul_one (value t s))
  | cons c checks ih =>
    intro fits
    have regroup : ∀ y x b f w : Nat, y * (x * f) + (b * f + w) = (y * x + b) * f + w := fun y x b f w =>
      (Nat.add_assoc _ _ _).symm.trans (congrArg (fun z : Nat => z + w)
        ((congrArg (fun z : Nat => z + b * f) (Nat.mul_assoc y x f).symm).trans (Nat.add_mul _ _ _).symm))
    exact (mod_add (mod_mul (Eq.refl (value t s % total t)) (mod_mod (scale t checks * sign t c) (total t)))
        (mod_mod (offset t checks * sign t c + summand t c) (total t))).trans
      ((congrArg (fun x : Nat => x % total t) (regroup _ _ _ _ _)).trans
        ((mod_add (mod_mul (ih (fun i m => fits i (mem_tail c m))) (Eq.refl (sign t c % total t))) (Eq.refl (summand t c % total t))).trans
          ((flip_value valid (fits c (mem_head c checks)) _).trans
            (congrArg (fun u => value t u % total t) (add_assoc (unit c) (bits checks) s).symm))))

noncomputable def columnScale (t : Problem) (q : Nat) : Nat := scale t (nth [] t.columns q)
noncomputable def columnOffset (t : Problem) (q : Nat) : Nat := offset t (nth [] t.columns q)

/-- The syndrome after bit `q` is flipped. -/
noncomputable def advance (t : Problem) (y q : Nat) : Nat :=
  Nat.mod (Nat.add (Nat.mul y (columnScale t q)) (columnOffset t q)) (total t)

theorem advance_encode {t : Problem} (valid : Encodable t) (v : Bits) (q : Nat) : advance t (encode t v) q = encode t (add (unit q) v) :=
  have flipped : add (bits (nth [] t.columns q)) (syndrome t.checks v) = syndrome t.checks (add (unit q) v) :=
    funext (fun i => (congrArg (fun b => xor b (dot (nth [] t.checks i) v)) ((valid.transposes i q).trans (dot_unit _ q).symm)).trans
      (dot_add (nth [] t.checks i) (unit q) v).symm)
  (mod_add (mod_mul (mod_mod (value t (syndrome t.checks v)) (total t)) (Eq.refl (columnScale t q % total t)))
      (Eq.refl (columnOffset t q % total t))).trans
    ((flip_checks valid _ (fits_nth valid.fits q)).trans (congrArg (fun s => value t s % total t) flipped))

theorem encode_kernel {t : Problem} {v : Bits} (kernel : Kernel t.checks v) : nat_lit 0 = encode t v :=
  have nothing : value t (syndrome t.checks v) = 0 :=
    sumTo_zero (fun c _ => (congrArg (fun b => toNat b * summand t c) (kernel_nth kernel c)).trans (Nat.zero_mul _))
  ((congrArg (fun x : Nat => x % total t) nothing).trans (Nat.zero_mod _)).symm

noncomputable def modulus (t : Problem) (c : Nat) : Nat := nth 1 t.moduli c

theorem violated {t : Problem} (valid : Encodable t) {v : Bits} {c : Nat} (h : Nat.beq (Nat.mod (encode t v) (modulus t c)) 0 = false) :
    ∃ q, Mem q (nth [] t.checks c) ∧ v q = true := by
  refine or_elim (bool_cases (dot (nth [] t.checks c) v)) (fun no => False.elim (Nat.ne_of_beq_eq_false h ?_)) of_dot
  refine or_elim (nth_cases 1 t.moduli c) (fun inside => ?_) (fun past => (congrArg (fun d : Nat => encode t v % d) past.2).trans (Nat.mod_one _))
  have each : ∀ i, i < checkCount t → (toNat (syndrome t.checks v i) * summand t i) % modulus t c = 0 % modulus t c := fun i less =>
    or_elim (eq_or_ne c i)
      (fun e => congrArg (fun x : Nat => x % modulus t c)
        ((congrArg (fun b => toNat b * summand t i) ((congrArg (syndrome t.checks v) e.symm).trans no)).trans (Nat.zero_mul _)))
      (fun ne => (mod_of_divides (divides_trans (divides_summand valid inside.1 less ne) (divides_right _ _))).trans (Nat.zero_mod _).symm)
  exact (mod_mod_of_divides (divides_product t.moduli inside.1) _).trans ((mod_sumTo (g := fun _ => 0) each).trans
    ((congrArg (fun x : Nat => x % modulus t c) (sumTo_zero (f := fun _ => 0) (n := checkCount t) (fun _ _ => rfl))).trans (Nat.zero_mod _)))

theorem encode_le_weight (t : Problem) (v : Bits) : encode t v ≤ share t * weight (checkCount t) (syndrome t.checks v) :=
  Nat.le_trans (Nat.mod_le _ _) (le_rewrite rfl (sumTo_mul (share t) (fun c => toNat (syndrome t.checks v c)) (checkCount t)).symm
    (sumTo_le (fun c _ => le_rewrite rfl (Nat.mul_comm _ _) (Nat.mul_le_mul_left _ (Nat.div_mul_le_self (share t) (others t c))))))

/-- No vector of weight `r` has a greater syndrome. -/
noncomputable def limit (t : Problem) (r : Nat) : Nat := Nat.mul (share t) (Nat.mul t.degree r)

theorem encode_le {t : Problem} (valid : Encodable t) {v : Bits} {r : Nat} (within : Within t.n v) (light : weight t.n v ≤ r) :
    encode t v ≤ limit t r := by
  have spread : ∀ row, weight (checkCount t) (combine t.columns row) ≤ t.degree * length row := by
    intro row
    induction row with
    | nil => exact Nat.le_of_eq (weight_zero _)
    | cons q row ih =>
      exact Nat.le_trans (weight_add _ (bits (nth [] t.columns q)) (combine t.columns row))
        (le_rewrite (Nat.add_comm _ _) rfl (Nat.add_le_add ih (Nat.le_trans (weight_bits _ _) (valid.degree q))))
  have few : weight (checkCount t) (syndrome t.checks v) ≤ t.degree * r :=
    Exists.elim (exists_support within) (fun row found =>
      le_rewrite (congrArg (weight (checkCount t)) ((congrArg (syndrome t.checks) found.1.symm).trans (syndrome_bits valid.transposes row))) rfl
        (Nat.le_trans (spread row) (Nat.mul_le_mul_left _ (le_rewrite found.2.1 rfl light))))
  exact Nat.le_trans (encode_le_weight t v) (Nat.mul_le_mul_left (share t) few)

end Certify.Search
