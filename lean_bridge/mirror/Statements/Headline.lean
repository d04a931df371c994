theorem theorem_1_example (I : Instance) : canonical I → admits I 3

theorem theorem_3_twelve (I : Instance) : valid I → admits I 12

theorem beyond_threshold_2_eight (I : Instance) : valid I → admits I 8

theorem theorem_3_twelve_example (n m : ℕ) :
    0 < n → ∃ (I : Instance), valid I ∧ I.agents = n ∧ I.chores = m ∧ ∀ (i e : ℕ), 0 < I.cost i e
