import Wmms.Definitions

/-! What the steps on runs of Algorithm 1 are read off.

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- The whole run.
Reading: `proofs.paper.theorem_3.outcome` -/
structure OutcomeAtThree where
  run : Run
  valid : run.Audited 3

namespace OutcomeAtThree
variable (x : OutcomeAtThree)
def m : ℤ := (x.run.m : ℤ)
def placed : ℤ := (x.run.placed : ℤ)
def worst : ℝ := maxOf (fun (a : Fin x.run.n) => x.run.load a x.run.m / x.run.I.weight a)
end OutcomeAtThree

/-- The whole run with threshold 2.
Reading: `proofs.beyond.canonical.outcome_at_two` -/
structure OutcomeAtTwo where
  run : Run
  valid : run.Audited 2

namespace OutcomeAtTwo
variable (x : OutcomeAtTwo)
def m : ℤ := (x.run.m : ℤ)
def placed : ℤ := (x.run.placed : ℤ)
def worst : ℝ := maxOf (fun (a : Fin x.run.n) => x.run.load a x.run.m / x.run.I.weight a)
end OutcomeAtTwo

/-- A group.
Reading: `proofs.paper.claim_1.groups` -/
structure WeightGroup where
  run : Run
  grp : ℕ
  valid : run.Audited 3 ∧ 1 ≤ grp ∧ grp ≤ run.I.k

namespace WeightGroup
variable (x : WeightGroup)
def w_r : ℝ := x.run.I.w x.grp
def L_r : ℤ := (x.run.I.L x.grp : ℤ)
def d_r : ℤ := (x.run.d x.grp : ℤ)
def heavier : ℝ := x.run.I.heavier x.grp
def v : ℝ := maxOf (fun (a : Fin x.run.n) => x.run.I.v a (x.run.I.L x.grp + 1))
end WeightGroup

/-- An agent, at the end of the run.
Reading: `proofs.paper.claim_2.final_loads` -/
structure FinalLoad where
  run : Run
  a : Fin run.n
  valid : run.Audited 3

namespace FinalLoad
variable (x : FinalLoad)
def w_i : ℝ := x.run.I.weight x.a
def load : ℝ := x.run.load x.a x.run.m
def left : ℝ := if x.run.exitRound x.a ≤ x.run.m then 1 else 0
end FinalLoad

/-- An item that is taken at a positive cost.
Reading: `proofs.paper.claim_2.takings` -/
structure Taking where
  run : Run
  item : ℕ
  valid : run.Audited 3 ∧ 1 ≤ item ∧ item ≤ run.placed ∧ 0 < run.price item

namespace Taking
variable (x : Taking)
def w_i : ℝ := x.run.I.weight (x.run.taker x.item)
def v : ℝ := x.run.price x.item
def load : ℝ := x.run.load (x.run.taker x.item) x.item
def count : ℤ := Int.floor ((3 * x.w_i - x.load) / x.v)
end Taking

/-- An item that a last agent takes in the window of a lighter one.
Reading: `proofs.paper.windows.shared_items` -/
structure SharedItem where
  run : Run
  heavy : ℕ
  light : ℕ
  item : ℕ
  valid : run.Audited 3 ∧ 1 ≤ heavy ∧ heavy < light ∧ light ≤ run.I.k ∧ item ∈ run.window light ∧
    item ≤ run.placed ∧ run.IsLast heavy (run.taker item)

namespace SharedItem
variable (x : SharedItem)
def v_1 : ℝ := x.run.v x.heavy x.item
def v_2 : ℝ := x.run.v x.light x.item
end SharedItem

/-- The delegates of the whole run.
Reading: `proofs.paper.lemma_1.cover` -/
structure Cover where
  D : Delegation
  valid : D.Audited ∧ D.h = D.run.m + 1

namespace Cover
variable (x : Cover)
def m : ℤ := (x.D.run.m : ℤ)
def covered : ℤ := ((x.D.delegates.biUnion (fun (i : ℕ) => x.D.run.window i)).card : ℤ)
end Cover

/-- A last agent, and an item past `d_i`.
Reading: `proofs.paper.claim_6.items` -/
structure ProxyItem where
  run : Run
  grp : ℕ
  item : ℕ
  valid : run.Audited 3 ∧ 1 ≤ grp ∧ grp ≤ run.I.k ∧ run.d grp < item ∧ item ≤ run.m

namespace ProxyItem
variable (x : ProxyItem)
def L_i : ℤ := (x.run.I.L x.grp : ℤ)
def n_i : ℤ := (x.run.I.size x.grp : ℤ)
def w_i : ℝ := x.run.I.w x.grp
def v : ℝ := x.run.v x.grp x.item
def star : ℝ := x.run.I.proxy x.grp x.item
def real : ℝ := x.run.valueOf x.grp (x.run.d x.grp + 1) x.item
def proxy : ℝ := x.run.I.proxySum x.grp (x.run.d x.grp + 1) x.item 0
def real_head : ℝ := x.run.valueOf x.grp 1 (x.run.d x.grp)
def proxy_head : ℝ := x.run.I.proxySum x.grp 1 (x.run.d x.grp) 0
def real_all : ℝ := x.run.valueOf x.grp 1 x.run.m
def proxy_all : ℝ := x.run.I.proxySum x.grp 1 x.run.m 0
def proxy_to_s : ℝ := x.run.I.proxySum x.grp 1 x.item 0
def groupsAbove : ℕ := countOf 1 x.run.I.k (fun (s : ℕ) => x.star < x.run.I.w s)
def before_p : ℝ := x.run.I.weightOf 1 x.groupsAbove
def between : ℝ := x.run.I.weightOf (x.grp + 1) x.groupsAbove
def costly : ℝ := ∑ h ∈ Finset.Icc 1 x.run.m, (if x.star < x.run.v x.grp h then x.run.v x.grp h else 0)
def d_i : ℤ := (x.run.d x.grp : ℤ)
end ProxyItem

/-- A run with any threshold of 2 or more.
Reading: `proofs.beyond.greedy.outcomes` -/
structure GreedyOutcome where
  run : Run
  valid : 2 ≤ run.T ∧ run.Audited run.T

namespace GreedyOutcome
variable (x : GreedyOutcome)
def m : ℤ := (x.run.m : ℤ)
def placed : ℤ := (x.run.placed : ℤ)
def overrun : ℝ :=
  maxOver (Finset.Icc 1 x.run.placed)
    (fun (t : ℕ) => x.run.paid t - x.run.I.weightFrom (x.run.price t))
end GreedyOutcome

/-- An item of such a run, and a heaviest agent who is still there.
Reading: `proofs.beyond.greedy.moments` -/
structure Moment where
  run : Run
  item : ℕ
  a : Fin run.n
  valid : 2 ≤ run.T ∧ run.Audited run.T ∧ 1 ≤ item ∧ item ≤ run.placed ∧ run.Alive a item ∧
    ∀ (b : Fin run.n), run.Alive b item → run.I.weight b ≤ run.I.weight a

namespace Moment
variable (x : Moment)
def u : ℝ := x.run.I.weight x.a
def W_v : ℝ := x.run.I.weightFrom (x.run.I.v x.a x.item)
def V : ℝ := x.run.I.items x.a (Finset.Icc 1 x.item)
def H : ℝ := x.run.I.weightFrom (2 * x.u)
def P : ℝ := x.run.paidBy 1 (x.run.I.groupOf x.a - 1) (x.item - 1)
def E : ℝ := ∑ e ∈ Finset.Icc 1 (x.item - 1), max (x.run.price e - x.u) 0
end Moment

end Wmms
