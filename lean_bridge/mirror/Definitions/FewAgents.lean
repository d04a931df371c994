def left_profile (eps : ℝ) : Instance :=
  Instance.mk 2 2 (row_of (1 - eps) eps 0) (fun (i : ℕ) => row_of (1 - eps) eps 0)

def right_profile (eps : ℝ) : Instance := Instance.mk 2 2 (row_of (1 - eps) eps 0) (fun (i e : ℕ) => 1 / 2)

def n_agents_bound (n : ℕ) : ℝ :=
  ((n : ℝ) + Real.sqrt (5 * (n : ℝ) ^ (2 : ℕ) - 4 * (n : ℝ))) / (2 * (n : ℝ))
