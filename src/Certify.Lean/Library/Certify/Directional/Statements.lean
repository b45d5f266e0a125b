import Certify.Directional.Definitions
/-! What the theorems about relations, routes and differences mean. -/
namespace Certify.Directional

/-! ## Relations among checks -/

/-- The sum of the rows `i` of `h` with `f i`. -/
def rowSum (h : Matrix) (f : Bits) : Bits := fun q => xorTo (fun i => f i && bits (h.getD i []) q) h.length

/-- `f` picks rows of `h` that sum to zero. -/
def Relation (h : Matrix) (f : Bits) : Prop := Within h.length f ∧ ∀ q, rowSum h f q = false

/-- The dimension of a linear space: clearing a coordinate that some member sets lowers it by one. -/
def HasDimension : Nat → (Bits → Prop) → Prop
  | 0, space => ∀ f, space f → ∀ p, f p = false
  | t + 1, space => ∃ p g, space g ∧ g p = true ∧ HasDimension t (fun f => space f ∧ f p = false)

/-- The relations have dimension at least `t`. -/
def RelationsAtLeast (h : Matrix) (t : Nat) : Prop := ∃ exact, HasDimension exact (Relation h) ∧ t ≤ exact

/-- The relations have dimension at most `t`. -/
def RelationsAtMost (h : Matrix) (t : Nat) : Prop := ∃ exact, HasDimension exact (Relation h) ∧ exact ≤ t

/-! ## Routes -/

/-- One step leads from `p` to `q`. -/
def Adjacent (p q : Point) : Prop := q = (p.1 + 1, p.2) ∨ q = (p.1, p.2 + 1) ∨ p = (q.1 + 1, q.2) ∨ p = (q.1, q.2 + 1)

/-- `Realizes p offsets`: some route from `p` has exactly these offsets, in some order. -/
inductive Realizes : Point → List Point → Prop where
  | stop (p : Point) : Realizes p []
  | step (p q : Point) (before after : List Point) :
    Adjacent p q → Realizes q (before ++ after) → Realizes p (before ++ plus p q :: after)

/-! ## Differences of offsets -/

/-- A difference of points. -/
abbrev Displacement : Type := Int × Int

/-- `p - q`. -/
def minus (p q : Point) : Displacement := (p.1 - q.1, p.2 - q.2)

/-- Each later point minus each earlier one. -/
def differences : List Point → List Displacement
  | [] => []
  | earlier :: rest => rest.map (minus · earlier) ++ differences rest

/-- `v` is in the list an odd number of times. -/
def occursOddly (v : Displacement) (l : List Displacement) : Bool := l.count v % 2 == 1

/-- `odd` lists the differences that occur an odd number of times among the word's offsets. -/
def HasOddDifferences (word : List Letter) (odd : List Displacement) : Prop :=
  ∀ v, occursOddly v (differences (offsets word)) = true ↔ v ∈ odd

/-- The sum of the vectors, each times its factor. -/
def combination : List Int → List Displacement → Displacement
  | factor :: factors, v :: rest =>
    (factor * v.1 + (combination factors rest).1, factor * v.2 + (combination factors rest).2)
  | _, _ => (0, 0)

/-- Every target is an integer combination of the generators. -/
def Generates (generators targets : List Displacement) : Prop :=
  ∀ v ∈ targets, ∃ factors, combination factors generators = v

/-- The area of the parallelogram of two vectors, which is the index of their span; 0 for any other number. -/
def area : List Displacement → Nat
  | [v, w] => (v.1 * w.2 - v.2 * w.1).natAbs
  | _ => 0

end Certify.Directional
