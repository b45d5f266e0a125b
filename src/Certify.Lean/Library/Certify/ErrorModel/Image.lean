import Certify.ErrorModel.Definitions
import Certify.Spans
/-! The argument behind every reduction of a detector error model. -/
namespace Certify.ErrorModel
variable {m d : Nat} {checks logicals : Matrix}

/-- Let error `e` act as error `f e` of a smaller model, or as nothing if that is past its last. These are the errors
there that some errors here act as. -/
def image (m : Nat) (f : Nat → Nat) (errors : List Nat) : Bits := low m (bits (errors.map f))

theorem weight_image (m : Nat) (f : Nat → Nat) (errors : List Nat) : weight m (image m f errors) ≤ errors.length :=
  calc _ = weight m (bits (errors.map f)) := weight_congr fun _ => low_apply _
    _ ≤ errors.length := by simpa using weight_bits m (errors.map f)

/-- If some errors flip none of the smaller model's detectors and one of its observables, their image is a failure. -/
theorem isFailure_image (checksFit : Fits m checks) (logicalsFit : Fits m logicals) (f : Nat → Nat) (errors : List Nat)
    (unseen : ∀ i < checks.length, dot errors (fun e => bits (nth [] checks i) (f e)) = false)
    (k : Nat) (flips : dot errors (fun e => bits (nth [] logicals k) (f e)) = true) :
    IsFailure m checks logicals (image m f errors) := by
  have same {row : List Nat} (fits : ∀ c ∈ row, c < m) :
      dot row (image m f errors) = dot errors fun e => bits row (f e) := by
    rw [image, dot_congr fun c mem => low_apply _ (fits c mem), dot_comm, dot_map]
  refine ⟨within_low m _, forall_of_nth [] fun i less => (same (fits_nth checksFit i)).trans (unseen i less), fun none => ?_⟩
  rw [← same (fits_nth logicalsFit k), kernel_nth none k] at flips
  contradiction

/-- So those errors are at least as many as its distance. -/
theorem le_length_of_image (bound : AtLeast m checks logicals d) (checksFit : Fits m checks)
    (logicalsFit : Fits m logicals) (f : Nat → Nat) (errors : List Nat)
    (unseen : ∀ i < checks.length, dot errors (fun e => bits (nth [] checks i) (f e)) = false)
    (k : Nat) (flips : dot errors (fun e => bits (nth [] logicals k) (f e)) = true) : d ≤ errors.length :=
  Nat.le_trans (bound _ (isFailure_image checksFit logicalsFit f errors unseen k flips)) (weight_image m f errors)

end Certify.ErrorModel
