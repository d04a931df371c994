def reordering (n : ℕ) (p : ℕ → ℕ) : Prop :=
  (∀ (k : ℕ), k < n → p k < n) ∧ (∀ (k l : ℕ), k < n → l < n → p k = p l → k = l) ∧
    ∀ (x : ℕ), x < n → ∃ (k : ℕ), k < n ∧ p k = x

def ranks (n : ℕ) (f : ℕ → ℝ) (p : ℕ → ℕ) : Prop :=
  reordering n p ∧ ∀ (k l : ℕ), k ≤ l → l < n → f (p l) ≤ f (p k)

def ranked (n : ℕ) (f : ℕ → ℝ) (p : ℕ → ℕ) (k : ℕ) : ℝ := if k < n then f (p k) else 0

def ranks_chores (I : Instance) (p : ℕ → ℕ → ℕ) : Prop :=
  ∀ (i : ℕ), i < I.agents → ranks I.chores (I.cost i) (p i)

def picked (I : Instance) (holder A : ℕ → ℕ) : Prop :=
  ∃ (taken : ℕ → ℕ), reordering I.chores taken ∧ ∀ (t : ℕ), t < I.chores →
    A (taken t) = holder t ∧ ∀ (s : ℕ), s ≤ t → I.cost (holder t) (taken t) ≤ I.cost (holder t) (taken s)
