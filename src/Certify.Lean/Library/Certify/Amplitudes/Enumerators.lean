import Certify.Amplitudes.Rings
/- The linear constraints on the weight enumerator A₀, ..., Aₙ of an ((n, K, d)) code, with `x i` for Aᵢ.
That every code meets them is a theorem of Shor and Laflamme and of Rains. It is not proved here. -/
namespace Certify.Amplitudes

noncomputable def raised (base : Nat) : Nat → Nat
  | 0 => 1
  | e + 1 => raised base e * base

noncomputable def factorial : Nat → Nat
  | 0 => 1
  | n + 1 => factorial n * (n + 1)

noncomputable def binomial (n k : Nat) : Nat := toNat (Nat.ble k n) * factorial n / (factorial k * factorial (n - k))

/-- The Krawtchouk number Kⱼ(i) is the sum over s of (-1)ˢ 3ʲ⁻ˢ C(i, s) C(n - i, j - s).
These are the sizes of its terms with s = `parity` modulo 2, added up. -/
noncomputable def krawtchoukPart (n j i parity : Nat) : Nat :=
  sumTo (fun h => raised 3 (j - (2 * h + parity)) * binomial i (2 * h + parity) * binomial (n - i) (j - (2 * h + parity))) ((j + 2 - parity) / 2)

/-- `f 0`, ..., `f (count - 1)`, joined in front of `rest`. -/
noncomputable def joined {α : Type} (f : Nat → List α) : Nat → List α → List α
  | 0, rest => rest
  | count + 1, rest => joined f count (append (f count) rest)

/-- 2ⁿ (Bⱼ - Aⱼ), where Bⱼ = K 2⁻ⁿ Σᵢ Kⱼ(i) Aᵢ by the MacWilliams identity. -/
noncomputable def dualExcess (n K j : Nat) : List Term :=
  Term.minus (raised 2 n) [j] ::
    joined (fun i => [Term.plus (K * krawtchoukPart n j i 0) [i], Term.minus (K * krawtchoukPart n j i 1) [i]]) (n + 1) []

/-- Σᵢ (-1)ⁱ Kⱼ(i) Aᵢ, a positive multiple of the shadow enumerator Sⱼ. -/
noncomputable def shadow (n j : Nat) : List Term :=
  joined (fun i => [Term.plus (krawtchoukPart n j i (i % 2)) [i], Term.minus (krawtchoukPart n j i ((i + 1) % 2)) [i]]) (n + 1) []

/-- A₀ = 1, and for each j ≤ n: Aⱼ ≥ 0, with equality for a single state if 0 < j < d; Bⱼ ≥ Aⱼ, with equality if j < d; Sⱼ ≥ 0. -/
noncomputable def enumeratorConstraints (n K d : Nat) : List Constraint :=
  ⟨Relation.isZero, [Term.plus 1 [0], Term.minus 1 []]⟩ :: joined (fun j => [
    ⟨if K = 1 ∧ 0 < j ∧ j < d then Relation.isZero else Relation.isNonNegative, [Term.plus 1 [j]]⟩,
    ⟨if j < d then Relation.isZero else Relation.isNonNegative, dualExcess n K j⟩,
    ⟨Relation.isNonNegative, shadow n j⟩]) (n + 1) []

end Certify.Amplitudes
