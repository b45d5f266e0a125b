import Certify.Directional.Statements
import Certify.Masks
import Certify.Unique
/-! The relations among the rows of a matrix: their dimension, and the rank that it gives. -/
namespace Certify.Directional
variable {n m r s t : Nat} {f : Bits} {h b columns : Matrix} {source target : Bits → Prop}

theorem relations_at_least_weaken (bound : RelationsAtLeast h s) (le : t ≤ s) : RelationsAtLeast h t :=
  bound.imp fun _ => And.imp_right (Nat.le_trans le)

theorem relations_at_most_weaken (bound : RelationsAtMost h s) (le : s ≤ t) : RelationsAtMost h t :=
  bound.imp fun _ => And.imp_right (Nat.le_trans · le)

theorem HasDimension.congr (dimension : HasDimension t source) (same : ∀ f, source f ↔ target f) :
    HasDimension t target := (funext fun f => propext (same f) : source = target) ▸ dimension

/-- Two spaces whose members correspond, coordinate for coordinate, have one dimension. -/
theorem HasDimension.transport (dimension : HasDimension t source) (same : Bits → Bits → Prop)
    (points : ∀ p, (∃ q, ∀ f g, same f g → f p = g q) ∨ ∀ f g, same f g → f p = false)
    (zeros : ∀ f g, same f g → (∀ p, f p = false) → ∀ q, g q = false)
    (forth : ∀ f, source f → ∃ g, target g ∧ same f g) (back : ∀ g, target g → ∃ f, source f ∧ same f g) :
    HasDimension t target := by
  induction t generalizing source target with
  | zero => exact fun g member => (back g member).elim fun f found => zeros f g found.2 (dimension f found.1)
  | succ t ih =>
    obtain ⟨p, f, member, set, rest⟩ := dimension
    obtain ⟨g, image, pair⟩ := forth f member
    obtain ⟨q, agree⟩ := (points p).resolve_right fun never => by simp [never f g pair] at set
    exact ⟨q, g, image, agree f g pair ▸ set, ih rest
      (fun f ⟨member, clear⟩ => (forth f member).imp fun g ⟨image, pair⟩ => ⟨⟨image, agree f g pair ▸ clear⟩, pair⟩)
      fun g ⟨image, clear⟩ => (back g image).imp fun f ⟨member, pair⟩ => ⟨⟨member, (agree f g pair).trans clear⟩, pair⟩⟩

/-! ## Rank plus dimension is the number of rows -/

/-- A linear space has a basis as long as its dimension. -/
private theorem exists_basis (dimension : HasDimension t source) (within : ∀ f, source f → Within n f)
    (origin : source zero) (linear : ∀ f g, source f → source g → source (add f g)) :
    ∃ b : Matrix, b.length = t ∧ Independent b ∧ ∀ f, Span b f ↔ source f := by
  induction t generalizing source with
  | zero =>
    exact ⟨[], rfl, trivial, fun f =>
      ⟨fun s => eq_zero_of_span s ▸ origin, fun member => (funext (dimension f member) : f = zero) ▸ .nil⟩⟩
  | succ t ih =>
    obtain ⟨p, g, member, set, rest⟩ := dimension
    obtain ⟨row, rfl, -⟩ := exists_support (within g member)
    obtain ⟨b, rfl, free, spans⟩ :=
      ih rest (fun f m => within f m.1) ⟨origin, rfl⟩ fun f g x y => ⟨linear f g x.1 y.1, by simp [x.2, y.2]⟩
    refine ⟨row :: b, rfl, ⟨by simp [spans, set], free⟩, fun f => ⟨fun s => ?_, fun inside => ?_⟩⟩
    · rcases span_cons_cases s with s | s
      · exact ((spans _).mp s).1
      · exact add_cancel _ f ▸ linear _ _ member ((spans _).mp s).1
    · cases e : f p
      · exact span_tail ((spans f).mpr ⟨inside, e⟩)
      · exact span_cancel (span_row (.head _)) (span_tail ((spans _).mpr ⟨linear _ _ member inside, by simp [set, e]⟩))

/-- `rowSum`, of the first `n` rows. -/
private def firstSum (h : Matrix) (n : Nat) (f : Bits) : Bits := fun q => xorTo (fun i => f i && bits (h.getD i []) q) n

private theorem firstSum_succ (h : Matrix) (n : Nat) (f : Bits) :
    firstSum h (n + 1) f = add (if f n then bits (nth [] h n) else zero) (firstSum h n f) := by
  funext q; cases e : f n <;> simp [firstSum, xorTo, e, nth_eq, Bool.xor_comm]

private theorem firstSum_add (h : Matrix) (n : Nat) (f g : Bits) :
    firstSum h n (add f g) = add (firstSum h n f) (firstSum h n g) := by
  funext q; simp only [firstSum, add_apply, Bool.and_xor_distrib_right, xorTo_xor]

