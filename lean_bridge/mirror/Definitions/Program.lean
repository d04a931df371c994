def fractional_load (I : Instance) (X : ℕ → ℕ → ℝ) (i : ℕ) : ℝ :=
  ∑ e ∈ Finset.range I.chores, (I.cost i e * X i e)

def fractional_allocation (I : Instance) (X : ℕ → ℕ → ℝ) : Prop :=
  (∀ (i e : ℕ), i < I.agents → e < I.chores → 0 ≤ X i e) ∧
    ∀ (e : ℕ), e < I.chores → (∑ i ∈ Finset.range I.agents, X i e) = 1

def counted_parts (I : Instance) (ceiling : ℕ → ℝ) (X : ℕ → ℕ → ℝ) (i e : ℕ) : ℝ :=
  if I.cost i e ≤ ceiling i then X i e else 0

def solves_program (I : Instance) (budget ceiling : ℕ → ℝ) (X : ℕ → ℕ → ℝ) : Prop :=
  (∀ (i : ℕ), i < I.agents → fractional_load I X i ≤ budget i) ∧
    (∀ (e : ℕ), e < I.chores → (∑ i ∈ Finset.range I.agents, counted_parts I ceiling X i e) = 1) ∧
    ∀ (i e : ℕ), i < I.agents → e < I.chores → 0 ≤ X i e

def rounding_of (I : Instance) (X : ℕ → ℕ → ℝ) (A : ℕ → ℕ) : Prop :=
  allocation I A ∧ (∀ (e : ℕ), e < I.chores → 0 < X (A e) e) ∧
    ∀ (i : ℕ), i < I.agents → load I A i ≤ fractional_load I X i ∨
      ∃ (e : ℕ), e < I.chores ∧ A e = i ∧ load I A i ≤ fractional_load I X i + I.cost i e
