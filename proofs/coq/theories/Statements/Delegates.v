(** * The paper's analysis of Algorithm 1 (Sections 4.1 and 4.2)

    Section 4.2 argues about a run that fails at some item, and none does. So its claims are stated for the
    rounds before any item of a real run. *)

From Wmms Require Export Definitions.Delegates.

(** Claim 3, Section 4.1. If the heavier of two last agents gets an item that lies in both their windows,
    it costs the lighter at least twice as much. *)
Definition claim_3 : Prop :=
  forall X g g' e, true_timeline X -> (g < g' < group_count X)%nat -> (e < rounds_played X)%nat ->
  in_window X g e -> in_window X g' e -> taker X e = last_agent X g ->
  2 * group_cost X g e <= group_cost X g' e.

(** Claim 4, Section 4.1. The delegates are listed in the order of their groups, and their windows open and
    close strictly in that order. *)
Definition claim_4 : Prop :=
  forall X p i j, true_timeline X -> (p <= group_count X)%nat -> (i < j < length (delegates X p))%nat ->
  let r := delegate X p in
  (r i < r j /\ window_start X (r i) < window_start X (r j) /\ window_end X (r i) < window_end X (r j))%nat.

(** Lemma 1, Section 4.1. Once the algorithm has stopped, whether it finished or found nobody active, every
    item lies in the life window of some delegate. The paper writes an equality: the window of an agent who
    never leaves is read as cut off at m. *)
Definition lemma_1 : Prop :=
  forall X, true_timeline X ->
  rounds_played X = chores (played_on X) \/
    (forall i, ~ active (played_on X) 3 (taker X) (rounds_played X) i) ->
  forall e, (e < chores (played_on X))%nat -> exists r, In r (delegates X (group_count X)) /\ in_window X r e.

(** Section 4.1, before Claim 3. Every run, whole or partial, has groups and last agents. So the statements
    about timelines leave no run out. *)
Definition lemma_1_every_run : Prop :=
  forall I A h, canonical I -> greedy_run I 3 A h -> exists k a, true_timeline (Build_timeline I A h k a).

(** Some complete run on an instance that is canonical to the letter has two groups, both in play and both
    delegates, and the first takes an item in both windows. This serves Claims 3 to 7 too. *)
Definition lemma_1_example : Prop :=
  exists X e, true_timeline X /\ canonical_as_printed (played_on X) /\
    rounds_played X = chores (played_on X) /\ group_count X = 2%nat /\ groups_in_play X 2 /\
    delegates X 2 = [0; 1]%nat /\
    (e < rounds_played X)%nat /\ in_window X 0 e /\ in_window X 1 e /\ taker X e = last_agent X 0.

(** Claim 5, Section 4.2. The agents have paid less than three times the weight of the groups in play. *)
Definition claim_5 : Prop :=
  forall X p, true_timeline X -> groups_in_play X p ->
  social_cost (played_on X) (taker X) (rounds_played X)
  < 3 * weight_from (played_on X) (group_weight X (p - 1)).

(** Beyond the paper. They have paid less than twice that weight. *)
Definition beyond_windows : Prop :=
  forall X p, true_timeline X -> groups_in_play X p ->
  social_cost (played_on X) (taker X) (rounds_played X)
  < 2 * weight_from (played_on X) (group_weight X (p - 1)).

(** Beyond the paper. Lemma 1 once more: its proof here uses the greedy lemma, and no proxy costs. *)
Definition beyond_windows_cover : Prop := lemma_1.

(** Claim 6, Section 4.2. From the start of her window up to any item, a last agent's costs add up to at
    most her proxy costs. *)
Definition claim_6 : Prop :=
  forall X g j, true_timeline X -> (g < group_count X)%nat ->
  (window_start X g < j <= chores (played_on X))%nat ->
  interval_cost (group_cost X g) (window_start X g) j
  <= interval_cost (proxy_cost (played_on X) (group_weight X g)) (window_start X g) j.

(** Claim 7, Section 4.2. The first delegate's proxy cost for the first L_(r_2) items is at most the same
    floored at w_(r_2), and that is below three times the weight of the groups before r_2. *)
Definition claim_7 : Prop :=
  forall X p, true_timeline X -> (p <= group_count X)%nat -> (2 <= length (delegates X p))%nat ->
  let first := delegate X p 0 in
  let second := delegate X p 1 in
  interval_cost (proxy_cost (played_on X) (group_weight X first)) 0 (group_index X second)
  <= floored_proxy X first (group_weight X second) 0 (group_index X second)
  < 3 * weight_above (played_on X) (group_weight X second).

(** Claim 8, Section 4.2. If inequality (2) holds for every earlier delegate, it holds for the next one, as
    long as another follows her. Stated for real runs, this is false: the audit has one on which it fails.
    Two hypotheses keep that run within the paper's setting: no cost is 0, and an item is still to come. *)
Definition claim_8 : Prop :=
  forall X p i, true_timeline X -> canonical_as_printed (played_on X) ->
  (rounds_played X < chores (played_on X))%nat -> groups_in_play X p ->
  (1 <= i)%nat -> (S i < length (delegates X p))%nat ->
  (forall j, (j < i)%nat -> estimate_holds X p j) -> estimate_holds X p i.