private theorem span_firstSum (rows : ∀ i < n, Span b (bits (nth [] h i))) (f : Bits) : Span b (firstSum h n f) := by
  induction n with
  | zero => exact .nil
  | succ n ih =>
    rw [Nat.forall_lt_succ_right] at rows
    exact firstSum_succ .. ▸ span_add (by split; exact rows.2; exact .nil) (ih rows.1)

theorem span_rowSum (h : Matrix) (f : Bits) : Span h (rowSum h f) := span_firstSum (fun i _ => span_nth h i) f

/-- Each row either joins the basis or gives one more relation. -/
private theorem rank_nullity (h : Matrix) (n : Nat) : ∃ (b : Matrix) (t : Nat), b.length + t = n ∧ Independent b ∧
    (∀ i < n, Span b (bits (nth [] h i))) ∧ (∀ v, Span b v → ∃ f, Within n f ∧ firstSum h n f = v) ∧
    HasDimension t fun f => Within n f ∧ firstSum h n f = zero := by
  induction n with
  | zero =>
    exact ⟨[], 0, rfl, trivial, nofun, fun _ s => ⟨zero, within_zero 0, (eq_zero_of_span s).symm⟩,
      fun _ member p => member.1 p (Nat.zero_le p)⟩
  | succ n ih =>
    obtain ⟨b, t, total, free, rows, sums, dimension⟩ := ih
    have shorter (f : Bits) : Within n f ↔ Within (n + 1) f ∧ f n = false :=
      ⟨fun w => ⟨fun q past => w q (Nat.le_of_succ_le past), w n (Nat.le_refl n)⟩,
        fun w q past => (Nat.eq_or_lt_of_le past).elim (· ▸ w.2) (w.1 q)⟩
    have old (v : Bits) (s : Span b v) : ∃ f, Within (n + 1) f ∧ firstSum h (n + 1) f = v :=
      (sums v s).imp fun f => by simp +contextual [shorter, firstSum_succ]
    have new (v : Bits) (s : Span b (add (bits (nth [] h n)) v)) :
        ∃ f, f n = true ∧ Within (n + 1) f ∧ firstSum h (n + 1) f = v := by
      obtain ⟨f, within, sum⟩ := sums _ s
      rw [shorter] at within
      have : firstSum h n (unit n) = zero := funext fun _ => xorTo_zero fun i less => by simp [Nat.ne_of_lt less]
      exact ⟨add (unit n) f, by simp [within.2], within_add (within_unit n.lt_succ_self) within.1,
        by rw [firstSum_succ, firstSum_add]; simp [within.2, this, sum]⟩
    by_cases inside : Span b (bits (nth [] h n))
    · obtain ⟨g, set, relation⟩ := new zero (by rwa [add_zero])
      exact ⟨b, t + 1, by omega, free, Nat.forall_lt_succ_right.mpr ⟨rows, inside⟩, old, n, g, relation, set,
        dimension.congr fun f => by cases e : f n <;> simp [shorter, firstSum_succ, e]⟩
    · refine ⟨nth [] h n :: b, t, by rw [List.length_cons]; omega, ⟨inside, free⟩,
        Nat.forall_lt_succ_right.mpr ⟨fun i less => span_tail (rows i less), span_row (.head _)⟩,
        fun v s => (span_cons_cases s).elim (old v) fun s => (new v s).imp fun _ => And.right,
        dimension.congr fun f => ?_⟩
      cases e : f n <;> simp [shorter, firstSum_succ, e]
      exact fun _ sum => inside (eq_of_add sum ▸ span_firstSum rows f)

