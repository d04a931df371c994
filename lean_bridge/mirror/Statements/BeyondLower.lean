theorem beyond_lower_e_family (J K r : ℕ) :
    1 ≤ J → 1 ≤ K → 2 ≤ r → valid (e_instance J K r) ∧
      ∀ (alpha : ℝ), alpha < e_bound J K r → ¬ admits (e_instance J K r) alpha

theorem beyond_lower_e (alpha : ℝ) : alpha < Real.exp 1 → ∃ (I : Instance), valid I ∧ ¬ admits I alpha

theorem beyond_lower_rankings (beta : ℝ) :
    beta < 3 → ∃ (n m : ℕ) (w : ℕ → ℝ), rankings_cannot_reach n m w beta
