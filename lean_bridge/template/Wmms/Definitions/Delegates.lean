import Wmms.Definitions.Greedy

/-! Delegates, the estimates of Section 4.2, and the labels in the proofs of Claims 7 and 8.

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- A run as it stands just before item `h`. With `h = m + 1` it is the whole run.

Section 4.2 argues about a run that fails at item `h`. None does, so its claims are stated for every prefix. -/
structure Delegation where
  run : Run
  h : ℕ

/-- γ, λ, and the two kinds of κ: `early` for `S¹_{j,κ}`, and `again` for `S²_κ`. -/
inductive Label where
  | gamma
  | lam
  | early
  | again

namespace Delegation

variable (D : Delegation)

def InRange : Prop := 1 ≤ D.h ∧ D.h ≤ D.run.placed + 1

def Valid : Prop := D.run.Valid 3 ∧ D.InRange

def Audited : Prop := D.run.Audited 3 ∧ D.InRange

/-- The last group with `L_p ≤ h - 1`. In the whole run, all groups take part. -/
def p : ℕ :=
  if D.h ≤ D.run.m then countOf 1 D.run.I.k (fun (i : ℕ) => D.run.I.L i < D.h) else D.run.I.k

/-- An exit that lies ahead counts as never. -/
def leaves (i : ℕ) : ℕ := min (D.run.f i) D.h

/-- The routine of Section 4.1, after it has seen this many groups. -/
def chosen (D : Delegation) : ℕ → Finset ℕ
  | 0 => ∅
  | i + 1 =>
    if (∀ j ∈ chosen D i, D.leaves j < D.leaves (i + 1)) then
      insert (i + 1) ((chosen D i).filter (fun (j : ℕ) => D.run.d j < D.run.d (i + 1)))
    else chosen D i

/-- The groups of the delegating agents. -/
def delegates : Finset ℕ := D.chosen D.p

def t : ℕ := D.delegates.card

/-- `r_i`, for `1 ≤ i ≤ t`. -/
def r (i : ℕ) : ℕ := Nat.nth (fun (s : ℕ) => s ∈ D.delegates) (i - 1)

/-- `d_{r_i}`. -/
def d (i : ℕ) : ℕ := D.run.d (D.r i)

/-- `L_{r_i}`. -/
def L (i : ℕ) : ℕ := D.run.I.L (D.r i)

/-- `w_{r_i}`. -/
def w (i : ℕ) : ℝ := D.run.I.w (D.r i)

/-- `W_1 + … + W_{r_i - 1}`. -/
def heavier (i : ℕ) : ℝ := D.run.I.heavier (D.r i)

/-- The `i`-th delegate accounts for the items from `d_{r_i} + 1` to this one. -/
def spanEnd (i : ℕ) : ℕ := if i < D.t then D.d (i + 1) else D.h - 1

def spanCost (i : ℕ) : ℝ := D.run.valueOf (D.r i) (D.d i + 1) (D.spanEnd i)

/-- What groups `r_i` to `r_{i+1} - 1` have paid by the end of a round. -/
def paidFrom (i item : ℕ) : ℝ := D.run.paidBy (D.r i) (D.r (i + 1) - 1) item

def Y (i : ℕ) : ℝ :=
  D.run.T * D.run.I.weightOf (D.r i) (D.r (i + 1) - 1) - D.paidFrom i (D.d (i + 1))

/-- `Y_1 + … + Y_{i-1}`. -/
def savings (i : ℕ) : ℝ := ∑ j ∈ Finset.Icc 1 (i - 1), D.Y j

/-- Items 1 to `last` at proxy costs floored at `u`: each of the first `i - 1` delegates prices her span,
and the `i`-th prices the rest. -/
def proxies (i last : ℕ) (u : ℝ) : ℝ :=
  (∑ j ∈ Finset.Icc 1 (i - 1), D.run.I.proxySum (D.r j) (D.d j + 1) (D.d (j + 1)) u) +
    D.run.I.proxySum (D.r i) (D.d i + 1) last u

