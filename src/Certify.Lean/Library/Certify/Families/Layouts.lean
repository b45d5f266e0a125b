import Certify.Directional.Definitions
import Certify.Families.Definitions
/-! Directional codes with any periodic layout of the ancillas. `Directional.code` has the row layout. -/
namespace Certify.Families

/-- The type of an ancilla. -/
inductive Ancilla where
  | X | Z
  deriving DecidableEq

/-- The vectors `(width, 0)` and `(twist, height)`, and their integer combinations. -/
structure Lattice where
  (width twist height : Nat)

/-- Modulo the lattice, the qubits (`i + j` even) are numbered row by row, and so are the ancillas (`i + j` odd). -/
def Lattice.number (lattice : Lattice) (i j : Int) : Nat := onTorus lattice.height lattice.width lattice.twist j i / 2

/-- The word's code on the plane modulo `torus`. `layout` gives the type of each ancilla modulo `period`.
An ancilla checks the qubits at the offsets of the route that starts from it. -/
def directional (word : List Directional.Letter) (torus : Lattice) (layout : List Ancilla) (period : Lattice) :
    Matrix :=
  let sites := (List.range torus.height).flatMap fun j => (List.range torus.width).map fun i => (i, j)
  let start := Directional.start word
  let offsets := (Directional.offsets word).map fun o => ((o.1 - 2 * start.1, o.2 - 2 * start.2) : Int × Int)
  let checks (type : Ancilla) :=
    (sites.filter fun (i, j) => (i + j) % 2 == 1 && layout[period.number i j]? == some type).map fun (i, j) =>
      offsets.map fun o => torus.number (i + o.1) (j + o.2)
  css (torus.width * torus.height / 2) (checks .X) (checks .Z)

end Certify.Families
