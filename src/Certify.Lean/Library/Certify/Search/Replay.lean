import Certify.Search.Packing
/- The search for a lightest logical operator, replayed from advice that names the rule for each node. -/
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
  disjoint : weight t.n rest + length chosen = weight t.n v
  encoded : code = encode t rest
  free : Room t room rest

/-- No lightest logical operator lies below the node. -/
def Barren (t : Problem) : Node → Prop
  | Node.mk budget chosen code room => ∀ v rest, Lightest t v → ¬ Extends t v rest budget chosen code room

def Closed (t : Problem) (nodes : List Node) : Prop := ∀ node, Mem node nodes → Barren t node

theorem closed_nil (t : Problem) : Closed t [] := forall_nil

theorem extends_child {t : Problem} (valid : Valid t) {v rest : Bits} {budget smaller code room q : Nat} {chosen : List Nat}
    (node : Extends t v rest budget chosen code room) (yes : rest q = true) (enough : budget ≤ smaller + 1) :
    Extends t v (add (unit q) rest) smaller (q :: chosen) (advance t code q) (Nat.mul room (filler t q)) :=
  have less : q < t.n := lt_of_within node.within yes
  have lighter := weight_clear less yes
  ⟨((add_assoc (unit q) (bits chosen) _).trans ((add_left_comm _ _ _).trans (congrArg (add (bits chosen)) (add_cancel _ _)))).trans node.sum,
    within_add (u := unit q) (fun _ past => beq_of_ne (fun e => Nat.ne_of_lt (Nat.lt_of_lt_of_le less past) e.symm)) node.within,
    Nat.le_of_succ_le_succ (le_rewrite lighter rfl (Nat.le_trans node.light enough)),
    ((Nat.succ_add _ (length chosen)).symm.trans (congrArg (fun x : Nat => x + length chosen) lighter)).trans node.disjoint,
    (congrArg (fun y => advance t y q) node.encoded).trans (advance_encode valid.encodable rest q),
    room_exclude valid.coprime less (add_unit_self yes)
      ⟨node.free.1, fun p inside has => node.free.2 p inside
        (or_elim (eq_or_ne p q) (fun e => (congrArg rest e).trans yes) (fun ne => (add_unit_other rest ne).symm.trans has))⟩⟩

/- Rule 1: branch on the columns of a violated check. Later branches exclude the columns of earlier ones, and a branch
is dropped if it violates more checks than the budget can mend. -/

noncomputable def children (t : Problem) (budget : Nat) (chosen : List Nat) (code : Nat) (pending : List Node) (row : List Nat) :
    Nat → List Node :=
  @List.rec Nat (fun _ => Nat → List Node) (fun _ => pending)
    (fun q _ next room => @Bool.rec (fun _ => List Node) (next room)
      (@Bool.rec (fun _ => List Node)
        (Node.mk budget (q :: chosen) (advance t code q) (Nat.mul room (filler t q)) :: next (Nat.mul room (filler t q)))
        (next room) (excluded t room q))
      (Nat.ble (advance t code q) (limit t budget)))
    row

theorem closed_child {t : Problem} {node : Node} {more same : List Node} : ∀ {live taken : Bool},
    Closed t (@Bool.rec (fun _ => List Node) same (@Bool.rec (fun _ => List Node) (node :: more) same taken) live) →
    (Closed t more ∨ Closed t same) ∧ (live = true → taken = false → Barren t node) := by
  intro live taken
  cases live with
  | false => exact fun closed => ⟨Or.inr closed, fun yes => bool_absurd yes rfl⟩
  | true =>
    cases taken with
    | false => exact fun closed => ⟨Or.inl (fun other m => closed other (mem_tail node m)), fun _ _ => closed node (mem_head node more)⟩
    | true => exact fun closed => ⟨Or.inr closed, fun _ no => bool_absurd rfl no⟩

theorem closed_pending {t : Problem} {budget code : Nat} {chosen row : List Nat} {pending : List Node} :
    ∀ room, Closed t (children t budget chosen code pending row room) → Closed t pending := by
  induction row with
  | nil => exact fun _ closed => closed
  | cons q row ih => exact fun room closed => or_elim (closed_child closed).1 (ih _) (ih room)

