import Wmms.Definitions

/-! What the steps on the instances of Theorems 4 to 6 are read off.

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- A group from 2 to `k`.
Reading: `proofs.readings.hard_instance.levels` -/
structure HardLevel where
  H : Hard
  grp : ℕ
  valid : 5 ≤ H.k ∧ 2 ≤ grp ∧ grp ≤ H.k

namespace HardLevel
variable (x : HardLevel)
def i : ℤ := (x.grp : ℤ)
def Delta : ℝ := (x.H.Delta : ℝ)
def w_i : ℝ := x.H.w x.grp
def earlier : ℝ := (x.H.itemsBefore x.grp : ℝ)
def heavier : ℝ := ∑ j ∈ Finset.Icc 1 (x.grp - 1), x.H.W j
def size_B : ℝ := (x.H.sizeB x.grp : ℝ)
def cost_B : ℝ :=
  (∑ l ∈ Finset.Icc 1 (x.grp - 1), x.H.levelCost x.grp l) + x.H.partCost x.grp x.grp Kind.kept
end HardLevel

/-- Two groups.
Reading: `proofs.paper.lemma_2.heavier_lots` -/
structure HeavierLot where
  H : Hard
  heavy : ℕ
  light : ℕ
  valid : 5 ≤ H.k ∧ 1 ≤ heavy ∧ heavy < light ∧ light ≤ H.k

namespace HeavierLot
variable (x : HeavierLot)
def w_i : ℝ := x.H.w x.light
def w_j : ℝ := x.H.w x.heavy
def each : ℤ := (x.H.each x.light x.heavy : ℤ)
end HeavierLot

/-- Lemma 2's partition for a group, taken group by group.
Reading: `proofs.paper.lemma_2.partitions` -/
structure HardPartition where
  H : Hard
  grp : ℕ
  valid : 5 ≤ H.k ∧ 1 ≤ grp ∧ grp ≤ H.k

namespace HardPartition
variable (x : HardPartition)
def cost_all : ℝ := ∑ l ∈ Finset.Icc 1 x.H.k, x.H.levelCost x.grp l
def W : ℝ := ∑ j ∈ Finset.Icc 1 x.H.k, x.H.W j
def ownKind : Kind := if x.grp = 1 then Kind.kept else Kind.second
def misfit : ℝ :=
  maxOver (Finset.Icc 1 x.H.k) (fun (j : ℕ) =>
    if j < x.grp then abs ((x.H.each x.grp j : ℝ) * x.H.price x.grp x.grp Kind.kept - x.H.w j)
    else if j = x.grp then abs (x.H.price x.grp j x.ownKind - x.H.w j)
    else max (abs (x.H.price x.grp j Kind.kept - x.H.w j))
      (abs (2 * x.H.price x.grp j Kind.second - x.H.w j)))
def blockedUsed : ℕ := ∑ j ∈ Finset.Icc 1 (x.grp - 1), x.H.size j * x.H.each x.grp j
def left_over : ℤ :=
  abs ((x.blockedUsed : ℤ) - (x.H.sizeB x.grp : ℤ)) +
    abs ((x.H.size x.grp : ℤ) - (x.H.count x.grp x.ownKind : ℤ)) +
    (∑ j ∈ Finset.Icc (x.grp + 1) x.H.k,
      (abs ((x.H.size j : ℤ) - 2 * ((x.H.count j Kind.kept : ℤ) + (x.H.count j Kind.free : ℤ))) +
        abs ((x.H.size j : ℤ) - (x.H.count j Kind.second : ℤ))))
end HardPartition

/-- A group, in the best admissible fractional allocation.
Reading: `proofs.readings.hard_instance.best_fractional` -/
structure BestFractional where
  H : Hard
  X : Fin H.n → Fin H.m → ℝ
  grp : ℕ
  valid : 5 ≤ H.k ∧ H.Filled X ∧ 1 ≤ grp ∧ grp ≤ H.k

namespace BestFractional
variable (x : BestFractional)
def k : ℤ := (x.H.k : ℤ)
def p : ℤ := (x.grp : ℤ)
def Delta : ℝ := (x.H.Delta : ℝ)
def optimum : ℝ := x.H.optimum
def alpha_p : ℝ := x.H.alpha x.X x.grp
def beta : ℝ := x.H.beta x.X x.grp
def beta_before : ℝ := x.H.beta x.X (x.grp - 1)
def n_next : ℝ := (x.H.size (min (x.grp + 1) x.H.k) : ℝ)
end BestFractional

/-- A group `i`, and a later group.
Reading: `proofs.paper.exchanges.blocked_items` -/
structure BlockedItem where
  H : Hard
  heavy : ℕ
  light : ℕ
  valid : 5 ≤ H.k ∧ 1 ≤ heavy ∧ heavy < light ∧ light ≤ H.k

namespace BlockedItem
variable (x : BlockedItem)
def cost : ℝ :=
  minOver (x.H.B (x.heavy + 1))
    (fun (e : Fin x.H.m) => x.H.price x.light (x.H.levelOf e) (x.H.kindOf e))
def w_j : ℝ := x.H.w x.light
end BlockedItem

/-- A use of Property 1.
Reading: `proofs.paper.exchanges.returns` -/
structure FreeReturn where
  H : Hard
  X : Fin H.n → Fin H.m → ℝ
  a : Fin H.n
  b : Fin H.n
  e : Fin H.m
  valid : 5 ≤ H.k ∧ IsFractional X ∧ H.MayReturn a b e

