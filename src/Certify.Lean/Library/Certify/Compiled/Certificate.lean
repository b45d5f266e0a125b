import Certify.Compiled.Json
import Certify.Compiled.Statements
/-! Reads the subject and the claims of a certificate. `check_sound` speaks of what is read here, so this file is
trusted, with Json and Statements. How the evidence is read needs no trust. -/
namespace Certify.Compiled

structure Certificate where
  subject : Subject
  claims : List Claim
  evidence : Json

def Sector.name : Sector → String
  | .X => "X"
  | .Z => "Z"
  | .Pauli => "Pauli"

/-- Its key among the claims. -/
def Quantity.name : Quantity → String
  | .distance .Pauli => "d"
  | .distance s => "d" ++ s.name
  | .rank s => "rank" ++ s.name
  | .annihilator s => "annihilator" ++ s.name
  | .metachecks s => "metachecks" ++ s.name
  | .barrier s => "barrier" ++ s.name
  | .checkWeight => "checkWeight"
  | .checksPerQubit => "checksPerQubit"
  | .qubitsPerSite dimension radius => s!"qubitsPerSiteIn{dimension}DAtRadius{radius}"
  | .crossingChecks modules dimension radius crowd degree =>
    s!"crossingChecksOf{modules}ModulesIn{dimension}DAtRadius{radius}With{crowd}PerSiteAnd{degree}Neighbours"
  | .unknown name => name

/-- Its name in the output of `certify check --json`, and then its value. -/
def Claim.text : Claim → String
  | .commutation => "commutation"
  | .k value => s!"k {value}"
  | .gauge value => s!"gauge {value}"
  | .atLeast quantity value => s!"{quantity.name}.lower {value}"
  | .atMost quantity value => s!"{quantity.name}.upper {value}"

/-- The sectors that evidence can name. -/
def Generators.sectors (generators : Generators) : List Sector := if generators.isCss then [.X, .Z] else [.Pauli]

/-- The X part and the Z part of an operator. -/
def Json.operator (n : Nat) (json : Json) : Check (List Nat × List Nat) :=
  return (← json.get "x" (Json.support n), ← json.get "z" (Json.support n))

/-- An operator as a row with `2 n` columns. -/
def symplectic (n : Nat) (operator : List Nat × List Nat) : List Nat := operator.1 ++ operator.2.map (n + ·)

def Json.generators (n : Nat) (isCss : Bool) (json : Json) : Check Generators := do
  if isCss then return .css (← json.get "hx" (Json.matrix n)) (← json.get "hz" (Json.matrix n))
  return .general ((← json.get "generators" (Json.listOf (Json.operator n))).map (symplectic n))

private def readGauge (n : Nat) (json : Json) : Check Generators := do
  let keys := (← json.members).map (·.1)
  let isCss := !keys.contains "generators"
  let _ ← require (keys.length = if isCss then 2 else 1) "must have hx and hz, or else generators"
  json.generators n isCss

/-- The bound keeps a small file from asking for all the memory. -/
private def readLength (json : Json) : Check Nat := do
  let n ← json.natBelow 100000000
  let _ ← require (0 < n) "must be positive"
  return n

private def readSubject (json : Json) : Check Subject := do
  match ← json.get "kind" Json.text with
  | "css" => let n ← json.get "n" readLength; return .code n (← json.generators n (isCss := true))
  | "stabilizer" => let n ← json.get "n" readLength; return .code n (← json.generators n (isCss := false))
  | "subsystem" => let n ← json.get "n" readLength; return .subsystem n (← json.get "gauge" (readGauge n))
  | "classical" => let n ← json.get "n" readLength; return .classical n (← json.get "checks" (Json.matrix n))
  | "error-model" =>
    let n ← json.get "errors" readLength
    return .errorModel n (← json.get "detectors" (Json.matrix n)) (← json.get "observables" (Json.matrix n))
  | kind => giveUp s!"this checker does not know the kind {kind}"

private def Subject.distances : Subject → List Quantity
  | .code _ (.css ..) | .subsystem _ (.css ..) => [.distance .Pauli, .distance .X, .distance .Z]
  | _ => [.distance .Pauli]

/-- The quantities of the subject that a key might name. -/
private def Subject.quantities (key : String) : Subject → List Quantity
  | subject@(.code _ (.css ..)) =>
    let numbers := (key.toList.splitBy (·.isDigit == ·.isDigit)).filterMap (String.ofList · |>.toNat?)
    let number (i : Nat) := numbers.getD i 0
    subject.distances ++ [.checkWeight, .checksPerQubit, .qubitsPerSite (number 0) (number 1),
        .crossingChecks (number 0) (number 1) (number 2) (number 3) (number 4)] ++
      [Sector.X, .Z].flatMap fun s => [.rank s, .annihilator s, .metachecks s, .barrier s]
  | .code _ (.general _) => [.distance .Pauli, .rank .Pauli, .metachecks .Pauli]
  | subject => subject.distances

private def readBounds (quantity : Quantity) (json : Json) : Check (List Claim) := do
  let lower ← json.get "lower" Json.nat
  let upper ← json.get "upper" fun | .null => pure [] | value => return [Claim.atMost quantity (← value.nat)]
  return if lower = 0 then upper else .atLeast quantity lower :: upper

/-- The claims that are single numbers, and their keys. -/
private def readCounts (subject : Subject) (json : Json) : Check (List Claim × List String) := do
  let readK (n : Nat) : Check Claim := do
    let _ ← require ((← json.get "n" Json.nat) = n) s!"n must be {n}"
    return .k (← json.get "k" Json.nat)
  match subject with
  | .code n _ => return ([.commutation, ← readK n], ["n", "k"])
  | .subsystem n _ => return ([.gauge (← json.get "gauge" Json.nat), ← readK n], ["n", "k", "gauge"])
  | .classical n _ => return ([← readK n], ["n", "k"])
  | .errorModel n .. =>
    let _ ← json.get "d" (·.get "upper" (Json.natBelow (n + 1)))
    return ([], [])

/-- Without a logical operator every lower bound is true, so a claim of one is refused. -/
private def readClaims (subject : Subject) (json : Json) : Check (List Claim) := do
  let (counts, countKeys) ← readCounts subject json
  let hasLogical := !counts.contains (.k 0)
  for distance in subject.distances do
    let value ← json.get? distance.name pure
    let _ ← require (hasLogical = !(value matches none | some .null)) "the distances must be null exactly when k = 0"
  let bounds ← ((← json.members).filter (·.1 ∉ countKeys)).mapM fun (key, value) => within key do
    let quantity := ((subject.quantities key).find? (·.name = key)).getD (.unknown key)
    if quantity ∈ subject.distances ∧ !hasLogical then return []
    let _ ← require (hasLogical || !(quantity matches .barrier _)) "is claimed of a code with k = 0"
    readBounds quantity value
  return counts ++ bounds.flatten

def Certificate.ofJson (json : Json) : Check Certificate := do
  if (← json.get "format" Json.nat) ≠ 1 then giveUp "this checker reads only format 1"
  let subject ← json.get "subject" readSubject
  return ⟨subject, ← json.get "claims" (readClaims subject), ← json.get "evidence" pure⟩

/-- The certificate that a file holds. -/
def Certificate.read (text : ByteArray) : Check Certificate := Json.parse text >>= Certificate.ofJson

end Certify.Compiled
