import Wmms.Definitions

/-! What the steps on delegates and prefixes are read off (Claims 4 and 5, Lemma 1).

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- Two delegates.
Reading: `proofs.paper.windows.delegate_pairs` -/
structure DelegatePair where
  D : Delegation
  earlier : ℕ
  later : ℕ
  valid : D.Audited ∧ 1 ≤ earlier ∧ earlier < later ∧ later ≤ D.t

namespace DelegatePair
variable (x : DelegatePair)
def d_i : ℤ := (x.D.d x.earlier : ℤ)
def d_j : ℤ := (x.D.d x.later : ℤ)
def f_i : ℤ := (x.D.run.f (x.D.r x.earlier) : ℤ)
def f_j : ℤ := (x.D.run.f (x.D.r x.later) : ℤ)
end DelegatePair

/-- The prefix before an item.
Reading: `proofs.readings.prefix.prefixes` -/
structure Before where
  D : Delegation
  valid : D.Audited ∧ D.h ≤ D.run.m

namespace Before
variable (x : Before)
def h : ℤ := (x.D.h : ℤ)
def p : ℤ := (x.D.p : ℤ)
def t : ℤ := (x.D.t : ℤ)
def paid : ℝ := x.D.run.paid (x.D.h - 1)
def weight : ℝ := x.D.run.I.weightOf 1 x.D.p
def staying : ℤ := (countOf 1 x.D.p (fun (i : ℕ) => x.D.h ≤ x.D.run.f i) : ℤ)
def excess : ℝ :=
  maxOver (x.D.run.I.groups 1 x.D.p)
    (fun (a : Fin x.D.run.n) => x.D.run.I.v a x.D.h - x.D.run.I.weight a)
def f_t : ℤ := (x.D.leaves (x.D.r x.D.t) : ℤ)
def spans : ℝ := ∑ i ∈ Finset.Icc 1 x.D.t, x.D.spanCost i
def proxies : ℝ := x.D.proxies x.D.t (x.D.h - 1) 0
def Y : ℝ := x.D.savings x.D.t
end Before

/-- A delegate, on a prefix.
Reading: `proofs.paper.claim_5.delegate_spans` -/
structure Span where
  D : Delegation
  index : ℕ
  valid : D.Audited ∧ D.h ≤ D.run.m ∧ 1 ≤ index ∧ index ≤ D.t

namespace Span
variable (x : Span)
def span_paid : ℝ := x.D.run.paid (x.D.spanEnd x.index) - x.D.run.paid (x.D.d x.index)
def span_cost : ℝ := x.D.spanCost x.index
end Span

/-- An item that a delegate's groups take in the span of a later one.
Reading: `proofs.paper.claim_5.late_items` -/
structure LateItem where
  D : Delegation
  index : ℕ
  host : ℕ
  item : ℕ
  valid : D.Audited ∧ 1 ≤ index ∧ index < host ∧ host ≤ D.t ∧ D.d host < item ∧ item ≤ D.spanEnd host ∧
    item ≤ D.run.placed ∧ D.run.taker item ∈ D.run.I.groups (D.r index) (D.r (index + 1) - 1)

namespace LateItem
variable (x : LateItem)
def own : ℝ := x.D.run.v (x.D.r x.index) x.item
def taker : ℝ := x.D.run.price x.item
def later : ℝ := x.D.run.v (x.D.r x.host) x.item
end LateItem

/-- A delegate other than the last.
Reading: `proofs.paper.claim_5.handovers` -/
structure Handover where
  D : Delegation
  index : ℕ
  valid : D.Audited ∧ 1 ≤ index ∧ index < D.t

namespace Handover
variable (x : Handover)
def Y_i : ℝ := x.D.Y x.index
def increase : ℝ := x.D.paidFrom x.index (x.D.h - 1) - x.D.paidFrom x.index (x.D.d (x.index + 1))
def lastExit : ℕ :=
  (Finset.Icc (x.D.r x.index) (x.D.r (x.index + 1) - 1)).sup (fun (s : ℕ) => x.D.run.f s)
def nextExit : ℕ :=
  countOf 1 (x.D.run.m + 1)
    (fun (h : ℕ) => ∀ j ∈ Finset.Icc (x.index + 1) x.D.t, h ≤ x.D.run.f (x.D.r j))
def last_exit : ℤ := (x.lastExit : ℤ)
def next_exit : ℤ := (x.nextExit : ℤ)
def f_i : ℤ := (x.D.run.f (x.D.r x.index) : ℤ)
def d_next : ℤ := (x.D.d (x.index + 1) : ℤ)
end Handover

end Wmms
