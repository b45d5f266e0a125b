import Certify.Amplitudes.Complex
import Certify.Amplitudes.Strings
/- Matrix elements of Pauli operators between states whose amplitudes are polynomials. -/
namespace Certify.Amplitudes

/- Reduction by relations. Subtracting any multiple of a relation is sound, so the division needs no proof. -/

noncomputable def remove (v : Nat) (m : List Nat) : List Nat :=
  @List.rec Nat (fun _ => List Nat) [] (fun w later rest => pick (Nat.beq v w) later (w :: rest)) m

noncomputable def cofactor (lead m : List Nat) : List Nat := @List.rec Nat (fun _ => List Nat) m (fun v _ rest => remove v rest) lead

noncomputable def quotient (lead : List Nat) (p : Poly) : Poly :=
  @Poly.rec (fun _ => Poly) Poly.nil
    (fun m a b _ rest => byRank (rank (merge lead (cofactor lead m)) m) rest (Poly.cons (cofactor lead m) a b rest) rest) p

noncomputable def leading (p : Poly) : List Nat := @Poly.rec (fun _ => List Nat) [] (fun m _ _ _ _ => m) p

/-- One round for each entry of `rounds`. -/
noncomputable def reduceBy (relation p : Poly) (rounds : List Nat) : Poly :=
  @List.rec Nat (fun _ => Poly) p (fun _ _ q => Poly.sub q (Poly.mul (quotient (leading relation) q) relation)) rounds

/-- Enough for a product of two reduced polynomials, when each relation is monic in an unknown of its own. -/
noncomputable def reduce (relations : List (List Term)) (p : Poly) : Poly :=
  @List.rec (List Term) (fun _ => Poly) p (fun r _ q => reduceBy (Poly.ofTerms r) q (tail (leading (Poly.ofTerms r)))) relations

/-- A complex polynomial. Most are zero, which has a constructor of its own so that adding it is free. -/
inductive Pair where
  | zero : Pair
  | mk (re im : Poly) : Pair

noncomputable def Pair.re (z : Pair) : Poly := @Pair.rec (fun _ => Poly) Poly.nil (fun a _ => a) z
noncomputable def Pair.im (z : Pair) : Poly := @Pair.rec (fun _ => Poly) Poly.nil (fun _ b => b) z
noncomputable def Pair.neg (z : Pair) : Pair := @Pair.rec (fun _ => Pair) Pair.zero (fun a b => Pair.mk (Poly.neg a) (Poly.neg b)) z
noncomputable def Pair.timesI (z : Pair) : Pair := @Pair.rec (fun _ => Pair) Pair.zero (fun a b => Pair.mk (Poly.neg b) a) z
noncomputable def Pair.isNil (z : Pair) : Bool := both (Poly.isNil (Pair.re z)) (Poly.isNil (Pair.im z))

noncomputable def Pair.add (y z : Pair) : Pair :=
  @Pair.rec (fun _ => Pair) z (fun a b => @Pair.rec (fun _ => Pair) (Pair.mk a b) (fun c d => Pair.mk (Poly.add a c) (Poly.add b d)) z) y

noncomputable def Pair.sub (y z : Pair) : Pair := Pair.add y (Pair.neg z)

/-- `conj a * b`. The kernel remembers it, so each different product is reduced once. -/
noncomputable def product (relations : List (List Term)) (a b : Amplitude) : Pair :=
  Pair.mk
    (reduce relations (Poly.add (Poly.mul (Poly.ofTerms a.re) (Poly.ofTerms b.re)) (Poly.mul (Poly.ofTerms a.im) (Poly.ofTerms b.im))))
    (reduce relations (Poly.sub (Poly.mul (Poly.ofTerms a.re) (Poly.ofTerms b.im)) (Poly.mul (Poly.ofTerms a.im) (Poly.ofTerms b.re))))

noncomputable def productAt (relations : List (List Term)) (s t : Trie Amplitude) : Pair :=
  @Trie.rec Amplitude (fun _ => Pair) Pair.zero
    (fun a _ _ _ _ => @Trie.rec Amplitude (fun _ => Pair) Pair.zero (fun b _ _ _ _ => product relations a b) t) s

noncomputable def combine (letter : Letter) (e00 e01 e10 e11 : Pair) : Pair :=
  @Letter.rec (fun _ => Pair) (Pair.add e00 e11) (Pair.add e01 e10) (Pair.timesI (Pair.sub e10 e01)) (Pair.sub e00 e11) letter

noncomputable def descend (letter : Letter) (rest : Trie Amplitude → Trie Amplitude → Pair) (s t : Trie Amplitude) : Pair :=
  @Trie.rec Amplitude (fun _ => Pair) Pair.zero (fun _ s0 s1 _ _ => @Trie.rec Amplitude (fun _ => Pair) Pair.zero
    (fun _ t0 t1 _ _ => combine letter (rest s0 t0) (rest s0 t1) (rest s1 t0) (rest s1 t1)) t) s

