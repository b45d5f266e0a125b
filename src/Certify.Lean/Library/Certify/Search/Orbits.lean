import Certify.Permutation
import Certify.Search.Replay
/- Where the search starts: from one column of each orbit, with the orbits before it excluded. -/
namespace Certify.Search

theorem of_checkValid {t : Problem} (code : IsCssCode t.n t.same t.checks) (ok : both (checkEncodable t) (checkCoprime t) = true) : Valid t :=
  ⟨of_checkEncodable (of_both ok).1, of_checkCoprime (of_both ok).2, code⟩

noncomputable def excludeAll (t : Problem) (columns : List Nat) : Nat → Nat :=
  @List.rec Nat (fun _ => Nat → Nat) (fun room => room) (fun q _ next room => next (Nat.mul room (filler t q))) columns

noncomputable def roots (t : Problem) (orbits : Matrix) : Nat → List Node :=
  @List.rec (List Nat) (fun _ => Nat → List Node) (fun _ => [])
    (fun orbit _ next room =>
      Node.mk t.budget [nth 0 orbit 0] (advance t (nat_lit 0) (nth 0 orbit 0)) (Nat.mul room (filler t (nth 0 orbit 0)))
        :: next (excludeAll t (tail orbit) (Nat.mul room (filler t (nth 0 orbit 0)))))
    orbits

noncomputable def expand (t : Problem) (c : Nat) (nodes : List Node) : List Node :=
  @List.rec Node (fun _ => List Node) []
    (fun node pending _ => @Node.rec (fun _ => List Node)
      (fun budget chosen code room => children t (Nat.sub budget (nat_lit 1)) chosen code pending (checkRow t c) room) node) nodes

/-- The nodes that remain part-way through the search, where one theorem stops and the next starts. The route, last step
first, says how many nodes to pass over and on which check to branch; then `passed` more are passed over. -/
noncomputable def stage (t : Problem) (route : Matrix) (passed : Nat) : List Node :=
  drop (@List.rec (List Nat) (fun _ => List Node) (roots t t.orbits (product t.primes t.n))
    (fun step _ before => expand t (nth 0 step 1) (drop before (nth 0 step 0))) route) passed

/-- The room leaves free every column of every lightest logical operator that is light enough to be searched for. -/
def Admits (t : Problem) (room : Nat) : Prop := ∀ v, Lightest t v → weight t.n v ≤ t.budget + 1 → Room t room v

/-- `q` is the image, under a symmetry, of an excluded column. -/
noncomputable def checkImage (t : Problem) (symmetries : List Relabelling) (room q : Nat) : Bool :=
  both (Nat.ble (Nat.succ q) t.n) (any (fun r => excluded t room (image r.backward q)) symmetries)

noncomputable def checkImages (t : Problem) (symmetries : List Relabelling) (columns : List Nat) : Nat → Bool :=
  @List.rec Nat (fun _ => Nat → Bool) (fun _ => true)
    (fun q _ next room => both (checkImage t symmetries room q) (next (Nat.mul room (filler t q)))) columns

def Symmetries (t : Problem) (symmetries : List Relabelling) : Prop :=
  ∀ r, Mem r symmetries → checkRelabelling t.n t.same t.checks t.same t.checks r = true

theorem of_checkImages {t : Problem} (valid : Valid t) {symmetries : List Relabelling} (symmetric : Symmetries t symmetries) (columns : List Nat) :
    ∀ room, checkImages t symmetries columns room = true → Admits t room → Admits t (excludeAll t columns room) := by
  induction columns with
  | nil => exact fun _ _ admits => admits
  | cons q columns ih =>
    intro room ok admits
    have parts : checkImage t symmetries room q = true ∧ checkImages t symmetries columns (Nat.mul room (filler t q)) = true := of_both ok
    have less : q < t.n := Nat.le_of_ble_eq_true (of_both parts.1).1
    refine ih _ parts.2 (fun v lightest light => room_exclude valid.coprime less ?_ (admits v lightest light))
    refine Exists.elim (of_any (of_both parts.1).2) (fun r found => ?_)
    have maps := of_checkRelabelling (symmetric r found.1)
    have same := weight_pull maps.1 v
    have pulled : Lightest t (pull t.n (image r.forward) v) :=
      ⟨logical_pull maps.1 valid.code maps.2.1 maps.2.2 lightest.1, fun u logical => le_rewrite same rfl (lightest.2 u logical)⟩
    have back := (maps.1 q less).2
    exact ((pull_apply (image r.forward) v back.1).trans (congrArg v back.2)).symm.trans
      (of_excluded (admits _ pulled (le_rewrite same rfl light)) back.1 found.2)

