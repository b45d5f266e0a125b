import Certify.Spans
/-! A code has only one k and one distance, so a theorem that gives them cannot also hold of other numbers. -/
namespace Certify
variable {n k d k' d' : Nat} {v : Bits} {row : List Nat} {h a b : Matrix}

theorem span_cons_cases (s : Span (row :: h) v) : Span h v ∨ Span h (add (bits row) v) := by
  induction s with
  | nil => exact .inl .nil
  | cons next u m _ ih =>
    rcases List.mem_cons.mp m with rfl | m
    · rw [add_cancel]; exact ih.symm
    · rw [add_left_comm]; exact ih.imp (.cons next _ m) (.cons next _ m)

/-- A new vector takes the place of one of the rows of `b` that span it. -/
private theorem exchange (inside : Span (b ++ a) (bits row)) (outside : ¬ Span a (bits row)) :
    ∃ c : Matrix, c.length + 1 = b.length ∧ Spanned (b ++ a) (c ++ row :: a) := by
  induction b with
  | nil => exact absurd inside outside
  | cons y b ih =>
    rcases span_cons_cases inside with without | along
    · obtain ⟨c, size, spanned⟩ := ih without
      exact ⟨y :: c, congrArg (· + 1) size,
        List.forall_mem_cons.mpr ⟨span_row (.head _), fun r m => span_tail (spanned r m)⟩⟩
    · have kept : b ++ a ⊆ b ++ row :: a := by simp
      refine ⟨b, rfl, List.forall_mem_cons.mpr ⟨?_, fun r m => span_row (kept m)⟩⟩
      exact span_cancel (span_row (row := row) (by simp)) (add_comm .. ▸ span_subset kept along)

/-- Steinitz: an independent list is no longer than a list that spans it. -/
theorem independent_le (free : Independent a) (spanned : Spanned a b) : a.length ≤ b.length := by
  suffices ∃ c : Matrix, c.length + a.length = b.length ∧ Spanned b (c ++ a) from this.elim fun _ _ => by omega
  induction a with
  | nil => exact ⟨b, rfl, fun _ m => span_row (List.mem_append_left _ m)⟩
  | cons x a ih =>
    obtain ⟨c, size, spans⟩ := ih free.2 fun r m => spanned r (.tail _ m)
    obtain ⟨fewer, one, still⟩ := exchange (span_mono spans (spanned x (.head _))) free.1
    exact ⟨fewer, by rw [List.length_cons]; omega, fun r m => span_mono still (spans r m)⟩

/-- `HasRank`, row by row. -/
theorem hasRank_iff {r : Nat} : HasRank h r ↔ ∃ b : Matrix, b.length = r ∧ Independent b ∧ Spanned b h ∧ Spanned h b :=
  exists_congr fun _ => and_congr_right' <| and_congr_right'
    ⟨fun same => ⟨fun _ m => (same _).mp (span_row m), fun _ m => (same _).mpr (span_row m)⟩,
      fun rows _ => ⟨span_mono rows.1, span_mono rows.2⟩⟩

theorem rank_unique {r s : Nat} (first : HasRank h r) (second : HasRank h s) : r = s := by
  obtain ⟨a, rfl, freeA, ah, ha⟩ := hasRank_iff.mp first
  obtain ⟨b, rfl, freeB, bh, hb⟩ := hasRank_iff.mp second
  exact Nat.le_antisymm (independent_le freeA fun r m => span_mono hb (ah r m))
    (independent_le freeB fun r m => span_mono ha (bh r m))

theorem encodes_unique : Encodes n h k → Encodes n h k' → k = k'
  | ⟨_, first, _⟩, ⟨_, second, _⟩ => by have := rank_unique first second; omega

theorem bounds_le (lower : DistanceAtLeast n h d) : DistanceAtMost n h d' → d ≤ d'
  | ⟨p, logical, light⟩ => Nat.le_trans (lower p logical) light

/-- A code has only one k and one d. -/
theorem parameters_unique : HasParameters h n k d → HasParameters h n k' d' → k = k' ∧ d = d'
  | ⟨_, encodes, lower, upper⟩, ⟨_, encodes', lower', upper'⟩ =>
    ⟨encodes_unique encodes encodes', Nat.le_antisymm (bounds_le lower upper') (bounds_le lower' upper)⟩

end Certify
