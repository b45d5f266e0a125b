import Certify.Masks
/-! Carries the theorems about a certificate's matrix over to a construction that has the same rows. -/
namespace Certify.Families
variable {n k d : Nat} {h g : Matrix}

/-- Each row of `g` is, as a vector, a row of `h`. -/
def RowsIn (g h : Matrix) : Prop := ∀ row ∈ g, ∃ other ∈ h, bits row = bits other

/-- `g` acts on `n` qubits, and lists the same operators as `h`. -/
structure SameRows (n : Nat) (h g : Matrix) : Prop where
  fits : Fits (n + n) g
  forth : RowsIn h g
  back : RowsIn g h

/-- Row `i` of `g` is row `place i` of `h`. -/
noncomputable def checkRowsIn (g h : Matrix) (place : Nat → Nat) : Bool :=
  allBelow (fun i => both (Nat.ble (Nat.succ (place i)) h.length)
    (Nat.beq (mask (nth [] g i)) (mask (nth [] h (place i))))) g.length

private theorem of_checkRowsIn {place : Nat → Nat} (ok : checkRowsIn g h place = true) : RowsIn g h := by
  refine forall_of_nth [] fun i less => ?_
  have ⟨inside, same⟩ := of_both (allBelow_iff.mp ok i less)
  have inside : place i < h.length := Nat.le_of_ble_eq_true inside
  refine ⟨nth [] h (place i), by simp [nth_eq, inside], ?_⟩
  rw [← bit_mask, Nat.eq_of_beq_eq_true same, bit_mask]

/-- `forth` and `back` are advice: where each row of `h` is in `g`, and each row of `g` in `h`. -/
theorem sameRows_of_check (forth back : Nat → Nat)
    (ok : both (checkRowsIn h g forth) (both (checkRowsIn g h back) (checkFits (n + n) g)) = true) : SameRows n h g :=
  have ⟨there, rest⟩ := of_both ok
  ⟨checkFits_iff.mp (of_both rest).2, of_checkRowsIn there, of_checkRowsIn (of_both rest).1⟩

private theorem RowsIn.all {p : Bits → Prop} (rows : RowsIn g h) (each : ∀ row ∈ h, p (bits row)) :
    ∀ row ∈ g, p (bits row) := fun row m =>
  have ⟨other, member, same⟩ := rows row m
  same ▸ each other member

namespace SameRows

theorem span (same : SameRows n h g) : Span h = Span g :=
  funext fun _ => propext
    ⟨span_mono (same.forth.all fun _ => span_row), span_mono (same.back.all fun _ => span_row)⟩

theorem logical (same : SameRows n h g) : IsLogical n h = IsLogical n g := by
  funext p
  rw [IsLogical, IsLogical, same.span,
    propext ⟨same.back.all (p := (Commute n · p)), same.forth.all (p := (Commute n · p))⟩]

theorem commutation (same : SameRows n h g) (code : IsStabilizerCode n h) : IsStabilizerCode n g :=
  ⟨same.fits, same.back.all (p := fun a => ∀ b ∈ g, Commute n a (bits b)) fun a m => same.back.all (code.2 a m)⟩

theorem encodes (same : SameRows n h g) : Encodes n h k → Encodes n g k := by
  simp only [Encodes, HasRank, same.span, imp_self]

theorem at_least (same : SameRows n h g) : DistanceAtLeast n h d → DistanceAtLeast n g d := by
  simp only [DistanceAtLeast, same.logical, imp_self]

theorem at_most (same : SameRows n h g) : DistanceAtMost n h d → DistanceAtMost n g d := by
  simp only [DistanceAtMost, same.logical, imp_self]

theorem parameters (same : SameRows n h g) : HasParameters h n k d → HasParameters g n k d :=
  fun ⟨code, dimension, lower, upper⟩ =>
    ⟨same.commutation code, same.encodes dimension, same.at_least lower, same.at_most upper⟩

end SameRows
end Certify.Families
