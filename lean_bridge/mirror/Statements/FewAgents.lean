theorem example_1 (eps : ℝ) :
    0 < eps → eps < 1 / 3 →
      (valid (left_profile eps) ∧ wmms (left_profile eps) 0 = 1 - eps ∧ wmms (left_profile eps) 1 = eps ∧
        ∀ (A : ℕ → ℕ), (fair (left_profile eps) 1 A ↔ A 0 = 0 ∧ A 1 = 1)) ∧
      (valid (right_profile eps) ∧ wmms (right_profile eps) 0 = 1 ∧
        wmms (right_profile eps) 1 = eps / (1 - eps) ∧
        ∀ (A : ℕ → ℕ), (fair (right_profile eps) 1 A ↔ A 0 = 0 ∧ A 1 = 0))

theorem theorem_5 (n : ℕ) :
    2 ≤ n → ∃ (I : Instance), valid I ∧ I.agents = n ∧ weights_descend I ∧ total_weight I = 1 ∧
      ∀ (beta : ℝ), admits I beta → n_agents_bound n ≤ beta

theorem theorem_5_example :
    ∃ (I : Instance), valid I ∧ I.agents = 4 ∧ ∀ (beta : ℝ), admits I beta → 3 / 2 ≤ beta