theorem closed_children {t : Problem} (valid : Valid t) {v rest : Bits} {budget smaller code : Nat} {chosen row : List Nat}
    {pending : List Node} (lightest : Lightest t v) (enough : budget ≤ smaller + 1) :
    ∀ room, (∀ q, Mem q row → q < t.n) → Extends t v rest budget chosen code room →
      Closed t (children t smaller chosen code pending row room) → ∀ q, Mem q row → rest q = false := by
  induction row with
  | nil => exact fun _ _ _ _ => forall_nil
  | cons q row ih =>
    intro room fits node closed
    have step := closed_child closed
    have less : q < t.n := fits q (mem_head q row)
    have absent : rest q = false := false_of_not_true (fun yes =>
      have child := extends_child valid node yes enough
      step.2 (Nat.ble_eq_true_of_le (le_rewrite child.encoded rfl (encode_le valid.encodable child.within child.light)))
        (false_of_not_true (fun out => bool_absurd yes (of_excluded node.free less out))) v _ lightest child)
    exact forall_cons (p := fun p => rest p = false) absent (or_elim step.1
      (ih _ (fun p m => fits p (mem_tail q m))
        ⟨node.sum, node.within, node.light, node.disjoint, node.encoded, room_exclude valid.coprime less absent node.free⟩)
      (ih room (fun p m => fits p (mem_tail q m)) node))

/-- How the replay goes on, from the advice and the nodes that remain. -/
abbrev Next : Type := Nat → List Node → Bool

def Sound (t : Problem) (next : Next) : Prop := ∀ advice nodes, next advice nodes = true → Closed t nodes

noncomputable def checkRow (t : Problem) (c : Nat) : List Nat := nth [] t.checks c

noncomputable def branch (t : Problem) (next : Next) (advice budget : Nat) (chosen : List Nat) (code room : Nat) (pending : List Node)
    (c : Nat) : Bool :=
  @Bool.rec (fun _ => Bool) (next advice (children t (Nat.sub budget (nat_lit 1)) chosen code pending (checkRow t c) room)) false
    (Nat.beq (Nat.mod code (modulus t c)) (nat_lit 0))

theorem of_branch {t : Problem} (valid : Valid t) {next : Next} (sound : Sound t next) {advice budget code room c : Nat} {chosen : List Nat}
    {pending : List Node} (ok : branch t next advice budget chosen code room pending c = true) :
    Closed t (Node.mk budget chosen code room :: pending) := by
  have split : ∀ a b : Bool, @Bool.rec (fun _ => Bool) a false b = true → a = true ∧ b = false := by
    intro a b
    cases b with
    | false => exact fun h => ⟨h, rfl⟩
    | true => exact fun h => bool_absurd h rfl
  have parts := split _ _ ok
  have closed := sound _ _ parts.1
  have enough : budget ≤ budget - 1 + 1 :=
    or_elim (Nat.eq_zero_or_pos budget) (fun e => le_rewrite e rfl (Nat.zero_le _)) (fun positive => Nat.le_of_eq (Nat.sub_add_cancel positive).symm)
  refine forall_cons (p := Barren t) ?_ (closed_pending room closed)
  exact fun v rest lightest node =>
    Exists.elim (violated valid.encodable (v := rest) (c := c)
        ((congrArg (fun y => Nat.beq (Nat.mod y (modulus t c)) 0) node.encoded.symm).trans parts.2))
      (fun q found => bool_absurd found.2 (closed_children valid lightest enough room (fits_nth valid.code.2.1 c) node closed q found.1))

/- Rule 2: stop when more violated checks than the budget share no free column. -/

noncomputable def checkDivides (d x : Nat) : Bool := Nat.beq x (Nat.mul d (Nat.div x d))

noncomputable def pack (t : Problem) (next : Next) (advice budget code room : Nat) (pending : List Node) : Bool :=
  both (checkDivides (picks t code (Nat.succ budget) advice) room)
    (next (Nat.div advice (power (radix t) (Nat.succ budget))) pending)

theorem of_pack {t : Problem} (valid : Valid t) {next : Next} (sound : Sound t next) {advice budget code room : Nat} (chosen : List Nat)
    {pending : List Node} (ok : pack t next advice budget code room pending = true) :
    Closed t (Node.mk budget chosen code room :: pending) := by
  have parts := of_both ok
  refine forall_cons (p := Barren t) ?_ (sound _ _ parts.2)
  intro v rest _ node
  have divides : Divides (picks t (encode t rest) (budget + 1) advice) room :=
    Eq.subst (motive := fun y => Divides (picks t y (budget + 1) advice) room) node.encoded ⟨_, Nat.eq_of_beq_eq_true parts.1⟩
  exact Nat.not_succ_le_self budget (Nat.le_trans (picks_le valid.encodable node.within node.free (budget + 1) advice divides)
    (Nat.le_trans (weight_mono (v := rest) (fun _ _ h => and_left h)) node.light))

