def pair_with_ratio (alpha : ℝ) (I : Instance) : Prop :=
  valid I ∧ I.agents = 2 ∧ I.weight 0 / I.weight 1 = alpha

def curve (alpha : ℝ) : ℝ :=
  if alpha < (Real.sqrt 5 + 1) / 2 then 1 / 2 + alpha / 2
  else if alpha < Real.sqrt 2 + 1 then 1 + 1 / (2 * alpha)
  else if alpha < Real.sqrt 3 + 1 then alpha / 2
  else 1 + 1 / alpha

def pair_ratio (I : Instance) (A : ℕ → ℕ) : ℝ := max (load I A 0 / wmms I 0) (load I A 1 / wmms I 1)

def three_chores (w1 w2 : ℝ) (row1 row2 : ℕ → ℝ) : Instance :=
  Instance.mk 2 3 (row_of w1 w2 0) (fun (i : ℕ) => if i = 0 then row1 else row2)

def hard_pair (w1 w2 : ℝ) : Instance :=
  if w1 / w2 ≤ Real.sqrt 2 + 1
  then three_chores w1 w2 (row_of w1 (w2 / 2) (w2 / 2)) (row_of ((w1 + w2) / 2) w2 ((w1 - w2) / 2))
  else three_chores w1 w2 (row_of w1 0 w2) (row_of (w1 / 2) w2 (w1 / 2))

def candidate_rows (row x : ℕ) : Prop :=
  (x = 11 ∧ (row = 0 ∨ row = 1 ∨ row = 2 ∨ row = 6)) ∨
    (x = 12 ∧ (row = 0 ∨ row = 3 ∨ row = 4 ∨ row = 6 ∨ row = 7)) ∨
    (x = 21 ∧ (row = 1 ∨ row = 3 ∨ row = 5 ∨ row = 7)) ∨
    (x = 22 ∧ (row = 2 ∨ row = 4 ∨ row = 5 ∨ row = 6 ∨ row = 7))

def candidate_allocation (B C : ℕ → ℕ) (row e : ℕ) : ℕ :=
  if candidate_rows row (10 * (B e + 1) + (C e + 1)) then 0 else 1
