import Certify.Amplitudes.SquareRoots
import Certify.Amplitudes.Statements.Tables
/-! The hypotheses of the theorems about codes can be met, so those theorems are not empty. -/
namespace Certify.Amplitudes

/-- Relation `v` asks for the square root of radicand `v`. -/
theorem admissible_of_roots (code : Kets) (radicands : List Nat)
    (relations : code.relations = radicands.zipIdx.map fun (r, v) => squareRoot v r) (positive : 0 < code.denominator) :
    Admissible code := by
  have ⟨R, _, root, u, squares, inverse⟩ := exists_roots radicands positive
  refine ⟨R, _, fun v => root (radicands.getD v 0), u,
    relations ▸ List.forall_mem_map.2 fun (r, v) member => ?_, inverse⟩
  have found : radicands[v]? = r := List.mem_zipIdx_iff_getElem?.1 member
  simp [squareRoot, value, monomial, found, squares r (List.mem_of_getElem? found)]

theorem states_exist {code : Kets} (admissible : Admissible code)
    (claim : ∀ (R : Type) [OrderedRing R], (Nat → State R) → Prop)
    (h : ∀ (R : Type) [OrderedRing R] (x : Nat → R) (u : R), Admits code x u → claim R (statesOf code x u)) :
    ∃ (R : Type) (_ : OrderedRing R) (ψ : Nat → State R), claim R ψ :=
  have ⟨R, _, x, u, admits⟩ := admissible
  ⟨R, _, _, h R x u admits⟩

/-- The square roots of the probabilities are such amplitudes. -/
theorem realisable (t : Table) (positive : 0 < t.denominator) : Realisable t := by
  have ⟨R, _, root, u, squares, inverse⟩ :=
    exists_roots (t.denominator :: 0 :: t.states.flatten.map (·.datum)) positive
  refine ⟨R, ‹_›, fun j s => ⟨u * root t.denominator * root (numerator t j s), 0⟩, fun j _ s _ => ?_⟩
  have bottom := squares t.denominator (.head _)
  have top := squares (numerator t j s) <| List.mem_cons_of_mem _ <| by
    have within : t.states.getD j [] ⊆ t.states.flatten := by
      rw [List.getD_eq_getElem?_getD]
      cases h : t.states[j]? with
      | none => exact List.nil_subset _
      | some l => exact (List.sublist_flatten_of_mem (List.mem_of_getElem? h)).subset
    rw [numerator]
    generalize t.states.getD j [] = entries at within
    fun_induction listed
    next => exact .head _
    next => exact .tail _ (List.mem_map_of_mem (List.cons_subset.1 within).1)
    next ih => exact ih (List.cons_subset.1 within).2
  simp only [normSquared]
  grobner

end Certify.Amplitudes
