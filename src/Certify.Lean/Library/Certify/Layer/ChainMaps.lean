import Certify.Layer.Dimension
import Certify.Rank
/- Any two CSS codes that are joined by chain maps have the same k, and the same logical operators. -/
namespace Certify.Layer

/-- `p` maps vectors of the large code to vectors of length `n`, sends its checks `h` to sums of the checks `a`, and undoes the lift by `q`. -/
structure Projects (n : Nat) (a h p q : Matrix) : Prop where
  rows : length p = n
  checks : ∀ row, Mem row h → Span a (syndrome p (bits row))
  undoes : Undoes n p q

/-- Moreover every check in `a` is the image of a stabilizer, and `listed` are independent stabilizers whose image is 0. -/
structure Retracts (n size : Nat) (a h p q listed : Matrix) : Prop where
  projects : Projects n a h p q
  fits : Fits size p
  onto : ∀ row, Mem row a → ∃ v, Span h v ∧ syndrome p v = bits row
  inside : Spanned listed h
  free : Independent listed
  killed : Orthogonal listed p

/-- The code `hx`, `hz` on `size` qubits retracts onto the code `ax`, `az` on `n` qubits: X operators by `p`, Z operators by `q`. -/
structure Joined (n size : Nat) (ax az hx hz p q lx lz : Matrix) : Prop where
  small : IsCssCode n ax az
  large : IsCssCode size hx hz
  x : Retracts n size ax hx p q lx
  z : Retracts n size az hz q p lz
  count : length lx + length lz + n = size

theorem joined_symm {n size : Nat} {ax az hx hz p q lx lz : Matrix} (j : Joined n size ax az hx hz p q lx lz) : Joined n size az ax hz hx q p lz lx :=
  ⟨css_symm j.small, css_symm j.large, j.z, j.x, (congrArg (fun c : Nat => c + n) (Nat.add_comm _ _)).trans j.count⟩

theorem within_projection {n : Nat} {a h p q : Matrix} (projects : Projects n a h p q) (v : Bits) : Within n (syndrome p v) :=
  Eq.subst (motive := fun c => Within c (syndrome p v)) projects.rows (within_image p v)

/-- An operator that commutes with the checks is the lift of its image, up to listed checks. -/
theorem lift_of_image {n size : Nat} {ax az hx hz p q lx lz : Matrix} (j : Joined n size ax az hx hz p q lx lz) {v : Bits} {row : List Nat}
    (within : Within size v) (kernel : Kernel hz v) (image : syndrome p v = bits row) : Span lx (add (bits (lift q row)) v) :=
  have short : Within n (bits row) := Eq.subst (motive := Within n) image (within_projection j.x.projects v)
  exhausted j.x.projects.undoes (narrow_of_fits j.z.fits)
    ⟨j.x.free, fun r m => within_span j.large.1 (j.x.inside r m), j.x.killed⟩
    ⟨j.z.free, fun r m => within_span j.large.2.1 (j.z.inside r m), j.z.killed⟩
    (fun r m other listed => dot_of_span (kernel_of_span j.large.2.2 (j.x.inside r m)) (j.z.inside other listed))
    j.count
    (within_add (within_span j.z.fits (span_lift q row)) within)
    (kernel_add (kernel_of_span (orthogonal_symm j.z.killed) (span_lift q row)) (fun r m => dot_of_span kernel (j.z.inside r m)))
    (kernel_of_image ((image_add p _ v).trans ((congr2 add (undo j.x.projects.undoes short) image).trans (add_self _))))

/-- Stabilizers lift to stabilizers. -/
theorem lift_stabilizer {n size : Nat} {ax az hx hz p q lx lz : Matrix} (j : Joined n size ax az hx hz p q lx lz) {row : List Nat}
    (s : Span ax (bits row)) : Span hx (bits (lift q row)) :=
  have source : ∃ v, Span hx v ∧ syndrome p v = bits row :=
    span_induction (fun u => ∃ v, Span hx v ∧ syndrome p v = u) ⟨zero, Span.nil, image_zero p⟩
      (fun r _ m ih => Exists.elim (j.x.onto r m) (fun first left => Exists.elim ih (fun rest right =>
        ⟨add first rest, span_add left.1 right.1, (image_add p first rest).trans (congr2 add left.2 right.2)⟩))) s
  Exists.elim source (fun v found => span_cancel found.1 (span_of_eq (add_comm _ v)
    (span_mono j.x.inside (lift_of_image j (within_span j.large.1 found.1) (kernel_of_span j.large.2.2 found.1) found.2))))

