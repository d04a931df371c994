theorem claim_9 (I I1 : Instance) (i : ℕ) :
    valid I → rounds_weights I I1 → i < I.agents → wmms I1 i ≤ 2 * wmms I i

theorem claim_10 (I1 I2 : Instance) (alpha : ℝ) (A : ℕ → ℕ) (i : ℕ) :
    valid I1 → pads I1 I2 → i < I1.agents → load I2 A i ≤ alpha * wmms I2 i → load I1 A i ≤ alpha * wmms I1 i

theorem claim_11 (I2 : Instance) (alpha : ℝ) (A : ℕ → ℕ) (i : ℕ) :
    valid I2 → rows_nonzero I2 → i < I2.agents →
      (load (normalized I2) A i ≤ alpha * wmms (normalized I2) i ↔ load I2 A i ≤ alpha * wmms I2 i)

theorem claim_12 (I3 I4 : Instance) (alpha : ℝ) (A : ℕ → ℕ) (i : ℕ) :
    valid I3 → rounds_costs I3 I4 → 1 ≤ alpha → i < I3.agents → load I4 A i ≤ alpha * wmms I4 i →
      load I3 A i ≤ 2 * alpha * wmms I3 i

theorem claim_9_example (I : Instance) :
    valid I → weights_descend I →
      ∃ (I1 I2 I4 I5 : Instance), reduces I I1 I2 I4 I5 ∧ valid I1 ∧ valid I2 ∧ valid (normalized I2)

theorem theorem_1_reduction_exists (I : Instance) :
    valid I → ∃ (q : ℕ → ℕ) (I1 I2 I4 I5 : Instance),
      ranks I.agents I.weight q ∧ reduces (relisted I q) I1 I2 I4 I5

theorem theorem_1_reduction (I I1 I2 I4 I5 : Instance) :
    valid I → weights_descend I → reduces I I1 I2 I4 I5 →
      canonical I5 ∧ ∀ (alpha : ℝ), 1 ≤ alpha → admits I5 alpha → admits I (4 * alpha)

theorem theorem_1 (alpha : ℝ) :
    1 ≤ alpha → (∀ (I : Instance), canonical I → admits I alpha) →
      ∀ (I : Instance), valid I → admits I (4 * alpha)

theorem theorem_1_as_printed (alpha : ℝ) :
    1 ≤ alpha → (∀ (I : Instance), canonical_as_printed I → admits I alpha) →
      ∀ (I : Instance), valid I → admits I (4 * alpha)
