import Certify.Basic
/-! Short names for core's lists and Booleans. Exported data and users' files rely on them; the library does not. -/
namespace Certify

export List (length map flatten)
export Bool (xor toNat)

/-- `l ++ r`. -/
abbrev append {α : Type} (l r : List α) : List α := l ++ r

/-- `a ∈ l`. -/
abbrev Mem {α : Type} (a : α) (l : List α) : Prop := a ∈ l

theorem mem_head {α : Type} (a : α) (l : List α) : Mem a (a :: l) := .head l

theorem mem_tail {α : Type} {a : α} (b : α) {l : List α} (h : Mem a l) : Mem a (b :: l) := .tail b h

theorem bool_absurd {b : Bool} {p : Prop} (yes : b = true) (no : b = false) : p := nomatch yes.symm.trans no

end Certify