noncomputable def overlap (relations : List (List Term)) (p : List Letter) : Trie Amplitude → Trie Amplitude → Pair :=
  @List.rec Letter (fun _ => Trie Amplitude → Trie Amplitude → Pair) (productAt relations) (fun letter _ rest => descend letter rest) p

/-- What the Knill-Laflamme condition for `p` sets to zero in row `j` and column `k`. -/
noncomputable def defect (relations : List (List Term)) (tries : Nat → Trie Amplitude) (p : List Letter) (j k : Nat) : Pair :=
  pick (Nat.beq j k) (Pair.sub (overlap relations p (tries j) (tries j)) (overlap relations p (tries 0) (tries 0)))
    (overlap relations p (tries j) (tries k))

/-- The squared norm, less `norm`. -/
noncomputable def excess (relations : List (List Term)) (n norm : Nat) (t : Trie Amplitude) : Pair :=
  Pair.sub (overlap relations (identity n) t t) (Pair.mk (Poly.constant norm) Poly.nil)

section
variable {R : Type} [Ring R]

def Roots (x : Nat → R) (relations : List (List Term)) : Prop := ∀ p, Mem p relations → value x p = 0

theorem eval_reduceBy {x : Nat → R} {relation : Poly} (root : eval x relation = 0) (p : Poly) (rounds : List Nat) :
    eval x (reduceBy relation p rounds) = eval x p := by
  induction rounds with
  | nil => exact rfl
  | cons v rounds ih =>
    exact (eval_sub x (reduceBy relation p rounds) (Poly.mul (quotient (leading relation) (reduceBy relation p rounds)) relation)).trans
      ((add_congr ih ((neg_congr ((eval_mul x _ _).trans (mul_vanishing _ root))).trans neg_zero)).trans (add_zero _))

theorem eval_reduce {x : Nat → R} {relations : List (List Term)} (p : Poly) : Roots x relations → eval x (reduce relations p) = eval x p := by
  induction relations with
  | nil => exact fun _ => rfl
  | cons r rest ih =>
    exact fun roots => (eval_reduceBy ((eval_ofTerms x r).trans (roots r (mem_head r rest))) (reduce rest p) (tail (leading (Poly.ofTerms r)))).trans
      (ih (fun q m => roots q (mem_tail r m)))

/-- `c` times the value of `z`. -/
noncomputable def scaled (x : Nat → R) (c : R) (z : Pair) : Complex R := ⟨c * eval x (Pair.re z), c * eval x (Pair.im z)⟩

theorem scaled_zero (x : Nat → R) (c : R) : scaled x c Pair.zero = 0 := complex_ext (mul_zero c) (mul_zero c)

theorem scaled_isNil (x : Nat → R) (c : R) {z : Pair} (h : Pair.isNil z = true) : scaled x c z = 0 :=
  complex_ext (mul_vanishing c (eval_isNil x (of_both h).1)) (mul_vanishing c (eval_isNil x (of_both h).2))

theorem scaled_add (x : Nat → R) (c : R) (y z : Pair) : scaled x c (Pair.add y z) = scaled x c y + scaled x c z := by
  have part : ∀ p q, c * eval x (Poly.add p q) = c * eval x p + c * eval x q := fun p q => (mul_congr rfl (eval_add x p q)).trans (Ring.mul_add _ _ _)
  cases y with
  | zero => exact ((add_congr (scaled_zero x c) rfl).trans (zero_add _)).symm
  | mk a b =>
    cases z with
    | zero => exact ((add_congr rfl (scaled_zero x c)).trans (add_zero _)).symm
    | mk p q => exact complex_ext (part a p) (part b q)

theorem times_neg (x : Nat → R) (c : R) (p : Poly) : c * eval x (Poly.neg p) = -(c * eval x p) := (mul_congr rfl (eval_neg x p)).trans (mul_neg _ _)

theorem scaled_sub (x : Nat → R) (c : R) (y z : Pair) : scaled x c (Pair.sub y z) = scaled x c y + -(scaled x c z) := by
  have negated : scaled x c (Pair.neg z) = -(scaled x c z) := by
    cases z with
    | zero => exact complex_ext (times_neg x c Poly.nil) (times_neg x c Poly.nil)
    | mk a b => exact complex_ext (times_neg x c a) (times_neg x c b)
  exact (scaled_add x c y (Pair.neg z)).trans (add_congr rfl negated)

theorem scaled_timesI (x : Nat → R) (c : R) (z : Pair) : scaled x c (Pair.timesI z) = timesI (scaled x c z) := by
  cases z with
  | zero => exact complex_ext (times_neg x c Poly.nil) rfl
  | mk a b => exact complex_ext (times_neg x c b) rfl

