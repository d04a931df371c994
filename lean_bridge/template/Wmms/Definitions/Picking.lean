import Wmms.Definitions.Reduction

/-! Beyond the paper: two lower bounds on a share, and a picking sequence. The heaviest agent is first.

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- Block `j` is `(blockLength j, 2 * blockLength j]`. -/
def blockLength (j : ℕ) : ℝ := (2 : ℝ) ^ j / 4

/-- How many of the first `t` positions she holds. -/
def positionsHeld {n m : ℕ} (holder : Allocation n m) (a : Fin n) (t : ℕ) : ℕ :=
  ((bundle holder a).filter (fun (e : Fin m) => e.val < t)).card

namespace Instance

variable {n m : ℕ} (I : Instance n m)

/-- `W_t`: the sum of the `min t n` largest weights. -/
def heaviest (t : ℕ) : ℝ := ∑ a : Fin n, (if a.val < t then I.weight a else 0)

/-- `V(t)`: what her `t` costliest chores cost her. -/
def costliest (a : Fin n) (t : ℕ) : ℝ := I.sortedRows.items a (Finset.Icc 1 t)

def sigma (a : Fin n) : ℝ := maxOver (Finset.Icc 1 m) (fun (t : ℕ) => I.costliest a t / I.heaviest t)

def rho (a : Fin n) : ℝ :=
  maxOver (Finset.Icc 1 m) (fun (t : ℕ) =>
    minOf (fun (j : Fin n) =>
      max (I.sortedRows.v a t / I.weight j) (I.costliest a t / I.heaviest (j.val + 1))))

/-- The heaviest agent is first, and weighs at least 1. -/
def OnLine : Prop := I.Ranked ∧ 1 ≤ I.topWeight

/-- Every block that meets `(0, W_n]` is among these. -/
def blocks : Finset ℕ := Finset.Icc 0 (Nat.log 2 (Nat.floor I.totalWeight) + 2)

/-- `min t c_j`. -/
def capped (t j : ℕ) : ℕ := countOf 1 t (fun (s : ℕ) => I.heaviest s ≤ (2 : ℝ) ^ j)

/-- The part of block `j` that her interval covers. -/
def overlap (a : Fin n) (j : ℕ) : ℝ :=
  max (min (I.heaviest (a.val + 1)) (2 * blockLength j) - max (I.heaviest a.val) (blockLength j)) 0 /
    blockLength j

/-- `M_a(t)`. It depends on the weights alone. -/
def quota (a : Fin n) (t : ℕ) : ℝ := ∑ j ∈ I.blocks, I.overlap a j * (I.capped t j : ℝ)

/-- Step 1 of the sequence: each position goes to an agent who has room for it. -/
def Positions (holder : Allocation n m) : Prop :=
  ∀ (e : Fin m), positionsHeld holder (holder e) e.val < Nat.floor (I.quota (holder e) (e.val + 1))

end Instance

end Wmms