/-- The first line of inequality (2). -/
def plain (i : ℕ) : ℝ := D.proxies i (D.L (i + 1)) 0 - D.savings i

/-- Its second line. -/
def floored (i : ℕ) : ℝ := D.proxies i (D.L (i + 1)) (D.w (i + 1)) - D.savings i

/-- Inequality (2). -/
def Bounded (i : ℕ) : Prop := D.plain i ≤ D.floored i ∧ D.floored i < 3 * D.heavier (i + 1)

/-- The least room in its strict part, over all `i' < i`. -/
def margin (i : ℕ) : ℝ :=
  minOver (Finset.Icc 1 (i - 1)) (fun (j : ℕ) => 3 * D.heavier (j + 1) - D.floored j)

/-- The last of rounds 1 to `i` to label item `e`. -/
def roundOf (i e : ℕ) : ℕ := countOf 1 i (fun (j : ℕ) => D.d j < e)

/-- The cost that item `e` has after round `i`. -/
def price (i e : ℕ) : ℝ := D.run.I.proxy (D.r (D.roundOf i e)) e

/-- The label that round `j` gives before the matching. -/
def fresh (j e : ℕ) : Label :=
  if (∃ s ∈ Finset.Icc (D.r j) (D.r (j + 1) - 1), D.run.I.InBlock s e) then Label.gamma
  else if 1 < j ∧ e ≤ D.L j then Label.early
  else Label.lam

/-- In round `j`, the `q`-th λ item of cost `w_s` is matched to the `q`-th agent of `G_s`. The text leaves
this open. Item `e` is relabelled if its agent has a λ item among those `kept` from earlier rounds. -/
def Rematched (kept : ℕ → Label) (j e : ℕ) : Prop :=
  D.fresh j e = Label.lam ∧
    countOf (D.d j + 1) e (fun (g : ℕ) => D.fresh j g = Label.lam ∧ D.price j g = D.price j e) ≤
      min (countOf 1 (D.d j) (fun (g : ℕ) => kept g = Label.lam ∧ D.price j g = D.price j e))
        (Finset.univ.filter (fun (a : Fin D.run.n) => D.run.I.weight a = D.price j e)).card

/-- The labels of items 1 to `L_{r_{i+1}}` after round `i`, for `1 ≤ i < t`. -/
def label (D : Delegation) : ℕ → ℕ → Label
  | 0, _ => Label.lam
  | i + 1, e =>
    if e ≤ D.d (i + 1) then label D i e
    else if D.Rematched (fun (g : ℕ) => label D i g) (i + 1) e then Label.again
    else D.fresh (i + 1) e

def labelled (i : ℕ) (kind : Label) : Finset ℕ :=
  (Finset.Icc 1 (D.L (i + 1))).filter (fun (e : ℕ) => D.label i e = kind)

def labelCost (i : ℕ) (kind : Label) : ℝ := ∑ e ∈ D.labelled i kind, D.price i e

/-- `S^s_λ` after round `i`. -/
def lambdas (i s : ℕ) : Finset ℕ :=
  (D.labelled i Label.lam).filter (fun (e : ℕ) => D.price i e = D.run.I.w s)

/-- `X_s` after round `i`. -/
def X (i s : ℕ) : ℝ := ((D.lambdas i s).card : ℝ) * D.run.I.w s

/-- `W_1 + … + W_{s-1} - X_s`. -/
def slack (i s : ℕ) : ℝ := D.run.I.heavier s - D.X i s

def Z1 (j : ℕ) : ℝ := ((D.L (j + 1) : ℝ) - (D.d (j + 1) : ℝ)) * D.w (j + 1)

/-- The labels are read at the end of round `j`, before the next round overwrites some of them. -/
def Z2 (j : ℕ) : ℝ :=
  ∑ e ∈ D.labelled j Label.lam, (if D.d j < e then max (D.w (j + 1) - D.price j e) 0 else 0)

end Delegation

end Wmms
