theorem lemma_3_tables (w1 w2 : ℝ) :
    0 < w2 → w2 ≤ w1 → pair_with_ratio (w1 / w2) (hard_pair w1 w2) ∧
      wmms (hard_pair w1 w2) 0 = w1 ∧ wmms (hard_pair w1 w2) 1 = w2 ∧
      ∀ (A : ℕ → ℕ), allocation (hard_pair w1 w2) A → curve (w1 / w2) ≤ pair_ratio (hard_pair w1 w2) A

theorem lemma_3 (alpha : ℝ) :
    1 ≤ alpha → ∃ (I : Instance), pair_with_ratio alpha I ∧ total_weight I = 1 ∧
      0 < wmms I 0 ∧ 0 < wmms I 1 ∧ ∀ (A : ℕ → ℕ), allocation I A → curve alpha ≤ pair_ratio I A

theorem lemma_4_example (I : Instance) (i : ℕ) :
    valid I → i < I.agents → ∃ (P : ℕ → ℕ), defines_share I i P

theorem lemma_4_candidates (alpha : ℝ) (I : Instance) (B C : ℕ → ℕ) :
    1 ≤ alpha → pair_with_ratio alpha I → defines_share I 0 B → defines_share I 1 C →
      ∃ (row : ℕ), row < 8 ∧ fair I (curve alpha) (candidate_allocation B C row)

theorem lemma_4 (alpha : ℝ) (I : Instance) : 1 ≤ alpha → pair_with_ratio alpha I → admits I (curve alpha)

theorem theorem_6 (alpha : ℝ) :
    1 ≤ alpha → (∀ (I : Instance), pair_with_ratio alpha I → admits I (curve alpha)) ∧
      ∃ (I : Instance), pair_with_ratio alpha I ∧ total_weight I = 1 ∧
        ∀ (rho : ℝ), admits I rho → curve alpha ≤ rho

theorem theorem_6_example :
    curve 2 = 5 / 4 ∧ ∃ (I : Instance), pair_with_ratio 2 I ∧ ∀ (rho : ℝ), (admits I rho ↔ 5 / 4 ≤ rho)

theorem corollary_1 (w1 w2 : ℝ) :
    0 < w2 → w2 < w1 →
      ∃ (I : Instance), valid I ∧ I.agents = 2 ∧ I.weight 0 = w1 ∧ I.weight 1 = w2 ∧ ¬ admits I 1
