import Wmms.Definitions

/-! What the steps on shares, the reduction and Theorem 2 are read off.

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- An agent `a`, and bundle `j` of her partition.
Reading: `proofs.paper.example_1.defining_bundles` -/
structure DefiningBundle where
  n : ℕ
  m : ℕ
  I : Instance n m
  a : Fin n
  j : Fin n
  B : Allocation n m
  valid : I.Valid ∧ I.Defines a B

namespace DefiningBundle
variable (x : DefiningBundle)
def share : ℝ := x.I.wmms x.a
def w_i : ℝ := x.I.weight x.a
def w_j : ℝ := x.I.weight x.j
def W : ℝ := x.I.totalWeight
def cost_all : ℝ := x.I.totalCost x.a
def cost_B : ℝ := x.I.value x.a (bundle x.B x.j)
end DefiningBundle

/-- An agent, with her partition of I.
Reading: `proofs.paper.claim_9.rounded_weights` -/
structure RoundedWeight where
  n : ℕ
  m : ℕ
  I : Instance n m
  a : Fin n
  B : Allocation n m
  valid : I.Valid ∧ I.Defines a B

namespace RoundedWeight
variable (x : RoundedWeight)
def share : ℝ := x.I.wmms x.a
def share_1 : ℝ := x.I.roundWeights.wmms x.a
def u_i : ℝ := x.I.roundWeights.weight x.a
def level : ℝ := x.I.roundWeights.unfairness x.a x.B
end RoundedWeight

/-- An agent, at each stage of the reduction.
Reading: `proofs.readings.reduced.agents`
Reading: `proofs.paper.theorem_1.stages` -/
structure ReducedAgent where
  R : Reduction
  a : Fin R.n
  valid : R.Valid

namespace ReducedAgent
variable (x : ReducedAgent)
def share_1 : ℝ := x.R.I1.wmms x.a
def share_2 : ℝ := x.R.I2.wmms x.a
def share_3 : ℝ := x.R.I3.wmms x.a
def share_4 : ℝ := x.R.I4.wmms x.a
def share_5 : ℝ := x.R.I5.wmms x.a
def total_2 : ℝ := x.R.I2.totalCost x.a
def total_3 : ℝ := x.R.I3.totalCost x.a
def total_4 : ℝ := x.R.I4.totalCost x.a
def w_i : ℝ := x.R.I1.weight x.a
def w_1 : ℝ := x.R.I1.topWeight
def w_5 : ℝ := x.R.I5.weight x.a
def W : ℝ := x.R.I1.totalWeight
def W_3 : ℝ := x.R.I3.totalWeight
def p : ℤ := Int.log 2 (x.w_1 / x.w_i)
end ReducedAgent

/-- An agent, any set of item numbers, and any α.
Reading: `proofs.readings.reduced.items`
Reading: `proofs.paper.claim_12.kept_items` -/
structure ReducedBundle where
  R : Reduction
  a : Fin R.n
  S : Finset ℕ
  α : ℝ
  valid : R.Valid

namespace ReducedBundle
variable (x : ReducedBundle)
def alpha : ℝ := x.α
def share_1 : ℝ := x.R.I1.wmms x.a
def share_2 : ℝ := x.R.I2.wmms x.a
def share_3 : ℝ := x.R.I3.wmms x.a
def share_4 : ℝ := x.R.I4.wmms x.a
def cost_1 : ℝ := x.R.I1.items x.a x.S
def cost_2 : ℝ := x.R.I2.items x.a x.S
def cost_3 : ℝ := x.R.I3.items x.a x.S
def cost_4 : ℝ := x.R.I4.items x.a x.S
def kept : ℝ := x.R.I4.items x.a (x.S.filter (fun (h : ℕ) => h ≤ x.R.m2))
end ReducedBundle

/-- An agent `a`, and bundle `j` of her partition of I³.
Reading: `proofs.paper.claim_12.compensated_bundles` -/
structure CompensatedBundle where
  R : Reduction
  a : Fin R.n
  j : Fin R.n
  valid : R.Valid

namespace CompensatedBundle
variable (x : CompensatedBundle)
def w_1 : ℝ := x.R.I4.topWeight
def w_j : ℝ := x.R.I4.weight x.j
def p : ℤ := Int.log 2 (x.w_1 / x.w_j)
def cost_B : ℝ := x.R.I3.value x.a (bundle (x.R.C x.a) x.j)
def rounded_B : ℝ := x.R.roundedValue x.a x.j
def made_up : ℝ := ∑ e ∈ x.R.added x.a x.j, x.R.amount e
def largest : ℝ := maxOver (x.R.added x.a x.j) x.R.amount
end CompensatedBundle

