def last_above (f : ℕ → ℝ) (x : ℝ) : ℕ → ℕ
  | 0 => 0
  | k + 1 => if x < f k then k + 1 else last_above f x k

def interval_cost (v : ℕ → ℝ) (a b : ℕ) : ℝ := ∑ e ∈ Finset.range b, (if a ≤ e then v e else 0)

structure Timeline where
  played_on : Instance
  taker : ℕ → ℕ
  rounds_played : ℕ
  group_count : ℕ
  last_agent : ℕ → ℕ

def group_weight (X : Timeline) (g : ℕ) : ℝ := X.played_on.weight (X.last_agent g)

def exit_round (X : Timeline) (i : ℕ) : ℕ :=
  last_above (fun (h : ℕ) => 3 * X.played_on.weight i - load_after X.played_on X.taker h i) 0
    (X.rounds_played + 1)

def true_timeline (X : Timeline) : Prop :=
  canonical X.played_on ∧ greedy_run X.played_on 3 X.taker X.rounds_played ∧
    (∀ (g : ℕ), g < X.group_count → X.last_agent g < X.played_on.agents) ∧
    (∀ (g k : ℕ), g < k → k < X.group_count → group_weight X k < group_weight X g) ∧
    ∀ (i : ℕ), i < X.played_on.agents → ∃ (g : ℕ), g < X.group_count ∧
      X.played_on.weight i = group_weight X g ∧ exit_round X i ≤ exit_round X (X.last_agent g)

def group_cost (X : Timeline) (g e : ℕ) : ℝ := X.played_on.cost (X.last_agent g) e

def group_index (X : Timeline) (g : ℕ) : ℕ := cheap_after X.played_on (group_weight X g)

def window_start (X : Timeline) (g : ℕ) : ℕ :=
  last_above (group_cost X g) (group_weight X g) X.played_on.chores

def window_end (X : Timeline) (g : ℕ) : ℕ := exit_round X (X.last_agent g)

def in_window (X : Timeline) (g e : ℕ) : Prop := window_start X g ≤ e ∧ e < window_end X g

/-- Group i joins if she outlasts all who are chosen. Whoever starts no earlier than she does is then dropped. -/
def next_delegates (d f : ℕ → ℕ) (chosen : Finset ℕ) (i : ℕ) : Finset ℕ :=
  if (∀ (j : ℕ), j ∈ chosen → f j < f i) then insert i (Finset.filter (fun (g : ℕ) => d g < d i) chosen)
  else chosen

def choose_delegates (d f : ℕ → ℕ) : ℕ → Finset ℕ
  | 0 => ∅
  | i + 1 => next_delegates d f (choose_delegates d f i) i

def delegates (X : Timeline) (p : ℕ) : Finset ℕ := choose_delegates (window_start X) (window_end X) p

def delegate (X : Timeline) (p i : ℕ) : ℕ := Nat.nth (fun (g : ℕ) => g ∈ delegates X p) i

def groups_in_play (X : Timeline) (p : ℕ) : Prop :=
  p ≤ X.group_count ∧ ∀ (g : ℕ), g < X.group_count → (g < p ↔ group_index X g ≤ X.rounds_played)

def proxy_cost (I : Instance) (x : ℝ) (e : ℕ) : ℝ :=
  if e < cheap_after I x then x
  else if last_above I.weight x I.agents + (e - cheap_after I x) < I.agents
    then I.weight (last_above I.weight x I.agents + (e - cheap_after I x))
    else 0

def floored_proxy (X : Timeline) (g : ℕ) (u : ℝ) (a b : ℕ) : ℝ :=
  interval_cost (fun (e : ℕ) => max (proxy_cost X.played_on (group_weight X g) e) u) a b

def late_cost (X : Timeline) (r s : ℕ) : ℝ :=
  ∑ i ∈ Finset.range X.played_on.agents,
    (if group_weight X s < X.played_on.weight i ∧ X.played_on.weight i ≤ group_weight X r
      then 3 * X.played_on.weight i - load_after X.played_on X.taker (window_start X s) i
      else 0)

def proxy_estimate (X : Timeline) (p i : ℕ) (u : ℝ) : ℝ :=
  (∑ j ∈ Finset.range i,
    (floored_proxy X (delegate X p j) u (window_start X (delegate X p j))
      (window_start X (delegate X p (j + 1))) - late_cost X (delegate X p j) (delegate X p (j + 1)))) +
    floored_proxy X (delegate X p i) u (window_start X (delegate X p i))
      (group_index X (delegate X p (i + 1)))

def estimate_holds (X : Timeline) (p i : ℕ) : Prop :=
  proxy_estimate X p i 0 ≤ proxy_estimate X p i (group_weight X (delegate X p (i + 1))) ∧
    proxy_estimate X p i (group_weight X (delegate X p (i + 1))) <
      3 * weight_above X.played_on (group_weight X (delegate X p (i + 1)))
