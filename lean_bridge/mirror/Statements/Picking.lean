theorem beyond_share_bounds (I : Instance) (q p : ℕ → ℕ) (i : ℕ) (w v : ℕ → ℝ) :
    valid I → i < I.agents → ranks I.agents I.weight q → ranks I.chores (I.cost i) p →
      w = ranked I.agents I.weight q → v = ranked I.chores (I.cost i) p →
      I.weight i * largest I.chores (fun (t : ℕ) => sum_to (t + 1) v / sum_to (t + 1) w) ≤ wmms I i ∧
      I.weight i * largest I.chores (fun (t : ℕ) =>
        least I.agents (fun (j : ℕ) => max (v t / w j) (sum_to (t + 1) v / sum_to (j + 1) w))) ≤ wmms I i

theorem beyond_share_bounds_example (I : Instance) :
    ∃ (q : ℕ → ℕ) (p : ℕ → ℕ → ℕ), ranks I.agents I.weight q ∧ ranks_chores I p

theorem beyond_picking (I : Instance) (A : ℕ → ℕ) : valid I → picking_yields I A → fair I 4 A

theorem beyond_picking_example (I : Instance) : valid I → ∃ (A : ℕ → ℕ), picking_yields I A

theorem beyond_picking_admits (I : Instance) : valid I → admits I 4
