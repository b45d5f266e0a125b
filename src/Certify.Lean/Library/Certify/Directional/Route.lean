import Certify.Directional.Statements
import Certify.Lists
/-! Whether some route has given offsets. An offset names an edge of the grid, so the obstacles are Euler's. -/
namespace Certify.Directional
variable {p q : Point} {offsets : List Point}

private def samePoint (p q : Point) : Bool := Nat.beq p.1 q.1 && Nat.beq p.2 q.2

@[simp] private theorem samePoint_iff : samePoint p q = true ↔ p = q := by simp [samePoint, Prod.ext_iff]

private noncomputable def hasPoint (l : List Point) (p : Point) : Bool := any (samePoint p) l

private theorem of_hasPoint (ok : hasPoint offsets p = true) : p ∈ offsets := by
  simpa [hasPoint, -Prod.exists] using ok

private def lowEnd (o : Point) : Point := (o.1 / 2, o.2 / 2)

private def highEnd (o : Point) : Point := ((o.1 + 1) / 2, (o.2 + 1) / 2)

private theorem ends_of_adjacent (adjacent : Adjacent p q) :
    lowEnd (plus p q) = p ∧ highEnd (plus p q) = q ∨ lowEnd (plus p q) = q ∧ highEnd (plus p q) = p := by
  simp only [Adjacent, lowEnd, highEnd, plus, Prod.ext_iff] at *
  rcases adjacent with e | e | e | e
  iterate 2 left; omega
  iterate 2 right; omega

theorem not_a_step (o : Point) (ok : both (hasPoint offsets o) (Nat.beq (o.1 % 2) (o.2 % 2)) = true) :
    ¬ Realizes p offsets := by
  have m := of_hasPoint (of_both ok).1
  have even := Nat.eq_of_beq_eq_true (of_both ok).2
  clear ok
  intro route
  induction route with
  | stop => nomatch m
  | step p q before after adjacent _ ih =>
    rcases List.mem_cons.mp (List.perm_middle.subset m) with rfl | m
    · simp only [Adjacent, plus, Prod.ext_iff] at adjacent even; omega
    · exact ih m

/-- Whether the edge has exactly one end that passes the test. -/
private def crosses (test : Point → Bool) (o : Point) : Bool := test (lowEnd o) ^^ test (highEnd o)

private theorem crosses_step (adjacent : Adjacent p q) (test : Point → Bool) :
    crosses test (plus p q) = (test p ^^ test q) := by
  rcases ends_of_adjacent adjacent with e | e <;> simp only [crosses, e, Bool.xor_comm]

/-- No edge leaves the region, which holds the start and lacks the edge `o`. -/
theorem unreachable (region : List Point) (o : Point)
    (ok : both (both (hasPoint region p) (all (fun a => !crosses (hasPoint region) a) offsets))
      (both (hasPoint offsets o) (!hasPoint region (lowEnd o))) = true) : ¬ Realizes p offsets := by
  simp only [both_iff, all_iff, Bool.not_eq_true'] at ok
  obtain ⟨⟨here, closed⟩, m, outside⟩ := ok
  replace m := of_hasPoint m
  intro route
  induction route with
  | stop => nomatch m
  | step p q before after adjacent _ ih =>
    simp only [List.perm_middle.mem_iff, List.forall_mem_cons] at closed m
    have next : hasPoint region q = true := by simpa [crosses_step adjacent, here] using closed.1
    rcases List.mem_cons.mp m with rfl | m
    · rcases ends_of_adjacent adjacent with e | e <;> simp [e.1, here, next] at outside
    · exact ih next closed.2 m

/-- A route from `p` must end at `v`. -/
private def forcedEnd (p : Point) (offsets : List Point) (v : Point) : Bool :=
  samePoint v p ^^ offsets.countP (crosses (samePoint v)) % 2 == 1

theorem two_ends (first second : Point)
    (ok : both (both (forcedEnd p offsets first) (forcedEnd p offsets second)) (!samePoint first second) = true) :
    ¬ Realizes p offsets := by
  intro route
  have ⟨last, ends⟩ : ∃ last, ∀ v, forcedEnd p offsets v = samePoint v last := by
    clear ok
    induction route with
    | stop p => exact ⟨p, fun _ => Bool.xor_false _⟩
    | step p q before after adjacent _ ih =>
      refine ih.imp fun last ends v => ?_
      rw [← ends, forcedEnd, forcedEnd, List.perm_middle.countP_eq, List.countP_cons,
        crosses_step adjacent, Nat.add_mod]
      rcases Nat.mod_two_eq_zero_or_one ((before ++ after).countP (crosses (samePoint v))) with e | e <;> rw [e] <;>
        cases samePoint v p <;> cases samePoint v q <;> rfl
  simp [ends, ← Bool.not_eq_true] at ok
  exact ok.2 (ok.1.1.trans ok.1.2.symm)

/-- Passes the list without its first `o` to `next`. -/
private noncomputable def without (o : Point) (l : List Point) : (List Point → Bool) → Bool :=
  List.rec (fun _ => false)
    (fun a rest later next => cond (samePoint o a) (next rest) (later fun shorter => next (a :: shorter))) l

private theorem of_without {o : Point} {next : List Point → Bool} (ok : without o offsets next = true) :
    ∃ before after, before ++ o :: after = offsets ∧ next (before ++ after) = true := by
  induction offsets generalizing next with
  | nil => contradiction
  | cons a rest ih =>
    cases same : samePoint o a <;> simp only [without, same, cond] at ok
    · obtain ⟨before, after, rfl, later⟩ := ih ok
      exact ⟨a :: before, after, rfl, later⟩
    · exact ⟨[], rest, samePoint_iff.mp same ▸ rfl, ok⟩

private def isAdjacent (p q : Point) : Bool :=
  samePoint q (p.1 + 1, p.2) || samePoint q (p.1, p.2 + 1) || samePoint p (q.1 + 1, q.2) || samePoint p (q.1, q.2 + 1)

private noncomputable def checkRoute (word : List Letter) : Point → List Point → Bool :=
  List.rec (fun _ l => l.isEmpty) (fun letter _ next p l =>
    both (isAdjacent p (move letter p)) (without (plus p (move letter p)) l (next (move letter p)))) word

theorem realizes (word : List Letter) (p : Point) (offsets : List Point) (ok : checkRoute word p offsets = true) :
    Realizes p offsets := by
  induction word generalizing p offsets with
  | nil => exact List.isEmpty_iff.mp ok ▸ .stop p
  | cons letter word ih =>
    obtain ⟨before, after, rfl, later⟩ := of_without (of_both ok).2
    exact .step _ _ _ _ (by simpa [isAdjacent, Adjacent, or_assoc] using (of_both ok).1) (ih _ _ later)

end Certify.Directional