/- Rule 3: stop when adding a stabilizer to the chosen columns leaves fewer, since that would give a lighter logical. -/

/-- The first digit of the advice is the length of the list that follows. -/
noncomputable def readList (t : Problem) (advice : Nat) : List Nat :=
  @Nat.rec (fun _ => Nat → List Nat) (fun _ => [])
    (fun _ next rest => Nat.mod (Nat.div rest (radix t)) (radix t) :: next (Nat.div rest (radix t))) (Nat.mod advice (radix t)) advice

noncomputable def skipList (t : Problem) (advice : Nat) : Nat := Nat.div advice (power (radix t) (Nat.succ (Nat.mod advice (radix t))))

noncomputable def checkLighter (t : Problem) (chosen rows fewer : List Nat) : Bool :=
  both (Nat.ble (Nat.succ (length fewer)) (length chosen)) (checkSum t.same rows (append fewer chosen))

theorem of_checkLighter {t : Problem} (valid : Valid t) {chosen rows fewer : List Nat} (ok : checkLighter t chosen rows fewer = true)
    (budget code room : Nat) : Barren t (Node.mk budget chosen code room) := by
  intro v rest lightest node
  have parts := of_both ok
  have stabilizer : Span t.same (add (bits fewer) (bits chosen)) :=
    span_of_eq ((of_checkSum parts.2).trans (bits_append fewer chosen)) (span_combine t.same rows)
  have logical : IsPureLogical t.n t.same t.checks (add (add (bits fewer) (bits chosen)) v) :=
    ⟨within_add (within_span valid.code.1 stabilizer) lightest.1.1, kernel_add (kernel_of_span valid.code.2.2 stabilizer) lightest.1.2.1,
      fun s => lightest.1.2.2 (span_cancel stabilizer s)⟩
  have same : add (add (bits fewer) (bits chosen)) v = add rest (bits fewer) :=
    (add_assoc _ _ _).trans ((congrArg (add (bits fewer)) ((congrArg (add (bits chosen)) node.sum.symm).trans (add_cancel _ _))).trans (add_comm _ _))
  exact Nat.not_le_of_gt
    (Nat.lt_of_le_of_lt (weight_add t.n rest (bits fewer))
      (Nat.add_lt_add_left (Nat.lt_of_le_of_lt (weight_bits t.n fewer) (Nat.le_of_ble_eq_true parts.1)) _))
    (le_rewrite node.disjoint (congrArg (weight t.n) same.symm) (lightest.2 _ logical))

noncomputable def lighter (t : Problem) (next : Next) (advice : Nat) (chosen : List Nat) (pending : List Node) : Bool :=
  both (checkLighter t chosen (readList t advice) (readList t (skipList t advice))) (next (skipList t (skipList t advice)) pending)

/-- The digit 0 is rule 2, 1 is rule 3, and `c + 2` is rule 1 on check `c`. -/
noncomputable def visit (t : Problem) (next : Next) (digit advice : Nat) (pending : List Node) (budget : Nat) (chosen : List Nat)
    (code room : Nat) : Bool :=
  @Nat.rec (fun _ => Bool) (pack t next advice budget code room pending)
    (fun smaller _ => @Nat.rec (fun _ => Bool) (lighter t next advice chosen pending)
      (fun c _ => branch t next advice budget chosen code room pending c) smaller) digit

theorem of_visit {t : Problem} (valid : Valid t) {next : Next} (sound : Sound t next) {advice budget code room : Nat} {chosen : List Nat}
    {pending : List Node} (digit : Nat) :
    visit t next digit advice pending budget chosen code room = true → Closed t (Node.mk budget chosen code room :: pending) := by
  cases digit with
  | zero => exact fun ok => of_pack valid sound (advice := advice) chosen ok
  | succ smaller =>
    cases smaller with
    | zero => exact fun ok => forall_cons (p := Barren t) (of_checkLighter valid (of_both ok).1 budget code room) (sound _ _ (of_both ok).2)
    | succ c => exact fun ok => of_branch valid sound (advice := advice) (c := c) ok