/-- The listed checks, and the lifts of a basis of the small code's checks, are a basis of the large code's. -/
theorem rank_eq {n size r : Nat} {ax az hx hz p q lx lz : Matrix} (j : Joined n size ax az hx hz p q lx lz) (rank : HasRank ax r) :
    HasRank hx (r + length lx) := by
  refine Exists.elim rank (fun base basis => ?_)
  have small : Spanned base ax := fun _ m => (basis.2.2 _).mp (span_row m)
  have forth : Spanned (append (map (lift q) base) lx) hx :=
    forall_append (p := fun row => Span hx (bits row))
      (forall_map (p := fun row => Span hx (bits row)) (fun row m => lift_stabilizer j (small row m))) j.x.inside
  have lifts : ∀ u, Span base u → ∃ row, bits row = u ∧ Span (append (map (lift q) base) lx) (bits (lift q row)) := fun _ s =>
    span_induction (fun u => ∃ row, bits row = u ∧ Span (append (map (lift q) base) lx) (bits (lift q row))) ⟨[], rfl, Span.nil⟩
      (fun first _ m ih => Exists.elim ih (fun rest found =>
        have sum : add (bits (lift q first)) (bits (lift q rest)) = bits (lift q (append first rest)) :=
          (congr2 add (bits_lift q first) (bits_lift q rest)).trans
            ((funext (fun c => (dot_append first rest (fun i => bits (nth [] q i) c)).symm)).trans (bits_lift q (append first rest)).symm)
        ⟨append first rest, (bits_append first rest).trans (congrArg (add (bits first)) found.1),
          span_of_eq sum (span_add (span_row (mem_append_left lx (mem_map (lift q) first m))) found.2)⟩)) s
  have back : ∀ v, Span hx v → Span (append (map (lift q) base) lx) v := fun v s =>
    Exists.elim (lifts _ ((basis.2.2 _).mpr (image_span j.x.projects.checks s))) (fun row found =>
      span_cancel found.2 (span_mono (fun _ m => span_row (mem_append_right (map (lift q) base) m))
        (lift_of_image j (within_span j.large.1 s) (kernel_of_span j.large.2.2 s) found.1.symm)))
  exact ⟨append (map (lift q) base) lx,
    (length_append _ lx).trans (congrArg (fun c : Nat => c + length lx) ((length_map (lift q) base).trans basis.1)),
    independent_lifts j.x.projects.undoes j.x.free j.x.killed (fun row m => within_span j.small.1 (small row m)) basis.2.1,
    fun v => Iff.intro (span_mono forth) (back v)⟩

theorem rank_of_sum {n size r total : Nat} {ax az hx hz p q lx lz : Matrix} (j : Joined n size ax az hx hz p q lx lz) (rank : HasRank ax r)
    (sum : r + length lx = total) : HasRank hx total := Eq.subst (motive := HasRank hx) sum (rank_eq j rank)

/-- k is preserved. -/
theorem same_k {n size rx rz k : Nat} {ax az hx hz p q lx lz : Matrix} (j : Joined n size ax az hx hz p q lx lz)
    (x : HasRank ax rx) (z : HasRank az rz) (small : rx + rz + k = n) : Encodes size (css size hx hz) k :=
  have sum : rx + length lx + (rz + length lz) + k = length lx + length lz + (rx + rz + k) :=
    (congrArg (fun c : Nat => c + k) ((add_add rx (length lx) rz (length lz)).trans (Nat.add_comm _ _))).trans (Nat.add_assoc _ _ k)
  css_encodes j.large (rank_eq j x) (rank_eq (joined_symm j) z) (sum.trans ((congrArg (fun c : Nat => length lx + length lz + c) small).trans j.count))

