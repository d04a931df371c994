import Wmms.Definitions.Basic

/-! Theorem 2's linear program and its rounding (Appendix A.2).

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

namespace Instance

variable {n m : ℕ} (I : Instance n m)

/-- Agent `a` pays at most `α * bound a`, and touches only chores that cost her at most
`reach * bound a`. The paper prints `reach = 1`; the repair is `reach = α`. -/
def Solves (α reach : ℝ) (bound : Fin n → ℝ) (X : Fin n → Fin m → ℝ) : Prop :=
  IsFractional X ∧
    ∀ (a : Fin n),
      I.fractionalCost X a ≤ α * bound a ∧ ∀ (e : Fin m), 0 < X a e → I.cost a e ≤ reach * bound a

/-- The least α ≥ 1 for which there is an α-WMMS allocation. -/
def leastAlpha : ℝ := max 1 I.bestRatio

/-- The program at that α has a solution, with the shares enlarged by `1 + ε / 2α`. -/
def Solvable (reach ε : ℝ) : Prop :=
  ∃ (X : Fin n → Fin m → ℝ),
    I.Solves I.leastAlpha reach (fun (a : Fin n) => (1 + ε / (2 * I.leastAlpha)) * I.wmms a) X

/-- Each bound is within a factor `1 + δ` above the share. -/
def Approximates (δ : ℝ) (bound : Fin n → ℝ) : Prop :=
  ∀ (a : Fin n), I.wmms a ≤ bound a ∧ bound a ≤ (1 + δ) * I.wmms a

/-- She pours her parts of split chores into slots of size 1, costliest first. This much comes before `e`. -/
def poured (X : Fin n → Fin m → ℝ) (a : Fin n) (e : Fin m) : ℝ :=
  ∑ g : Fin m,
    (if X a g < 1 ∧ (I.cost a e < I.cost a g ∨ (I.cost a e = I.cost a g ∧ g < e)) then X a g else 0)

/-- Shmoys and Tardos's rounding: each split chore gets a slot of its own among those that it reaches. -/
def Rounds (X : Fin n → Fin m → ℝ) (A : Allocation n m) : Prop :=
  ∃ (slot : Fin m → ℕ),
    ∀ (e : Fin m),
      0 < X (A e) e ∧
        (X (A e) e < 1 →
          I.poured X (A e) e < (slot e : ℝ) + 1 ∧ (slot e : ℝ) < I.poured X (A e) e + X (A e) e ∧
            ∀ (g : Fin m), X (A g) g < 1 → A g = A e → slot g = slot e → g = e)

end Instance

end Wmms
