(** * Computing the shares of concrete instances *)

From Wmms Require Export Proofs.Shares.

Lemma below_two i : (i < 2)%nat -> i = 0%nat \/ i = 1%nat.
Proof. lia. Qed.

Lemma below_three e : (e < 3)%nat -> e = 0%nat \/ e = 1%nat \/ e = 2%nat.
Proof. lia. Qed.

(** Splits on a hypothesis [i < 2]. *)
Ltac either H := destruct (below_two _ H) as [-> | ->].

(** An agent who can fill each bundle j exactly to w_j has her weight as her share. *)
Lemma exact_partition_share I i A : valid I -> (i < agents I)%nat -> allocation I A ->
  (forall j, (j < agents I)%nat -> bundle_cost I i A j = weight I j) ->
  total_cost I i = total_weight I /\ wmms I i = weight I i.
Proof.
  intros Hvalid Hi HA Hexact.
  assert (Htotal : total_cost I i = total_weight I).
  { unfold total_cost. rewrite <- (bundles_add_up I A _ HA). now apply sum_ext. }
  split; [exact Htotal|]. apply Rle_antisym; rewrite <- (Rmult_1_l (weight I i)).
  - apply (wmms_le I i Hvalid Hi A 1 HA). intros j Hj. rewrite Hexact by assumption. lra.
  - apply le_div_iff; [now apply Hvalid|].
    pose proof (total_cost_le I i Hvalid Hi) as Hproportional.
    apply (Rmult_le_reg_r (total_weight I)); [now apply total_weight_positive|lra].
Qed.

Lemma admits_more I alpha beta : valid I -> alpha <= beta -> admits I alpha -> admits I beta.
Proof.
  intros Hvalid Hle (A & HA & Hfair). exists A. split; [exact HA|]. intros i Hi.
  apply (Rle_trans _ _ _ (Hfair i Hi)), Rmult_le_compat_r; [now apply wmms_nonneg|exact Hle].
Qed.
