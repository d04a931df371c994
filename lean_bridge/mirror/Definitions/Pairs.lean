def paired (w : ℕ → ℝ) (k : ℕ) : ℝ := if k < 3 then w k else w (2 * ((k - 3) / 2) + 3)

def pair_start (w : ℕ → ℝ) (p : ℕ) : ℝ := sum_to (2 * p + 3) (paired w)

def pairs_edge (w : ℕ → ℝ) (j : ℕ) : ℝ := pair_start w 0 * (3 / 2 : ℝ) ^ j

def team_quota (w : ℕ → ℝ) (J k t : ℕ) : ℝ :=
  if k < 2 then
    w k / (w 0 + w 1) *
      (1 + count_within (paired w) (pairs_edge w 1) t / 2 + count_within (paired w) (pairs_edge w 2) t / 2)
  else block_quota (paired w) (pairs_edge w) J 3 (pair_start w (k - 2)) (pair_start w (k - 1)) t / 2

def pair_is_late (w : ℕ → ℝ) (p t : ℕ) : Prop :=
  ∃ (j : ℕ), pair_start w p < pairs_edge w j ∧ pairs_edge w (j + 1) < sum_to t (paired w)

def team_room (w : ℕ → ℝ) (J : ℕ) (team : ℕ → ℕ) (k t : ℕ) : Prop :=
  held team k t + 1 ≤ team_quota w J k (t + 1) ∧
    (2 ≤ k → pair_is_late w (k - 2) (t + 1) → held team k t + 2 ≤ team_quota w J k (t + 1))

def spare (w : ℕ → ℝ) (p : ℕ) : ℝ := w (2 * p + 2) - w (2 * p + 3)

def pairs_room (w : ℕ → ℝ) (n J : ℕ) (team : ℕ → ℕ) (k t : ℕ) : Prop :=
  (k < n ∧ team_room w J team k t) ∨
    (n ≤ k ∧ held team k t + 1 ≤ 3 * spare w (k - n) / sum_to n w * ((t : ℝ) + 1))

def list_cost (v : ℕ → ℝ) (L : ℕ → Prop) (t : ℕ) : ℝ := sum_to t (fun (s : ℕ) => if L s then v s else 0)

def bag_limit (m : ℕ) (v : ℕ → ℝ) (L : ℕ → Prop) : ℝ :=
  largest m (fun (t : ℕ) => if L t then (list_cost v L (t + 1) + v t) / 2 else 0)

def divides_list (m : ℕ) (v : ℕ → ℕ → ℝ) (L : ℕ → Prop) (holder : ℕ → ℕ) (a b : ℕ) : Prop :=
  ∃ (bag : ℕ → Prop),
    (∀ (t : ℕ), t < m → (bag t ↔ L t ∧
      (list_cost (v a) bag t + v a t ≤ bag_limit m (v a) L ∨
        list_cost (v b) bag t + v b t ≤ bag_limit m (v b) L))) ∧
    list_cost (v a) bag m ≤ bag_limit m (v a) L ∧
    ∀ (t : ℕ), t < m → L t → holder t = (if bag t then a else b)

def teams_divide (n m : ℕ) (v : ℕ → ℕ → ℝ) (team holder : ℕ → ℕ) : Prop :=
  (∀ (t : ℕ), t < m → team t < 2 → holder t = team t) ∧
    (∀ (t p : ℕ), t < m → 2 * p + 2 < n → team t = n + p → holder t = 2 * p + 2) ∧
    ∀ (p : ℕ), 2 * p + 3 < n →
      divides_list m v (fun (t : ℕ) => team t = p + 2) holder (2 * p + 2) (2 * p + 3) ∨
        divides_list m v (fun (t : ℕ) => team t = p + 2) holder (2 * p + 3) (2 * p + 2)

def pairs_setup (I : Instance) (q : ℕ → ℕ) (J : ℕ) : Prop :=
  ranks I.agents I.weight q ∧
    sum_to I.chores (paired (ranked I.agents I.weight q)) ≤ pairs_edge (ranked I.agents I.weight q) J

def pairs_yields (I : Instance) (A : ℕ → ℕ) : Prop :=
  ∃ (q : ℕ → ℕ) (J : ℕ) (p : ℕ → ℕ → ℕ) (team holder : ℕ → ℕ), pairs_setup I q J ∧ ranks_chores I p ∧
    dealt (pairs_room (ranked I.agents I.weight q) I.agents J) I.chores team ∧
    teams_divide I.agents I.chores (fun (k : ℕ) => ranked I.chores (I.cost (q k)) (p (q k))) team holder ∧
    picked I (fun (t : ℕ) => q (holder t)) A
