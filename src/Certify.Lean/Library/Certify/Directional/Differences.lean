import Certify.Lists
import Certify.Directional.Definitions
/- The odd differences of a word's offsets, and the lattice that they span. -/
namespace Certify.Directional

abbrev Displacement : Type := Int × Int

def minus (p q : Point) : Displacement := (Int.ofNat p.1 - Int.ofNat q.1, Int.ofNat p.2 - Int.ofNat q.2)

/-- Each later point minus each earlier one. -/
def differences : List Point → List Displacement
  | [] => []
  | earlier :: rest => append (map (fun later => minus later earlier) rest) (differences rest)

def holds {p : Prop} : Decidable p → Bool
  | Decidable.isTrue _ => true
  | Decidable.isFalse _ => false

def sameDisplacement (v w : Displacement) : Bool := holds (Int.decEq v.1 w.1) && holds (Int.decEq v.2 w.2)

def occursOddly (v : Displacement) : List Displacement → Bool
  | [] => false
  | w :: rest => xor (sameDisplacement v w) (occursOddly v rest)

def HasOddDifferences (word : List Letter) (odd : List Displacement) : Prop := ∀ v, occursOddly v (differences (offsets word)) = true ↔ Mem v odd

def combination : List Int → List Displacement → Displacement
  | factor :: factors, v :: rest => (factor * v.1 + (combination factors rest).1, factor * v.2 + (combination factors rest).2)
  | _, _ => (0, 0)

/-- Every target is an integer combination of the generators. -/
def Generates (generators targets : List Displacement) : Prop := ∀ v, Mem v targets → ∃ factors, combination factors generators = v

/-- The area of the parallelogram of two vectors, which is the index of their span. It is 0 for any other number of vectors. -/
def area : List Displacement → Nat
  | [v, w] => Int.natAbs (v.1 * w.2 - v.2 * w.1)
  | _ => 0

theorem of_holds {p : Prop} : ∀ {decision : Decidable p}, holds decision = true → p
  | Decidable.isTrue proof, _ => proof
  | Decidable.isFalse _, ok => bool_absurd ok rfl

theorem of_sameDisplacement : ∀ {v w : Displacement}, sameDisplacement v w = true → v = w
  | (_, _), (_, _), ok => congr2 Prod.mk (of_holds (and_left ok)) (of_holds (and_right ok))

theorem mem_of_occursOddly {v : Displacement} (l : List Displacement) : occursOddly v l = true → Mem v l := by
  induction l with
  | nil => exact fun ok => bool_absurd ok rfl
  | cons w rest ih =>
    exact fun ok => or_elim (bool_cases (sameDisplacement v w))
      (fun no => Or.inr (ih ((congrArg (fun b => xor b (occursOddly v rest)) no.symm).trans ok))) (fun yes => Or.inl (of_sameDisplacement yes))

noncomputable def checkOdd (l odd : List Displacement) : Bool :=
  both (all (fun v => occursOddly v l) odd) (all (fun v => any (sameDisplacement v) odd || !occursOddly v l) l)

theorem of_checkOdd {word : List Letter} {odd : List Displacement} (ok : checkOdd (differences (offsets word)) odd = true) : HasOddDifferences word odd :=
  fun v => Iff.intro
    (fun yes => or_elim (or_cases (of_all (of_both ok).2 v (mem_of_occursOddly _ yes)))
      (fun listed => Exists.elim (of_any listed) (fun _ found => Eq.subst (motive := fun x => Mem x odd) (of_sameDisplacement found.2).symm found.1))
      (fun even => bool_absurd yes (of_not even)))
    (of_all (of_both ok).1 v)

theorem generates {generators targets : List Displacement} (factors : List (List Int))
    (ok : allBelow (fun i => sameDisplacement (combination (nth [] factors i) generators) (nth (0, 0) targets i)) (length targets) = true) :
    Generates generators targets :=
  forall_of_nth (p := fun v => ∃ row, combination row generators = v) (0, 0) (fun i less => ⟨nth [] factors i, of_sameDisplacement (of_allBelow ok i less)⟩)

end Certify.Directional
