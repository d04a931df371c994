theorem theorem_2_rounding (I : Instance) (X : ℕ → ℕ → ℝ) :
    valid I → fractional_allocation I X → ∃ (A : ℕ → ℕ), rounding_of I X A

theorem theorem_2_any_budgets (I : Instance) (budget : ℕ → ℝ) (X : ℕ → ℕ → ℝ) (A : ℕ → ℕ) (i : ℕ) :
    valid I → solves_program I budget budget X → rounding_of I (counted_parts I budget X) A →
      i < I.agents → load I A i ≤ 2 * budget i

theorem theorem_2 (I : Instance) (alpha eps : ℝ) (b budget : ℕ → ℝ) :
    valid I → 1 ≤ alpha → 0 ≤ eps → admits I alpha →
      (∀ (i : ℕ), i < I.agents → wmms I i ≤ b i ∧ b i ≤ (1 + eps / (2 * alpha)) * wmms I i) →
      budget = (fun (i : ℕ) => alpha * b i) →
      (∃ (X : ℕ → ℕ → ℝ), solves_program I budget budget X) ∧
      ∀ (X : ℕ → ℕ → ℝ), solves_program I budget budget X →
        (∃ (A : ℕ → ℕ), rounding_of I (counted_parts I budget X) A) ∧
        ∀ (A : ℕ → ℕ), rounding_of I (counted_parts I budget X) A → fair I (2 * alpha + eps) A

theorem theorem_2_example :
    ∃ (I : Instance) (X : ℕ → ℕ → ℝ) (budget : ℕ → ℝ) (i e : ℕ), valid I ∧ admits I (5 / 4) ∧
      budget = (fun (j : ℕ) => 5 / 4 * wmms I j) ∧ solves_program I budget budget X ∧
      i < I.agents ∧ e < I.chores ∧ counted_parts I budget X i e = 1 / 2

theorem theorem_2_printed_program :
    ∃ (I : Instance) (alpha : ℝ), valid I ∧ weights_descend I ∧ identically_ordered I ∧
      total_weight I = 1 ∧ (∀ (i : ℕ), i < I.agents → total_cost I i = 1) ∧ 1 ≤ alpha ∧ admits I alpha ∧
      ∀ (eps : ℝ) (X : ℕ → ℕ → ℝ) (b : ℕ → ℝ), 0 ≤ eps → eps ≤ 1 / 4 →
        b = (fun (i : ℕ) => (1 + eps / (2 * alpha)) * wmms I i) →
        ¬ solves_program I (fun (i : ℕ) => alpha * b i) b X
