/- The names of Lean and Mathlib that the export may use. A function has the signature at which it is used.
Look a name up in Mathlib's source before you add it. These were not looked up at the pinned commit itself. -/
axiom Fin (n : ℕ) : Type
axiom Finset (α : Type) : Type
axiom Set (α : Type) : Type
axiom List (α : Type) : Type
axiom Prod (α β : Type) : Type
axiom Filter (α : Type) : Type
axiom Prod.1 {α β : Type} (pair : α × β) : α
axiom Prod.2 {α β : Type} (pair : α × β) : β
axiom max {α : Type} (a b : α) : α
axiom min {α : Type} (a b : α) : α
axiom abs {α : Type} (a : α) : α
axiom insert {α : Type} (a : α) (s : Finset α) : Finset α
axiom sSup (s : Set ℝ) : ℝ
axiom sInf (s : Set ℝ) : ℝ
axiom Set.range {ι α : Type} (f : ι → α) : Set α
axiom Set.image {α β : Type} (f : α → β) (s : Set α) : Set β
axiom Set.Ioi {α : Type} (a : α) : Set α
axiom Fin.val {n : ℕ} (i : Fin n) : ℕ
axiom Fin.rev {n : ℕ} (i : Fin n) : Fin n
axiom Fin.castAdd {n : ℕ} (m : ℕ) (i : Fin n) : Fin (n + m)
axiom Fin.divNat {m n : ℕ} (i : Fin (m * n)) : Fin m
axiom Fin.modNat {m n : ℕ} (i : Fin (m * n)) : Fin n
axiom Fin.append {m n : ℕ} {α : Type} (a : Fin m → α) (b : Fin n → α) : Fin (m + n) → α
axiom Tuple.sort {n : ℕ} (f : Fin n → ℝ) : Fin n → Fin n
axiom Antitone {n : ℕ} (f : Fin n → ℝ) : Prop
axiom Function.Bijective {α β : Type} (f : α → β) : Prop
axiom Relation.ReflTransGen {α : Type} (r : α → α → Prop) (a b : α) : Prop
axiom Finset.univ {α : Type} : Finset α
axiom Finset.Icc {α : Type} (a b : α) : Finset α
axiom Finset.filter {α : Type} (p : α → Prop) (s : Finset α) : Finset α
axiom Finset.card {α : Type} (s : Finset α) : ℕ
axiom Finset.image {α β : Type} (f : α → β) (s : Finset α) : Finset β
axiom Finset.sup {β : Type} (s : Finset β) (f : β → ℕ) : ℕ
axiom Finset.biUnion {α β : Type} (s : Finset α) (t : α → Finset β) : Finset β
axiom Nat.floor (a : ℝ) : ℕ
axiom Int.floor (a : ℝ) : ℤ
axiom Int.toNat (a : ℤ) : ℕ
axiom Nat.log (b n : ℕ) : ℕ
axiom Int.log (b : ℕ) (r : ℝ) : ℤ
axiom Nat.nth (p : ℕ → Prop) (n : ℕ) : ℕ
axiom Real.sqrt (x : ℝ) : ℝ
axiom nhds (x : ℝ) : Filter ℝ
axiom nhdsWithin (x : ℝ) (s : Set ℝ) : Filter ℝ
axiom Filter.atTop {α : Type} : Filter α
axiom Filter.Tendsto {α β : Type} (f : α → β) (a : Filter α) (b : Filter β) : Prop
axiom Continuous (f : ℝ → ℝ) : Prop
axiom ContinuousAt (f : ℝ → ℝ) (x : ℝ) : Prop

/- Lemmas, of which only the names are checked. -/
axiom rfl : Prop
axiom Iff.mp : Prop
axiom mul_one_div_cancel : Prop
axiom div_lt_iff₀ : Prop
axiom And.intro : Prop
axiom Or.inl : Prop
axiom Or.inr : Prop
axiom if_pos : Prop
axiom if_neg : Prop
axiom le_of_lt : Prop
axiom ne_of_gt : Prop
axiom add_assoc : Prop
axiom mul_zero : Prop
axiom sub_zero : Prop
axiom sq_nonneg : Prop
axiom div_self : Prop
axiom div_right_comm : Prop
axiom abs_lt : Prop
axiom min_def : Prop
axiom max_def : Prop
axiom le_max_iff : Prop
axiom max_le_iff : Prop
axiom le_min_iff : Prop
axiom min_le_iff : Prop
axiom min_eq_left : Prop
axiom min_eq_right : Prop
axiom max_eq_left : Prop
axiom max_eq_right : Prop
axiom zpow_add₀ : Prop
axiom zpow_sub₀ : Prop
axiom zpow_one : Prop
axiom zpow_ofNat : Prop
axiom one_le_zpow₀ : Prop
axiom zpow_le_zpow_right₀ : Prop
axiom Real.sqrt_nonneg : Prop
axiom Real.sq_sqrt : Prop
axiom Real.sqrt_sq : Prop
axiom Real.sqrt_mul : Prop
axiom Real.sqrt_le_sqrt : Prop
axiom Finset.Icc_eq_empty_of_lt : Prop
axiom Finset.sum_empty : Prop
axiom Finset.sum_insert : Prop
axiom Finset.mem_insert : Prop
axiom Finset.mem_Icc : Prop
axiom Function.comp_apply : Prop
axiom Continuous.tendsto : Prop
axiom Filter.Tendsto.comp : Prop
axiom Filter.Tendsto.congr' : Prop
axiom Filter.eventually_gt_atTop : Prop
axiom tendsto_nhdsWithin_congr : Prop
axiom tendsto_nhdsWithin_of_tendsto_nhds : Prop
axiom tendsto_inv_atTop_zero : Prop
axiom tendsto_intCast_atTop_atTop : Prop
