import Certify.Compiled.Problem
import Certify.Compiled.Search.Plan
import Certify.Letters
/-! Evidence of the kinds `search`, `kernel-search` and `listing`: each sector as a problem for the search of Compiled/Search. -/
namespace Certify.Compiled

private def searchUnlisted (p : Search.ListedProblem) (json : Json) : Check (Owed (∀ v, ¬ Search.Unlisted p v)) := do
  let symmetries ← json.get "symmetries" (Json.listOf (Json.listOf (Json.natBelow p.n)))
  let _ ← require (symmetries.all (·.length = p.n)) "a symmetry is not a permutation of the columns"
  let ⟨code⟩ ← checkCommuting p.n p.trivial p.checks "a trivial vector violates a check"
  match made : Search.plan p symmetries with
  | none => reject (if p.logicals.isEmpty then "a symmetry does not keep the code" else "the list is not closed")
  | some plan =>
    let failure := if p.logicals.isEmpty then "there is a lighter logical" else "a light logical is not listed"
    return (Owed.job failure plan.parts plan.checkPart).imp (Search.plan_sound code made)

private def searchUpTo (n : Nat) (trivial checks : Matrix) (json : Json) (maxWeight : Nat) :
    Check (Owed (PureDistanceAtLeast n trivial checks (maxWeight + 1))) :=
  return (← searchUnlisted ⟨⟨n, trivial, checks, maxWeight⟩, []⟩ json).imp fun none =>
    Rules.of_no_least (p := ⟨n, trivial, checks, maxWeight⟩) fun v least => none v ⟨least, nofun⟩

private def searchVectors (json : Json) (n : Nat) (trivial checks : Matrix) (lower : Nat) :
    Check (Owed (PureDistanceAtLeast n trivial checks lower)) := do
  let _ ← require (lower ≤ 1000) "the bound must be at most 1000"
  let some even ← json.get? "even" (Json.support checks.length)
    | return (← searchUpTo n trivial checks json (lower - 1)).imp (pure_at_least_weaken · (by omega))
  let ⟨product⟩ ← checkProduct n [even] checks [.range n] "the checks in \"even\" do not sum to the all-ones vector"
  let owed ← searchUpTo n trivial checks json ((lower - 1) / 2 * 2)
  return owed.imp (of_even_weights (spanned_of_product product _ (.head _)))

/-! ## Listings -/

/-- Rows of `size` columns, among which is every logical that has no more. -/
structure Listing (n : Nat) (trivial checks : Matrix) (size : Nat) where
  logicals : Matrix
  sized : ∀ row ∈ logicals, Rules.Distinct n row ∧ row.length = size
  owed : Owed (∀ v, IsPureLogical n trivial checks v → weight n v ≤ size → ∃ row ∈ logicals, bits row = v)

private theorem weight_of_distinct {n : Nat} {row : List Nat} (distinct : Rules.Distinct n row) :
    weight n (bits row) = row.length := by
  simpa [List.countP_eq_zero.mpr] using Rules.weight_add_row distinct zero

def checkListing (json : Json) (n : Nat) (trivial checks : Matrix) (size : Nat) :
    Check (Listing n trivial checks size) := do
  let _ ← require (1 ≤ size ∧ size < 1000) "the bound must be from 1 to 999"
  let logicals ← json.get "logicals" (Json.matrix n)
  let ⟨fits⟩ ← checkWidth n logicals
  let ⟨shaped⟩ ← require (∀ row ∈ logicals, ascending row ∧ row.length = size) "a listed logical has another weight"
  have sized (row : List Nat) (m : row ∈ logicals) : Rules.Distinct n row ∧ row.length = size :=
    ⟨⟨nodup_of_ascending (shaped row m).1, fits row m⟩, (shaped row m).2⟩
  let owed ← searchUnlisted ⟨⟨n, trivial, checks, size⟩, logicals⟩ json
  return ⟨logicals, sized, owed.imp fun none _ => Search.of_no_unlisted none fun _ ⟨row, m, same⟩ =>
    same ▸ Nat.le_of_eq ((weight_of_distinct (sized row m).1).trans (sized row m).2).symm⟩

/-! ## Three columns for each qubit: `q` is X, `n + q` is Z and `n + n + q` is Y -/

private def threeLetters (n q : Nat) : List Nat := [q, n + q, n + n + q]

