import Certify.Search.Packing
/-! The search for a lightest logical operator, replayed from advice that names the rule for each node. -/
namespace Certify.Search

structure Valid (t : Problem) : Prop where
  encodable : Encodable t
  coprime : Coprime t
  code : IsCssCode t.n t.same t.checks

def Lightest (t : Problem) (v : Bits) : Prop :=
  IsPureLogical t.n t.same t.checks v ∧ PureDistanceAtLeast t.n t.same t.checks (weight t.n v)

/-- A node of the search: the columns chosen, their syndrome, the columns still free, and how many more may be taken. -/
inductive Node where
  | mk (budget : Nat) (chosen : List Nat) (code room : Nat) : Node

/-- `v` is the chosen columns and a `rest` that the node allows. -/
structure Extends (t : Problem) (v rest : Bits) (budget : Nat) (chosen : List Nat) (code room : Nat) : Prop where
  sum : add (bits chosen) rest = v
  within : Within t.n rest
  light : weight t.n rest ≤ budget
  disjoint : weight t.n rest + chosen.length = weight t.n v
  encoded : code = encode t rest
  free : Room t room rest

/-- No lightest logical operator lies below the node. -/
def Barren (t : Problem) : Node → Prop
  | .mk budget chosen code room => ∀ v rest, Lightest t v → ¬ Extends t v rest budget chosen code room

def Closed (t : Problem) (nodes : List Node) : Prop := ∀ node ∈ nodes, Barren t node

/-- How the replay goes on, from the advice and the nodes that remain. -/
abbrev Next : Type := Nat → List Node → Bool

def Sound (t : Problem) (next : Next) : Prop := ∀ advice nodes, next advice nodes = true → Closed t nodes

variable {t : Problem} {v rest : Bits} {budget smaller code room advice q c : Nat} {chosen row : List Nat}
  {pending : List Node} {next : Next}

theorem extends_child (valid : Valid t) (node : Extends t v rest budget chosen code room) (yes : rest q = true)
    (enough : budget ≤ smaller + 1) :
    Extends t v (add (unit q) rest) smaller (q :: chosen) (advance t code q) (Nat.mul room (filler t q)) := by
  obtain ⟨rfl, within, light, disjoint, rfl, free⟩ := node
  have less := lt_of_within within yes
  have lighter := weight_clear less yes
  refine ⟨by simp [add_left_comm], within_add (within_unit less) within, by omega, by rw [List.length_cons]; omega,
    advance_encode valid.encodable .., room_exclude valid.coprime less (by simp [yes]) ⟨free.1, fun p inside has => ?_⟩⟩
  exact free.2 p inside (by by_cases e : p = q <;> simp_all)

/-! Rule 1: branch on the columns of a violated check. Later branches exclude the columns of earlier ones, and a branch
is dropped if it violates more checks than the budget can mend. -/

noncomputable def children (t : Problem) (budget : Nat) (chosen : List Nat) (code : Nat) (pending : List Node)
    (row : List Nat) : Nat → List Node :=
  List.rec (fun _ => pending)
    (fun q _ next room => Bool.rec (next room)
      (Bool.rec
        (.mk budget (q :: chosen) (advance t code q) (Nat.mul room (filler t q)) :: next (Nat.mul room (filler t q)))
        (next room) (excluded t room q))
      (Nat.ble (advance t code q) (limit t budget)))
    row

private theorem closed_children (valid : Valid t) (enough : budget ≤ smaller + 1) (fits : ∀ q ∈ row, q < t.n)
    (closed : Closed t (children t smaller chosen code pending row room)) : Closed t pending ∧
    ∀ v rest, Lightest t v → Extends t v rest budget chosen code room → ∀ q ∈ row, rest q = false := by
  induction row generalizing room with
  | nil => exact ⟨closed, nofun⟩
  | cons q row ih =>
    have ⟨less, fits⟩ := List.forall_mem_cons.mp fits
    change Closed t (Bool.rec _ (Bool.rec _ _ _) _) at closed
    rw [bool_rec, bool_rec] at closed
    split at closed
    split at closed
    · refine (ih fits closed).imp_right fun later v rest lightest node => ?_
      exact List.forall_mem_cons.mpr ⟨of_excluded node.free less ‹_›, later v rest lightest node⟩
    · have ⟨barren, closed⟩ := List.forall_mem_cons.mp closed
      refine (ih fits closed).imp_right fun later v rest lightest node => ?_
      have absent := Bool.eq_false_iff.mpr fun yes => barren v _ lightest (extends_child valid node yes enough)
      exact List.forall_mem_cons.mpr
        ⟨absent, later v rest lightest { node with free := room_exclude valid.coprime less absent node.free }⟩
    · rename_i heavy
      refine (ih fits closed).imp_right fun later v rest lightest node => ?_
      refine List.forall_mem_cons.mpr ⟨Bool.eq_false_iff.mpr fun yes => heavy ?_, later v rest lightest node⟩
      have child := extends_child valid node yes enough
      exact Nat.ble_eq_true_of_le (child.encoded ▸ encode_le valid.encodable child.within child.light)

