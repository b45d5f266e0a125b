import Certify.Amplitudes.Rationals
/-! Systems of polynomial equations and inequalities with integer coefficients. -/
namespace Certify.Amplitudes
variable {R : Type}

/-- `plus 3 [0, 0, 5]` is 3 x₀² x₅, and `minus 2 []` is -2. A list of terms is their sum. -/
inductive Term where
  | plus (coefficient : Nat) (unknowns : List Nat)
  | minus (coefficient : Nat) (unknowns : List Nat)

def monomial [Ring R] (x : Nat → R) : List Nat → R
  | [] => 1
  | v :: rest => x v * monomial x rest

/-- The value of a polynomial at the point `x`. -/
def value [Ring R] (x : Nat → R) : List Term → R
  | [] => 0
  | .plus c unknowns :: rest => number c * monomial x unknowns + value x rest
  | .minus c unknowns :: rest => -number c * monomial x unknowns + value x rest

def negated : List Term → List Term := List.map fun
  | .plus c unknowns => .minus c unknowns
  | .minus c unknowns => .plus c unknowns

inductive Relation where
  | isZero | isNonNegative | isPositive

def Holds [OrderedRing R] (a : R) : Relation → Prop
  | .isZero => a = 0
  | .isNonNegative => NonNegative a
  | .isPositive => Positive a

structure Constraint where
  relation : Relation
  polynomial : List Term

/-- The point `x` meets every equation and inequality of the system. -/
def Solves [OrderedRing R] (x : Nat → R) (system : List Constraint) : Prop :=
  ∀ c ∈ system, Holds (value x c.polynomial) c.relation

/-- `p` takes both signs at rational points within the bounds. If those are linear, it has a real zero within them. -/
def ChangesSign (p : List Term) (bounds : List Constraint) : Prop :=
  (∃ x : Nat → Rat, Solves x (⟨.isPositive, p⟩ :: bounds)) ∧
    ∃ x : Nat → Rat, Solves x (⟨.isPositive, negated p⟩ :: bounds)

/-- In every ordered ring, each solution of `given` solves `system`. -/
def Implies (given system : List Constraint) : Prop :=
  ∀ (R : Type) [OrderedRing R] (x : Nat → R), Solves x given → Solves x system

end Certify.Amplitudes
