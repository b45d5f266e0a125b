namespace Certify.Certified
set_option maxRecDepth 1000000
set_option maxHeartbeats 0
open Certify.Amplitudes
open Certify.Amplitudes.Term (plus minus)

-- A table is m, w, the residues, a denominator, and for each state its strings with the numerators of their probabilities.
noncomputable def part : List Table :=
  [⟨4, [1, 1, 1, 1], [0, 2], 6, [[share 0b0000 3, share 0b1111 3],
   [share 0b0011 1, share 0b0101 1, share 0b0110 1, share 0b1001 1, share 0b1010 1, share 0b1100 1]]⟩,
   ⟨7, [1, 1, 2, 2, 2], [0, 4], 7, [[share 0b00000 3, share 0b01111 2, share 0b10111 2], [share 0b00011 1, share 0b00101 1, share 0b00110 3, share 0b11001 2]]⟩]
theorem part_codes : ∀ t ∈ part, GivesCodes t := codes_of_checks part (by decide +kernel)
noncomputable def catalogue : List Table := part
theorem count : catalogue.length = 2 := (by decide +kernel)
theorem codes : ∀ t ∈ catalogue, GivesCodes t := part_codes

end Certify.Certified

#print axioms Certify.Certified.count
#print axioms Certify.Certified.codes
