import Certify.Enumeration
import Certify.Letters
/-! An operator as a codeword of length `3 n`: its X part, its Z part and their sum. That doubles its weight. -/
namespace Certify.Enumeration
variable {n d : Nat} {gauge h : Matrix}

private noncomputable def triples (n count : Nat) : Matrix :=
  Nat.rec [] (fun q rest => [q, n + q, n + n + q] :: rest) count

/-- The checks of those codewords. -/
noncomputable def doubledChecks (n : Nat) (h : Matrix) : Matrix := swapped n h ++ triples n n

theorem dressed_of_reached (fitsGauge : Fits (n + n) gauge) (fits : Fits (n + n) h) (most : Nat) (stabilizers : Matrix)
    (reached : Reached ⟨n + n + n, doubledChecks n h, most, n + n, gauge, stabilizers⟩) (enough : 2 * d ≤ most + 2) :
    DressedDistanceAtLeast n gauge h d := by
  refine fun p ⟨within, commutes, outside⟩ => Nat.le_of_not_lt fun light => ?_
  let v : Bits := low (n + n + n) fun c => if c < n + n then p c else p (c - (n + n)) ^^ p (c - n)
  have same (c : Nat) (less : c < n + n) : v c = p c := (low_apply _ (by omega)).trans (if_pos less)
  have parts (q : Nat) (less : q < n) : v q = p q ∧ v (n + q) = p (n + q) ∧ v (n + n + q) = (p q ^^ p (n + q)) :=
    ⟨same _ (by omega), same _ (by omega), (low_apply _ (by omega)).trans <| by
      rw [if_neg (by omega), Nat.add_sub_cancel_left, Nat.add_assoc, Nat.add_sub_cancel_left]⟩
  have doubled : weight (n + n + n) v = 2 * pauliWeight n p := by
    rw [weight_thirds, pauliWeight, weight, ← sumTo_mul]
    exact sumTo_congr fun q less => by simp only [parts q less]; cases p q <;> cases p (n + q) <;> rfl
  have sums (count : Nat) (le : count ≤ n) : Kernel (triples n count) v := by
    induction count with
    | zero => nofun
    | succ q ih => exact List.forall_mem_cons.mpr ⟨by simp [dot, parts q le, Bool.xor_left_comm], ih (by omega)⟩
  refine reached v ⟨within_low _ _, List.forall_mem_append.mpr ⟨?_, sums n (Nat.le_refl n)⟩, by simp only; omega, ?_⟩
  · refine List.forall_mem_map.mpr fun row m => ?_
    rw [dot_map, dot_congr fun c has => same _ (swap_lt (fits row m c has))]
    exact (commute_iff (fits row m) p).mp (commutes row m)
  · exact fun ⟨_, s, agree⟩ =>
      outside (within_ext within (within_span fitsGauge s) (fun c less => same c less ▸ agree c less) ▸ s)

end Certify.Enumeration
