import Certify.Permutation
import Certify.Search.Replay
/-! Where the search starts: from one column of each orbit, with the orbits before it excluded. -/
namespace Certify.Search
variable {t : Problem} {symmetries : List Relabelling} {room : Nat}

theorem of_checkValid (code : IsCssCode t.n t.same t.checks) (ok : both (checkEncodable t) (checkCoprime t) = true) :
    Valid t := ⟨of_checkEncodable (of_both ok).1, of_checkCoprime (of_both ok).2, code⟩

noncomputable def excludeAll (t : Problem) (columns : List Nat) : Nat → Nat :=
  List.rec (fun room => room) (fun q _ next room => next (Nat.mul room (filler t q))) columns

noncomputable def roots (t : Problem) (orbits : Matrix) : Nat → List Node :=
  List.rec (fun _ => [])
    (fun orbit _ next room =>
      .mk t.budget [nth 0 orbit 0] (advance t (nat_lit 0) (nth 0 orbit 0)) (Nat.mul room (filler t (nth 0 orbit 0)))
        :: next (excludeAll t (tail orbit) (Nat.mul room (filler t (nth 0 orbit 0)))))
    orbits

noncomputable def expand (t : Problem) (c : Nat) (nodes : List Node) : List Node :=
  List.rec [] (fun node pending _ => Node.rec (fun budget chosen code room =>
    children t (Nat.sub budget (nat_lit 1)) chosen code pending (checkRow t c) room) node) nodes

/-- The nodes that remain part-way through the search, where one theorem stops and the next starts. The route, last step
first, says how many nodes to pass over and on which check to branch; then `passed` more are passed over. -/
noncomputable def stage (t : Problem) (route : Matrix) (passed : Nat) : List Node :=
  drop (List.rec (roots t t.orbits (product t.primes t.n))
    (fun step _ before => expand t (nth 0 step 1) (drop before (nth 0 step 0))) route) passed

/-- The room leaves free every column of every lightest logical operator that is light enough to be searched for. -/
def Admits (t : Problem) (room : Nat) : Prop := ∀ v, Lightest t v → weight t.n v ≤ t.budget + 1 → Room t room v

/-- `q` is the image, under a symmetry, of an excluded column. -/
noncomputable def checkImage (t : Problem) (symmetries : List Relabelling) (room q : Nat) : Bool :=
  both (Nat.ble (Nat.succ q) t.n) (any (fun r => excluded t room (image r.backward q)) symmetries)

noncomputable def checkImages (t : Problem) (symmetries : List Relabelling) (columns : List Nat) : Nat → Bool :=
  List.rec (fun _ => true)
    (fun q _ next room => both (checkImage t symmetries room q) (next (Nat.mul room (filler t q)))) columns

def Symmetries (t : Problem) (symmetries : List Relabelling) : Prop :=
  ∀ r ∈ symmetries, checkRelabelling t.n t.same t.checks t.same t.checks r = true

private theorem of_checkImages (valid : Valid t) (symmetric : Symmetries t symmetries) {columns : List Nat}
    (ok : checkImages t symmetries columns room = true) (admits : Admits t room) :
    Admits t (excludeAll t columns room) := by
  induction columns generalizing room with
  | nil => exact admits
  | cons q columns ih =>
    have ⟨here, later⟩ := of_both ok
    simp [checkImage] at here
    obtain ⟨less, r, m, out⟩ := here
    refine ih later fun v lightest light => room_exclude valid.coprime less ?_ (admits v lightest light)
    have moves := of_checkRelabelling (symmetric r m)
    have le := weight_pull moves.inverse lightest.1.1
    have free := admits _ ⟨logical_pull moves valid.code lightest.1, fun u logical =>
      Nat.le_trans le (lightest.2 u logical)⟩ (Nat.le_trans le light)
    have back := (moves.inverse q less).2
    simpa [pull, back] using of_excluded free back.1 out

/-- The orbits are orbits, and in the end every column is excluded. -/
noncomputable def checkOrbits (t : Problem) (symmetries : List Relabelling) (orbits : Matrix) : Nat → Bool :=
  List.rec (fun room => allBelow (excluded t room) t.n)
    (fun orbit _ next room =>
      both (both (Nat.ble (Nat.succ (nth 0 orbit 0)) t.n)
          (checkImages t symmetries (tail orbit) (Nat.mul room (filler t (nth 0 orbit 0)))))
        (next (excludeAll t (tail orbit) (Nat.mul room (filler t (nth 0 orbit 0))))))
    orbits

private theorem of_checkOrbits (valid : Valid t) (symmetric : Symmetries t symmetries) {orbits : Matrix}
    (ok : checkOrbits t symmetries orbits room = true) (closed : Closed t (roots t orbits room))
    (admits : Admits t room) {v : Bits} (lightest : Lightest t v) : ¬ weight t.n v ≤ t.budget + 1 := by
  induction orbits generalizing room with
  | nil =>
    refine fun light => lightest.1.2.2 (within_ext lightest.1.1 (within_zero _) (fun q less => ?_) ▸ .nil)
    exact of_excluded (admits v lightest light) less (allBelow_iff.mp ok q less)
  | cons orbit orbits ih =>
    have ⟨less, images⟩ := of_both (of_both ok).1
    have ⟨barren, closed⟩ := List.forall_mem_cons.mp closed
    refine ih (of_both ok).2 closed (of_checkImages valid symmetric images fun v lightest light => ?_)
    have start : Extends t v v (t.budget + 1) [] 0 room :=
      ⟨zero_add v, lightest.1.1, light, rfl, encode_kernel lightest.1.2.1, admits v lightest light⟩
    exact room_exclude valid.coprime (Nat.le_of_ble_eq_true less)
      (Bool.eq_false_iff.mpr fun yes => barren v _ lightest (extends_child valid start yes (Nat.le_refl _))) start.free

theorem no_symmetries (t : Problem) : Symmetries t [] := nofun

theorem of_symmetry (r : Relabelling) (others : Symmetries t symmetries)
    (ok : checkRelabelling t.n t.same t.checks t.same t.checks r = true) : Symmetries t (r :: symmetries) :=
  List.forall_mem_cons.mpr ⟨ok, others⟩

/-- A search that closes every node proves the lower bound. -/
theorem of_search (valid : Valid t) (symmetric : Symmetries t symmetries) (search : Reduces t (stage t [] 0) [])
    (d : Nat)
    (ok : both (checkOrbits t symmetries t.orbits (product t.primes t.n)) (Nat.ble d (t.budget + 2)) = true) :
    PureDistanceAtLeast t.n t.same t.checks d := by
  have ⟨orbits, le⟩ := of_both ok
  rw [Nat.ble_eq] at le
  clear ok
  induction d with
  | zero => exact fun _ _ => Nat.zero_le _
  | succ d ih =>
    have bound := ih (Nat.le_of_succ_le le)
    refine fun v logical => Nat.lt_of_le_of_ne (bound v logical) fun e => ?_
    exact of_checkOrbits valid symmetric orbits (search valid nofun) (fun v _ _ => room_start valid.coprime v)
      ⟨logical, e ▸ bound⟩ (by omega)

end Certify.Search
