theorem share_is_min_max (I : Instance) (i : ℕ) :
    valid I → (∃ (A : ℕ → ℕ), allocation I A ∧ wmms I i = I.weight i * unfairness I i A) ∧
      (i < I.agents → ∀ (A : ℕ → ℕ), allocation I A → wmms I i ≤ I.weight i * unfairness I i A)
