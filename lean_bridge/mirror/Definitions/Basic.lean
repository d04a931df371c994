def largest : ℕ → (ℕ → ℝ) → ℝ
  | 0, f => f 0
  | k + 1, f => max (largest k f) (f k)

def least : ℕ → (ℕ → ℝ) → ℝ
  | 0, f => f 0
  | k + 1, f => min (least k f) (f k)

def least_over_allocations (n : ℕ) : ℕ → ((ℕ → ℕ) → ℝ) → ℝ
  | 0, F => F (fun (t : ℕ) => 0)
  | e + 1, F => least n (fun (j : ℕ) =>
      least_over_allocations n e (fun (A : ℕ → ℕ) => F (fun (t : ℕ) => if t = e then j else A t)))

/-- `I.cost i e` is v_i(e). Agents and chores are numbered from 0. -/
structure Instance where
  agents : ℕ
  chores : ℕ
  weight : ℕ → ℝ
  cost : ℕ → ℕ → ℝ

def valid (I : Instance) : Prop :=
  0 < I.agents ∧ (∀ (i : ℕ), i < I.agents → 0 < I.weight i) ∧
    ∀ (i e : ℕ), i < I.agents → e < I.chores → 0 ≤ I.cost i e

def total_weight (I : Instance) : ℝ := ∑ i ∈ Finset.range I.agents, I.weight i

def total_cost (I : Instance) (i : ℕ) : ℝ := ∑ e ∈ Finset.range I.chores, I.cost i e

def allocation (I : Instance) (A : ℕ → ℕ) : Prop := ∀ (e : ℕ), e < I.chores → A e < I.agents

def bundle_cost (I : Instance) (i : ℕ) (A : ℕ → ℕ) (j : ℕ) : ℝ :=
  ∑ e ∈ Finset.range I.chores, (if A e = j then I.cost i e else 0)

def load (I : Instance) (A : ℕ → ℕ) (i : ℕ) : ℝ := bundle_cost I i A i

def unfairness (I : Instance) (i : ℕ) (A : ℕ → ℕ) : ℝ :=
  largest I.agents (fun (j : ℕ) => bundle_cost I i A j / I.weight j)

def wmms (I : Instance) (i : ℕ) : ℝ :=
  I.weight i * least_over_allocations I.agents I.chores (unfairness I i)

def fair (I : Instance) (alpha : ℝ) (A : ℕ → ℕ) : Prop :=
  allocation I A ∧ ∀ (i : ℕ), i < I.agents → load I A i ≤ alpha * wmms I i

def admits (I : Instance) (alpha : ℝ) : Prop := ∃ (A : ℕ → ℕ), fair I alpha A

def defines_share (I : Instance) (i : ℕ) (B : ℕ → ℕ) : Prop :=
  allocation I B ∧
    ∀ (j : ℕ), j < I.agents → bundle_cost I i B j / I.weight j ≤ wmms I i / I.weight i

def weights_descend (I : Instance) : Prop :=
  ∀ (i j : ℕ), i ≤ j → j < I.agents → I.weight j ≤ I.weight i

def identically_ordered (I : Instance) : Prop :=
  ∀ (i e f : ℕ), i < I.agents → e ≤ f → f < I.chores → I.cost i f ≤ I.cost i e

def halved (I : Instance) (x : ℝ) : Prop := ∃ (p : ℕ), x = I.weight 0 / (2 : ℝ) ^ p

def canonical (I : Instance) : Prop :=
  valid I ∧ weights_descend I ∧ total_weight I = 1 ∧ identically_ordered I ∧
    ∀ (i : ℕ), i < I.agents →
      halved I (I.weight i) ∧ total_cost I i = 1 ∧ wmms I i = I.weight i ∧
        ∀ (e : ℕ), e < I.chores → I.cost i e = 0 ∨ halved I (I.cost i e)

def canonical_as_printed (I : Instance) : Prop :=
  canonical I ∧ 2 ≤ I.agents ∧ ∀ (i e : ℕ), i < I.agents → e < I.chores → 0 < I.cost i e

/-- The row a, b, c, and then zeros. -/
def row_of (a b c : ℝ) (e : ℕ) : ℝ := if e = 0 then a else if e = 1 then b else if e = 2 then c else 0
