(** * The best ratio for two agents (Section 6) *)

From Wmms Require Export Definitions.TwoAgents.

(** Theorem 6: for α ≥ 1, the worst case over Σ(α) of the best ratio is f(α). Each instance has an
    f(α)-WMMS allocation, and some instance, with weights that add up to 1, has no better one. *)
Definition theorem_6 : Prop :=
  forall alpha, 1 <= alpha ->
  (forall I, pair_with_ratio alpha I -> admits I (curve alpha)) /\
  (exists I, pair_with_ratio alpha I /\ total_weight I = 1 /\
     forall rho, admits I rho -> curve alpha <= rho).

(** Section 6, first paragraph: f is 1 at equal weights, and is largest at α = √3 + 1, where it is
    (√3 + 1) / 2. *)
Definition theorem_6_peak : Prop :=
  curve 1 = 1 /\ curve (sqrt 3 + 1) = (sqrt 3 + 1) / 2 /\
  forall alpha, 1 <= alpha -> curve alpha <= (sqrt 3 + 1) / 2.

(** Σ(2) holds an instance whose best ratio is exactly f(2) = 5/4. This is also the example for Corollary 1
    and for Lemmas 3 and 4. *)
Definition theorem_6_example : Prop :=
  curve 2 = 5 / 4 /\
  exists I, pair_with_ratio 2 I /\ forall rho, admits I rho <-> 5 / 4 <= rho.

(** Corollary 1: for any two unequal weights there are costs for which no allocation is WMMS. *)
Definition corollary_1 : Prop :=
  forall w1 w2, 0 < w2 < w1 -> exists I,
  valid I /\ agents I = 2%nat /\ weight I 0 = w1 /\ weight I 1 = w2 /\ ~ admits I 1.

(** Lemma 3: for α ≥ 1, some instance in Σ(α) puts an agent at f(α) times her share or more, in every
    allocation. Its weights add up to 1, and its shares are positive. *)
Definition lemma_3 : Prop :=
  forall alpha, 1 <= alpha -> exists I,
  pair_with_ratio alpha I /\ total_weight I = 1 /\ 0 < wmms I 0 /\ 0 < wmms I 1 /\
  forall A, allocation I A -> curve alpha <= pair_ratio I A.

(** The proof of Lemma 3: I_1 and I_2 are such instances, at any scale, and their shares are the weights. *)
Definition lemma_3_tables : Prop :=
  forall w1 w2, 0 < w2 <= w1 -> let I := hard_pair w1 w2 in
  pair_with_ratio (w1 / w2) I /\ wmms I 0 = w1 /\ wmms I 1 = w2 /\
  forall A, allocation I A -> curve (w1 / w2) <= pair_ratio I A.

(** Lemma 4: for α ≥ 1, each instance in Σ(α) has an f(α)-WMMS allocation. The paper divides by the shares;
    this form also binds an agent whose share is 0. *)
Definition lemma_4 : Prop :=
  forall alpha I, 1 <= alpha -> pair_with_ratio alpha I -> admits I (curve alpha).

(** Appendix D.1: one of Table 9's eight candidates is such an allocation, whichever WMMS-defining
    partitions B of a_1 and C of a_2 they are built from. *)
Definition lemma_4_candidates : Prop :=
  forall alpha I B C, 1 <= alpha -> pair_with_ratio alpha I ->
  defines_share I 0 B -> defines_share I 1 C ->
  exists row, In row candidate_rows /\ fair I (curve alpha) (candidate_allocation B C row).

(** Such partitions exist, for each agent of each instance. *)
Definition lemma_4_example : Prop :=
  forall I i, valid I -> (i < agents I)%nat -> exists P, defines_share I i P.
