theorem lemma_2 (k a : ℕ) :
    2 ≤ k → a < (hard_instance k).agents → wmms (hard_instance k) a = hard_w k (hard_group k a)

theorem lemma_2_example (k i : ℕ) :
    1 ≤ i → i ≤ k → ∃ (a : ℕ), a < (hard_instance k).agents ∧ hard_group k a = i

theorem observation_1 (k : ℕ) (alpha : ℝ) (A : ℕ → ℕ) (i e : ℕ) :
    2 ≤ k → alpha < 2 → fair (hard_instance k) alpha A → 1 ≤ i → i < k → in_B k (i + 1) e →
      1 ≤ hard_group k (A e) ∧ hard_group k (A e) ≤ i

theorem observation_1_example : admits (hard_instance 2) (5 / 4)

theorem property_1 (k : ℕ) (X : ℕ → ℕ → ℝ) (i a b e : ℕ) (x : ℝ) :
    2 ≤ k → fractional_allocation (hard_instance k) X → a < (hard_instance k).agents →
      b < (hard_instance k).agents → hard_group k a ≠ i → hard_group k b = i → in_T' k i e →
      0 ≤ x → x ≤ X a e → no_worse k X (handed_over X e x a b)

theorem property_1_example :
    ∃ (X : ℕ → ℕ → ℝ) (e : ℕ), fractional_allocation (hard_instance 3) X ∧
      hard_group 3 0 = 1 ∧ hard_group 3 1 = 2 ∧ in_T' 3 2 e ∧ 0 < X 0 e

theorem property_2 (k : ℕ) (X Y : ℕ → ℕ → ℝ) (i a b e f : ℕ) :
    2 ≤ k → fractional_allocation (hard_instance k) X → a < (hard_instance k).agents →
      b < (hard_instance k).agents → hard_group k a = i → hard_group k b = i + 1 →
      e < (hard_instance k).chores → i + 1 < hard_level k e → in_M2 k (i + 1) f →
      Y = traded (hard_instance k) X a e b f → no_worse k X Y ∧ (Y a e = 0 ∨ Y b f = 0)

theorem property_2_example :
    ∃ (X : ℕ → ℕ → ℝ) (e f : ℕ), fractional_allocation (hard_instance 3) X ∧
      hard_group 3 0 = 1 ∧ hard_group 3 1 = 2 ∧ e < (hard_instance 3).chores ∧ hard_level 3 e = 3 ∧
      in_M2 3 2 f ∧ 0 < X 0 e ∧ 0 < X 1 f

theorem observation_2 (k : ℕ) (X : ℕ → ℕ → ℝ) :
    2 ≤ k → fractional_allocation (hard_instance k) X → ∃ (Y : ℕ → ℕ → ℝ), no_worse k X Y ∧
      (∀ (i a e : ℕ), 1 ≤ i → i ≤ k → a < (hard_instance k).agents → in_T' k i e →
        hard_group k a ≠ i → Y a e = 0) ∧
      ∀ (i a b e f : ℕ), a < (hard_instance k).agents → b < (hard_instance k).agents →
        hard_group k a = i → hard_group k b = i + 1 → e < (hard_instance k).chores →
        i + 1 < hard_level k e → in_M2 k (i + 1) f → 0 < Y b f → Y a e = 0

theorem claim_13 (k : ℕ) (X : ℕ → ℕ → ℝ) (i : ℕ) :
    2 ≤ k → fractionally_fair (hard_instance k) (2 - 4 / (2 : ℝ) ^ k) X → respects_B k X →
      1 ≤ i → i < k → hard_beta k X i < 1

theorem claim_13_example (k : ℕ) :
    3 ≤ k → ∃ (X : ℕ → ℕ → ℝ), fractionally_fair (hard_instance k) (2 - 4 / (2 : ℝ) ^ k) X ∧ respects_B k X

theorem theorem_4_fractional (k : ℕ) (alpha : ℝ) (X : ℕ → ℕ → ℝ) :
    3 ≤ k → fractionally_fair (hard_instance k) alpha X → respects_B k X →
      2 - 4 / (2 : ℝ) ^ k - 1 / ((k : ℝ) - 2) < alpha

theorem theorem_4_instance (eps : ℝ) (k : ℕ) :
    0 < eps → eps < 1 → 4 / eps ^ (2 : ℕ) < (k : ℝ) →
      valid (hard_instance k) ∧ ¬ admits (hard_instance k) (2 - eps)

theorem theorem_4 (eps : ℝ) : 0 < eps → eps < 1 → ∃ (I : Instance), valid I ∧ ¬ admits I (2 - eps)

theorem theorem_4_example (eps : ℝ) : 0 < eps → eps < 1 → ∃ (k : ℕ), 4 / eps ^ (2 : ℕ) < (k : ℝ)
