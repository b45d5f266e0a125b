import Std.Data.HashSet.Basic
import Std.Data.TreeSet.Basic
import Certify.Compiled.Search.Tables
/-! Lists the cases of a search, as the C# checker does. Only the images need a proof: any list of cases is sound, since
the search checks that they cover every column. -/
namespace Certify.Compiled.Search
open Rules
variable {p : ListedProblem}

abbrev Symmetry (p : ListedProblem) : Type := { images : Array Nat // Keeps p (images.getD · 0) }

/-- Columns that are barred once `held` is. -/
abbrev Image (p : ListedProblem) (held : List Nat) : Type :=
  { columns : List Nat // p.Valid → Barred p held → Barred p columns }

structure Case (p : ListedProblem) where
  held : List Nat
  images : List (Image p held)

/-- The images of `held` that are not yet in `seen`, until that holds `limit` of them. -/
private def newImages (symmetries : List (Symmetry p)) (held : List Nat) (seen : Std.HashSet (List Nat)) (limit : Nat) :
    Array (Image p held) × Std.HashSet (List Nat) := Id.run do
  if limit ≤ seen.size || seen.contains held.mergeSort then return (#[], seen)
  let mut seen := seen.insert held.mergeSort
  let mut images : Array (Image p held) := #[⟨held, fun _ barred => barred⟩]
  for next in [0:limit] do
    let some image := images[next]? | break
    if fits : ∀ q ∈ image.1, q < p.n then
      for symmetry in symmetries do
        let moved := image.1.map (symmetry.1.getD · 0)
        if seen.size < limit && !seen.contains moved.mergeSort then
          seen := seen.insert moved.mergeSort
          images := images.push ⟨moved, fun valid barred => (image.2 valid barred).image valid symmetry.2 fits⟩
  return (images, seen)

private def orbitOf (symmetries : List (Symmetry p)) (q : Nat) : Array (Image p [q]) := (newImages symmetries [q] {} p.n).1

/-- The next root is in most checks, and of those in one that is nearest to used up. -/
private def rootOrder (t : Tables) (symmetries : List (Symmetry p)) : Array Nat := Id.run do
  let count := t.checks.rows.size
  let key (c left : Nat) (columns : List Nat) :=
    ((t.degree - (t.checks.column (columns.headD 0)).length) * (p.n + 1) + left) * count + c
  let mut waiting := t.checks.rows
  let mut left := waiting.map List.length
  let mut queue : Std.TreeSet Nat := {}
  for c in [0:count] do
    if left[c]! != 0 then queue := queue.insert (key c left[c]! waiting[c]!)
  let mut covered := Array.replicate p.n false
  let mut roots := #[]
  for _ in [0:p.n] do
    let some first := queue.min? | break
    let root := waiting[first % count]!.headD 0
    roots := roots.push root
    for q in (orbitOf symmetries root).toList.flatMap (·.1) do
      covered := covered.setIfInBounds q true
      for c in t.checks.column q do
        queue := queue.erase (key c left[c]! waiting[c]!)
        left := left.modify c (· - 1)
        waiting := waiting.modify c (·.dropWhile (covered.getD · true))
        if left[c]! != 0 then queue := queue.insert (key c left[c]! waiting[c]!)
  return roots

/-- `held` together with each other column of its shortest violated check. -/
private def extensions (t : Tables) (covered : Array Bool) (held : List Nat) : Matrix :=
  let touched := held.flatMap t.checks.column
  let violated := (touched.filter (touched.count · % 2 == 1)).mergeSort.map t.checks.row
  let shortest := (violated.mergeSort (·.length ≤ ·.length)).headD []
  (shortest.filter fun q => !covered.getD q true && !held.contains q).map (held ++ [·])

/-- One column of each orbit. The pairs and triples before it only save work: no later case forms an image of them. -/
def listCases (t : Tables) (symmetries : List (Symmetry p)) (isLong : Bool) : List (Case p) := Id.run do
  let mut cases : Array (Case p) := #[]
  let mut covered := Array.replicate p.n false
  let mut seen : Std.HashSet (List Nat) := {}
  for root in (if isLong then rootOrder t symmetries else #[]) ++ Array.range p.n do
    if covered.getD root true then continue
    let orbit := orbitOf symmetries root
    let pairs := if 1 < orbit.size && 5 ≤ p.maxWeight then extensions t covered [root] else []
    -- No earlier case helps the first pair, so it would be most of the search.
    let triples := if isLong && cases.isEmpty then (pairs.take 1).flatMap (extensions t covered) else []
    for held in triples ++ pairs do
      let (images, more) := newImages symmetries held seen (32 * p.n)
      seen := more
      if !images.isEmpty then cases := cases.push ⟨held, images.toList⟩
    cases := cases.push ⟨[root], orbit.toList⟩
    for image in orbit do
      covered := covered.setIfInBounds (image.1.headD 0) true
  return cases.toList

end Certify.Compiled.Search
