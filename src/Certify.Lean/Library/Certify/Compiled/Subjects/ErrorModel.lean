import Certify.Compiled.Evidence.Lifts
import Certify.Compiled.LowerBound
import Certify.ErrorModel.Image
/-! Detector error models, searched as they are or through reductions. -/
namespace Certify.Compiled
variable {n : Nat} {detectors observables : Matrix}

/-- Trivial rows with which every failure is a logical. -/
private def checkSilent (n : Nat) (detectors observables : Matrix) (json : Json) :
    Check { silent : Matrix // ∀ v, ErrorModel.IsFailure n detectors observables v → IsPureLogical n silent detectors v } := do
  let silent ← json.get "silent" (Json.matrix n)
  let _ ← checkCommuting n silent detectors "a silent set flips a detector"
  let ⟨_, _, quiet⟩ ← checkCommuting n silent observables "a silent set flips an observable"
  return ⟨silent, fun _ fails => ⟨fails.1, fails.2.1, mt (kernel_of_span quiet) fails.2.2⟩⟩

/-- The bound that the fields `silent` and `code` give on a model. -/
private def checkSearched (n : Nat) (detectors observables : Matrix) (json : Json) :
    Check ((d : Nat) × Owed (ErrorModel.AtLeast n detectors observables d)) := do
  let ⟨silent, isLogical⟩ ← checkSilent n detectors observables json
  let ranked ← json.get "code" (checkRanked n .X silent detectors)
  return ⟨ranked.bound.value, ranked.bound.owed.imp fun bound v fails => bound v (isLogical v fails)⟩

/-- The field `code`, where its bound must be a listing. -/
private def checkListed (n : Nat) (silent detectors : Matrix) (json : Json) :
    Check ((d : Nat) × Listing n silent detectors d) := do
  let [first, second, item] ← json.listOf pure | reject "must list two ranks and a listing"
  let _ ← checkRankOf n .X silent first
  let _ ← checkRankOf n .Z detectors second
  let _ ← require ((← item.get "kind" Json.text) = "listing") "must list two ranks and a listing"
  let _ ← item.get "sector" (Json.sector [.X])
  let size ← item.get "lower" Json.nat
  return ⟨size, ← checkListing item n silent detectors size⟩

/-- Errors that flip no detector, and whose image is a failure of the target, are at least `d`. -/
private abbrev AboveAtLeast (n m : Nat) (detectors checks logicals : Matrix) (f : Nat → Nat) (d : Nat) : Prop :=
  ∀ errors : List Nat, (∀ e ∈ errors, e < n) → Kernel detectors (bits errors) →
    ErrorModel.IsFailure m checks logicals (ErrorModel.image m f errors) → d ≤ errors.length

/-- One more than the target's distance, since none of its lightest failures has a lift. -/
private def checkLifted (n m : Nat) (detectors checks logicals : Matrix) (f : Nat → Nat) (watched : List Nat) (json : Json) :
    Check ((d : Nat) × Owed (AboveAtLeast n m detectors checks logicals f d)) := do
  let ⟨silent, isLogical⟩ ← checkSilent m checks logicals json
  let ⟨size, listing⟩ ← json.get "code" (checkListed m silent checks)
  let columns ← columnsOf n (Table.pick detectors.toArray watched)
  let actOf (e : Nat) : Lifts.Act := (f e, columns.table.row e)
  let ⟨t, known⟩ ← Lifts.tabulate n (m + 1) watched.length actOf
  let lifts := Owed.every "a listed failure has a lift" listing.logicals 255 (Lifts.noLift t size · [])
  return ⟨size + 1, (listing.owed.and lifts).imp fun ⟨complete, unlifted⟩ errors fit unseen fails =>
    Nat.lt_of_not_le fun light => by
      have ⟨row, listed, same⟩ := complete _ (isLogical _ fails) (Nat.le_trans (ErrorModel.weight_image ..) light)
      have ⟨⟨nodup, fits⟩, length⟩ := listing.sized row listed
      refine Lifts.of_noLift (acts := errors.map actOf) (unlifted row listed)
        ⟨List.forall_mem_map.mpr fun e has => known e (fit e has), nodup, by simpa [length], fun c has => ?_, ?_⟩
      · rw [List.map_map]
        refine mem_of_bits ((low_apply _ (fits c has)).symm.trans ((congrFun same c).symm.trans ?_))
        simp [Rules.bits_of_nodup nodup, has]
      · rw [List.flatMap_map]
        refine (columns.bits_violated errors).trans (kernel_iff.mp (List.forall_mem_map.mpr fun i _ => ?_))
        simpa using kernel_nth unseen i⟩

private def checkAbove (n m : Nat) (detectors checks logicals : Matrix) (f : Nat → Nat) (json : Json) :
    Check ((d : Nat) × Owed (AboveAtLeast n m detectors checks logicals f d)) := do
  if let some watched ← json.get? "lift" (Json.support detectors.length) then
    return ← checkLifted n m detectors checks logicals f watched json
  let ⟨d, bound⟩ ← checkSearched m checks logicals json
  return ⟨d, bound.imp fun bound _ _ _ fails => Nat.le_trans (bound _ fails) (ErrorModel.weight_image ..)⟩

/-- It takes `value` errors to flip no detector and one of the observables whose numbers are `kept`. -/
private structure Guard (n : Nat) (detectors observables : Matrix) where
  kept : List Nat
  value : Nat
  owed : Owed (∀ errors : List Nat, (∀ e ∈ errors, e < n) → Kernel detectors (bits errors) →
    ∀ i ∈ kept, dot (nth [] observables i) (bits errors) = true → value ≤ errors.length)

private def Guard.join (first second : Guard n detectors observables) : Guard n detectors observables :=
  ⟨first.kept ++ second.kept, min first.value second.value,
    (first.owed.and second.owed).imp fun ⟨left, right⟩ errors fit unseen i listed odd =>
      (List.mem_append.mp listed).elim
        (fun own => Nat.le_trans (Nat.min_le_left ..) (left errors fit unseen i own odd))
        (fun own => Nat.le_trans (Nat.min_le_right ..) (right errors fit unseen i own odd))⟩

/-- For each of `n` columns, an equal one among the `m` of the target, or else `m`. No proof rests on this. -/
private def findImages (n m : Nat) (rows target : Matrix) : Check (Array Nat) := do
  let index := Index.of (← columnsOf m target).table
  return (← columnsOf n rows).table.map fun effect => (index.find effect).headD m

/-- The errors whose images flip row `i` of `rows` are the sum of the rows of `h` that `sums i` lists. -/
private def checkPreimages (n m count : Nat) (f : Nat → Nat) (rows h : Table) (sums : Nat → List Nat) :
    Proves (∀ errors : List Nat, (∀ e ∈ errors, e < n) → ∀ i < count,
      dot errors (fun e => bits (nth [] rows.toList i) (f e)) = dot (sums i) (syndrome h.toList (bits errors))) := do
  let images ← columnsOf (m + 1) ((List.range n).map ([f ·]))
  let ⟨same⟩ ← checkSums n (.range count) (fun i => images.violated (rows.row i)) (fun i => h.pick (sums i))
    "a reduction takes some error to none of its target's"
  return ⟨fun errors fit i less => by
    have own := same i (List.mem_range.mpr less)
    rw [Columns.bits_violated, Table.bits_pick, ← bits_lift, Table.row_eq] at own
    rw [← dot_lift, dot_comm (lift ..), ← own]
    exact dot_congr fun e listed => by simp [syndrome, nth_eq, fit e listed, dot]⟩

private def checkReduction (n : Nat) (detectors observables : Matrix) (json : Json) :
    Check (Guard n detectors observables) := do
  let kept ← json.get "observables" (Json.support observables.length)
  let sums : Table := (← json.get "sums" (Json.matrix detectors.length)).toArray
  let target ← json.get "target" pure
  let m ← target.get "errors" (Json.natBelow 5000001)
  let checks ← target.get "detectors" (Json.matrix m)
  let logicals ← target.get "observables" (Json.matrix m)
  let ⟨checksFit⟩ ← checkWidth m checks
  let ⟨logicalsFit⟩ ← checkWidth m logicals

  let rows : Table := detectors.toArray
  let watched := sums.toList.map (fun sum => tidy (rows.pick sum).flatten) ++ Table.pick observables.toArray kept
  let images ← findImages n m watched (checks ++ logicals)
  let f (e : Nat) := images[e]?.getD m
  let ⟨summed⟩ ← checkPreimages n m checks.length f checks.toArray rows sums.row
  let ⟨copied⟩ ← checkPreimages n m kept.length f logicals.toArray observables.toArray ([kept[·]?.getD 0])
  let ⟨d, bound⟩ ← checkAbove n m detectors checks logicals f json
  return ⟨kept, d, bound.imp fun bound errors fit unseen => forall_of_nth 0 fun k less odd =>
    bound errors fit unseen <| ErrorModel.isFailure_image checksFit logicalsFit f errors
      (fun i less => (summed errors fit i less).trans <| by
        rw [show syndrome rows.toList (bits errors) = zero from kernel_iff.mp unseen, dot_zero])
      k ((copied errors fit k less).trans <| by rw [← nth_eq]; simpa [dot, syndrome] using odd)⟩

private def checkLower (n : Nat) (detectors observables : Matrix) (evidence : Json) :
    Check ((d : Nat) × Owed (ErrorModel.AtLeast n detectors observables d)) := do
  let some guards ← evidence.get? "reductions" (Json.listOf (checkReduction n detectors observables))
    | checkSearched n detectors observables evidence
  let whole := guards.foldl Guard.join ⟨[], n + 1, .nothing fun _ _ _ => nofun⟩
  let ⟨covered⟩ ← require (∀ i < observables.length, i ∈ whole.kept) "an observable is in no reduction"
  return ⟨whole.value, whole.owed.imp fun guarded v ⟨within, unseen, flips⟩ => by
    obtain ⟨errors, rfl, size, fit⟩ := exists_support within
    refine Decidable.byContradiction fun light => flips (forall_of_nth [] fun i less => ?_)
    exact Bool.eq_false_iff.mpr fun odd => light (size ▸ guarded errors fit unseen i (covered i less) odd)⟩

def checkErrorModel (n : Nat) (detectors observables : Matrix) (evidence : Json) :
    Check (Facts (.errorModel n detectors observables)) := do
  if (← evidence.members).any (·.1 ∉ ["failure", "silent", "code", "reductions"]) then
    giveUp "this checker does not know that form of evidence"
  let failure ← evidence.get "failure" (Json.support n)
  let ⟨short, _, unseen⟩ ← checkCommuting n [failure] detectors "the failure flips a detector"
  let ⟨flips⟩ ← require (observables.any (dot · (bits failure))) "the failure flips no observable"
  let ⟨lower, owed⟩ ← checkLower n detectors observables evidence
  have fails : ErrorModel.IsFailure n detectors observables (bits failure) :=
    ⟨within_bits (short _ (.head _)), unseen _ (.head _), fun none =>
      have ⟨row, listed, odd⟩ := List.any_eq_true.mp flips
      Bool.false_ne_true ((none row listed).symm.trans odd)⟩
  return .proved (.atMost (.distance .Pauli) failure.length) ⟨_, fails, weight_bits n failure⟩ ++
    .owing (.atLeast (.distance .Pauli) lower) owed

end Certify.Compiled