noncomputable def checkRow (t : Problem) (c : Nat) : List Nat := nth [] t.checks c

noncomputable def branch (t : Problem) (next : Next) (advice budget : Nat) (chosen : List Nat) (code room : Nat)
    (pending : List Node) (c : Nat) : Bool :=
  Bool.rec (next advice (children t (Nat.sub budget (nat_lit 1)) chosen code pending (checkRow t c) room)) false
    (Nat.beq (Nat.mod code (modulus t c)) (nat_lit 0))

private theorem of_branch (valid : Valid t) (sound : Sound t next)
    (ok : branch t next advice budget chosen code room pending c = true) :
    Closed t (.mk budget chosen code room :: pending) := by
  rw [branch] at ok
  cases hit : Nat.beq (Nat.mod code (modulus t c)) 0 <;> simp only [hit] at ok
  · have ⟨closed, absent⟩ :=
      closed_children (budget := budget) (smaller := budget - 1) valid (by omega)
        (fits_nth valid.code.2.1 c) (sound _ _ ok)
    refine List.forall_mem_cons.mpr ⟨fun v rest lightest node => ?_, closed⟩
    obtain ⟨q, m, yes⟩ := violated (node.encoded ▸ hit)
    simp [absent v rest lightest node q m] at yes
  · contradiction

/-! Rule 2: stop when more violated checks than the budget share no free column. -/

noncomputable def checkDivides (d x : Nat) : Bool := Nat.beq x (Nat.mul d (Nat.div x d))

noncomputable def pack (t : Problem) (next : Next) (advice budget code room : Nat) (pending : List Node) : Bool :=
  both (checkDivides (picks t code (Nat.succ budget) advice) room)
    (next (Nat.div advice (power (radix t) (Nat.succ budget))) pending)

private theorem of_packing (ok : checkDivides (picks t code (budget + 1) advice) room = true) :
    Barren t (.mk budget chosen code room) := fun _ _ _ node =>
  Nat.not_succ_le_self budget <| Nat.le_trans
    (picks_le node.within node.free _ advice (node.encoded ▸ ⟨_, Nat.eq_of_beq_eq_true ok⟩))
    (Nat.le_trans (weight_mono (by simp +contextual)) node.light)

/-! Rule 3: stop when adding a stabilizer to the chosen columns leaves fewer, which would give a lighter logical. -/

/-- The first digit of the advice is the length of the list that follows. -/
noncomputable def readList (t : Problem) (advice : Nat) : List Nat :=
  Nat.rec (motive := fun _ => Nat → List Nat) (fun _ => [])
    (fun _ next rest => Nat.mod (Nat.div rest (radix t)) (radix t) :: next (Nat.div rest (radix t)))
    (Nat.mod advice (radix t)) advice

noncomputable def skipList (t : Problem) (advice : Nat) : Nat :=
  Nat.div advice (power (radix t) (Nat.succ (Nat.mod advice (radix t))))

noncomputable def checkLighter (t : Problem) (chosen rows fewer : List Nat) : Bool :=
  both (Nat.ble (Nat.succ fewer.length) chosen.length) (checkSum t.same rows (List.append fewer chosen))

private theorem of_checkLighter (valid : Valid t) {fewer : List Nat} (ok : checkLighter t chosen row fewer = true) :
    Barren t (.mk budget chosen code room) := by
  intro v rest ⟨⟨within, kernel, outside⟩, least⟩ node
  have stabilizer := span_of_checkSum (of_both ok).2
  have heavy := least _ ⟨within_add (within_span valid.code.1 stabilizer) within,
    kernel_add (kernel_of_span valid.code.2.2 stabilizer) kernel, mt (span_cancel stabilizer) outside⟩
  rw [← node.disjoint] at heavy
  simp only [← node.sum, List.append_eq, bits_append, add_assoc, add_cancel] at heavy
  have := weight_add t.n (bits fewer) rest
  have := weight_bits t.n fewer
  have := Nat.le_of_ble_eq_true (of_both ok).1
  omega