theorem scaled_combine (x : Nat → R) (c : R) {e : Bool → Bool → Complex R} (f : Bool → Bool → Pair) (h : ∀ a b, e a b = scaled x c (f a b))
    (letter : Letter) : contract e letter = scaled x c (combine letter (f false false) (f false true) (f true false) (f true true)) := by
  cases letter with
  | I => exact (add_congr (h false false) (h true true)).trans (scaled_add x c _ _).symm
  | X => exact (add_congr (h false true) (h true false)).trans (scaled_add x c _ _).symm
  | Y => exact (congrArg timesI ((add_congr (h true false) (neg_congr (h false true))).trans (scaled_sub x c _ _).symm)).trans (scaled_timesI x c _).symm
  | Z => exact (add_congr (h false false) (neg_congr (h true true))).trans (scaled_sub x c _ _).symm

theorem scaled_product {x : Nat → R} {relations : List (List Term)} (roots : Roots x relations) (u : R) (a b : Amplitude) :
    conj (amplitude x u a) * amplitude x u b = scaled x (u * u) (product relations a b) :=
  have times : ∀ p q, eval x (Poly.mul (Poly.ofTerms p) (Poly.ofTerms q)) = value x p * value x q :=
    fun p q => (eval_mul x _ _).trans (mul_congr (eval_ofTerms x p) (eval_ofTerms x q))
  have re : eval x (Pair.re (product relations a b)) = value x a.re * value x b.re + value x a.im * value x b.im :=
    (eval_reduce _ roots).trans ((eval_add x _ _).trans (add_congr (times a.re b.re) (times a.im b.im)))
  have im : eval x (Pair.im (product relations a b)) = value x a.re * value x b.im + -(value x a.im * value x b.re) :=
    (eval_reduce _ roots).trans ((eval_sub x _ _).trans (add_congr (times a.re b.im) (neg_congr (times a.im b.re))))
  complex_ext
    ((by_ring [u, value x a.re, value x a.im, value x b.re, value x b.im] (x0 * x1 * (x0 * x3) + -(-(x0 * x2) * (x0 * x4)))
      (x0 * x0 * (x1 * x3 + x2 * x4)) (by decide +kernel)).trans (mul_congr (Eq.refl (u * u)) re.symm))
    ((by_ring [u, value x a.re, value x a.im, value x b.re, value x b.im] (x0 * x1 * (x0 * x4) + -(x0 * x2) * (x0 * x3))
      (x0 * x0 * (x1 * x4 + -(x2 * x3))) (by decide +kernel)).trans (mul_congr (Eq.refl (u * u)) im.symm))

/-- The trie holds the amplitudes of `ψ`, before they are multiplied by `u`. -/
def Stores (x : Nat → R) (u : R) (n : Nat) (t : Trie Amplitude) (ψ : State R) : Prop :=
  ∀ s, length s = n → ψ s = amplitude x u (find absent s t)

theorem amplitude_absent (x : Nat → R) (u : R) : amplitude x u absent = 0 := complex_ext (mul_zero u) (mul_zero u)

theorem stores_empty {x : Nat → R} {u : R} {n : Nat} {ψ : State R} (h : Stores x u n Trie.empty ψ) : Vanishes n ψ :=
  fun s size => (h s size).trans ((congrArg (amplitude x u) (find_empty absent s)).trans (amplitude_absent x u))

theorem stores_half {x : Nat → R} {u : R} {n : Nat} {t : Trie Amplitude} {ψ : State R} (h : Stores x u (n + 1) t ψ) (b : Bool) :
    Stores x u n (Trie.child b t) (half ψ b) := fun s size => h (b :: s) (congrArg Nat.succ size)

theorem element_overlap {x : Nat → R} {relations : List (List Term)} (roots : Roots x relations) (u : R) (p : List Letter) :
    ∀ (s t : Trie Amplitude) (φ ψ : State R), Stores x u (length p) s φ → Stores x u (length p) t ψ →
      element p φ ψ = scaled x (u * u) (overlap relations p s t) := by
  have nothing := (scaled_zero x (u * u)).symm
  induction p with
  | nil =>
    intro s t φ ψ
    cases s with
    | empty => exact fun left _ => (element_vanishing [] φ ψ (Or.inl (stores_empty left))).trans nothing
    | node a s0 s1 =>
      cases t with
      | empty => exact fun _ right => (element_vanishing [] φ ψ (Or.inr (stores_empty right))).trans nothing
      | node b t0 t1 => exact fun left right => (mul_congr (congrArg conj (left [] rfl)) (right [] rfl)).trans (scaled_product roots u a b)
  | cons letter p ih =>
    intro s t φ ψ
    cases s with
    | empty => exact fun left _ => (element_vanishing (letter :: p) φ ψ (Or.inl (stores_empty left))).trans nothing
    | node a s0 s1 =>
      cases t with
      | empty => exact fun _ right => (element_vanishing (letter :: p) φ ψ (Or.inr (stores_empty right))).trans nothing
      | node b t0 t1 =>
        exact fun left right => scaled_combine x (u * u) (e := fun c d => element p (half φ c) (half ψ d))
          (fun c d => overlap relations p (pick c s1 s0) (pick d t1 t0))
          (fun c d => ih _ _ _ _ (stores_half left c) (stores_half right d)) letter

