import Wmms.Definitions.Basic

/-! Two agents: Example 1, the curve f, its hard instances and the eight candidates (Section 6).

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- Table 1, on the left. -/
def leftProfile (ε : ℝ) : Instance 2 2 where
  weight := ![1 - ε, ε]
  cost := ![![1 - ε, ε], ![1 - ε, ε]]

/-- Table 1, on the right. -/
def rightProfile (ε : ℝ) : Instance 2 2 where
  weight := ![1 - ε, ε]
  cost := ![![1 / 2, 1 / 2], ![1 / 2, 1 / 2]]

/-- `f(α)`, for `α ≥ 1`. -/
def curve (α : ℝ) : ℝ :=
  if α < (Real.sqrt 5 + 1) / 2 then 1 / 2 + α / 2
  else if α < Real.sqrt 2 + 1 then 1 + 1 / (2 * α)
  else if α < Real.sqrt 3 + 1 then α / 2
  else 1 + 1 / α

/-- Lemma 3's I_1 or I_2, with the weights α and 1. -/
def hardPair (α : ℝ) : Instance 2 3 where
  weight := ![α, 1]
  cost :=
    if α ≤ Real.sqrt 2 + 1 then ![![α, 1 / 2, 1 / 2], ![(α + 1) / 2, 1, (α - 1) / 2]]
    else ![![α, 0, 1], ![α / 2, 1, α / 2]]

/-- `I` is in `Σ(α)`. -/
def Instance.HasRatio {m : ℕ} (I : Instance 2 m) (α : ℝ) : Prop :=
  I.Valid ∧ I.weight 0 / I.weight 1 = α

/-- Chore `e` lies in `X_{j,k}`, written as the number `10 j + k`. -/
def atomOf {m : ℕ} (B C : Allocation 2 m) (e : Fin m) : ℕ := 10 * ((B e).val + 1) + (C e).val + 1

def atomicBundle {m : ℕ} (B C : Allocation 2 m) (number : ℕ) : Finset (Fin m) :=
  Finset.univ.filter (fun (e : Fin m) => atomOf B C e = number)

/-- Table 9: the atomic bundles of the heavier agent. -/
def candidateAtoms : Fin 8 → List ℕ :=
  ![[11, 12], [11, 21], [11, 22], [12, 21], [12, 22], [21, 22], [11, 12, 22], [12, 21, 22]]

def candidate {m : ℕ} (B C : Allocation 2 m) (row : Fin 8) : Allocation 2 m :=
  fun (e : Fin m) => if atomOf B C e ∈ candidateAtoms row then 0 else 1

end Wmms
