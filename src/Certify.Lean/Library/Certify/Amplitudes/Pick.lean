import Certify.Lists
/-! A choice for the kernel, which unfolds a recursor several times faster than a `match`. -/
namespace Certify.Amplitudes

noncomputable def pick {α : Type} (test : Bool) (yes no : α) : α := test.rec no yes

@[simp] theorem pick_eq {α : Type} (test : Bool) (yes no : α) : pick test yes no = if test then yes else no :=
  bool_rec no yes test

end Certify.Amplitudes