/-- A positive cost in I⁴.
Reading: `proofs.paper.theorem_1.rounded_costs` -/
structure RoundedCost where
  R : Reduction
  a : Fin R.n
  item : ℕ
  valid : R.Valid ∧ 0 < R.I4.v a item

namespace RoundedCost
variable (x : RoundedCost)
def v : ℝ := x.R.I4.v x.a x.item
def w_1 : ℝ := x.R.I4.topWeight
def q : ℤ := Int.log 2 (x.w_1 / x.v)
end RoundedCost

/-- Two neighbouring costs in I⁵.
Reading: `proofs.paper.theorem_1.neighbours` -/
structure Neighbours where
  R : Reduction
  a : Fin R.n
  item : ℕ
  valid : R.Valid ∧ 1 ≤ item ∧ item < R.m2 + R.l

namespace Neighbours
variable (x : Neighbours)
def v : ℝ := x.R.I5.v x.a x.item
def v_next : ℝ := x.R.I5.v x.a (x.item + 1)
end Neighbours

/-- An agent, when an α-WMMS allocation of I⁵ is taken back to I.
Reading: `proofs.paper.theorem_1.ways_back` -/
structure WayBack where
  R : Reduction
  a : Fin R.n
  α : ℝ
  A5 : Allocation R.n (R.m + R.n * R.n + R.l)
  A4 : Allocation R.n (R.m + R.n * R.n + R.l)
  valid : R.Valid ∧ 1 ≤ α ∧ R.I5.IsFair α A5 ∧ R.I4.Picks A5 A4

namespace WayBack
variable (x : WayBack)
def alpha : ℝ := x.α
def share : ℝ := x.R.I.wmms x.a
def share_1 : ℝ := x.R.I1.wmms x.a
def share_2 : ℝ := x.R.I2.wmms x.a
def share_3 : ℝ := x.R.I3.wmms x.a
def share_5 : ℝ := x.R.I5.wmms x.a
def total_2 : ℝ := x.R.I2.totalCost x.a
def cost : ℝ := x.R.I.pays (x.R.backToI x.A4) x.a
def cost_1 : ℝ := x.R.I1.pays (x.R.backToI x.A4) x.a
def cost_3 : ℝ := x.R.I3.pays (x.R.backToI3 x.A4) x.a
def cost_4 : ℝ := x.R.I4.pays x.A4 x.a
def cost_5 : ℝ := x.R.I5.pays x.A5 x.a
end WayBack

/-- The reduction, Algorithm 1 and the way back.
Reading: `proofs.paper.theorem_3.whole_method_at_three` -/
structure WholeMethodAtThree where
  R : Reduction
  taker : ℕ → Fin R.n
  A4 : Allocation R.n (R.m + R.n * R.n + R.l)
  valid : R.Valid ∧ R.Greedy 3 taker A4

namespace WholeMethodAtThree
variable (x : WholeMethodAtThree)
def ratio : ℝ := x.R.I.ratio (x.R.backToI x.A4)
end WholeMethodAtThree

/-- The same with threshold 2.
Reading: `proofs.beyond.canonical.whole_method_at_two` -/
structure WholeMethodAtTwo where
  R : Reduction
  taker : ℕ → Fin R.n
  A4 : Allocation R.n (R.m + R.n * R.n + R.l)
  valid : R.Valid ∧ R.Greedy 2 taker A4

namespace WholeMethodAtTwo
variable (x : WholeMethodAtTwo)
def ratio : ℝ := x.R.I.ratio (x.R.backToI x.A4)
end WholeMethodAtTwo

/-- An agent of I⁴ with her partition, and a group.
Reading: `proofs.paper.claim_1.heavy_bundles` -/
structure HeavyBundles where
  R : Reduction
  a : Fin R.n
  B : Allocation R.n (R.m + R.n * R.n + R.l)
  grp : ℕ
  valid : R.Valid ∧ R.I4.Defines a B ∧ 1 ≤ grp ∧ grp ≤ R.I4.k

