(** * Algorithm 1 on canonical instances (Section 4.1) *)

From Wmms Require Export Definitions.Greedy.

(** Theorem 3, Section 4.1. On a canonical instance, however ties are broken, Algorithm 1 places every
    item and returns a 3-WMMS allocation. *)
Definition theorem_3 : Prop := forall I, canonical I -> greedy_succeeds I 3.

(** Some instance is canonical to the letter, and has a complete run in which an agent leaves. In it some
    item lies past a positive L_r. This also serves Claims 1 and 2 and our statements below. *)
Definition theorem_3_example : Prop :=
  exists I A i r, canonical_as_printed I /\ greedy_run I 3 A (chores I) /\
    (i < agents I)%nat /\ load I A i = 3 * weight I i /\
    (r < agents I)%nat /\ (0 < cheap_after I (weight I r) < chores I)%nat.

(** Claim 1, Section 4.1. An item past the first L_r costs every agent at most w_r. *)
Definition claim_1 : Prop :=
  forall I r i e, canonical I -> (r < agents I)%nat -> (i < agents I)%nat ->
  (cheap_after I (weight I r) <= e < chores I)%nat -> cost I i e <= weight I r.

(** Before Claim 1, Section 4.1. The quotient that defines L_r is a whole number. *)
Definition claim_1_whole : Prop :=
  forall I r, canonical I -> (r < agents I)%nat ->
  INR (cheap_after I (weight I r)) = weight_above I (weight I r) / weight I r.

(** Claim 2, Section 4.1. At no point of a run has an agent paid more than three times her weight. *)
Definition claim_2 : Prop :=
  forall I A h i, canonical I -> greedy_run I 3 A h -> (i < agents I)%nat ->
  load_after I A h i <= 3 * weight I i.

(** Beyond the paper: the greedy lemma. With any real threshold from 2 on, Algorithm 1 places every item of
    a canonical instance, and the items so far cost at most the weight of the agents who weigh at least the
    last cost. *)
Definition beyond_greedy : Prop :=
  forall I T, canonical I -> 2 <= T -> places_every_item I T /\ social_cost_bounded I T.

(** Beyond the paper. The greedy lemma needs only ordered costs that double and have property (P). *)
Definition beyond_greedy_general : Prop :=
  forall I T, greedy_instance I -> 2 <= T -> places_every_item I T /\ social_cost_bounded I T.

(** Beyond the paper. Canonical instances have such costs. *)
Definition beyond_greedy_canonical : Prop := forall I, canonical I -> greedy_instance I.

(** Beyond the paper. With threshold 1, a run on a canonical instance can get stuck. *)
Definition beyond_greedy_stuck_at_1 : Prop :=
  exists I A h, canonical I /\ greedy_run I 1 A h /\ (h < chores I)%nat /\ forall i, ~ active I 1 A h i.

(** Beyond the paper. Theorem 3 once more: its proof here uses the greedy lemma and Claim 2 alone. *)
Definition beyond_threshold_3 : Prop := forall I, canonical I -> greedy_succeeds I 3.

(** Beyond the paper. With threshold 2, Algorithm 1 is 2-WMMS on canonical instances. *)
Definition beyond_threshold_2 : Prop := forall I, canonical I -> greedy_succeeds I 2.

(** Beyond the paper. With any whole threshold T from 2 on it is T-WMMS, and so is each partial run. *)
Definition beyond_threshold_2_and_up : Prop :=
  forall I (T : nat), canonical I -> (2 <= T)%nat ->
  greedy_succeeds I (INR T) /\
  forall A h i, greedy_run I (INR T) A h -> (i < agents I)%nat -> load_after I A h i <= INR T * wmms I i.