noncomputable def sameList {α : Type} (same : α → α → Bool) (l : List α) : List α → Bool :=
  @List.rec α (fun _ => List α → Bool) (fun r => @List.rec α (fun _ => Bool) true (fun _ _ _ => false) r)
    (fun a _ next r => @List.rec α (fun _ => Bool) false (fun b rest _ => both (same a b) (next rest)) r) l

theorem of_sameList {α : Type} {same : α → α → Bool} (equal : ∀ a b, same a b = true → a = b) (l : List α) :
    ∀ r, sameList same l r = true → l = r := by
  induction l with
  | nil =>
    intro r
    cases r with
    | nil => exact fun _ => rfl
    | cons b r => exact fun ok => bool_absurd ok rfl
  | cons a l ih =>
    intro r
    cases r with
    | nil => exact fun ok => bool_absurd ok rfl
    | cons b r => exact fun ok => congr2 List.cons (equal a b (of_both ok).1) (ih r (of_both ok).2)

noncomputable def sameNode (a b : Node) : Bool :=
  @Node.rec (fun _ => Bool) (fun budget chosen code room => @Node.rec (fun _ => Bool) (fun budget' chosen' code' room' =>
    both (both (Nat.beq budget budget') (sameList Nat.beq chosen chosen')) (both (Nat.beq code code') (Nat.beq room room'))) b) a

theorem of_sameNode (a b : Node) : sameNode a b = true → a = b := by
  cases a with
  | mk budget chosen code room =>
    cases b with
    | mk budget' chosen' code' room' =>
      intro ok
      have left := of_both (of_both ok).1
      have right := of_both (of_both ok).2
      exact congr (congr (congr (congrArg Node.mk (Nat.eq_of_beq_eq_true left.1))
        (of_sameList (fun _ _ => Nat.eq_of_beq_eq_true) chosen chosen' left.2)) (Nat.eq_of_beq_eq_true right.1)) (Nat.eq_of_beq_eq_true right.2)

/-- `next x`, with `x` worked out first. The kernel is lazy, and the advice would otherwise grow into a chain of divisions. -/
noncomputable def force (x : Nat) (next : Nat → Bool) : Bool := @Nat.rec (fun _ => Bool) (next 0) (fun less _ => next (Nat.succ less)) x

theorem of_force (x : Nat) (next : Nat → Bool) : force x next = true → next x = true := by
  cases x with
  | zero => exact fun ok => ok
  | succ less => exact fun ok => ok

noncomputable def visitNode (t : Problem) (next : Next) (node : Node) (pending : List Node) (advice : Nat) : Bool :=
  @Node.rec (fun _ => Bool) (visit t next (Nat.mod advice (radix t)) (Nat.div advice (radix t)) pending) node

/-- Visits `steps` nodes, depth first, and must then be left with the nodes `last`. -/
noncomputable def replay (t : Problem) (last : List Node) (steps : Nat) : Next :=
  @Nat.rec (fun _ => Next) (fun _ nodes => sameList sameNode last nodes)
    (fun _ next advice nodes => @List.rec Node (fun _ => Bool) true (fun node pending _ => force advice (visitNode t next node pending)) nodes)
    steps

theorem replay_sound {t : Problem} (valid : Valid t) {last : List Node} (closed : Closed t last) (steps : Nat) :
    Sound t (replay t last steps) := by
  induction steps with
  | zero => exact fun _ nodes ok => Eq.subst (motive := Closed t) (of_sameList of_sameNode last nodes ok) closed
  | succ steps ih =>
    intro advice nodes
    cases nodes with
    | nil => exact fun _ => closed_nil t
    | cons node pending =>
      cases node with
      | mk budget chosen code room =>
        exact fun ok => of_visit valid ih (advice := Nat.div advice (radix t)) (Nat.mod advice (radix t))
          (of_force advice (visitNode t (replay t last steps) (Node.mk budget chosen code room) pending) ok)

/-- One part of the search: closing `last` closes `first`. -/
def Reduces (t : Problem) (first last : List Node) : Prop := Valid t → Closed t last → Closed t first

theorem of_replay {t : Problem} {first last : List Node} (steps advice : Nat) (ok : replay t last steps advice first = true) :
    Reduces t first last :=
  fun valid closed => replay_sound valid closed steps advice first ok

theorem reduces_trans {t : Problem} {a b c : List Node} (first : Reduces t a b) (second : Reduces t b c) : Reduces t a c :=
  fun valid closed => first valid (second valid closed)

end Certify.Search
