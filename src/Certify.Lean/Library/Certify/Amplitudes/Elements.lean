import Certify.Amplitudes.Pairs
import Certify.Amplitudes.Strings
/-! Matrix elements of Pauli operators between states whose amplitudes are polynomials. -/
namespace Certify.Amplitudes

noncomputable def combine (letter : Letter) (e00 e01 e10 e11 : Pair) : Pair :=
  letter.rec (e00.add e11) (e01.add e10) (e10.sub e01).timesI (e00.sub e11)

noncomputable def descend (letter : Letter) (rest : Trie Amplitude → Trie Amplitude → Pair) (s t : Trie Amplitude) :
    Pair :=
  s.rec .zero fun _ s0 s1 _ _ => t.rec .zero fun _ t0 t1 _ _ =>
    combine letter (rest s0 t0) (rest s0 t1) (rest s1 t0) (rest s1 t1)

/-- `element`, on tries. -/
noncomputable def sandwich (relations : List (List Term)) (p : List Letter) : Trie Amplitude → Trie Amplitude → Pair :=
  p.rec (fun s t => s.rec .zero fun a _ _ _ _ => t.rec .zero fun b _ _ _ _ => .product relations a b)
    fun letter _ rest => descend letter rest

/-- What the Knill-Laflamme condition for `p` sets to zero in row `j` and column `k`. -/
noncomputable def defect (relations : List (List Term)) (tries : Nat → Trie Amplitude) (p : List Letter) (j k : Nat) :
    Pair :=
  pick (Nat.beq j k) ((sandwich relations p (tries j) (tries j)).sub (sandwich relations p (tries 0) (tries 0)))
    (sandwich relations p (tries j) (tries k))

/-- The squared norm, less `norm`. -/
noncomputable def excess (relations : List (List Term)) (n norm : Nat) (t : Trie Amplitude) : Pair :=
  (sandwich relations (identity n) t t).sub (.mk (.constant norm) .nil)

variable {R : Type} [Ring R] {x : Nat → R} {u : R} {relations : List (List Term)} {n K norm j k : Nat}

/-- The trie holds the amplitudes of `ψ`, before they are multiplied by `u`. -/
def Stores (x : Nat → R) (u : R) (n : Nat) (t : Trie Amplitude) (ψ : State R) : Prop :=
  ∀ s, s.length = n → ψ s = amplitude x u (t.find absent s)

private theorem scaled_sandwich (roots : Roots x relations) (p : List Letter) {s t : Trie Amplitude} {φ ψ : State R}
    (left : Stores x u p.length s φ) (right : Stores x u p.length t ψ) :
    scaled x (u * u) (sandwich relations p s t) = element p φ ψ := by
  have vanishes {n χ} (h : Stores x u n .empty χ) : Vanishes n χ := by simpa [Stores, Vanishes] using h
  induction p generalizing s t φ ψ
  all_goals
    obtain _ | ⟨a, s0, s1⟩ := s
    · exact (scaled_zero _).trans (element_vanishing _ _ _ (.inl (vanishes left))).symm
    obtain _ | ⟨b, t0, t1⟩ := t
    · exact (scaled_zero _).trans (element_vanishing _ _ _ (.inr (vanishes right))).symm
  · rw [element, left [] rfl, right [] rfl]
    exact scaled_product roots u a b
  next letter p ih =>
    have part (i k) := @ih (pick i s1 s0) (pick k t1 t0) (half φ i) (half ψ k)
      (fun r size => left (i :: r) (by simpa)) (fun r size => right (k :: r) (by simpa))
    change scaled x _ (combine letter (sandwich relations p ..) (sandwich relations p ..) (sandwich relations p ..)
      (sandwich relations p ..)) = _
    cases letter <;> simp [element, contract, combine, ← part]

/-- The tries hold the first `K` states, up to a factor `u` whose square is 1 / `norm`. -/
structure Model (x : Nat → R) (u : R) (relations : List (List Term)) (n K norm : Nat) (tries : Nat → Trie Amplitude)
    (ψ : Nat → State R) : Prop where
  roots : Roots x relations
  unit : u * u * number norm = 1
  stores : ∀ j < K, Stores x u n (tries j) (ψ j)

variable {tries : Nat → Trie Amplitude} {ψ : Nat → State R} {p : List Letter}
  (model : Model x u relations n K norm tries ψ)
include model

theorem Model.element_eq (size : p.length = n) (row : j < K) (column : k < K) :
    scaled x (u * u) (sandwich relations p (tries j) (tries k)) = element p (ψ j) (ψ k) :=
  scaled_sandwich model.roots p (size ▸ model.stores j row) (size ▸ model.stores k column)

theorem Model.detects_iff (size : p.length = n) :
    Detects K ψ p ↔ ∀ j < K, ∀ k < K, scaled x (u * u) (defect relations tries p j k) = 0 := by
  have entry {j k} (row : j < K) (column : k < K) : scaled x (u * u) (defect relations tries p j k) =
      if j = k then element p (ψ j) (ψ j) + -element p (ψ 0) (ψ 0) else element p (ψ j) (ψ k) := by
    have first : 0 < K := by omega
    split <;> simp [defect, model.element_eq, *]
  constructor
  · intro ⟨c, diagonal, others⟩ j row k column
    rw [entry row column]
    split
    · rw [diagonal j row, diagonal 0 (by omega), add_neg]
    · exact others j k row column ‹_›
  · refine fun h => ⟨element p (ψ 0) (ψ 0), fun j row => ?_, fun j k row column differ => ?_⟩
    · have := h j row j row
      rw [entry row row, if_pos rfl] at this
      grobner
    · rw [← h j row k column, entry row column, if_neg differ]

theorem Model.norm_iff (row : j < K) :
    element (identity n) (ψ j) (ψ j) = 1 ↔ scaled x (u * u) (excess relations n norm (tries j)) = 0 := by
  have : scaled x (u * u) (.mk (.constant norm) .nil) = 1 := by ext <;> simp [scaled, Pair.re, Pair.im, model.unit]
  rw [excess, scaled_sub, this, model.element_eq (p := identity n) List.length_replicate row row]
  constructor <;> grobner

theorem Model.parts {z : Pair} (h : scaled x (u * u) z = 0) : eval x z.re = 0 ∧ eval x z.im = 0 := by
  have := model.unit
  simp only [scaled, Complex.ext_iff, zero_parts] at h
  grind only

end Certify.Amplitudes
