theorem beyond_pairs (I : Instance) (A : ℕ → ℕ) : valid I → pairs_yields I A → fair I (27 / 8) A

theorem beyond_pairs_example (I : Instance) : valid I → ∃ (A : ℕ → ℕ), pairs_yields I A

theorem beyond_pairs_admits (I : Instance) : valid I → admits I (27 / 8)
