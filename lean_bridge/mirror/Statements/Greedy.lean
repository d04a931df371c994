theorem claim_1 (I : Instance) (r i e : ℕ) :
    canonical I → r < I.agents → i < I.agents → cheap_after I (I.weight r) ≤ e → e < I.chores →
      I.cost i e ≤ I.weight r

theorem claim_1_whole (I : Instance) (r : ℕ) :
    canonical I → r < I.agents → (cheap_after I (I.weight r) : ℝ) = weight_above I (I.weight r) / I.weight r

theorem claim_2 (I : Instance) (A : ℕ → ℕ) (h i : ℕ) :
    canonical I → greedy_run I 3 A h → i < I.agents → load_after I A h i ≤ 3 * I.weight i

theorem beyond_greedy (I : Instance) (T : ℝ) :
    canonical I → 2 ≤ T → places_every_item I T ∧ social_cost_bounded I T

theorem beyond_threshold_3 (I : Instance) : canonical I → greedy_succeeds I 3

theorem theorem_3 (I : Instance) : canonical I → greedy_succeeds I 3

theorem theorem_3_example :
    ∃ (I : Instance) (A : ℕ → ℕ) (i r : ℕ), canonical_as_printed I ∧ greedy_run I 3 A I.chores ∧
      i < I.agents ∧ load I A i = 3 * I.weight i ∧ r < I.agents ∧
      0 < cheap_after I (I.weight r) ∧ cheap_after I (I.weight r) < I.chores

theorem beyond_threshold_2 (I : Instance) : canonical I → greedy_succeeds I 2
