/-- f 0 + … + f (n - 1) -/
def sum_to (n : ℕ) (f : ℕ → ℝ) : ℝ := ∑ i ∈ Finset.range n, f i

def held (holder : ℕ → ℕ) (k t : ℕ) : ℝ := sum_to t (fun (s : ℕ) => if holder s = k then 1 else 0)

def dealt (room : (ℕ → ℕ) → ℕ → ℕ → Prop) (m : ℕ) (holder : ℕ → ℕ) : Prop :=
  ∀ (t : ℕ), t < m → room holder (holder t) t

def count_within (w : ℕ → ℝ) (x : ℝ) (t : ℕ) : ℝ :=
  sum_to t (fun (e : ℕ) => if sum_to (e + 1) w ≤ x then 1 else 0)

def covered (b : ℕ → ℝ) (j : ℕ) (x y : ℝ) : ℝ :=
  max (0 : ℝ) (min y (b (j + 1)) - max x (b j)) / (b (j + 1) - b j)

def block_quota (w b : ℕ → ℝ) (J lag : ℕ) (x y : ℝ) (t : ℕ) : ℝ :=
  sum_to J (fun (j : ℕ) => covered b j x y * count_within w (b (lag + j)) t)

def picking_edge (g : ℝ) (j : ℕ) : ℝ := g * (2 : ℝ) ^ j / 4

def picking_quota (w : ℕ → ℝ) (g : ℝ) (J k t : ℕ) : ℝ :=
  block_quota w (picking_edge g) J 2 (sum_to k w) (sum_to (k + 1) w) t

def picking_room (w : ℕ → ℝ) (g : ℝ) (J : ℕ) (holder : ℕ → ℕ) (k t : ℕ) : Prop :=
  held holder k t + 1 ≤ picking_quota w g J k (t + 1)

def picking_setup (I : Instance) (q : ℕ → ℕ) (g : ℝ) (J : ℕ) : Prop :=
  ranks I.agents I.weight q ∧ 0 < g ∧ g ≤ ranked I.agents I.weight q 0 ∧
    sum_to I.chores (ranked I.agents I.weight q) ≤ picking_edge g J

def picking_yields (I : Instance) (A : ℕ → ℕ) : Prop :=
  ∃ (q : ℕ → ℕ) (g : ℝ) (J : ℕ) (holder : ℕ → ℕ), picking_setup I q g J ∧
    dealt (picking_room (ranked I.agents I.weight q) g J) I.chores holder ∧
    picked I (fun (t : ℕ) => q (holder t)) A
