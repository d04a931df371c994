import Wmms.Definitions.Basic

/-! Weight groups, proxy costs and runs of Algorithm 1 (Section 4). Groups and items count from 1.

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

namespace Instance

variable {n m : ℕ} (I : Instance n m)

def weights : Finset ℝ := Finset.image I.weight Finset.univ

/-- The number of groups. -/
def k : ℕ := I.weights.card

def groupOf (a : Fin n) : ℕ := (I.weights.filter (fun (x : ℝ) => I.weight a ≤ x)).card

/-- `G_low ∪ … ∪ G_high`. -/
def groups (low high : ℕ) : Finset (Fin n) :=
  Finset.univ.filter (fun (a : Fin n) => low ≤ I.groupOf a ∧ I.groupOf a ≤ high)

/-- `n_low + … + n_high`. -/
def agentsIn (low high : ℕ) : ℕ := (I.groups low high).card

/-- `W_low + … + W_high`. -/
def weightOf (low high : ℕ) : ℝ := ∑ a ∈ I.groups low high, I.weight a

/-- `n_i`. -/
def size (i : ℕ) : ℕ := I.agentsIn i i

def W (i : ℕ) : ℝ := I.weightOf i i

def w (i : ℕ) : ℝ := I.W i / (I.size i : ℝ)

/-- `W_1 + … + W_{i-1}`. -/
def heavier (i : ℕ) : ℝ := I.weightOf 1 (i - 1)

def L (i : ℕ) : ℕ := Nat.floor (I.heavier i / I.w i)

/-- `e_h` is one of the items `L_s + 1`, …, `L_s + n_s`. -/
def InBlock (s h : ℕ) : Prop := I.L s < h ∧ h ≤ I.L s + I.size s

/-- The proxy cost `v*_i(e_h)`. -/
def proxy (i h : ℕ) : ℝ :=
  if h ≤ I.L i then I.w i
  else
    ∑ s ∈ Finset.Icc i I.k,
      (if I.L i + I.agentsIn i (s - 1) < h ∧ h ≤ I.L i + I.agentsIn i s then I.w s else 0)

/-- `v*_i([low, high])_u`. With `u = 0` it is the plain proxy cost. -/
def proxySum (i low high : ℕ) (u : ℝ) : ℝ := ∑ h ∈ Finset.Icc low high, max (I.proxy i h) u

end Instance

/-- A record of Algorithm 1 with exit threshold `T`: items 1 to `placed` went to `taker 1`, `taker 2`, …. -/
structure Run where
  n : ℕ
  m : ℕ
  I : Instance n m
  T : ℝ
  placed : ℕ
  taker : ℕ → Fin n

namespace Run

variable (R : Run)

/-- What the receiver of item `h` pays for it. -/
def price (h : ℕ) : ℝ := R.I.v (R.taker h) h

/-- What she has paid by the end of round `h`. -/
def load (a : Fin R.n) (h : ℕ) : ℝ :=
  ∑ e ∈ Finset.Icc 1 (min h R.placed), (if R.taker e = a then R.price e else 0)

/-- She has not left before round `h`. -/
def Alive (a : Fin R.n) (h : ℕ) : Prop := R.load a (h - 1) < R.T * R.I.weight a

/-- Line 3. -/
def Active (a : Fin R.n) (h : ℕ) : Prop := R.Alive a h ∧ R.I.v a h ≤ R.I.weight a

/-- Line 4: an active agent with the smallest cost, and then the smallest weight. -/
def MayTake (a : Fin R.n) (h : ℕ) : Prop :=
  R.Active a h ∧
    ∀ (b : Fin R.n),
      R.Active b h → R.I.v a h < R.I.v b h ∨ (R.I.v a h = R.I.v b h ∧ R.I.weight a ≤ R.I.weight b)

/-- The record follows Algorithm 1, and stops early only if nobody is active. -/
def Obeys : Prop :=
  R.placed ≤ R.m ∧ (∀ h ∈ Finset.Icc 1 R.placed, R.MayTake (R.taker h) h) ∧
    (R.placed < R.m → ∀ (a : Fin R.n), ¬ R.Active a (R.placed + 1))

/-- A run on a canonical instance. Remaining ties are broken in any way, as the paper allows. -/
def Valid (threshold : ℝ) : Prop := R.I.Canonical ∧ R.T = threshold ∧ R.Obeys

/-- The run that wmms-ref makes: remaining ties go to the first listed. -/
def Audited (threshold : ℝ) : Prop :=
  R.Valid threshold ∧ ∀ h ∈ Finset.Icc 1 R.placed, ∀ (a : Fin R.n), R.MayTake a h → R.taker h ≤ a

/-- `sc_h(G_low ∪ … ∪ G_high)`. -/
def paidBy (low high h : ℕ) : ℝ := ∑ a ∈ R.I.groups low high, R.load a h

/-- `sc_h(N)`. -/
def paid (h : ℕ) : ℝ := ∑ a : Fin R.n, R.load a h

/-- The round in which she leaves, or `m + 1` if she never does. -/
def exitRound (a : Fin R.n) : ℕ := countOf 1 (R.m + 1) (fun (h : ℕ) => R.Alive a h)

def f (i : ℕ) : ℕ := (R.I.groups i i).sup (fun (a : Fin R.n) => R.exitRound a)

/-- She is `a_i`, the last of `G_i` to leave. Among those who never leave, she is the last listed. -/
def IsLast (i : ℕ) (a : Fin R.n) : Prop :=
  R.I.groupOf a = i ∧ R.exitRound a = R.f i ∧ ∀ b ∈ R.I.groups i i, R.exitRound b = R.f i → b ≤ a

/-- `v_i(e_h)`, the cost to `a_i`. -/
def v (i h : ℕ) : ℝ := ∑ a : Fin R.n, (if R.IsLast i a then R.I.v a h else 0)

/-- `v_i([low, high])`. -/
def valueOf (i low high : ℕ) : ℝ := ∑ h ∈ Finset.Icc low high, R.v i h

/-- How many items cost `a_i` more than her weight. -/
def d (i : ℕ) : ℕ := countOf 1 R.m (fun (h : ℕ) => R.I.w i < R.v i h)

/-- The life window `Φ_i`, cut at the last item. -/
def window (i : ℕ) : Finset ℕ := Finset.Icc (R.d i + 1) (min (R.f i) R.m)

end Run

end Wmms
