/- The names of Lean and Mathlib that the export may use. A function has the signature at which it is used.
Look a name up in Mathlib's source before you add it. These were not looked up at the pinned commit itself. -/
axiom Finset (α : Type) : Type
axiom Set (α : Type) : Type
axiom Filter (α : Type) : Type
axiom max {α : Type} (a b : α) : α
axiom min {α : Type} (a b : α) : α
axiom abs {α : Type} (a : α) : α
axiom insert {α : Type} (a : α) (s : Finset α) : Finset α
axiom Set.Ioi {α : Type} (a : α) : Set α
axiom Finset.range (n : ℕ) : Finset ℕ
axiom Finset.Icc {α : Type} (a b : α) : Finset α
axiom Finset.filter {α : Type} (p : α → Prop) (s : Finset α) : Finset α
axiom Finset.card {α : Type} (s : Finset α) : ℕ
axiom Nat.floor (a : ℝ) : ℕ
axiom Int.floor (a : ℝ) : ℤ
axiom Int.ceil (a : ℝ) : ℤ
axiom Nat.nth (p : ℕ → Prop) (n : ℕ) : ℕ
axiom Real.sqrt (x : ℝ) : ℝ
axiom Real.exp (x : ℝ) : ℝ
axiom Real.log (x : ℝ) : ℝ
axiom nhds (x : ℝ) : Filter ℝ
axiom nhdsWithin (x : ℝ) (s : Set ℝ) : Filter ℝ
axiom Filter.atTop {α : Type} : Filter α
axiom Filter.Tendsto {α β : Type} (f : α → β) (a : Filter α) (b : Filter β) : Prop

/- Lemmas, of which only the names are checked. -/
axiom And.intro : Prop
axiom Iff.mp : Prop
axiom Real.mul_self_sqrt : Prop
axiom Real.sqrt_nonneg : Prop
axiom abs_cases : Prop
axiom div_mul_cancel₀ : Prop
axiom le_antisymm : Prop
axiom le_of_lt : Prop
axiom max_cases : Prop
axiom min_cases : Prop
axiom mul_eq_zero_of_left : Prop
axiom mul_nonneg : Prop
axiom mul_pos : Prop
axiom mul_self_nonneg : Prop
axiom ne_of_gt : Prop
axiom not_le : Prop
axiom not_lt : Prop
axiom sub_eq_zero_of_eq : Prop
axiom sub_nonneg_of_le : Prop
axiom sub_pos_of_lt : Prop
axiom zpow_pos : Prop
