(** * Example 1 (Section 2.1) and the lower bound for each number of agents (Section 5.2) *)

From Wmms Require Export Definitions.FewAgents.

(** Example 1, where we take "sufficiently small" to be ε < 1/3. In the left profile the shares are the
    weights, and the one WMMS allocation gives e_1 to a_1 and e_2 to a_2. In the right one they are 1 and
    ε/(1 − ε), and the one WMMS allocation gives both chores to a_1. The remarks on APS, CS, EF1 and PROP1
    are not stated. *)
Definition example_1 : Prop :=
  forall eps, 0 < eps < 1 / 3 ->
  (valid (left_profile eps) /\
   wmms (left_profile eps) 0 = 1 - eps /\ wmms (left_profile eps) 1 = eps /\
   forall A, fair (left_profile eps) 1 A <-> (A 0 = 0 /\ A 1 = 1)%nat) /\
  (valid (right_profile eps) /\
   wmms (right_profile eps) 0 = 1 /\ wmms (right_profile eps) 1 = eps / (1 - eps) /\
   forall A, fair (right_profile eps) 1 A <-> (A 0 = 0 /\ A 1 = 0)%nat).

(** Example 1, as ε tends to 0: whatever α is, once ε is small enough each α-WMMS allocation of the right
    profile gives both chores to a_1. *)
Definition example_1_any_ratio : Prop :=
  forall alpha, 1 <= alpha -> exists small, 0 < small /\
  forall eps A, 0 < eps < small -> fair (right_profile eps) alpha A -> (A 0 = 0 /\ A 1 = 0)%nat.

(** At ε = 1/4, the second share in the right profile is 1/3, and so exceeds the weight. *)
Definition example_1_example : Prop := 0 < 1 / 4 < 1 / 3 /\ wmms (right_profile (1 / 4)) 1 = 1 / 3.

(** Theorem 5: for each n ≥ 2, some instance with n agents has no β-WMMS allocation for any β below
    (n + √(5n² − 4n)) / 2n. Its weights descend and add up to 1, as Section 2.1 asks. *)
Definition theorem_5 : Prop :=
  forall n, (2 <= n)%nat -> exists I,
  valid I /\ agents I = n /\ weights_descend I /\ total_weight I = 1 /\
  forall beta, admits I beta -> n_agents_bound n <= beta.

(** Appendix C.2: Table 7 is such an instance. Each agent's costs add up to 1, and her share is her weight. *)
Definition theorem_5_table : Prop :=
  forall n, (2 <= n)%nat -> let I := n_agents_instance n in
  valid I /\ weights_descend I /\ total_weight I = 1 /\
  (forall i, (i < n)%nat -> total_cost I i = 1 /\ wmms I i = weight I i) /\
  forall beta, admits I beta -> n_agents_bound n <= beta.

(** Section 5.2, after Theorem 5: the bound for two, three and four agents. It lies within 1/n below the
    golden ratio, and so tends to it. *)
Definition theorem_5_values : Prop :=
  n_agents_bound 2 = (sqrt 3 + 1) / 2 /\
  1457 / 1000 < n_agents_bound 3 < 1458 / 1000 /\
  n_agents_bound 4 = 3 / 2 /\
  forall n, (2 <= n)%nat -> 0 < (sqrt 5 + 1) / 2 - n_agents_bound n < 1 / INR n.

(** Some instance with four agents has no allocation better than 3/2. *)
Definition theorem_5_example : Prop :=
  exists I, valid I /\ agents I = 4%nat /\ forall beta, admits I beta -> 3 / 2 <= beta.