namespace FreeReturn
variable (x : FreeReturn)
def amount : ℝ := x.X x.a x.e
def giver : ℝ :=
  x.H.I.fractionalCost (moved x.X x.a x.b x.e x.amount) x.a - x.H.I.fractionalCost x.X x.a
end FreeReturn

/-- Two agents and two items to which Property 2 applies.
Reading: `proofs.paper.exchanges.swaps` -/
structure SwapPair where
  H : Hard
  a : Fin H.n
  b : Fin H.n
  e : Fin H.m
  g : Fin H.m
  valid : 5 ≤ H.k ∧ H.MaySwap a b e g

namespace SwapPair
variable (x : SwapPair)
def w : ℝ := x.H.I.weight x.b
def later_i : ℝ := x.H.I.cost x.a x.e
def later_next : ℝ := x.H.I.cost x.b x.e
def own_i : ℝ := x.H.I.cost x.a x.g
def own_next : ℝ := x.H.I.cost x.b x.g
end SwapPair

/-- A group other than the last, after all exchanges.
Reading: `proofs.paper.exchanges.exchanged` -/
structure Exchanged where
  H : Hard
  X : Fin H.n → Fin H.m → ℝ
  Y : Fin H.n → Fin H.m → ℝ
  grp : ℕ
  valid : 5 ≤ H.k ∧ IsFractional X ∧ H.Exhausts X Y ∧ 1 ≤ grp ∧ grp < H.k

namespace Exchanged
variable (x : Exchanged)
def left : ℝ := x.H.held x.Y x.grp (x.H.beyond (x.grp + 1))
def left_own : ℝ := x.H.held x.Y (x.grp + 1) (x.H.part (x.grp + 1) Kind.second)
def rise : ℝ := maxOver (Finset.Icc 1 x.H.k) (fun (i : ℕ) => x.H.alpha x.Y i - x.H.alpha x.X i)
end Exchanged

/-- Theorem 4's instance, sorted and scaled.
Reading: `proofs.beyond.canonical.sorted_hard_instance` -/
structure SortedHard where
  H : Hard
  valid : 5 ≤ H.k

namespace SortedHard
variable (x : SortedHard)
def faults : ℤ := if x.H.I.sortedRows.normalized.Canonical then 0 else 1
end SortedHard

/-- Table 7's instance, with its first agent and another.
Reading: `proofs.paper.theorem_5.table` -/
structure AgentsTable where
  agents : ℕ
  a : Fin agents
  b : Fin agents
  valid : a.val = 0 ∧ 0 < b.val

namespace AgentsTable
variable (x : AgentsTable)
def n : ℤ := (x.agents : ℤ)
def alpha : ℝ := agentsBound x.agents
def best : ℝ := (agentsInstance x.agents).bestRatio
def share_1 : ℝ := (agentsInstance x.agents).wmms x.a
def share_i : ℝ := (agentsInstance x.agents).wmms x.b
end AgentsTable

/-- Lemma 3's instance.
Reading: `proofs.paper.theorem_6.hard_instances` -/
structure HardPairAt where
  α : ℝ
  valid : 1 ≤ α

namespace HardPairAt
variable (x : HardPairAt)
def alpha : ℝ := x.α
def best : ℝ := (hardPair x.α).bestRatio
def f : ℝ := curve x.α
end HardPairAt

/-- Two agents, with their partitions.
Reading: `proofs.paper.lemma_4.method` -/
structure Candidates where
  m : ℕ
  I : Instance 2 m
  B : Allocation 2 m
  C : Allocation 2 m
  valid : I.Ranked ∧ I.Defines 0 B ∧ I.Defines 1 C

namespace Candidates
variable (x : Candidates)
def best : ℝ := x.I.bestRatio
def ratio : ℝ := minOf (fun (row : Fin 8) => x.I.ratio (candidate x.B x.C row))
def x (site : Candidates) : ℝ := site.I.weight 0 / site.I.weight 1
end Candidates

/-- The same, once the instance is padded and scaled.
Reading: `proofs.paper.lemma_4.padded` -/
structure PaddedPair where
  m : ℕ
  I : Instance 2 m
  B : Fin 2 → Allocation 2 m
  valid : I.Ranked ∧ ∀ (i : Fin 2), I.Defines i (B i)

namespace PaddedPair
variable (x : PaddedPair)
def J : Instance 2 (x.m + 2 * 2) := (x.I.padded x.B).normalized
def atom (number : ℕ) : Finset (Fin (x.m + 2 * 2)) :=
  atomicBundle (withPadding (x.B 0)) (withPadding (x.B 1)) number
def w_1 : ℝ := x.J.weight 0
def w_2 : ℝ := x.J.weight 1
def X11_1 : ℝ := x.J.value 0 (x.atom 11)
def X12_1 : ℝ := x.J.value 0 (x.atom 12)
def X21_1 : ℝ := x.J.value 0 (x.atom 21)
def X22_1 : ℝ := x.J.value 0 (x.atom 22)
def X11_2 : ℝ := x.J.value 1 (x.atom 11)
def X12_2 : ℝ := x.J.value 1 (x.atom 12)
def X21_2 : ℝ := x.J.value 1 (x.atom 21)
def X22_2 : ℝ := x.J.value 1 (x.atom 22)
def a : ℝ := x.X11_1 / x.w_1
def b : ℝ := x.X11_2 / x.w_1
def c : ℝ := x.X22_2 / x.w_2
def d : ℝ := x.X21_1 / x.w_2
end PaddedPair

end Wmms
