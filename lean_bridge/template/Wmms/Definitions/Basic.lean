import Mathlib

/-! Instances, allocations and weighted maximin shares (Section 2), and canonical instances (Section 3).

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- The largest value of `f` on a finite type, or 0 if the type is empty. -/
def maxOf {α : Type} (f : α → ℝ) : ℝ := sSup (Set.range f)

def minOf {α : Type} (f : α → ℝ) : ℝ := sInf (Set.range f)

/-- The largest value of `f` on `S`, or 0 if `S` is empty. -/
def maxOver {α : Type} (S : Finset α) (f : α → ℝ) : ℝ := sSup (Set.image f (S : Set α))

def minOver {α : Type} (S : Finset α) (f : α → ℝ) : ℝ := sInf (Set.image f (S : Set α))

/-- How many of `low`, …, `high` have the property. -/
def countOf (low high : ℕ) (P : ℕ → Prop) : ℕ :=
  ((Finset.Icc low high).filter (fun (h : ℕ) => P h)).card

def IsHalving (value top : ℝ) : Prop := ∃ (p : ℕ), value = top / (2 : ℝ) ^ p

/-- `n` agents and `m` chores, with additive costs. -/
structure Instance (n m : ℕ) where
  weight : Fin n → ℝ
  cost : Fin n → Fin m → ℝ

/-- Who gets each chore. -/
abbrev Allocation (n m : ℕ) : Type := Fin m → Fin n

def bundle {n m : ℕ} (A : Allocation n m) (a : Fin n) : Finset (Fin m) :=
  Finset.univ.filter (fun (e : Fin m) => A e = a)

/-- `X a e` is the part of chore `e` that agent `a` holds. -/
def IsFractional {n m : ℕ} (X : Fin n → Fin m → ℝ) : Prop :=
  (∀ (a : Fin n) (e : Fin m), 0 ≤ X a e) ∧ ∀ (e : Fin m), (∑ a : Fin n, X a e) = 1

namespace Instance

variable {n m : ℕ} (I : Instance n m)

/-- The weights need not be sorted, nor sum to 1. -/
def Valid : Prop :=
  0 < n ∧ (∀ (a : Fin n), 0 < I.weight a) ∧ ∀ (a : Fin n) (e : Fin m), 0 ≤ I.cost a e

/-- Valid, with the heaviest agent first. -/
def Ranked : Prop := I.Valid ∧ Antitone I.weight

def totalWeight : ℝ := ∑ a : Fin n, I.weight a

/-- `w_1`. -/
def topWeight : ℝ := maxOf I.weight

/-- `v_a(S)`. -/
def value (a : Fin n) (S : Finset (Fin m)) : ℝ := ∑ e ∈ S, I.cost a e

def totalCost (a : Fin n) : ℝ := ∑ e : Fin m, I.cost a e

def pays (A : Allocation n m) (a : Fin n) : ℝ := I.value a (bundle A a)

def fractionalCost (X : Fin n → Fin m → ℝ) (a : Fin n) : ℝ := ∑ e : Fin m, I.cost a e * X a e

/-- `v_a(e_h)`. Here items count from 1, as in the paper; any other `h` costs 0. -/
def v (a : Fin n) (h : ℕ) : ℝ := ∑ e : Fin m, (if e.val + 1 = h then I.cost a e else 0)

/-- What the items with these numbers cost her. -/
def items (a : Fin n) (S : Finset ℕ) : ℝ := ∑ h ∈ S, I.v a h

def unfairness (a : Fin n) (A : Allocation n m) : ℝ :=
  maxOf (fun (j : Fin n) => I.value a (bundle A j) / I.weight j)

/-- The weighted maximin share. -/
def wmms (a : Fin n) : ℝ := I.weight a * minOf (fun (A : Allocation n m) => I.unfairness a A)

/-- `B` is a WMMS-defining partition for `a`. -/
def Defines (a : Fin n) (B : Allocation n m) : Prop :=
  ∀ (j : Fin n), I.value a (bundle B j) / I.weight j ≤ I.wmms a / I.weight a

/-- Definition 1: `A` is α-WMMS. -/
def IsFair (α : ℝ) (A : Allocation n m) : Prop := ∀ (a : Fin n), I.pays A a ≤ α * I.wmms a

/-- An agent whose costs are all 0 has ratio 0. -/
def ratio (A : Allocation n m) : ℝ := maxOf (fun (a : Fin n) => I.pays A a / I.wmms a)

def bestRatio : ℝ := minOf (fun (A : Allocation n m) => I.ratio A)

/-- Definition 2. A cost may also be 0, because the reduction creates zeros. -/
def Canonical : Prop :=
  I.Ranked ∧ I.totalWeight = 1 ∧
    ∀ (a : Fin n),
      IsHalving (I.weight a) I.topWeight ∧ I.totalCost a = 1 ∧
        (∀ (e : Fin m), I.cost a e = 0 ∨ IsHalving (I.cost a e) I.topWeight) ∧
        Antitone (I.cost a) ∧ I.wmms a = I.weight a

/-- `W(x)`: the total weight of the agents who weigh `x` or more. -/
def weightFrom (x : ℝ) : ℝ := ∑ a : Fin n, (if x ≤ I.weight a then I.weight a else 0)

end Instance

end Wmms
