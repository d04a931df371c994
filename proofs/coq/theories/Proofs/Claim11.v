(** * I² → I³, and Claim 11: scaling the weights and the costs *)

From Wmms Require Export Proofs.ReductionFacts.

(** If her costs grow by a factor of c and the weights by any factor, her share grows by at most c. *)
Lemma scaled_share_le I J i c d : valid I -> valid J -> agents J = agents I -> chores J = chores I ->
  (i < agents I)%nat -> 0 < c -> 0 < d -> (forall j, weight J j = d * weight I j) ->
  (forall A j, bundle_cost J i A j = c * bundle_cost I i A j) -> wmms J i <= c * wmms I i.
Proof.
  intros HI HJ Hagents Hchores Hi Hc Hd Hweights Hcosts.
  destruct (defining_partition I i HI Hi) as (B & HB & Hfits).
  rewrite <- (share_ratio I i HI Hi). set (r := wmms I i / weight I i) in *.
  assert (Hscale : forall j, c * (r * weight I j) = c * r / d * weight J j)
    by (intros j; rewrite Hweights; field; lra).
  rewrite Hscale. apply (wmms_le J i HJ) with (A := B); unfold allocation; rewrite Hagents, ?Hchores; auto.
  intros j Hj. rewrite Hcosts, <- Hscale. apply Rmult_le_compat_l; [lra|auto].
Qed.

Section Scaling.
  Variable I : instance.
  Hypotheses (Hvalid : valid I) (Hrows : rows_nonzero I).
  Let Htotal := total_weight_positive I Hvalid.

  Lemma normalized_valid : valid (normalized I).
  Proof.
    split; cbn; [apply Hvalid| |].
    - intros i Hi. apply Rdiv_lt_0_compat; [now apply Hvalid|exact Htotal].
    - intros i e Hi He. apply le_div_iff; [auto|]. rewrite Rmult_0_l. now apply Hvalid.
  Qed.

  Lemma normalized_bundle i A j : bundle_cost (normalized I) i A j = / total_cost I i * bundle_cost I i A j.
  Proof. unfold bundle_cost. rewrite <- sum_scale. apply sum_ext. intros e _. cbn. by_cases. Qed.

  Lemma normalized_share i : (i < agents I)%nat -> wmms I i = total_cost I i * wmms (normalized I) i.
  Proof.
    intros Hi. pose proof (Hrows i Hi) as Hrow. pose proof normalized_valid as Hvalid3. apply Rle_antisym.
    - apply (scaled_share_le _ _ _ _ (total_weight I)); auto; intros; rewrite ?normalized_bundle;
        cbn; field; lra.
    - rewrite Rmult_comm. apply le_div_iff; [exact Hrow|]. unfold Rdiv. rewrite Rmult_comm.
      apply (scaled_share_le _ _ _ _ (/ total_weight I)); auto using Rinv_0_lt_compat, normalized_bundle.
      intros j. apply Rmult_comm.
  Qed.

  Lemma normalized_balanced : weights_rounded I ->
    (forall i, (i < agents I)%nat -> exists B r, even I i B r) -> balanced (normalized I).
  Proof.
    intros [Hdescend Hhalved] Heven. split; [exact normalized_valid|split|..].
    - intros i j Hij. apply Rmult_le_compat_r; [now apply Rlt_le, Rinv_0_lt_compat|now apply Hdescend].
    - intros i (p & Hp)%Hhalved. exists p. cbn. rewrite Hp. lra.
    - unfold total_weight at 1. cbn. erewrite sum_ext by (intros; apply Rmult_comm).
      rewrite sum_scale. now apply Rinv_l, Rgt_not_eq.
    - intros i Hi. destruct (Heven i Hi) as (B & r & HB). exists B. split; [apply HB|]. intros j Hj.
      pose proof (Hrows i Hi) as Hrow. rewrite normalized_bundle, (proj2 HB j Hj).
      rewrite (even_total I i B r HB) in *. cbn. field. split; nra.
  Qed.
End Scaling.

Theorem claim_11_proof : claim_11.
Proof.
  intros I Hvalid Hrows alpha A i Hi. unfold load.
  rewrite normalized_bundle, (normalized_share I Hvalid Hrows i Hi), Rmult_comm.
  etransitivity; [apply div_le_iff; auto|lra].
Qed.