/-- The tries hold the first `K` states, up to a factor `u` whose square is 1 / `norm`. -/
structure Model (x : Nat → R) (u : R) (relations : List (List Term)) (n K norm : Nat) (tries : Nat → Trie Amplitude) (ψ : Nat → State R) : Prop where
  roots : Roots x relations
  unit : u * u * number norm = 1
  stores : ∀ j, j < K → Stores x u n (tries j) (ψ j)

variable {x : Nat → R} {u : R} {relations : List (List Term)} {n K norm : Nat} {tries : Nat → Trie Amplitude} {ψ : Nat → State R}

theorem model_element (model : Model x u relations n K norm tries ψ) {p : List Letter} (size : length p = n) {j k : Nat} (row : j < K) (column : k < K) :
    element p (ψ j) (ψ k) = scaled x (u * u) (overlap relations p (tries j) (tries k)) := by
  subst size
  exact element_overlap model.roots u p _ _ _ _ (model.stores j row) (model.stores k column)

theorem model_diagonal (model : Model x u relations n K norm tries ψ) {p : List Letter} (size : length p = n) {j : Nat} (row : j < K) :
    scaled x (u * u) (defect relations tries p j j) = element p (ψ j) (ψ j) + -(element p (ψ 0) (ψ 0)) :=
  pick_cases (fun z => scaled x (u * u) z = element p (ψ j) (ψ j) + -(element p (ψ 0) (ψ 0)))
    (fun _ => (scaled_sub x _ _ _).trans
      (add_congr (model_element model size row row) (neg_congr (model_element model size (first_state row) (first_state row)))).symm)
    (fun differ => bool_absurd (Nat.beq_refl j) differ)

theorem model_offDiagonal (model : Model x u relations n K norm tries ψ) {p : List Letter} (size : length p = n) {j k : Nat}
    (row : j < K) (column : k < K) (differ : ¬ j = k) : scaled x (u * u) (defect relations tries p j k) = element p (ψ j) (ψ k) :=
  pick_cases (fun z => scaled x (u * u) z = element p (ψ j) (ψ k))
    (fun same => absurd (Nat.eq_of_beq_eq_true same) differ) (fun _ => (model_element model size row column).symm)

theorem model_excess (model : Model x u relations n K norm tries ψ) {j : Nat} (row : j < K) :
    scaled x (u * u) (excess relations n norm (tries j)) = element (identity n) (ψ j) (ψ j) + -(1 : Complex R) :=
  have unit : scaled x (u * u) (Pair.mk (Poly.constant norm) Poly.nil) = 1 :=
    complex_ext ((mul_congr (Eq.refl (u * u)) (eval_constant x norm)).trans model.unit) (mul_zero (u * u))
  (scaled_sub x _ _ _).trans (add_congr (model_element model (length_identity n) row row).symm (neg_congr unit))

theorem model_parts (model : Model x u relations n K norm tries ψ) {z : Pair} (h : scaled x (u * u) z = 0) :
    eval x (Pair.re z) = 0 ∧ eval x (Pair.im z) = 0 :=
  have cancel : ∀ a : R, u * u * a = 0 → a = 0 := fun a vanishes =>
    ((mul_congr ((Ring.mul_comm _ _).trans model.unit) rfl).trans (one_mul a)).symm.trans ((Ring.mul_assoc _ _ a).trans (mul_vanishing _ vanishes))
  ⟨cancel _ (congrArg Complex.re h), cancel _ (congrArg Complex.im h)⟩

theorem defect_vanishes (model : Model x u relations n K norm tries ψ) {p : List Letter} (size : length p = n) (detects : Detects K ψ p)
    {j k : Nat} (row : j < K) (column : k < K) : scaled x (u * u) (defect relations tries p j k) = 0 :=
  Exists.elim detects (fun _ scalar => or_elim (eq_or_ne j k)
    (fun same => (congrArg (fun i => scaled x (u * u) (defect relations tries p j i)) same.symm).trans
      ((model_diagonal model size row).trans (sub_of_eq ((scalar.1 j row).trans (scalar.1 0 (first_state row)).symm))))
    (fun differ => (model_offDiagonal model size row column differ).trans (scalar.2 j k row column differ)))

end

end Certify.Amplitudes
