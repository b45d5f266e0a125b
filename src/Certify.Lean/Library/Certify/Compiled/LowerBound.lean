import Certify.Compiled.Evidence.Enumeration
import Certify.Compiled.Evidence.Paths
import Certify.Compiled.Evidence.Search
/-! The kinds of lower bound on a distance. -/
namespace Certify.Compiled

/-- A new kind of lower bound needs one line here. -/
def argumentNamed : String → Check Argument
  | "search" => pure checkSearchEvidence
  | "kernel-search" => pure checkKernelSearchEvidence
  | "listing" => pure checkListingEvidence
  | "enumeration" => pure (Enumeration.checkEvidence (byQubit := false))
  | "qubit-enumeration" => pure (Enumeration.checkEvidence (byQubit := true))
  | "paths" => pure checkPathEvidence
  | _ => giveUp "this checker does not know that kind of evidence"

structure LowerBound (n : Nat) (sector : Sector) (trivial checks : Matrix) where
  value : Nat
  owed : Owed (LogicalsAtLeast n trivial checks value sector)

def checkLowerBound (problem : DistanceProblem) (json : Json) :
    Check (LowerBound problem.n problem.sector problem.trivial problem.checks) := do
  let kind ← json.get "kind" Json.text
  let argument ← argumentNamed kind
  let _ ← json.get "sector" (Json.sector [problem.sector])
  let lower ← json.get "lower" Json.nat
  let _ ← require (1 ≤ lower ∧ lower ≤ problem.n + 1) "the bound must be from 1 to n + 1"
  return ⟨lower, (← argument json problem lower).within s!"{kind} {problem.sector.name}"⟩

/-- What the list `code` shows, for a subject that is not a stabilizer code. -/
structure Ranked (n : Nat) (sector : Sector) (trivial checks : Matrix) where
  trivialBasis : Basis trivial
  checkBasis : Basis checks
  bound : LowerBound n sector trivial checks

def checkRankOf (n : Nat) (sector : Sector) (h : Matrix) (json : Json) : Check (Basis h) := do
  let _ ← require ((← json.get "kind" Json.text) = "rank") "must list two ranks, and then at most one lower bound"
  let _ ← json.get "sector" (Json.sector [sector])
  within "rank" (checkRankEvidence (sector.width n) h json)

def checkRanked (n : Nat) (sector : Sector) (trivial checks : Matrix) (json : Json) :
    Check (Ranked n sector trivial checks) := do
  let first :: second :: rest ← json.listOf pure | reject "must list two ranks"
  let trivialBasis ← checkRankOf n sector trivial first
  let checkBasis ← checkRankOf n sector.opposite checks second
  match rest with
  | [] => return ⟨trivialBasis, checkBasis, 1, .nothing (logicals_at_least_one ..)⟩
  | [item] => return ⟨trivialBasis, checkBasis, ← checkLowerBound ⟨n, sector, _, _, trivialBasis, checkBasis⟩ item⟩
  | _ => reject "must list at most one lower bound"

end Certify.Compiled