/-- The orbits are orbits, and in the end every column is excluded. -/
noncomputable def checkOrbits (t : Problem) (symmetries : List Relabelling) (orbits : Matrix) : Nat → Bool :=
  @List.rec (List Nat) (fun _ => Nat → Bool) (fun room => allBelow (excluded t room) t.n)
    (fun orbit _ next room =>
      both (both (Nat.ble (Nat.succ (nth 0 orbit 0)) t.n) (checkImages t symmetries (tail orbit) (Nat.mul room (filler t (nth 0 orbit 0)))))
        (next (excludeAll t (tail orbit) (Nat.mul room (filler t (nth 0 orbit 0))))))
    orbits

theorem of_checkOrbits {t : Problem} (valid : Valid t) {symmetries : List Relabelling} (symmetric : Symmetries t symmetries) (orbits : Matrix) :
    ∀ room, checkOrbits t symmetries orbits room = true → Closed t (roots t orbits room) → Admits t room →
      ∀ v, Lightest t v → ¬ weight t.n v ≤ t.budget + 1 := by
  induction orbits with
  | nil =>
    exact fun room ok _ admits v lightest light => lightest.1.2.2 (span_of_eq (within_ext (u := zero) (fun _ _ => rfl) lightest.1.1
      (fun q less => (of_excluded (admits v lightest light) less (of_allBelow (p := excluded t room) (n := t.n) ok q less)).symm)) Span.nil)
  | cons orbit orbits ih =>
    intro room ok closed admits
    have parts := of_both (of_both ok).1
    have searched : Admits t (Nat.mul room (filler t (nth 0 orbit 0))) := fun v lightest light =>
      have start : Extends t v v (t.budget + 1) [] (nat_lit 0) room :=
        ⟨rfl, lightest.1.1, light, rfl, encode_kernel lightest.1.2.1, admits v lightest light⟩
      room_exclude valid.coprime (Nat.le_of_ble_eq_true parts.1)
        (false_of_not_true (fun yes => closed _ (mem_head _ _) v _ lightest (extends_child valid start yes (Nat.le_refl _)))) start.free
    exact ih _ (of_both ok).2 (fun node m => closed node (mem_tail _ m)) (of_checkImages valid symmetric (tail orbit) _ parts.2 searched)

theorem no_symmetries (t : Problem) : Symmetries t [] := forall_nil

theorem of_symmetry {t : Problem} {rest : List Relabelling} (r : Relabelling) (others : Symmetries t rest)
    (ok : checkRelabelling t.n t.same t.checks t.same t.checks r = true) : Symmetries t (r :: rest) :=
  forall_cons (p := fun r => checkRelabelling t.n t.same t.checks t.same t.checks r = true) ok others

/-- A search that closes every node proves the lower bound. -/
theorem of_search {t : Problem} {symmetries : List Relabelling} (valid : Valid t) (symmetric : Symmetries t symmetries)
    (search : Reduces t (stage t [] 0) []) (d : Nat)
    (ok : both (checkOrbits t symmetries t.orbits (product t.primes t.n)) (Nat.ble d (t.budget + 2)) = true) :
    PureDistanceAtLeast t.n t.same t.checks d := by
  have heavy := of_checkOrbits valid symmetric t.orbits _ (of_both ok).1 (search valid (closed_nil t)) (fun v _ _ => room_start valid.coprime v)
  have each : ∀ w, w ≤ t.budget + 2 → PureDistanceAtLeast t.n t.same t.checks w := by
    intro w
    induction w with
    | zero => exact fun _ _ _ => Nat.zero_le _
    | succ w ih =>
      intro le v logical
      have bound := ih (Nat.le_of_succ_le le)
      exact Nat.lt_of_le_of_ne (bound v logical) (fun e =>
        heavy v ⟨logical, fun u other => le_rewrite e.symm rfl (bound u other)⟩ (le_rewrite e.symm rfl (Nat.le_of_succ_le_succ le)))
  exact each d (Nat.le_of_ble_eq_true (of_both ok).2)

end Certify.Search
