def tower_growth (J : ℕ) : ℝ := 1 + 1 / (J : ℝ)

def tower_size (r j : ℕ) : ℕ := r ^ (2 * j)

def tower_class (K r i : ℕ) : ℕ := type_at (tower_size r) K i

def tower_weight (J r j : ℕ) : ℝ := if j = 0 then (J : ℝ) + 1 else tower_growth J ^ j / (tower_size r j : ℝ)

def e_type_size (r t : ℕ) : ℕ := r ^ (2 * t + 1)

def e_instance (J K r : ℕ) : Instance :=
  Instance.mk (listed_before (tower_size r) K) (listed_before (e_type_size r) K)
    (fun (i : ℕ) => tower_weight J r (tower_class K r i))
    (fun (i e : ℕ) =>
      1 / max (tower_size r (tower_class K r i) : ℝ) (e_type_size r (type_at (e_type_size r) K e) : ℝ))

def e_bound (J K r : ℕ) : ℝ :=
  tower_growth J ^ J * ((K : ℝ) / ((K : ℝ) + (J : ℝ))) * ((r : ℝ) / ((r : ℝ) + 4))

def with_costs (n m : ℕ) (w v : ℕ → ℝ) : Instance := Instance.mk n m w (fun (i : ℕ) => v)

def strictly_ranked (m : ℕ) (v : ℕ → ℝ) : Prop :=
  (∀ (e : ℕ), e < m → 0 < v e) ∧ ∀ (e f : ℕ), e < f → f < m → v f < v e

def rankings_cannot_reach (n m : ℕ) (w : ℕ → ℝ) (beta : ℝ) : Prop :=
  0 < n ∧ (∀ (i : ℕ), i < n → 0 < w i) ∧ ∀ (A : ℕ → ℕ), (∀ (e : ℕ), e < m → A e < n) →
    ∃ (i : ℕ) (v : ℕ → ℝ), i < n ∧ strictly_ranked m v ∧
      beta * wmms (with_costs n m w v) i < load (with_costs n m w v) A i
