import Certify.Definitions
/-! What the theorems about locality mean. `h` lists the checks of both kinds. -/
namespace Certify.Locality

/-- A site of the lattice, by its coordinate on each axis. -/
abbrev Site : Type := Nat → Nat

/-- The sum of the differences on the first `dim` axes. Subtraction stops at 0. -/
def separation (dim : Nat) (a b : Site) : Nat := sumTo (fun i => (a i - b i) + (b i - a i)) dim

/-- The qubits can be placed in `dim` dimensions so that those of each check lie within `radius` of one site, and no
site holds more than `crowd`. -/
def IsLocal (n : Nat) (h : Matrix) (dim radius crowd : Nat) : Prop :=
  ∃ place : Nat → Site,
    (∀ row ∈ h, ∃ centre, ∀ q ∈ row, separation dim centre (place q) ≤ radius) ∧
    ∀ site : Site, ∃ residents : List Nat,
      residents.length ≤ crowd ∧ ∀ q < n, (∀ i < dim, place q i = site i) → q ∈ residents

/-- No check acts on more than `w` qubits. -/
def CheckWeightAtMost (n : Nat) (h : Matrix) (w : Nat) : Prop := ∀ row ∈ h, weight n (bits row) ≤ w

/-- How many rows of `h` hold qubit `q`. -/
def checksOn (q : Nat) (h : Matrix) : Nat := h.countP (bits · q)

/-- No qubit is in more than `c` checks. -/
def ChecksPerQubitAtMost (h : Matrix) (c : Nat) : Prop := ∀ q, checksOn q h ≤ c

end Certify.Locality