/-- The operator with one letter on each qubit. -/
private def lettersOf (n : Nat) (row : List Nat) : List Nat :=
  tidy (row ++ (row.filter fun q => q < n && row.contains (n + q)).flatMap (threeLetters n))

private def productOf (n : Nat) (letters : List Nat) : List Nat :=
  letters.flatMap fun k => if n + n ≤ k then [k - (n + n), k - n] else [k]

private theorem productOf_eq (n : Nat) (letters : List Nat) : productOf n letters = unspell n letters := by
  induction letters with
  | nil => rfl
  | cons k letters ih =>
    rw [productOf, List.flatMap_cons, ← productOf, ih]
    simp only [unspell, bool_rec, Nat.ble_eq]
    split <;> rfl

private def lettersAgainst (n : Nat) (row : List Nat) : List Nat :=
  tidy (exchange n row ++ (exchange n row).map fun c => if n ≤ c then n + c else n + n + c)

private theorem bits_lettersAgainst (n : Nat) (row : List Nat) :
    bits (lettersAgainst n row) = bits (anticommuting n row) := by
  rw [lettersAgainst, bits_tidy, exchange_eq, anticommuting]
  congr 3
  funext c
  simp [yColumn, bool_rec]

private def searchOperators (json : Json) (n : Nat) (gauge h : Matrix) (lower : Nat) :
    Check (Owed (DressedDistanceAtLeast n gauge h lower)) := do
  let spelled := gauge.map (fun row => (lettersOf n row, row)) ++ (List.range n).map fun q => (threeLetters n q, [])
  let checks := h.map (lettersAgainst n)
  let ⟨fits⟩ ← checkWidth (n + n) h
  let ⟨binary⟩ ← checkCommuting (n + n + n) (spelled.map (·.1)) checks "a trivial operator violates a check"
  let ⟨products⟩ ← checkSums (n + n) spelled ([productOf n ·.1]) ([·.2]) "an operator is not its letters"
  let owed ← searchVectors json (n + n + n) (spelled.map (·.1)) checks lower
  return owed.imp fun bound => dressed_of_spelling fits binary bound
    (List.forall_mem_map.mpr <| List.forall_mem_map.mpr fun pair listed => by
      have same := products pair listed
      rw [List.flatten_singleton, List.flatten_singleton, productOf_eq] at same
      rw [same]
      rcases List.mem_append.mp listed with generator | letters
      · obtain ⟨row, has, rfl⟩ := List.mem_map.mp generator; exact span_row has
      · obtain ⟨q, -, rfl⟩ := List.mem_map.mp letters; exact .nil)
    (List.forall_mem_map.mpr fun row listed => bits_lettersAgainst n row ▸ span_row (List.mem_map_of_mem listed))

def checkSearchEvidence : Argument
  | json, ⟨n, .Pauli, trivial, checks, _, _⟩, lower => searchOperators json n trivial checks lower
  | json, ⟨n, .X, trivial, checks, _, _⟩, lower | json, ⟨n, .Z, trivial, checks, _, _⟩, lower =>
    searchVectors json n trivial checks lower

/-- No logical is lighter than the lightest nonzero vector that passes the checks. -/
def checkKernelSearchEvidence : Argument
  | _, ⟨_, .Pauli, _, _, _, _⟩, _ => reject "this evidence needs a CSS code"
  | json, ⟨n, .X, _, checks, _, _⟩, lower | json, ⟨n, .Z, _, checks, _, _⟩, lower =>
    return (← searchVectors json n [] checks lower).imp fun bound v logical =>
      bound v ⟨logical.1, logical.2.1, fun s => logical.2.2 (eq_zero_of_span s ▸ .nil)⟩

def checkListingEvidence : Argument
  | _, ⟨_, .Pauli, _, _, _, _⟩, _ => reject "this evidence needs a CSS code"
  | json, ⟨n, .X, trivial, checks, _, _⟩, lower | json, ⟨n, .Z, trivial, checks, _, _⟩, lower => do
    let listing ← checkListing json n trivial checks lower
    return listing.owed.imp fun complete v logical => Nat.le_of_not_lt fun light => by
      obtain ⟨row, m, rfl⟩ := complete v logical (Nat.le_of_lt light)
      have ⟨distinct, size⟩ := listing.sized row m
      exact Nat.ne_of_lt light ((weight_of_distinct distinct).trans size)

end Certify.Compiled
