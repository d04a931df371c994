def listed_before (many : ℕ → ℕ) (t : ℕ) : ℕ := ∑ s ∈ Finset.range t, many s

def type_at (many : ℕ → ℕ) : ℕ → ℕ → ℕ
  | 0, p => 0
  | t + 1, p => if listed_before many t ≤ p then t else type_at many t p
