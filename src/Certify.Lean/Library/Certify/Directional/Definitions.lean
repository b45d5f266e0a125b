import Certify.Definitions
/-! Directional codes in the row layout, on the torus glued by (Lx, 0) and (twist, Ly). -/
namespace Certify.Directional

/-- A site of the first quadrant. -/
abbrev Point : Type := Nat × Nat

/-- A step of the route: north, east, south or west. -/
inductive Letter : Type where
  | N | E | S | W

/-- The point after the step. -/
def move : Letter → Point → Point
  | .N, p => (p.1, p.2 + 1)
  | .E, p => (p.1 + 1, p.2)
  | .S, p => (p.1, p.2 - 1)
  | .W, p => (p.1 - 1, p.2)

/-- The sum of two points. -/
def plus (p q : Point) : Point := (p.1 + q.1, p.2 + q.2)

/-- Far enough from the axes for the route to stay in the first quadrant. It is the origin for a word in N and E;
any other start moves all offsets by an even vector, which only reorders the checks. -/
def start : List Letter → Point
  | [] => (0, 0)
  | .S :: rest => move .N (start rest)
  | .W :: rest => move .E (start rest)
  | _ :: rest => start rest

/-- For each step of the route from `p`, the sum of the positions before and after it. -/
def offsetsFrom : List Letter → Point → List Point
  | [], _ => []
  | letter :: rest, p => plus p (move letter p) :: offsetsFrom rest (move letter p)

/-- The offsets of the word's route. -/
def offsets (word : List Letter) : List Point := offsetsFrom word (start word)

/-- A cell is a square of four sites. This numbers the cells, row by row, of a torus `a` cells wide and `c` high, on
which going up `c` and right `b` leads back. Modulo `a`, adding `(a - 1) * b` subtracts `b`. -/
def cell (a b c i j : Nat) : Nat := (i + j / c * ((a - 1) * b)) % a + a * (j % c)

/-- Each row of cells holds two rows of `a` qubits. This is the qubit of cell `r` in the lower (0) or upper (1) one. -/
def place (a level r : Nat) : Nat := r % a + a * (level + 2 * (r / a))

/-- The number of the data qubit at the site `(x, y)`, where `x + y` is even. -/
def qubit (a b c x y : Nat) : Nat := place a (y % 2) (cell a b c (x / 2) (y / 2))

/-- The qubits at the given sites, moved by `i` and `j` cells. A qubit listed twice cancels. -/
def check (a b c : Nat) (sites : List Point) (i j : Nat) : List Nat :=
  sites.map fun s => qubit a b c (s.1 + 2 * i) (s.2 + 2 * j)

/-- One check for each cell. -/
def checks (a b c : Nat) (sites : List Point) : Matrix :=
  (List.range (a * c)).map fun r => check a b c sites (r % a) (r / a)

/-- The sites that the X ancilla at (1, 0) touches. -/
def xSites (word : List Letter) : List Point := (offsets word).map (plus (1, 0))

/-- The sites that the Z ancilla at (0, 1) touches. -/
def zSites (word : List Letter) : List Point := (offsets word).map (plus (0, 1))

/-- The X checks of the word's code. -/
def xChecks (word : List Letter) (Lx twist Ly : Nat) : Matrix := checks (Lx / 2) (twist / 2) (Ly / 2) (xSites word)

/-- The Z checks of the word's code. -/
def zChecks (word : List Letter) (Lx twist Ly : Nat) : Matrix := checks (Lx / 2) (twist / 2) (Ly / 2) (zSites word)

/-- The generators of the code, which has `Lx * Ly / 2` qubits. -/
def code (word : List Letter) (Lx twist Ly : Nat) : Matrix :=
  css (Lx * Ly / 2) (xChecks word Lx twist Ly) (zChecks word Lx twist Ly)

/-- The tori that have the row layout. A rectangle has twist 0. -/
def IsEvenTorus (Lx twist Ly : Nat) : Prop := 0 < Lx ∧ 0 < Ly ∧ Lx % 2 = 0 ∧ twist % 2 = 0 ∧ Ly % 2 = 0

end Certify.Directional