theorem rank_of_dimension (dimension : HasDimension t (Relation h)) : ∃ r, HasRank h r ∧ r + t = h.length := by
  obtain ⟨b, s, total, free, rows, sums, other⟩ := rank_nullity h h.length
  have basis {t : Nat} (dimension : HasDimension t fun f => Within h.length f ∧ firstSum h h.length f = zero) :=
    exists_basis dimension (fun _ => And.left) ⟨within_zero _, funext fun _ => xorTo_zero fun _ _ => rfl⟩
      fun f g x y => ⟨within_add x.1 y.1, by simp [firstSum_add, x.2, y.2]⟩
  obtain ⟨x, rfl, freeX, spansX⟩ := basis other
  obtain ⟨y, rfl, freeY, spansY⟩ := basis (dimension.congr fun _ => and_congr_right' funext_iff.symm)
  refine ⟨_, ⟨b, rfl, free, fun v => ⟨fun s => ?_, span_mono (forall_of_nth [] rows)⟩⟩, ?_⟩
  · obtain ⟨f, -, rfl⟩ := sums v s
    exact span_rowSum h f
  · rwa [rank_unique ⟨y, rfl, freeY, fun v => (spansY v).trans (spansX v).symm⟩ ⟨x, rfl, freeX, fun _ => .rfl⟩]

theorem has_rank (dimension : HasDimension t (Relation h)) (sum : r + t = h.length) : HasRank h r := by
  obtain ⟨s, rank, total⟩ := rank_of_dimension dimension
  rwa [show r = s by omega]

/-! ## Checking a basis -/

/-- Relations, each with its pivot first; and steps, each some columns and their sum with a row singled out first. -/
abbrev Basis : Type := Matrix × List (List Nat × List Nat)

variable {steps : List (List Nat × List Nat)}

private noncomputable def checkSteps (columns : Matrix) (m : Nat) (steps : List (List Nat × List Nat)) : Nat → Bool :=
  List.rec (fun settled => allBelow (bit settled) m)
    (fun step _ next settled =>
      both (checkSum columns step.1 (nth 0 step.2 0 :: tail step.2)) (both (all (bit settled) (tail step.2))
        (next (Nat.xor (Nat.shiftLeft (nat_lit 1) (nth 0 step.2 0)) settled))))
    steps

private theorem of_checkSteps {settled : Nat} (kernel : Kernel columns f)
    (ok : checkSteps columns m steps settled = true) (clear : ∀ i, bit settled i = true → f i = false) :
    ∀ i < m, f i = false := by
  induction steps generalizing settled with
  | nil => exact fun i less => clear i (allBelow_iff.mp ok i less)
  | cons step steps ih =>
    have ⟨known, later⟩ := of_both (of_both ok).2
    have even := dot_of_span kernel (span_of_checkSum (of_both ok).1)
    rw [dot, dot_congr (v := zero) fun q has => clear q (all_iff.mp known q has), dot_zero, Bool.xor_false] at even
    refine ih (settled := 1 <<< nth 0 step.2 0 ^^^ settled) later fun i yes => ?_
    by_cases e : i = nth 0 step.2 0
    · rwa [e]
    · exact clear i (by simpa [e] using yes)

private noncomputable def checkRelations (columns : Matrix) (m : Nat) (steps : List (List Nat × List Nat))
    (relations : Matrix) : List Nat → Bool :=
  List.rec (fun pivots => checkSteps columns m steps (mask pivots))
    (fun relation _ next pivots =>
      both (both (both (checkFits m [relation]) (checkKernel columns relation))
        (both (bit (mask relation) (nth 0 relation 0)) (all (fun p => !bit (mask relation) p) pivots)))
        (next (nth 0 relation 0 :: pivots)))
    relations

/-- `f` has length `m` and solves the equations. -/
def Solves (columns : Matrix) (m : Nat) (f : Bits) : Prop := Within m f ∧ Kernel columns f

private theorem of_checkRelations {pivots : List Nat} (ok : checkRelations columns m steps b pivots = true) :
    HasDimension b.length fun f => Solves columns m f ∧ ∀ p ∈ pivots, f p = false := by
  induction b generalizing pivots with
  | nil =>
    exact fun f ⟨⟨within, kernel⟩, clear⟩ p => (Nat.lt_or_ge p m).elim
      (of_checkSteps kernel ok (fun i yes => clear i (mem_of_bits (bit_mask pivots ▸ yes))) p) (within p)
  | cons relation relations ih =>
    have ⟨here, later⟩ := of_both ok
    simp at here
    obtain ⟨⟨fits, kernel⟩, own, clear⟩ := here
    exact ⟨_, bits relation, ⟨⟨within_bits (fits _ (.head _)), kernel⟩, clear⟩, own,
      (ih later).congr fun f => by rw [List.forall_mem_cons, and_assoc, @and_comm (f _ = false)]⟩

/-- The relations solve the equations, and the steps show that a solution that is 0 at their pivots is 0. -/
noncomputable def checkBasis (columns : Matrix) (m : Nat) (basis : Basis) : Bool :=
  checkRelations columns m basis.2 basis.1 []

theorem of_checkBasis {basis : Basis} (ok : checkBasis columns m basis = true) :
    HasDimension basis.1.length (Solves columns m) := (of_checkRelations ok).congr (by simp)

theorem of_checkAnnihilator (columns : Matrix) (basis : Basis)
    (ok : both (both (Nat.beq basis.1.length t) (checkFits h.length columns))
      (both (checkTransposes h columns) (checkBasis columns h.length basis)) = true) : HasDimension t (Relation h) := by
  simp at ok
  obtain ⟨⟨rfl, fits⟩, mirrored, ok⟩ := ok
  refine (of_checkBasis ok).congr fun f => and_congr_right'
    (kernel_iff.trans (funext_iff.trans (forall_congr' fun q => ?_)))
  rw [syndrome, dot_eq_xorTo f (fits_nth fits q), rowSum, zero_apply, xorTo_congr fun i _ => ?_]
  rw [of_checkTransposes mirrored i q, Bool.and_comm, nth_eq]; rfl

end Certify.Directional