noncomputable def lighter (t : Problem) (next : Next) (advice : Nat) (chosen : List Nat) (pending : List Node) : Bool :=
  both (checkLighter t chosen (readList t advice) (readList t (skipList t advice)))
    (next (skipList t (skipList t advice)) pending)

/-- The digit 0 is rule 2, 1 is rule 3, and `c + 2` is rule 1 on check `c`. -/
noncomputable def visit (t : Problem) (next : Next) (digit advice : Nat) (pending : List Node) (budget : Nat)
    (chosen : List Nat) (code room : Nat) : Bool :=
  Nat.rec (pack t next advice budget code room pending)
    (fun smaller _ => Nat.rec (lighter t next advice chosen pending)
      (fun c _ => branch t next advice budget chosen code room pending c) smaller) digit

private theorem of_visit (valid : Valid t) (sound : Sound t next) :
    ∀ digit, visit t next digit advice pending budget chosen code room = true →
      Closed t (.mk budget chosen code room :: pending)
  | 0, ok => List.forall_mem_cons.mpr ((of_both ok).imp of_packing (sound _ _))
  | 1, ok => List.forall_mem_cons.mpr ((of_both ok).imp (of_checkLighter valid) (sound _ _))
  | c + 2, ok => of_branch (advice := advice) (c := c) valid sound ok

noncomputable def sameList {α : Type} (same : α → α → Bool) (l : List α) : List α → Bool :=
  List.rec (fun r => List.rec true (fun _ _ _ => false) r)
    (fun a _ next r => List.rec false (fun b rest _ => both (same a b) (next rest)) r) l

private theorem of_sameList {α : Type} {same : α → α → Bool} (equal : ∀ {a b}, same a b = true → a = b) {l r : List α}
    (ok : sameList same l r = true) : l = r := by
  induction l generalizing r <;> cases r <;> try contradiction
  · rfl
  · rename_i ih _ _; rw [equal (of_both ok).1, ih (of_both ok).2]

noncomputable def sameNode (a b : Node) : Bool :=
  Node.rec (fun budget chosen code room => Node.rec (fun budget' chosen' code' room' =>
    both (both (Nat.beq budget budget') (sameList Nat.beq chosen chosen'))
      (both (Nat.beq code code') (Nat.beq room room'))) b) a

private theorem of_sameNode {a b : Node} (ok : sameNode a b = true) : a = b := by
  cases a; cases b
  simp [sameNode] at ok
  simp [ok, of_sameList Nat.eq_of_beq_eq_true ok.1.2]

/-- `next x`, with `x` worked out first. The kernel is lazy, and the advice would otherwise grow into a chain of
divisions. -/
noncomputable def force (x : Nat) (next : Nat → Bool) : Bool := Nat.rec (next 0) (fun less _ => next (Nat.succ less)) x

private theorem of_force {x : Nat} {next : Nat → Bool} (ok : force x next = true) : next x = true := by
  cases x <;> exact ok

noncomputable def visitNode (t : Problem) (next : Next) (node : Node) (pending : List Node) (advice : Nat) : Bool :=
  Node.rec (visit t next (Nat.mod advice (radix t)) (Nat.div advice (radix t)) pending) node

/-- Visits `steps` nodes, depth first, and must then be left with the nodes `last`. -/
noncomputable def replay (t : Problem) (last : List Node) (steps : Nat) : Next :=
  Nat.rec (fun _ nodes => sameList sameNode last nodes)
    (fun _ next advice nodes =>
      List.rec true (fun node pending _ => force advice (visitNode t next node pending)) nodes)
    steps

/-- One part of the search: closing `last` closes `first`. -/
def Reduces (t : Problem) (first last : List Node) : Prop := Valid t → Closed t last → Closed t first

theorem of_replay {first last : List Node} (steps advice : Nat) (ok : replay t last steps advice first = true) :
    Reduces t first last := by
  intro valid closed
  induction steps generalizing advice first with
  | zero => exact of_sameList of_sameNode ok ▸ closed
  | succ steps ih =>
    match first with
    | [] => nofun
    | .mk .. :: _ =>
      exact of_visit valid (fun _ _ => ih _) _ (of_force (next := visitNode t (replay t last steps) _ _) ok)

theorem reduces_trans {a b c : List Node} (first : Reduces t a b) (second : Reduces t b c) : Reduces t a c :=
  fun valid closed => first valid (second valid closed)

end Certify.Search