/-- Every map that undoes the same lift sends logical operators to logical operators. -/
theorem logical_image {n size : Nat} {ax az hx hz p q lx lz slice : Matrix} (j : Joined n size ax az hx hz p q lx lz)
    (projects : Projects n ax hx slice q) {v : Bits} (logical : IsPureLogical size hx hz v) : IsPureLogical n ax az (syndrome slice v) := by
  refine Exists.elim (exists_support (within_projection j.x.projects v)) (fun row support => ?_)
  have rest : Span hx (add (bits (lift q row)) v) := span_mono j.x.inside (lift_of_image j logical.1 logical.2.1 support.1.symm)
  have near : Span ax (add (bits row) (syndrome slice v)) :=
    span_of_eq ((image_add slice _ v).trans (congr2 add (undo projects.undoes (within_bits support.2.2)) rfl)) (image_span projects.checks rest)
  have kernel : Kernel az (bits row) := kernel_of_eq support.1 (fun check m =>
    (dot_lift p check v).symm.trans (dot_of_span logical.2.1 (lift_stabilizer (joined_symm j) (span_row m))))
  exact ⟨within_projection projects v, kernel_of_eq (add_cancel (bits row) _).symm (kernel_add kernel (kernel_of_span j.small.2.2 near)),
    fun s => logical.2.2 (span_cancel (lift_stabilizer j (span_cancel s (span_of_eq (add_comm _ _) near))) rest)⟩

/-- `columns` is `p` transposed, and row `i` of `images` lists the checks in `a` whose sum is the image of check `i`. -/
noncomputable def checkProjects (n : Nat) (a h p q columns images : Matrix) : Bool :=
  both (both (checkTransposes p columns) (Nat.beq (length p) n))
    (both (allBelow (fun i => checkSum columns (nth [] h i) (lift a (nth [] images i))) (length h)) (checkUndoes n columns q))

theorem of_checkProjects {n : Nat} {a h p q : Matrix} (columns images : Matrix) (ok : checkProjects n a h p q columns images = true) :
    Transposes p columns ∧ Projects n a h p q :=
  have transposes := of_checkTransposes (of_both (of_both ok).1).1
  ⟨transposes, Nat.eq_of_beq_eq_true (of_both (of_both ok).1).2,
    forall_of_nth (p := fun row => Span a (syndrome p (bits row))) [] (fun i less =>
      span_of_eq (image_of_checkSum transposes (of_allBelow (of_both (of_both ok).2).1 i less)).symm (span_lift a _)),
    of_checkUndoes transposes (of_both (of_both ok).2).2⟩

/-- The rows of `h` whose numbers are listed. -/
noncomputable def select (h : Matrix) (rows : List Nat) : Matrix := map (nth [] h) rows

/-- Check `roots i` of the large code has check `i` of the small one as its image. -/
noncomputable def checkRetracts (size : Nat) (a h p columns : Matrix) (roots listed pivots : List Nat) : Bool :=
  both (both (checkFits size p) (allBelow (fun i => checkSum columns (nth [] h (nth 0 roots i)) (nth [] a i)) (length a)))
    (both (checkPivots (select h listed) pivots (nat_lit 0)) (all (fun i => checkSum columns (nth [] h i) []) listed))

theorem of_checkRetracts {n size : Nat} {a h p q columns : Matrix} {listed : List Nat} (projects : Transposes p columns ∧ Projects n a h p q)
    (roots pivots : List Nat) (ok : checkRetracts size a h p columns roots listed pivots = true) : Retracts n size a h p q (select h listed) :=
  ⟨projects.2, of_checkFits (of_both (of_both ok).1).1,
    forall_of_nth (p := fun row => ∃ v, Span h v ∧ syndrome p v = bits row) [] (fun i less =>
      ⟨_, span_nth h (nth 0 roots i), image_of_checkSum projects.1 (of_allBelow (of_both (of_both ok).1).2 i less)⟩),
    forall_map (p := fun row => Span h (bits row)) (fun i _ => span_nth h i),
    (of_checkPivots (of_both (of_both ok).2).1).1,
    forall_map (p := fun row => Kernel p (bits row)) (fun i m => kernel_of_image (image_of_checkSum projects.1 (of_all (of_both (of_both ok).2).2 i m)))⟩

end Certify.Layer
