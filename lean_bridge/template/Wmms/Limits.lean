import Wmms.Tactics

/-! Proofs of the steps that are limits. Each is named after its step.

Not compiled: see README.md. -/

namespace Wmms

theorem limit_from_right (f g : ℝ → ℝ) (l : ℝ) (smooth : ContinuousAt g 0) (value : g 0 = l)
    (same : ∀ (x : ℝ), 0 < x → g x = f x) :
    Filter.Tendsto f (nhdsWithin 0 (Set.Ioi 0)) (nhds l) := by
  subst value
  exact tendsto_nhdsWithin_congr (fun x hx => same x hx) (tendsto_nhdsWithin_of_tendsto_nhds smooth)

theorem example_1_second_limit_proof :
    Filter.Tendsto (fun (x : ℝ) => x / (1 - x) / x) (nhdsWithin 0 (Set.Ioi 0)) (nhds 1) := by
  refine limit_from_right _ (fun (x : ℝ) => 1 / (1 - x)) 1 ?_ (by norm_num) ?_
  · fun_prop (disch := norm_num)
  · intro x positive
    show 1 / (1 - x) = x / (1 - x) / x
    rw [div_right_comm, div_self (ne_of_gt positive)]

theorem example_1_unbounded_proof :
    Filter.Tendsto (fun (x : ℝ) => x / (1 - x) / (1 / 2)) (nhdsWithin 0 (Set.Ioi 0)) (nhds 0) := by
  refine limit_from_right _ (fun (x : ℝ) => x / (1 - x) / (1 / 2)) 0 ?_ (by norm_num) (fun _ _ => rfl)
  fun_prop (disch := norm_num)

theorem theorem_5_limit_proof :
    Filter.Tendsto
      (fun (n : ℤ) => ((n : ℝ) + Real.sqrt (5 * (n : ℝ) ^ (2 : ℕ) - 4 * (n : ℝ))) / (2 * (n : ℝ)))
      Filter.atTop (nhds ((Real.sqrt 5 + 1) / 2)) := by
  have inverse : Filter.Tendsto (fun (n : ℤ) => (n : ℝ)⁻¹) Filter.atTop (nhds 0) :=
    Filter.Tendsto.comp tendsto_inv_atTop_zero tendsto_intCast_atTop_atTop
  have smooth : Continuous (fun (y : ℝ) => (Real.sqrt (5 - 4 * y) + 1) / 2) := by fun_prop
  have limit := Filter.Tendsto.comp (Continuous.tendsto smooth 0) inverse
  simp only [mul_zero, sub_zero] at limit
  refine Filter.Tendsto.congr' ?_ limit
  filter_upwards [Filter.eventually_gt_atTop (0 : ℤ)] with n large
  have positive : 0 < (n : ℝ) := by exact_mod_cast large
  have square : 5 * (n : ℝ) ^ (2 : ℕ) - 4 * (n : ℝ) = (n : ℝ) ^ (2 : ℕ) * (5 - 4 * (n : ℝ)⁻¹) := by
    wmms_quotient
  simp only [Function.comp_apply]
  rw [square, Real.sqrt_mul (sq_nonneg (n : ℝ)), Real.sqrt_sq (le_of_lt positive)]
  wmms_quotient

end Wmms
