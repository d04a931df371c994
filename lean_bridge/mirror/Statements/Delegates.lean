theorem claim_3 (X : Timeline) (g k e : ℕ) :
    true_timeline X → g < k → k < X.group_count → e < X.rounds_played → in_window X g e →
      in_window X k e → X.taker e = X.last_agent g → 2 * group_cost X g e ≤ group_cost X k e

theorem claim_4 (X : Timeline) (p i j : ℕ) :
    true_timeline X → p ≤ X.group_count → i < j → j < Finset.card (delegates X p) →
      delegate X p i < delegate X p j ∧ window_start X (delegate X p i) < window_start X (delegate X p j) ∧
      window_end X (delegate X p i) < window_end X (delegate X p j)

theorem lemma_1 (X : Timeline) (e : ℕ) :
    true_timeline X →
      (X.rounds_played = X.played_on.chores ∨ ∀ (i : ℕ), ¬ active X.played_on 3 X.taker X.rounds_played i) →
      e < X.played_on.chores → ∃ (r : ℕ), r ∈ delegates X X.group_count ∧ in_window X r e

theorem lemma_1_every_run (I : Instance) (A : ℕ → ℕ) (h : ℕ) :
    canonical I → greedy_run I 3 A h → ∃ (k : ℕ) (a : ℕ → ℕ), true_timeline (Timeline.mk I A h k a)

theorem lemma_1_example :
    ∃ (X : Timeline) (e : ℕ), true_timeline X ∧ canonical_as_printed X.played_on ∧
      X.rounds_played = X.played_on.chores ∧ X.group_count = 2 ∧ groups_in_play X 2 ∧
      delegates X 2 = Finset.range 2 ∧ e < X.rounds_played ∧ in_window X 0 e ∧ in_window X 1 e ∧
      X.taker e = X.last_agent 0

theorem claim_5 (X : Timeline) (p : ℕ) :
    true_timeline X → groups_in_play X p →
      social_cost X.played_on X.taker X.rounds_played < 3 * weight_from X.played_on (group_weight X (p - 1))

theorem beyond_windows (X : Timeline) (p : ℕ) :
    true_timeline X → groups_in_play X p →
      social_cost X.played_on X.taker X.rounds_played < 2 * weight_from X.played_on (group_weight X (p - 1))

theorem claim_6 (X : Timeline) (g j : ℕ) :
    true_timeline X → g < X.group_count → window_start X g < j → j ≤ X.played_on.chores →
      interval_cost (group_cost X g) (window_start X g) j ≤
        interval_cost (proxy_cost X.played_on (group_weight X g)) (window_start X g) j

theorem claim_7 (X : Timeline) (p r s : ℕ) :
    true_timeline X → p ≤ X.group_count → 2 ≤ Finset.card (delegates X p) →
      r = delegate X p 0 → s = delegate X p 1 →
      interval_cost (proxy_cost X.played_on (group_weight X r)) 0 (group_index X s) ≤
        floored_proxy X r (group_weight X s) 0 (group_index X s) ∧
      floored_proxy X r (group_weight X s) 0 (group_index X s) <
        3 * weight_above X.played_on (group_weight X s)

theorem claim_8_refuted :
    ¬ (∀ (X : Timeline) (p i : ℕ), true_timeline X → canonical_as_printed X.played_on →
      X.rounds_played < X.played_on.chores → groups_in_play X p → 1 ≤ i →
      i + 1 < Finset.card (delegates X p) → (∀ (j : ℕ), j < i → estimate_holds X p j) →
      estimate_holds X p i)
