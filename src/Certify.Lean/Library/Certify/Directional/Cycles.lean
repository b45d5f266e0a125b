import Certify.Directional.Torus
/- The code with the polynomials 1 + V + V² and (1 + u)(1 + V), where u and V are the shifts along the two axes of a torus
3m cells high. An operator that commutes with its checks is a product of checks, or has a qubit in 2m rows or columns. -/
namespace Certify.Directional

/-- `1 + V + V²`. -/
def tri (e : Bits) : Bits := fun j => xor (e j) (xor (e (j + 1)) (e (j + 1 + 1)))

/-- `(1 + u)(1 + V)`. -/
def square (f : Pattern) : Pattern := fun i j => xor (xor (f i j) (f (i + 1) j)) (xor (f i (j + 1)) (f (i + 1) (j + 1)))

theorem xor_cancel_right {a b a' b' : Bool} (sums : xor a b = xor a' b') (same : b = b') : a = a' :=
  have back : ∀ x y : Bool, xor (xor x y) y = x := by intro x y; cases x <;> cases y <;> exact rfl
  (back a b).symm.trans ((congr2 xor sums same).trans (back a' b'))

theorem tri_xor (e e' : Bits) (j : Nat) : tri (fun k => xor (e k) (e' k)) j = xor (tri e j) (tri e' j) :=
  (congrArg (xor (xor (e j) (e' j))) (xor_xor (e (j + 1)) (e' (j + 1)) (e (j + 1 + 1)) (e' (j + 1 + 1)))).trans (xor_xor (e j) (e' j) _ _)

theorem square_congr {f g : Pattern} (same : ∀ i j, f i j = g i j) (i j : Nat) : square f i j = square g i j :=
  congr2 xor (congr2 xor (same i j) (same (i + 1) j)) (congr2 xor (same i (j + 1)) (same (i + 1) (j + 1)))

theorem square_xor (f g : Pattern) (i j : Nat) : square (fun x y => xor (f x y) (g x y)) i j = xor (square f i j) (square g i j) :=
  (congr2 xor (xor_xor (f i j) (g i j) (f (i + 1) j) (g (i + 1) j)) (xor_xor (f i (j + 1)) (g i (j + 1)) (f (i + 1) (j + 1)) (g (i + 1) (j + 1)))).trans
    (xor_xor _ _ _ _)

theorem tri_square (f : Pattern) (i j : Nat) : tri (square f i) j = square (fun x => tri (f x)) i j :=
  (tri_xor (fun k => xor (f i k) (f (i + 1) k)) (fun k => xor (f i (k + 1)) (f (i + 1) (k + 1))) j).trans
    (congr2 xor (tri_xor (f i) (f (i + 1)) j) (tri_xor (f i) (f (i + 1)) (j + 1)))

theorem square_keeps {f : Pattern} {a : Nat} (keeps : Keeps f a 0) : Keeps (square f) a 0 := fun i j =>
  have next : ∀ y, f (i + a + 1) y = f (i + 1) y := fun y => (congr2 f (Nat.add_right_comm i a 1) rfl).trans (keeps (i + 1) y)
  congr2 xor (congr2 xor (keeps i j) (next j)) (congr2 xor (keeps i (j + 1)) (next (j + 1)))

theorem xorTo_square {f : Pattern} {a : Nat} (keeps : Keeps f a 0) (j : Nat) : xorTo (fun i => square f i j) a = false := by
  have steps : ∀ y n, xorTo (fun i => xor (f i y) (f (i + 1) y)) n = xor (f 0 y) (f n y) := by
    intro y n
    induction n with
    | zero => exact (xor_self (f 0 y)).symm
    | succ n ih =>
      exact (congr2 xor ih (Eq.refl (xor (f n y) (f (n + 1) y)))).trans ((xor_assoc _ _ _).trans (congrArg (xor (f 0 y)) (xor_cancel (f n y) (f (n + 1) y))))
  have closed : ∀ y, xorTo (fun i => xor (f i y) (f (i + 1) y)) a = false := fun y =>
    (steps y a).trans ((congrArg (xor (f 0 y)) ((congr2 f (Nat.zero_add a).symm rfl).trans (keeps 0 y))).trans (xor_self (f 0 y)))
  exact (xorTo_xor (fun i => xor (f i j) (f (i + 1) j)) (fun i => xor (f i (j + 1)) (f (i + 1) (j + 1))) a).trans (congr2 xor (closed j) (closed (j + 1)))

/- The solutions of the recurrence: 000..., and the three shifts of 110110... -/

def Recurrent (e : Bits) : Prop := ∀ j, tri e j = false

theorem recurrent_next {e : Bits} (h : Recurrent e) (j : Nat) : e (j + 1 + 1) = xor (e j) (e (j + 1)) :=
  (eq_of_xor ((xor_assoc (e j) (e (j + 1)) (e (j + 1 + 1))).trans (h j))).symm

theorem recurrent_first {e : Bits} (h : Recurrent e) (j : Nat) : xor (e (j + 1)) (e (j + 1 + 1)) = e j :=
  (eq_of_xor (show xor (e j) (xor (e (j + 1)) (e (j + 1 + 1))) = false from h j)).symm

theorem recurrent_period {e : Bits} (h : Recurrent e) (j m : Nat) : e (j + 3 * m) = e j := by
  induction m with
  | zero => exact rfl
  | succ m ih => exact (recurrent_next h (j + 3 * m + 1)).trans ((recurrent_first h (j + 3 * m)).trans ih)

theorem weight_recurrent {e : Bits} {first : Nat} (h : Recurrent e) (set : e first = true) (m : Nat) : weight (3 * m) e = 2 * m := by
  have turn : ∀ a b : Bool, (b || xor a b) = (a || b) := by intro a b; cases a <;> cases b <;> exact rfl
  have alike : ∀ j, (e j || e (j + 1)) = (e 0 || e (0 + 1)) := by
    intro j
    induction j with
    | zero => exact rfl
    | succ j ih => exact (congrArg (fun b : Bool => e (j + 1) || b) (recurrent_next h j)).trans ((turn (e j) (e (j + 1))).trans ih)
  have alive : ∀ j, (e j || e (j + 1)) = true := fun j => (alike j).trans ((alike first).symm.trans (congrArg (fun b : Bool => b || e (first + 1)) set))
  have two : ∀ (w : Nat) (a b : Bool), (a || b) = true → w + toNat a + toNat b + toNat (xor a b) = w + 2 := fun w a b =>
    match a, b with
    | false, false => fun yes => bool_absurd yes rfl
    | false, true => fun _ => rfl
    | true, false => fun _ => rfl
    | true, true => fun _ => rfl
  have window : ∀ n, weight (n + 1 + 1 + 1) e = weight n e + 2 := fun n =>
    (congrArg (fun b : Bool => weight n e + toNat (e n) + toNat (e (n + 1)) + toNat b) (recurrent_next h n)).trans (two _ _ _ (alive n))
  induction m with
  | zero => exact rfl
  | succ m ih => exact (window (3 * m)).trans (congrArg (fun w : Nat => w + 2) ih)

/- Division by 1 + V + V² up each column, and by 1 + u along each row -/

def carry (e : Bits) : Nat → Bool × Bool
  | 0 => (false, false)
  | j + 1 => ((carry e j).2, xor (e j) (xor (carry e j).1 (carry e j).2))

def divided (q : Pattern) : Pattern := fun i j => (carry (q i) j).1

theorem tri_divided (q : Pattern) (i j : Nat) : tri (divided q i) j = q i j :=
  have solves : ∀ a b c : Bool, xor a (xor b (xor c (xor a b))) = c := by intro a b c; cases a <;> cases b <;> cases c <;> exact rfl
  solves (carry (q i) j).1 (carry (q i) j).2 (q i j)

theorem carry_zero {e : Bits} (empty : ∀ j, e j = false) (j : Nat) : carry e j = (false, false) := by
  induction j with
  | zero => exact rfl
  | succ j ih => exact congr2 (fun (b : Bool) (last : Bool × Bool) => (last.2, xor b (xor last.1 last.2))) (empty j) ih

def sums (r : Pattern) : Pattern := fun i j => xorTo (fun x => r x j) i

theorem sums_recurrent {r : Pattern} (h : ∀ i, Recurrent (r i)) (i : Nat) : Recurrent (sums r i) := by
  induction i with
  | zero => exact fun _ => rfl
  | succ i ih => exact fun j => (tri_xor (sums r i) (r i) j).trans (congr2 xor (ih j) (h i j))

theorem sums_keeps {r : Pattern} {a : Nat} (keeps : Keeps r a 0) (even : ∀ j, sums r a j = false) : Keeps (sums r) a 0 := fun i j =>
  have later : xorTo (fun x => r (a + x) j) i = sums r i j := xorTo_congr (fun x _ => (congr2 r (Nat.add_comm a x) rfl).trans (keeps x j))
  (congrArg (xorTo (fun x => r x j)) (Nat.add_comm i a)).trans ((xorTo_split (fun x => r x j) a i).trans (congr2 xor (even j) later))

/-- The operator with the parts `p` and `q` commutes with the checks. -/
def IsCycle (p q : Pattern) : Prop := ∀ i j, tri (p i) j = square q i j

/-- What is left of `p` once checks have cleared `q`. -/
def leftover (p q : Pattern) : Pattern := fun i j => xor (square (divided q) i j) (p i j)

theorem leftover_recurrent {p q : Pattern} (cycle : IsCycle p q) (i : Nat) : Recurrent (leftover p q i) := fun j =>
  (tri_xor (square (divided q) i) (p i) j).trans
    ((congr2 xor ((tri_square (divided q) i j).trans (square_congr (tri_divided q) i j)) (cycle i j)).trans (xor_self _))

/-- The quotient fails to close up by the same amount in every column, so one empty column makes it close in all. -/
theorem divided_closes {m column : Nat} {p q : Pattern} (cycle : IsCycle p q) (left : Keeps p 0 (3 * m)) (right : Keeps q 0 (3 * m))
    (empty : ∀ j, q column j = false) : Keeps (divided q) 0 (3 * m) := by
  let g : Pattern := divided q
  have squares : ∀ i j, square g i (j + 3 * m + 1) = square g i (j + 1) := fun i j => (congrArg (square g i) (Nat.add_right_comm j (3 * m) 1)).trans
    (xor_cancel_right (recurrent_period (leftover_recurrent cycle i) (j + 1) m) (left i (j + 1)))
  have pair : ∀ i j, xor (xor (g i j) (g (i + 1) j)) (square g i (j + 1)) = xor (q i j) (q (i + 1) j) :=
    fun i j => (tri_xor (g i) (g (i + 1)) j).trans (congr2 xor (tri_divided q i j) (tri_divided q (i + 1) j))
  have pairs : ∀ i j, xor (g i (j + 3 * m)) (g (i + 1) (j + 3 * m)) = xor (g i j) (g (i + 1) j) := fun i j =>
    xor_cancel_right ((pair i (j + 3 * m)).trans ((congr2 xor (right i j) (right (i + 1) j)).trans (pair i j).symm)) (squares i j)
  have gap : ∀ j i, xor (g i (j + 3 * m)) (g i j) = xor (g 0 (j + 3 * m)) (g 0 j) := by
    intro j i
    induction i with
    | zero => exact rfl
    | succ i ih =>
      exact (eq_of_xor ((xor_xor (g i (j + 3 * m)) (g i j) (g (i + 1) (j + 3 * m)) (g (i + 1) j)).trans
        ((congr2 xor (pairs i j) rfl).trans (xor_self _)))).symm.trans ih
  have blank : ∀ j, g column j = false := fun j => congrArg Prod.fst (carry_zero empty j)
  exact fun i j => eq_of_xor ((gap j i).trans ((gap j column).symm.trans (congr2 xor (blank (j + 3 * m)) (blank j))))

/-- `f` is set in cells with `t` different labels. -/
def Heavy (a c : Nat) (f : Pattern) (t : Nat) : Prop := ∃ label : Nat → Nat → Nat, ∃ want : Bits, ∃ n : Nat,
  Glued a 0 c label ∧ t ≤ weight n want ∧ ∀ k, k < n → want k = true → ∃ x y, f x y = true ∧ label x y = k

theorem columns_glued (a c : Nat) : Glued a 0 c (fun x _ : Nat => x % a) := ⟨fun x _ => Nat.add_mod_right x a, fun _ _ => rfl⟩

theorem rows_glued (a c : Nat) : Glued a 0 c (fun _ y : Nat => y % c) := ⟨fun _ _ => rfl, fun _ y => Nat.add_mod_right y c⟩

theorem some_or_none (e : Bits) : (∃ j, e j = true) ∨ ∀ j, e j = false :=
  or_elim (Classical.em (∃ j, e j = true)) Or.inl (fun never => Or.inr (fun j => false_of_not_true (fun yes => never ⟨j, yes⟩)))

theorem heavy_or_product {a m : Nat} {p q : Pattern} (wide : 2 * m ≤ a) (left : Glued a 0 (3 * m) p) (right : Glued a 0 (3 * m) q) (cycle : IsCycle p q) :
    Heavy a (3 * m) p (2 * m) ∨ Heavy a (3 * m) q (2 * m) ∨ ∃ g, Glued a 0 (3 * m) g ∧ ∀ i j, p i j = square g i j ∧ q i j = tri (g i) j := by
  let r : Pattern := leftover p q
  have across : Keeps (divided q) a 0 := fun i j => congrArg (fun e : Bits => (carry e j).1) (funext (fun y => right.1 i y))
  have solves : ∀ i, Recurrent (sums r i) := sums_recurrent (leftover_recurrent cycle)
  have parity : ∀ j, sums r a j = xorTo (fun i => p i j) a := fun j =>
    (xorTo_xor (fun i => square (divided q) i j) (fun i => p i j) a).trans (congr2 xor (xorTo_square across j) (Eq.refl (xorTo (fun i => p i j) a)))
  have rows : ∀ first, sums r a first = true → Heavy a (3 * m) p (2 * m) := fun _ odd =>
    ⟨fun _ y => y % (3 * m), sums r a, 3 * m, rows_glued a (3 * m), Nat.le_of_eq (weight_recurrent (solves a) odd m).symm, fun j less yes =>
      or_elim (some_or_none (fun i => p i j)) (fun some => Exists.elim some (fun i set => ⟨i, j, set, Nat.mod_eq_of_lt less⟩))
        (fun blank => bool_absurd yes ((parity j).trans (xorTo_zero (fun i _ => blank i))))⟩
  have columns : (¬ ∃ i, ∀ j, q i j = false) → Heavy a (3 * m) q (2 * m) := fun full =>
    ⟨fun x _ => x % a, fun _ => true, a, columns_glued a (3 * m), le_rewrite rfl ((sumTo_const 1 a).trans (Nat.one_mul a)) wide, fun i less _ =>
      or_elim (some_or_none (q i)) (fun some => Exists.elim some (fun j set => ⟨i, j, set, Nat.mod_eq_of_lt less⟩)) (fun blank => absurd ⟨i, blank⟩ full)⟩
  let g : Pattern := fun i j => xor (divided q i j) (sums r i (j + 1))
  have first : ∀ i j, square g i j = p i j := fun i j =>
    have rest : square (fun x y => sums r x (y + 1)) i j = r i j :=
      (congr2 xor (xor_cancel (sums r i (j + 1)) (r i (j + 1))) (xor_cancel (sums r i (j + 1 + 1)) (r i (j + 1 + 1)))).trans
        (recurrent_first (leftover_recurrent cycle i) j)
    (square_xor (divided q) (fun x y => sums r x (y + 1)) i j).trans ((congrArg (xor (square (divided q) i j)) rest).trans (xor_cancel _ (p i j)))
  have second : ∀ i j, tri (g i) j = q i j := fun i j =>
    (tri_xor (divided q i) (fun y => sums r i (y + 1)) j).trans ((congr2 xor (tri_divided q i j) (solves i (j + 1))).trans (xor_false _))
  have glued : ∀ column, (∀ j, q column j = false) → (∀ j, sums r a j = false) → Glued a 0 (3 * m) g := fun _ empty even =>
    have keeps : Keeps r a 0 := fun i j => congr2 xor (square_keeps across i j) (left.1 i j)
    ⟨fun i j => congr2 xor (across i j) (sums_keeps keeps even i (j + 1)),
      fun i j => congr2 xor (divided_closes cycle left.2 right.2 empty i j)
        ((congrArg (sums r i) (Nat.add_right_comm j (3 * m) 1)).trans (recurrent_period (solves i) (j + 1) m))⟩
  exact or_elim (some_or_none (sums r a)) (fun odd => Or.inl (Exists.elim odd rows)) (fun even => Or.inr
    (or_elim (Classical.em (∃ i, ∀ j, q i j = false))
      (fun gap => Or.inr (Exists.elim gap (fun i empty => ⟨g, glued i empty even, fun x y => ⟨(first x y).symm, (second x y).symm⟩⟩)))
      (fun full => Or.inl (columns full))))

end Certify.Directional
