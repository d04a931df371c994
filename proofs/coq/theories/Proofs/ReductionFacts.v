(** * What the steps of the reduction share: even partitions, and added chores *)

From Wmms Require Export Proofs.Ranking Statements.Reduction.

(** Every bundle j of B costs agent i exactly r·w_j. *)
Definition even (I : instance) (i : nat) (B : nat -> nat) (r : R) : Prop :=
  allocation I B /\ forall j, (j < agents I)%nat -> bundle_cost I i B j = r * weight I j.

(** Property (1) of Appendix A.1, with the weights in order. *)
Definition weights_rounded (I : instance) : Prop :=
  weights_descend I /\ forall i, (i < agents I)%nat -> halved I (weight I i).

(** Properties (1) to (3). *)
Record balanced (I : instance) : Prop := {
  balanced_valid : valid I;
  balanced_weights : weights_rounded I;
  balanced_total : total_weight I = 1;
  balanced_even : forall i, (i < agents I)%nat -> exists B, even I i B 1;
}.

Section Partitions.
  Variables (I : instance) (i : nat).
  Hypotheses (Hvalid : valid I) (Hi : (i < agents I)%nat).
  Let Hweight := weight_positive I Hvalid i Hi.

  Lemma share_ratio : wmms I i / weight I i * weight I i = wmms I i.
  Proof. field. apply Rgt_not_eq, Hweight. Qed.

  Lemma share_ratio_nonneg : 0 <= wmms I i / weight I i.
  Proof. apply le_div_iff; [exact Hweight|]. rewrite Rmult_0_l. now apply wmms_nonneg. Qed.

  Lemma defines_share_fits B j : defines_share I i B -> (j < agents I)%nat ->
    bundle_cost I i B j <= wmms I i / weight I i * weight I j.
  Proof. intros [_ Hfits] Hj. apply div_le_iff; [apply Hvalid|apply Hfits]; exact Hj. Qed.

  Lemma defines_share_exists : exists B, defines_share I i B.
  Proof.
    destruct (defining_partition I i Hvalid Hi) as (B & HB & Hfits). exists B. split; [exact HB|].
    intros j Hj. apply div_le_iff; [apply Hvalid|apply Hfits]; exact Hj.
  Qed.

  Lemma even_total B r : even I i B r -> total_cost I i = r * total_weight I.
  Proof.
    intros [HB Heven]. unfold total_cost, total_weight.
    rewrite <- (bundles_add_up I B _ HB), <- sum_scale. now apply sum_ext.
  Qed.

  Lemma even_share B r : even I i B r -> wmms I i = r * weight I i.
  Proof.
    intros Heven. apply Rle_antisym.
    - apply (wmms_le I i Hvalid Hi B); [apply Heven|]. intros j Hj. now apply Req_le, Heven.
    - pose proof (total_cost_le I i Hvalid Hi) as Htotal. rewrite (even_total B r Heven) in Htotal.
      apply le_div_iff; [exact Hweight|]. exact (Rmult_le_reg_r _ _ _ (total_weight_positive I Hvalid) Htotal).
  Qed.

  (** If one partition is even, so is each that defines the share: no bundle has slack to give. *)
  Lemma defining_is_even B C r : even I i B r -> defines_share I i C -> even I i C r.
  Proof.
    intros Heven HC. split; [apply HC|]. set (slack j := r * weight I j - bundle_cost I i C j).
    assert (Hslack : forall j, (j < agents I)%nat -> 0 <= slack j).
    { intros j Hj%(defines_share_fits C j HC). rewrite (even_share B r Heven) in Hj. unfold slack.
      replace (r * weight I i / weight I i) with r in Hj by (field; apply Rgt_not_eq, Hweight). lra. }
    assert (Hnone : sum (agents I) slack = 0).
    { unfold slack, bundle_cost. rewrite sum_sub, sum_scale, bundles_add_up by apply HC.
      apply Rminus_diag_eq. symmetry. exact (even_total B r Heven). }
    intros j Hj. pose proof (sum_term_le _ _ j Hslack Hj). specialize (Hslack j Hj). unfold slack in *. lra.
  Qed.
