(** * No ratio below 2 (Section 5.1 and Appendix C.1)

    The paper takes k > 4/ε², so k ≥ 5. What does not mention ε is stated for smaller k too. *)

From Wmms Require Export Definitions.LowerBound.

(** Theorem 4: for each ε between 0 and 1, some instance has no (2 - ε)-WMMS allocation, let alone a
    better one. *)
Definition theorem_4 : Prop :=
  forall eps, 0 < eps < 1 -> exists I, valid I /\ ~ admits I (2 - eps).

(** Theorem 4, the construction in Section 5.1: the paper's own instance is one, for every k > 4/ε². *)
Definition theorem_4_instance : Prop :=
  forall eps k, 0 < eps < 1 -> 4 / eps ^ 2 < INR k ->
  valid (hard_instance k) /\ ~ admits (hard_instance k) (2 - eps).

(** Theorem 4, the bound that ends Appendix C.1: a fractional allocation that obeys Observation 1 has a
    ratio above 2 - 4/Δ - 1/(k - 2). *)
Definition theorem_4_fractional : Prop :=
  forall k alpha X, (3 <= k)%nat -> fractionally_fair (hard_instance k) alpha X -> respects_B k X ->
  2 - 4 / 2 ^ k - 1 / (INR k - 2) < alpha.

(** Every ε has such a k. [claim_13_example] has a fractional allocation for [theorem_4_fractional]. *)
Definition theorem_4_example : Prop := forall eps, 0 < eps < 1 -> exists k, 4 / eps ^ 2 < INR k.

(** Lemma 2 (Section 5.1): in that instance, each agent's share is her weight. *)
Definition lemma_2 : Prop :=
  forall k a, (2 <= k)%nat -> (a < agents (hard_instance k))%nat ->
  wmms (hard_instance k) a = hard_w k (hard_group k a).

(** Lemma 2, the construction before it: the instance is valid, B_i has room for all earlier chores, so
    that T_i exists, and M²_i has n_i chores. *)
Definition lemma_2_construction : Prop :=
  forall k, (2 <= k)%nat -> valid (hard_instance k) /\ forall i, (1 <= i <= k)%nat ->
  (hard_earlier k i <= hard_n k i / 2)%nat /\
  \sum_(e < chores (hard_instance k)) (1 when in_M2 k i e) = INR (hard_n k i).

(** Every group has an agent. *)
Definition lemma_2_example : Prop :=
  forall k i, (1 <= i <= k)%nat -> exists a, (a < agents (hard_instance k))%nat /\ hard_group k a = i.

(** Observation 1 (Appendix C.1): at a ratio below 2, all of B_(i+1) goes to G_1, …, G_i. The paper assumes
    a ratio below 2 - ε, which no allocation has. *)
Definition observation_1 : Prop :=
  forall k alpha A i e, (2 <= k)%nat -> alpha < 2 -> fair (hard_instance k) alpha A ->
  (1 <= i < k)%nat -> in_B k (S i) e = true -> (1 <= hard_group k (A e) <= i)%nat.

(** Observation 1, the paragraph after it: read as a fractional allocation, A keeps its ratio and obeys
    the observation. *)
Definition observation_1_fractional : Prop :=
  forall k alpha A, (2 <= k)%nat -> alpha < 2 -> fair (hard_instance k) alpha A ->
  fractionally_fair (hard_instance k) alpha (as_fractional A) /\ respects_B k (as_fractional A).

(** Some allocation has a ratio below 2. *)
Definition observation_1_example : Prop := admits (hard_instance 2) (5 / 4).

(** Property 1 (Appendix C.1): an agent outside G_i can hand any of her part of a chore of T'_i to any agent
    of G_i, and no cost rises. *)
Definition property_1 : Prop :=
  forall k X i a b e x, let I := hard_instance k in
  (2 <= k)%nat -> fractional_allocation I X -> (a < agents I)%nat -> (b < agents I)%nat ->
  hard_group k a <> i -> hard_group k b = i -> in_T' k i e = true -> 0 <= x <= X a e ->
  no_worse k X (handed_over X e x a b).

(** Agent 0, of G_1, can hold a chore of T'_2, and agent 1 is in G_2. *)
Definition property_1_example : Prop :=
  exists X e, fractional_allocation (hard_instance 3) X /\
  hard_group 3 0 = 1%nat /\ hard_group 3 1 = 2%nat /\ in_T' 3 2 e = true /\ 0 < X 0%nat e.

(** Property 2 (Appendix C.1): an agent of G_i can trade a chore beyond M_(i+1) for a chore of M²_(i+1) with
    an agent of G_(i+1), until one of the two parts is used up, and no cost rises. *)
Definition property_2 : Prop :=
  forall k X i a b e e', let I := hard_instance k in
  (2 <= k)%nat -> fractional_allocation I X -> (a < agents I)%nat -> (b < agents I)%nat ->
  hard_group k a = i -> hard_group k b = S i ->
  (e < chores I)%nat -> (S i < hard_level k e)%nat -> in_M2 k (S i) e' = true ->
  let Y := traded I X a e b e' in no_worse k X Y /\ (Y a e = 0 \/ Y b e' = 0).

(** Agents 0 and 1 can have something to trade. Such an X also lacks the shape of Observation 2. *)
Definition property_2_example : Prop :=
  exists X e e', fractional_allocation (hard_instance 3) X /\
  hard_group 3 0 = 1%nat /\ hard_group 3 1 = 2%nat /\
  (e < chores (hard_instance 3))%nat /\ hard_level 3 e = 3%nat /\ in_M2 3 2 e' = true /\
  0 < X 0%nat e /\ 0 < X 1%nat e'.

(** Observation 2 (Appendix C.1), with "without loss of generality" spelt out: each fractional allocation
    can be replaced by one in which, for all i at once, only G_i holds any of T'_i, and G_i holds nothing
    beyond M_(i+1) if G_(i+1) holds any of M²_(i+1). [property_2_example] has one that must be replaced. *)
Definition observation_2 : Prop :=
  forall k X, let I := hard_instance k in
  (2 <= k)%nat -> fractional_allocation I X -> exists Y, no_worse k X Y /\
  (forall i a e, (1 <= i <= k)%nat -> (a < agents I)%nat -> in_T' k i e = true ->
    hard_group k a <> i -> Y a e = 0) /\
  (forall i a b e e', (a < agents I)%nat -> (b < agents I)%nat ->
    hard_group k a = i -> hard_group k b = S i ->
    (e < chores I)%nat -> (S i < hard_level k e)%nat -> in_M2 k (S i) e' = true ->
    0 < Y b e' -> Y a e = 0).

(** Claim 13 (Appendix C.1): every β_i is below 1. The paper assumes a ratio below 2 - ε, which nothing has;
    here it is at most 2 - 4/Δ. Of the two observations, only the first is assumed. *)
Definition claim_13 : Prop :=
  forall k X i, (2 <= k)%nat -> fractionally_fair (hard_instance k) (2 - 4 / 2 ^ k) X -> respects_B k X ->
  (1 <= i < k)%nat -> hard_beta k X i < 1.

(** Claim 13, the last line of its proof: the paper's assumption implies the one above. *)
Definition claim_13_assumption : Prop :=
  forall eps k, 0 < eps < 1 -> 4 / eps ^ 2 < INR k -> (5 <= k)%nat /\ 2 - eps < 2 - 4 / 2 ^ k.

(** For every k from 3 on, some fractional allocation meets the assumptions of [claim_13]. *)
Definition claim_13_example : Prop :=
  forall k, (3 <= k)%nat -> exists X, fractionally_fair (hard_instance k) (2 - 4 / 2 ^ k) X /\ respects_B k X.
