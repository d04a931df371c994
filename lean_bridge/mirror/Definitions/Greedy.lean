def load_after (I : Instance) (A : ℕ → ℕ) (h i : ℕ) : ℝ :=
  ∑ e ∈ Finset.range h, (if A e = i then I.cost i e else 0)

def social_cost (I : Instance) (A : ℕ → ℕ) (h : ℕ) : ℝ := ∑ e ∈ Finset.range h, I.cost (A e) e

def active (I : Instance) (T : ℝ) (A : ℕ → ℕ) (e i : ℕ) : Prop :=
  i < I.agents ∧ load_after I A e i < T * I.weight i ∧ I.cost i e ≤ I.weight i

def may_receive (I : Instance) (T : ℝ) (A : ℕ → ℕ) (e i : ℕ) : Prop :=
  active I T A e i ∧ ∀ (j : ℕ), active I T A e j →
    I.cost i e < I.cost j e ∨ (I.cost i e = I.cost j e ∧ I.weight i ≤ I.weight j)

def greedy_run (I : Instance) (T : ℝ) (A : ℕ → ℕ) (h : ℕ) : Prop :=
  h ≤ I.chores ∧ ∀ (e : ℕ), e < h → may_receive I T A e (A e)

def places_every_item (I : Instance) (T : ℝ) : Prop :=
  (∀ (A : ℕ → ℕ) (h : ℕ), greedy_run I T A h → h < I.chores → ∃ (i : ℕ), may_receive I T A h i) ∧
    ∃ (A : ℕ → ℕ), greedy_run I T A I.chores

def greedy_succeeds (I : Instance) (T : ℝ) : Prop :=
  places_every_item I T ∧ ∀ (A : ℕ → ℕ), greedy_run I T A I.chores → fair I T A

def weight_from (I : Instance) (x : ℝ) : ℝ :=
  ∑ i ∈ Finset.range I.agents, (if x ≤ I.weight i then I.weight i else 0)

def weight_above (I : Instance) (x : ℝ) : ℝ :=
  ∑ i ∈ Finset.range I.agents, (if x < I.weight i then I.weight i else 0)

def cheap_after (I : Instance) (x : ℝ) : ℕ := Nat.floor (weight_above I x / x)

def social_cost_bounded (I : Instance) (T : ℝ) : Prop :=
  ∀ (A : ℕ → ℕ) (h e : ℕ), greedy_run I T A h → e < h →
    social_cost I A (e + 1) ≤ weight_from I (I.cost (A e) e)