End Partitions.

(** ** Added chores *)

Lemma with_chores_valid I v k extra : valid I ->
  (forall i e, (i < agents I)%nat -> (e < chores I)%nat -> 0 <= v i e) ->
  (forall i t, (i < agents I)%nat -> (t < k)%nat -> 0 <= extra i t) -> valid (with_chores I v k extra).
Proof.
  intros Hvalid Hv Hextra. split; [apply Hvalid..|]. cbn [with_chores agents chores cost]. intros i e Hi He.
  destruct (Nat.ltb_spec e (chores I)); [apply Hv|apply Hextra]; lia.
Qed.

Lemma with_chores_allocation I v k extra A : allocation (with_chores I v k extra) A -> allocation I A.
Proof. intros HA e He. apply HA. cbn. lia. Qed.

(** Taking the added chores out makes no bundle dearer. *)
Lemma with_chores_load I v k extra A i : valid (with_chores I v k extra) -> (i < agents I)%nat ->
  \sum_(e < chores I) (v i e when (A e =? i)%nat) <= load (with_chores I v k extra) A i.
Proof.
  intros Hvalid Hi. eapply Rle_trans; [|apply (sum_prefix_le _ (chores I)); [|cbn; lia]].
  - apply sum_le. intros e He. cbn [with_chores cost]. by_cases.
  - intros e He. destruct (A e =? i)%nat; [now apply Hvalid|lra].
Qed.

(** B on the old chores, and C on the added ones. *)
Definition joined (I : instance) (B C : nat -> nat) (e : nat) : nat :=
  if (e <? chores I)%nat then B e else C (e - chores I)%nat.

Lemma joined_old I B C e : (e < chores I)%nat -> joined I B C e = B e.
Proof. unfold joined. intros He. by_cases. Qed.

Lemma joined_allocation I v k extra B C : allocation I B -> (forall t, (C t < agents I)%nat) ->
  allocation (with_chores I v k extra) (joined I B C).
Proof. intros HB HC e _. unfold joined. destruct (Nat.ltb_spec e (chores I)); [now apply HB|apply HC]. Qed.

Lemma joined_cost I v k extra B C i j :
  bundle_cost (with_chores I v k extra) i (joined I B C) j =
  \sum_(e < chores I) (v i e when (B e =? j)%nat) + \sum_(t < k) (extra i t when (C t =? j)%nat).
Proof.
  unfold bundle_cost, joined. cbn [with_chores chores cost]. rewrite sum_split.
  f_equal; apply sum_ext; intros e He.
  - now rewrite (proj2 (Nat.ltb_lt _ _) He).
  - rewrite (proj2 (Nat.ltb_ge _ _)) by lia. now replace (chores I + e - chores I)%nat with e by lia.
Qed.

(** The number i·n + j stands for agent i's bundle j. *)
Lemma cell_parts n i j : (j < n)%nat -> ((i * n + j) / n = i /\ (i * n + j) mod n = j)%nat.
Proof. intros Hj. split; symmetry; [apply (Nat.div_unique _ _ _ j)|apply (Nat.mod_unique _ _ i)]; lia. Qed.

Lemma cell_when n i j c (x : R) : (j < n)%nat ->
  ((x when (c / n =? i)%nat) when (c mod n =? j)%nat) = (x when (i * n + j =? c)%nat).
Proof.
  intros Hj. destruct (Nat.eqb_spec (i * n + j) c) as [<-|Hother].
  - destruct (cell_parts n i j Hj) as [-> ->]. now rewrite !Nat.eqb_refl.
  - pose proof (Nat.div_mod c n). by_cases; subst; lia.
Qed.

Lemma cell_range n i j : (i < n)%nat -> (j < n)%nat -> (i * n + j < n * n)%nat.
Proof. nia. Qed.

Lemma column_range n c : (0 < n)%nat -> (c mod n < n)%nat.
Proof. intros Hn. apply Nat.mod_upper_bound. lia. Qed.
