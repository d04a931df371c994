def hard_n (k i : ℕ) : ℕ := if i = 0 then 0 else ((2 : ℕ) ^ k) ^ (i - 1)

def hard_m (k i : ℕ) : ℕ := 3 * hard_n k i / 2

def hard_w (k i : ℕ) : ℝ := (2 : ℝ) ^ (i - 2) / (hard_n k i : ℝ)

def hard_group (k a : ℕ) : ℕ := type_at (hard_n k) (k + 1) a

def hard_level (k e : ℕ) : ℕ := type_at (hard_m k) (k + 1) e

def hard_earlier (k i : ℕ) : ℕ := listed_before (hard_m k) i

def in_B (k i e : ℕ) : Prop := e < hard_n k i / 2

def in_T' (k i e : ℕ) : Prop := hard_n k i / 2 ≤ e ∧ e < hard_n k i / 2 + hard_earlier k i

def in_M2 (k i e : ℕ) : Prop := hard_n k i / 2 + hard_earlier k i ≤ e ∧ e < hard_earlier k (i + 1)

def hard_v (k i e : ℕ) : ℝ :=
  if i < hard_level k e then
    (if in_M2 k (hard_level k e) e then hard_w k (hard_level k e) / 2 else hard_w k (hard_level k e))
  else if in_B k i e then 2 * hard_w k i
  else if in_T' k i e then 0
  else hard_w k i

def hard_instance (k : ℕ) : Instance :=
  Instance.mk (listed_before (hard_n k) (k + 1)) (listed_before (hard_m k) (k + 1))
    (fun (a : ℕ) => hard_w k (hard_group k a)) (fun (a e : ℕ) => hard_v k (hard_group k a) e)

def fractionally_fair (I : Instance) (alpha : ℝ) (X : ℕ → ℕ → ℝ) : Prop :=
  fractional_allocation I X ∧ ∀ (a : ℕ), a < I.agents → fractional_load I X a ≤ alpha * wmms I a

def handed_over (X : ℕ → ℕ → ℝ) (e : ℕ) (x : ℝ) (giver taker a f : ℕ) : ℝ :=
  if e = f then X a f - (if giver = a then x else 0) + (if taker = a then x else 0) else X a f

def traded (I : Instance) (X : ℕ → ℕ → ℝ) (a e b f : ℕ) : ℕ → ℕ → ℝ :=
  handed_over (handed_over X e (min (I.cost b e * X a e) (I.cost b f * X b f) / I.cost b e) a b)
    f (min (I.cost b e * X a e) (I.cost b f * X b f) / I.cost b f) b a

def respects_B (k : ℕ) (X : ℕ → ℕ → ℝ) : Prop :=
  ∀ (i a e : ℕ), 1 ≤ i → i < k → a < (hard_instance k).agents → in_B k (i + 1) e → 0 < X a e →
    hard_group k a ≤ i

def no_worse (k : ℕ) (X Y : ℕ → ℕ → ℝ) : Prop :=
  fractional_allocation (hard_instance k) Y ∧
    (∀ (a : ℕ), a < (hard_instance k).agents →
      fractional_load (hard_instance k) Y a ≤ fractional_load (hard_instance k) X a) ∧
    (respects_B k X → respects_B k Y)

def hard_beta (k : ℕ) (X : ℕ → ℕ → ℝ) (i : ℕ) : ℝ :=
  (∑ a ∈ Finset.range (hard_instance k).agents, ∑ e ∈ Finset.range (hard_instance k).chores,
    (if hard_group k a = i ∧ in_M2 k (i + 1) e then X a e else 0)) / (hard_n k (i + 1) : ℝ)
