(** * Algorithm 1 (Section 4.1 of the paper)

    The exit threshold T is a parameter; the paper has T = 3. Item e is the paper's e_(e+1), and A e is
    the agent who gets it. *)

From Wmms Require Export Definitions.Basic.

(** v_i(A_i^h): what agent i has paid after h rounds. *)
Definition load_after (I : instance) (A : nat -> nat) (h i : nat) : R :=
  \sum_(e < h) (cost I i e when (A e =? i)%nat).

(** sc_h(N): what all agents have paid after h rounds. *)
Definition social_cost (I : instance) (A : nat -> nat) (h : nat) : R := \sum_(e < h) cost I (A e) e.

(** Lines 3, 6 and 7: agent i has not left, and item e costs her at most her weight. *)
Definition active (I : instance) (T : R) (A : nat -> nat) (e i : nat) : Prop :=
  (i < agents I)%nat /\ load_after I A e i < T * weight I i /\ cost I i e <= weight I i.

(** Line 4: no active agent has a smaller cost, or the same cost and a smaller weight. *)
Definition may_receive (I : instance) (T : R) (A : nat -> nat) (e i : nat) : Prop :=
  active I T A e i /\
  forall j, active I T A e j ->
    cost I i e < cost I j e \/ cost I i e = cost I j e /\ weight I i <= weight I j.

(** The first h rounds can go as A says, for some way to break the remaining ties. *)
Definition greedy_run (I : instance) (T : R) (A : nat -> nat) (h : nat) : Prop :=
  (h <= chores I)%nat /\ forall e, (e < h)%nat -> may_receive I T A e (A e).

(** However ties have been broken, the next item has a receiver. So there is a complete run. *)
Definition places_every_item (I : instance) (T : R) : Prop :=
  (forall A h, greedy_run I T A h -> (h < chores I)%nat -> exists i, may_receive I T A h i) /\
  exists A, greedy_run I T A (chores I).

(** With threshold T the algorithm places every item, and whatever it returns is T-WMMS. *)
Definition greedy_succeeds (I : instance) (T : R) : Prop :=
  places_every_item I T /\ forall A, greedy_run I T A (chores I) -> fair I T A.

(** ** Sums of weights *)

(** The weight of the agents who weigh x or more. For x = w_r, this is W_1 + … + W_r. *)
Definition weight_from (I : instance) (x : R) : R :=
  \sum_(i < agents I) (weight I i when Rle_dec x (weight I i)).

(** The weight of the agents who weigh more than x. For x = w_r, this is W_1 + … + W_(r-1). *)
Definition weight_above (I : instance) (x : R) : R :=
  \sum_(i < agents I) (weight I i when Rlt_dec x (weight I i)).

(** L_r, for x = w_r. The floor changes nothing, by [claim_1_whole]. *)
Definition cheap_after (I : instance) (x : R) : nat := Z.to_nat (Int_part (weight_above I x / x)).

(** ** Beyond the paper *)

(** All that the greedy lemma needs. The weights are arbitrary. Of two costs of one item, a larger is at
    least twice a smaller, as when all are 0 or on one grid g·2^p. The last field is property (P). *)
Record greedy_instance (I : instance) : Prop := {
  greedy_valid : valid I;
  greedy_ordered : identically_ordered I;
  costs_double : forall i j e, (i < agents I)%nat -> (j < agents I)%nat -> (e < chores I)%nat ->
    cost I i e < cost I j e -> 2 * cost I i e <= cost I j e;
  prefixes_fit : forall i e, (i < agents I)%nat -> (e < chores I)%nat ->
    \sum_(f < S e) cost I i f <= weight_from I (cost I i e);
}.

(** In every run, the items up to e cost their receivers at most W(c), where c is what e cost. *)
Definition social_cost_bounded (I : instance) (T : R) : Prop :=
  forall A h e, greedy_run I T A h -> (e < h)%nat -> social_cost I A (S e) <= weight_from I (cost I (A e) e).
