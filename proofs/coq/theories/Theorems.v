(** * The theorems

    Each holds for any number of agents and chores. To judge what they say, read this file and
    Definitions.v; Coq checks the rest. Examples.v shows that their hypotheses can be met.

    They are over integers, which covers rational instances by scaling. Agents and chores are
    numbered from 0. "The paper" is Li, Wang and Xing, Constant Weighted Maximin Share
    Approximations for Chores. *)

From Wmms Require Import Definitions Canonical PickingFair.

(** ** The paper's statements *)

(** Claim 1: an item past position L_r costs every agent at most w_r. Item t is at position
    t + 1, and L_r·w_r is the total weight of the agents heavier than w_r. *)
Theorem claim_1 : forall weights costs,
  canonical weights costs ->
  forall r i t, (r < length weights)%nat -> (i < length weights)%nat -> (t < chore_count costs)%nat ->
  weight_from weights (weight weights r + 1) < Z.of_nat (t + 1) * weight weights r ->
  cost costs i t <= weight weights r.
Proof. intros weights costs Hcanonical r i t _. rewrite Nat.add_1_r. now apply cheap_after. Qed.

(** Claim 2: no load ever exceeds 3·w_i, however ties are broken. *)
Theorem claim_2 : forall weights costs,
  canonical weights costs ->
  forall owners, partial_run 3 weights costs owners ->
  forall i, (i < length weights)%nat -> load costs owners i <= 3 * weight weights i.
Proof. intros weights costs Hcanonical owners. now apply load_within. Qed.

(** Theorem 3: on a canonical instance, Algorithm 1 places every item, and is 3-WMMS. *)
Theorem theorem_3 : forall weights costs,
  canonical weights costs ->
  exists owners,
    greedy 3 weights costs = Placed owners /\
    complete weights costs owners /\
    (forall i, (i < length weights)%nat -> load costs owners i <= 3 * weight weights i) /\
    wmms_fair weights costs 3 owners.
Proof. intros weights costs Hcanonical. now apply greedy_fair. Qed.

(** The same however ties are broken, as the paper allows, and for any threshold from 2 up:
    the allocation so far is within the bound, and the next item has a receiver. *)
Theorem theorem_3_any_ties : forall T weights costs,
  2 <= T -> canonical weights costs ->
  forall owners, partial_run T weights costs owners ->
    wmms_fair weights costs T owners /\
    ((length owners < chore_count costs)%nat -> exists i, may_receive T weights costs owners i).
Proof. intros T weights costs HT Hcanonical owners. now apply any_run_fair. Qed.

(** ** Beyond the paper *)

(** With exit threshold 2, the same algorithm is 2-WMMS. *)
Theorem greedy_two : forall weights costs,
  canonical weights costs ->
  exists owners,
    greedy 2 weights costs = Placed owners /\
    complete weights costs owners /\
    (forall i, (i < length weights)%nat -> load costs owners i <= 2 * weight weights i) /\
    wmms_fair weights costs 2 owners.
Proof. intros weights costs Hcanonical. now apply greedy_fair. Qed.

(** For T ≥ 2 every item is placed, and S(t) ≤ W(c(t)). This needs only costs on a grid that
    satisfy (P), and [canonical_on_grid] says that a canonical instance has them. *)
Theorem greedy_lemma : forall T g weights costs,
  2 <= T -> grid_instance weights costs g ->
  exists owners,
    greedy T weights costs = Placed owners /\
    complete weights costs owners /\
    forall t, (t < chore_count costs)%nat ->
      paid costs owners (S t) <= weight_from weights (cost costs (owner owners t) t).
Proof. exact greedy_bound. Qed.

Theorem canonical_on_grid : forall weights costs,
  canonical weights costs -> grid_instance weights costs (weight weights 0).
Proof. exact canonical_is_grid. Qed.

(** On any instance, the picking sequence allocates every chore, and is 4-WMMS. *)
Theorem picking_four : forall weights costs,
  instance weights costs ->
  exists owners,
    picking weights costs = Some owners /\
    complete weights costs owners /\
    wmms_fair weights costs 4 owners.
Proof. exact picking_fair. Qed.

(** Each of these prints "Closed under the global context": it rests on no axiom. *)
Print Assumptions claim_1.
Print Assumptions claim_2.
Print Assumptions theorem_3.
Print Assumptions theorem_3_any_ties.
Print Assumptions greedy_two.
Print Assumptions greedy_lemma.
Print Assumptions canonical_on_grid.
Print Assumptions picking_four.