namespace HeavyBundles
variable (x : HeavyBundles)
def costly : ℝ :=
  ∑ h ∈ Finset.Icc 1 (x.R.m2 + x.R.l),
    (if x.R.I4.w x.grp < x.R.I4.v x.a h then x.R.I4.v x.a h else 0)
def cost_B : ℝ := ∑ j ∈ x.R.I4.groups 1 (x.grp - 1), x.R.I4.value x.a (bundle x.B j)
def heavier : ℝ := x.R.I4.heavier x.grp
def overflow : ℝ := maxOf (fun (j : Fin x.R.n) => x.R.I4.value x.a (bundle x.B j) - x.R.I4.weight j)
end HeavyBundles

/-- A rounding of the repaired program, with approximate shares.
Reading: `proofs.paper.theorem_2.method` -/
structure LinearMethod where
  n : ℕ
  m : ℕ
  I : Instance n m
  ε : ℝ
  bound : Fin n → ℝ
  X : Fin n → Fin m → ℝ
  A : Allocation n m
  valid : I.Valid ∧ 0 < ε ∧ I.Approximates (ε / (2 * I.leastAlpha)) bound ∧
    I.Solves I.leastAlpha I.leastAlpha bound X ∧ I.Rounds X A

namespace LinearMethod
variable (x : LinearMethod)
def alpha : ℝ := x.I.leastAlpha
def epsilon : ℝ := x.ε
def ratio : ℝ := x.I.ratio x.A
end LinearMethod

/-- The first program.
Reading: `proofs.paper.theorem_2.first_program` -/
structure FirstProgram where
  n : ℕ
  m : ℕ
  I : Instance n m
  valid : I.Valid

namespace FirstProgram
variable (x : FirstProgram)
def solvable : ℝ := if x.I.Solvable 1 0 then 1 else 0
def solvable_repaired : ℝ := if x.I.Solvable x.I.leastAlpha 0 then 1 else 0
end FirstProgram

/-- The second program.
Reading: `proofs.paper.theorem_2.second_program` -/
structure SecondProgram where
  n : ℕ
  m : ℕ
  I : Instance n m
  ε : ℝ
  valid : I.Valid ∧ 0 < ε

namespace SecondProgram
variable (x : SecondProgram)
def solvable : ℝ := if x.I.Solvable 1 x.ε then 1 else 0
def solvable_repaired : ℝ := if x.I.Solvable x.I.leastAlpha x.ε then 1 else 0
end SecondProgram

/-- An agent, in a rounded solution of the repaired program.
Reading: `proofs.paper.theorem_2.roundings` -/
structure Rounding where
  n : ℕ
  m : ℕ
  I : Instance n m
  a : Fin n
  X : Fin n → Fin m → ℝ
  A : Allocation n m
  valid : I.Valid ∧ I.Solves I.leastAlpha I.leastAlpha I.wmms X ∧ I.Rounds X A

namespace Rounding
variable (x : Rounding)
def cost : ℝ := x.I.pays x.A x.a
def load : ℝ := x.I.fractionalCost x.X x.a
def largest : ℝ := maxOf (fun (e : Fin x.m) => if 0 < x.X x.a e then x.I.cost x.a e else 0)
end Rounding

/-- An agent. The approximation scheme is modelled by its outcome:
a partition that is best for costs rounded up by at most `1 + ε`. Its running time is not expressed.
Reading: `proofs.paper.theorem_2.schedules` -/
structure Schedule where
  n : ℕ
  m : ℕ
  I : Instance n m
  a : Fin n
  ε : ℝ
  coarse : Fin n → Fin m → ℝ
  B : Allocation n m
  valid : I.Valid ∧ 0 < ε ∧ (Instance.mk I.weight coarse).Defines a B ∧
    ∀ (e : Fin m), I.cost a e ≤ coarse a e ∧ coarse a e ≤ (1 + ε) * I.cost a e

namespace Schedule
variable (x : Schedule)
def share : ℝ := x.I.wmms x.a
def w_i : ℝ := x.I.weight x.a
def epsilon : ℝ := x.ε
def makespan : ℝ :=
  minOf (fun (A : Allocation x.n x.m) => maxOf (fun (j : Fin x.n) => x.I.value x.a (bundle A j)))
def timed_makespan : ℝ := minOf (fun (A : Allocation x.n x.m) => x.I.unfairness x.a A)
def estimate : ℝ := x.I.weight x.a * x.I.unfairness x.a x.B
end Schedule

end Wmms
