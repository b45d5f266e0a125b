import Certify.Barrier.Walk
import Certify.Layer.ChainMaps
/-! A lower bound on an energy barrier carries over between any two CSS codes that are joined by chain maps. -/
namespace Certify.Layer
open Barrier (energy energy_eq Reachable)
variable {n size growth degree half b : Nat} {ax az hx hz p q lx lz : Matrix}

/-- Flipping the qubits of `row` in turn, between two states of energy at most `b`, is never more than `half` flips from
one of them. `made` counts the flips already made. -/
private theorem flip_all (lipschitz : ∀ row v, energy az (add (bits row) v) ≤ energy az v + degree * row.length)
    {row : List Nat} {v : Bits} (made : Nat) (fits : ∀ q ∈ row, q < n) (r : Reachable n az (b + degree * half) v)
    (front : energy az v ≤ b + degree * made) (last : energy az (add (bits row) v) ≤ b)
    (short : made + row.length ≤ half + half + 1) : Reachable n az (b + degree * half) (add (bits row) v) := by
  induction row generalizing v made with
  | nil => simpa using r
  | cons q rest ih =>
    rw [Barrier.flip_first] at last ⊢
    rw [List.forall_mem_cons] at fits
    rw [List.length_cons] at short
    have forward : energy az (add (bits [q]) v) ≤ b + degree * (made + 1) := by
      have := lipschitz [q] v
      rw [List.length_singleton] at this; rw [Nat.mul_add]; omega
    have backward := lipschitz rest (add (bits rest) (add (bits [q]) v))
    rw [add_cancel] at backward
    refine ih (made + 1) fits.2 (.flip q v fits.1 r ?_) forward last (by omega)
    obtain le | le : made + 1 ≤ half ∨ rest.length ≤ half := by omega
    all_goals have := Nat.mul_le_mul_left degree le; omega

/-- Suppose that `p` multiplies energies by at most `growth`, that the image of a flip is at most `2 half + 1` flips,
and that a flip of the small code changes at most `degree` checks. Then a walk of cost `b` maps to one of cost
`growth * b + degree * half`. -/
theorem barrier_bound (j : Joined n size ax az hx hz p q lx lz)
    (grows : ∀ v, energy az (syndrome p v) ≤ growth * energy hz v)
    (spreads : ∀ i, weight n (syndrome p (bits [i])) ≤ half + half + 1)
    (lipschitz : ∀ row v, energy az (add (bits row) v) ≤ energy az v + degree * row.length) :
    Barrier.AtMost size hx hz b → Barrier.AtMost n ax az (growth * b + degree * half) := by
  refine fun ⟨goal, walk, logical⟩ => ⟨syndrome p goal, ?_, logical_image j j.x.toProjects logical⟩
  suffices _ ∧ energy az (syndrome p goal) ≤ growth * b from this.1
  clear logical
  induction walk with
  | start => simp [energy_eq, Reachable.start]
  | flip i v _ _ cheap ih =>
    have last := Nat.le_trans (grows _) (Nat.mul_le_mul_left growth cheap)
    obtain ⟨row, image, length, fits⟩ := exists_support (j.x.within (bits [i]))
    rw [syndrome_add, ← image] at last ⊢
    exact ⟨flip_all lipschitz 0 fits ih.1 ih.2 last (by have := spreads i; omega), last⟩

/-- `s` maps syndromes as `p` maps vectors: `az p = s hz`. -/
theorem of_checkBarrier {d least : Nat} (j : Joined n size ax az hx hz p q lx lz) (small : Barrier.AtLeast n ax az d)
    (growth degree half : Nat) (s azColumns pColumns sColumns : Matrix)
    (ok : both (both (checkSparse degree az azColumns) (checkSparse (half + half + 1) p pColumns))
      (both (both (checkSparse growth s sColumns)
          (allBelow (fun i => Nat.beq (sumRows hz (nth [] s i)) (sumRows p (nth [] az i))) az.length))
        (Nat.ble (growth * least + degree * half + 1) (d + growth))) = true) : Barrier.AtLeast size hx hz least := by
  simp [bit_inj] at ok
  obtain ⟨⟨sparseA, sparseP⟩, ⟨sparseS, commutes⟩, rounded⟩ := ok
  intro b walk
  have large := small _ <| barrier_bound (growth := growth) (degree := degree) (half := half) j ?_
    (fun i => Nat.mul_one (half + half + 1) ▸ of_checkSparse sparseP n [i]) ?_ walk
  · exact Nat.le_of_lt_succ (Nat.lt_of_mul_lt_mul_left (a := growth) (by rw [Nat.mul_succ]; omega))
  · intro v
    obtain ⟨row, image, length, -⟩ := exists_support (within_syndrome hz v)
    rw [energy_eq, energy_eq, ← length, weight_congr (v := syndrome s (bits row)) fun i less => ?_]
    · exact of_checkSparse sparseS ..
    · rw [image]
      exact (dot_lift ..).symm.trans (dot_syndrome ((commutes i less).trans (bits_lift ..).symm) v).symm
  · intro row v
    rw [energy_eq, energy_eq, syndrome_add, add_comm]
    exact Nat.le_trans (weight_add ..) (Nat.add_le_add_left (of_checkSparse sparseA ..) _)

end Certify.Layer
