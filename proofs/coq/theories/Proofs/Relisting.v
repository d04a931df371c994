(** * The order of the agents, and of each agent's costs, does not matter (I⁴ → I⁵) *)

From Wmms Require Export Proofs.ReductionFacts.

Section Agents.
  Variables (I : instance) (p : nat -> nat).
  Hypotheses (Hvalid : valid I) (Hp : reordering (agents I) p).

  Lemma relisted_valid : valid (relisted I p).
  Proof. split; cbn; intros; apply Hvalid; auto; now apply Hp. Qed.

  Lemma relisted_bundle A k j : allocation I A -> (j < agents I)%nat ->
    bundle_cost (relisted I p) k A j = bundle_cost I (p k) (fun e => p (A e)) (p j).
  Proof. intros HA Hj. apply sum_ext. intros e He. now rewrite (reordering_eqb _ p _ _ Hp) by auto. Qed.

  Lemma relisted_partition k : (k < agents I)%nat -> exists B, allocation I B /\
    forall j, (j < agents I)%nat ->
    bundle_cost (relisted I p) k B j <= wmms I (p k) / weight I (p k) * weight I (p j).
  Proof.
    intros Hk. destruct (reordering_inverse _ _ Hp) as (q & Hq & Hinverse).
    destruct (defining_partition I (p k) Hvalid) as (B & HB & Hfits); [now apply Hp|].
    assert (Hrenamed : allocation I (fun e => q (B e))) by (intros e He; now apply Hq, HB).
    exists (fun e => q (B e)). split; [exact Hrenamed|]. intros j Hj.
    rewrite relisted_bundle, (bundle_cost_ext _ _ _ B); [now apply Hfits, Hp| |easy..].
    intros e He. now apply Hinverse, HB.
  Qed.

  Lemma relisted_admits alpha : 0 <= alpha -> admits (relisted I p) alpha -> admits I alpha.
  Proof.
    intros Halpha (A & HA & Hfair). exists (fun e => p (A e)). split; [intros e He; now apply Hp, HA|].
    intros i Hi. destruct (reordering_onto _ _ Hp i Hi) as (k & Hk & <-).
    unfold load. rewrite <- relisted_bundle by assumption. eapply Rle_trans; [now apply Hfair|].
    apply Rmult_le_compat_l; [exact Halpha|]. destruct (relisted_partition k Hk) as (B & HB & Hfits).
    rewrite <- (share_ratio I (p k) Hvalid Hi). now apply (wmms_le _ k relisted_valid Hk B).
  Qed.
End Agents.

Section Costs.
  Variables (I : instance) (p : nat -> nat -> nat).
  Hypotheses (Hvalid : valid I) (Hp : ranks_chores I p).
  Local Notation sorted := (with_rows_sorted I p).

  Lemma sorted_valid : valid sorted.
  Proof. split; cbn; intros; apply Hvalid; auto; now apply Hp. Qed.

  Lemma sorted_partition i B : (i < agents I)%nat -> allocation I B ->
    exists C, allocation sorted C /\ forall j, bundle_cost sorted i C j = bundle_cost I i B j.
  Proof.
    intros Hi HB. exists (fun t => B (p i t)). split; [intros t Ht; now apply HB, Hp|].
    intros j. now apply (sum_reorder _ (p i) (fun e => cost I i e when (B e =? j)%nat)), Hp.
  Qed.

  Lemma sorted_share_le i : (i < agents I)%nat -> wmms sorted i <= wmms I i.
  Proof.
    intros Hi. destruct (defining_partition I i Hvalid Hi) as (B & HB & Hfits).
    destruct (sorted_partition i B Hi HB) as (C & HC & Hsame). rewrite <- (share_ratio I i Hvalid Hi).
    apply (wmms_le _ i sorted_valid Hi C _ HC). intros j. rewrite Hsame. apply Hfits.
  Qed.

  (** The owners in the sorted instance pick real chores, from the last position to the first. *)
  Lemma sorted_admits alpha : 0 <= alpha -> admits sorted alpha -> admits I alpha.
  Proof.
    intros Halpha (holder & Hholder & Hfair). destruct (picked_exists I holder) as [A HA].
    exists A. split; [now apply (picked_allocation I holder)|]. intros i Hi.
    eapply Rle_trans; [apply (picked_load I holder A i (p i)); auto|].
    eapply Rle_trans; [now apply Hfair|]. now apply Rmult_le_compat_l, sorted_share_le.
  Qed.

  Lemma sorted_canonical : balanced I ->
    (forall i e, (i < agents I)%nat -> (e < chores I)%nat -> cost I i e = 0 \/ halved I (cost I i e)) ->
    canonical sorted.
  Proof.
    intros [_ [Hdescend Hhalved] Htotal Heven] Hcosts.
    assert (Hstill_even : forall i, (i < agents I)%nat -> exists C, even sorted i C 1).
    { intros i Hi. destruct (Heven i Hi) as (B & HB & Hbundles).
      destruct (sorted_partition i B Hi HB) as (C & HC & Hsame).
      exists C. split; [exact HC|]. intros j. rewrite Hsame. apply Hbundles. }
    split; [exact sorted_valid|assumption..| | | |].
    - intros i (C & HC)%Hstill_even. now rewrite (even_total _ _ _ _ HC), Rmult_1_l.
    - intros i e Hi He. now apply Hcosts, Hp.
    - intros i e f Hi. now apply Hp.
    - intros i Hi. destruct (Hstill_even i Hi) as [C HC].
      now rewrite (even_share _ i sorted_valid Hi _ _ HC), Rmult_1_l.
  Qed.
End Costs.
