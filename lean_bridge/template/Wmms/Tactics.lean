import Mathlib

/-! What the proofs of the scalar steps share. Each tactic here closes its goal or fails.

Not compiled: see README.md. -/

namespace Wmms

/-- One comparison between polynomials. -/
macro "wmms_polynomial" : tactic =>
  `(tactic| first | done | assumption | linarith | positivity | ring1 | nlinarith)

/-- One comparison between quotients, whose divisors are known to be positive. -/
macro "wmms_quotient" : tactic =>
  `(tactic| first
    | wmms_polynomial
    | ((field_simp) <;> wmms_polynomial)
    | ((ring_nf at *) <;> wmms_polynomial)
    | ((field_simp at *) <;> wmms_polynomial)
    | grind)

/-- Any combination of such comparisons, taken case by case. -/
macro "wmms_cases" : tactic =>
  `(tactic|
    ((try simp only [le_max_iff, max_le_iff, le_min_iff, min_le_iff, abs_lt] at *) <;>
      (try simp only [min_def, max_def] at *) <;>
      (try split_ifs at *) <;>
      (repeat' (first | apply And.intro | intro _)) <;>
      (try casesm* _ ∧ _, _ ∨ _) <;>
      wmms_quotient))

/-- Substitute the equations, write each power through `b ^ k`, and try the above. -/
macro "wmms_arith" : tactic =>
  `(tactic| first
    | done
    | ((try subst_vars) <;>
      (try simp (disch := positivity) only [zpow_add₀, zpow_sub₀, zpow_one, zpow_ofNat] at *) <;>
      (first | wmms_quotient | grind (splits := 200) | wmms_cases)))

theorem root_facts (x : ℝ) (h : 0 ≤ x) : 0 ≤ Real.sqrt x ∧ Real.sqrt x ^ (2 : ℕ) = x :=
  And.intro (Real.sqrt_nonneg x) (Real.sq_sqrt h)

theorem root_between (x low high : ℝ)
    (h : 0 ≤ low ∧ 0 ≤ high ∧ low ^ (2 : ℕ) ≤ x ∧ x ≤ high ^ (2 : ℕ)) :
    low ≤ Real.sqrt x ∧ Real.sqrt x ≤ high := by
  have below := Real.sqrt_le_sqrt h.2.2.1
  have above := Real.sqrt_le_sqrt h.2.2.2
  rw [Real.sqrt_sq h.1] at below
  rw [Real.sqrt_sq h.2.1] at above
  exact And.intro below above

theorem inverse_facts (x : ℝ) (h : 0 < x) : 0 < 1 / x ∧ x * (1 / x) = 1 :=
  And.intro (by positivity) (mul_one_div_cancel (ne_of_gt h))

theorem small_powers (x : ℝ) (h : 0 < x) (small : x < 1) :
    x ^ (2 : ℕ) < x ∧ x ^ (4 : ℕ) < x ^ (2 : ℕ) := by
  have positive : 0 < x ^ (2 : ℕ) := by positivity
  have square : x ^ (2 : ℕ) < x := by nlinarith
  have below : x ^ (2 : ℕ) < 1 := by linarith
  exact And.intro square (by nlinarith)

/-- A lower bound that is a quotient: without its divisor, and then squared. -/
theorem cleared (x c d : ℝ) (hc : 0 < c) (hd : 0 < d) (h : c / d < x) :
    0 < x ∧ c < x * d ∧ c ^ (2 : ℕ) < (x * d) ^ (2 : ℕ) := by
  have positive : 0 < c / d := by positivity
  have product : c < x * d := Iff.mp (div_lt_iff₀ hd) h
  exact And.intro (by linarith) (And.intro product (by nlinarith))

theorem power_large (b : ℝ) (k : ℤ) (hb : 1 ≤ b) (hk : 0 ≤ (k : ℝ)) : 1 ≤ b ^ k := by
  have whole : 0 ≤ k := by exact_mod_cast hk
  exact one_le_zpow₀ hb whole

theorem power_gap (b : ℝ) (k : ℤ) (hb : 1 ≤ b) : b ^ k ≤ 1 ∨ b ≤ b ^ k := by
  by_cases h : k ≤ 0
  · exact Or.inl (by simpa using zpow_le_zpow_right₀ hb h)
  · have large : 1 ≤ k := by omega
    exact Or.inr (by simpa using zpow_le_zpow_right₀ hb large)

/-- An integer above `c - 1` is at least `c`. -/
theorem whole_above (k c : ℤ) (x : ℝ) (hx : (c : ℝ) = x) (h : x < (k : ℝ) + 1) : (k : ℝ) ≥ x := by
  subst hx
  have above : c < k + 1 := by exact_mod_cast h
  have reached : c ≤ k := by omega
  exact_mod_cast reached

theorem sum_none (f : ℤ → ℝ) (a b : ℤ) (h : b < a) : (∑ i ∈ Finset.Icc a b, f i) = 0 := by
  rw [Finset.Icc_eq_empty_of_lt h, Finset.sum_empty]

theorem sum_top (f : ℤ → ℝ) (a b : ℤ) (h : a ≤ b) :
    (∑ i ∈ Finset.Icc a b, f i) = f b + (∑ i ∈ Finset.Icc a (b - 1), f i) := by
  have parts : Finset.Icc a b = insert b (Finset.Icc a (b - 1)) := by
    ext i
    simp only [Finset.mem_insert, Finset.mem_Icc]
    omega
  have fresh : b ∉ Finset.Icc a (b - 1) := by
    simp only [Finset.mem_Icc]
    omega
  rw [parts, Finset.sum_insert fresh]

theorem induction_from (P : ℤ → Prop) (start : ℤ) (base : P start)
    (step : ∀ (k : ℤ), start ≤ k → P k → P (k + 1)) (k : ℤ) (h : start ≤ k) : P k := by
  have shifted : ∀ (j : ℕ), P (start + (j : ℤ)) := by
    intro j
    induction j with
    | zero => simpa using base
    | succ j ih => simpa [add_assoc] using step (start + (j : ℤ)) (by omega) ih
  have same : start + (Int.toNat (k - start) : ℤ) = k := by omega
  have reached := shifted (Int.toNat (k - start))
  rw [same] at reached
  exact reached

/-- The base or the step of an induction: take off each sum the terms that it is known to have. -/
macro "wmms_unroll" : tactic =>
  `(tactic|
    ((try simp (disch := omega) only [sum_none, sum_top] at *) <;>
      (try simp (disch := positivity) only [zpow_add₀, zpow_sub₀, zpow_one, zpow_ofNat] at *) <;>
      (try push_cast at *) <;>
      (first | wmms_quotient | ((ring_nf at *) <;> wmms_quotient) | ((norm_num at *) <;> wmms_quotient))))

end Wmms
