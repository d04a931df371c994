def relisted (I : Instance) (p : ℕ → ℕ) : Instance :=
  Instance.mk I.agents I.chores (fun (k : ℕ) => I.weight (p k)) (fun (k : ℕ) => I.cost (p k))

def with_weights (I : Instance) (w : ℕ → ℝ) : Instance := Instance.mk I.agents I.chores w I.cost

def with_chores (I : Instance) (v : ℕ → ℕ → ℝ) (k : ℕ) (extra : ℕ → ℕ → ℝ) : Instance :=
  Instance.mk I.agents (I.chores + k) I.weight
    (fun (i e : ℕ) => if e < I.chores then v i e else extra i (e - I.chores))

def rounds_weights (I J : Instance) : Prop :=
  ∃ (w : ℕ → ℝ), J = with_weights I w ∧
    ∀ (i : ℕ), i < I.agents → halved I (w i) ∧ I.weight i ≤ w i ∧ w i < 2 * I.weight i

def pads (I J : Instance) : Prop :=
  ∃ (B : ℕ → ℕ → ℕ) (r : ℕ → ℝ),
    J = with_chores I I.cost (I.agents * I.agents) (fun (i t : ℕ) =>
      if t / I.agents = i then r i * I.weight (t % I.agents) - bundle_cost I i (B i) (t % I.agents)
      else 0) ∧
    ∀ (i : ℕ), i < I.agents →
      defines_share I i (B i) ∧ (r i = wmms I i / I.weight i ∨ (wmms I i = 0 ∧ r i = 1))

def normalized (I : Instance) : Instance :=
  Instance.mk I.agents I.chores (fun (i : ℕ) => I.weight i / total_weight I)
    (fun (i e : ℕ) => I.cost i e / total_cost I i)

def rows_nonzero (I : Instance) : Prop := ∀ (i : ℕ), i < I.agents → 0 < total_cost I i

def rounded_down (I : Instance) (x y : ℝ) : Prop := (x = 0 ∧ y = 0) ∨ (halved I y ∧ y ≤ x ∧ x < 2 * y)

def rounds_costs (I J : Instance) : Prop :=
  ∃ (v : ℕ → ℕ → ℝ) (k : ℕ) (payer : ℕ → ℕ) (price : ℕ → ℝ),
    J = with_chores I v k (fun (i t : ℕ) => if payer t = i then price t else 0) ∧
    (∀ (t : ℕ), t < k → halved I (price t)) ∧
    ∀ (i : ℕ), i < I.agents →
      (∀ (e : ℕ), e < I.chores → rounded_down I (I.cost i e) (v i e)) ∧
      ∃ (B : ℕ → ℕ), defines_share I i B ∧ allocation J B ∧
        ∀ (j : ℕ), j < I.agents → bundle_cost J i B j = bundle_cost I i B j

def with_rows_sorted (I : Instance) (p : ℕ → ℕ → ℕ) : Instance :=
  Instance.mk I.agents I.chores I.weight (fun (i t : ℕ) => I.cost i (p i t))

def sorts_costs (I J : Instance) : Prop := ∃ (p : ℕ → ℕ → ℕ), ranks_chores I p ∧ J = with_rows_sorted I p

def reduces (I I1 I2 I4 I5 : Instance) : Prop :=
  rounds_weights I I1 ∧ pads I1 I2 ∧ rows_nonzero I2 ∧ rounds_costs (normalized I2) I4 ∧ sorts_costs I4 I5
