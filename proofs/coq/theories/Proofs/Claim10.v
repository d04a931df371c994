(** * I¹ → I², and Claim 10: padding each agent's partition until it is even *)

From Wmms Require Export Proofs.ReductionFacts.

Section Padding.
  Variables (I : instance) (B : nat -> nat -> nat) (r : nat -> R).
  Local Notation n := (agents I).
  Hypothesis Hvalid : valid I.
  Hypothesis Hchosen : forall i, (i < n)%nat ->
    defines_share I i (B i) /\ (r i = wmms I i / weight I i \/ wmms I i = 0 /\ r i = 1).

  Definition padded : instance := with_chores I (cost I) (n * n) (fun i t =>
    r i * weight I (t mod n) - bundle_cost I i (B i) (t mod n) when (t / n =? i)%nat).

  Lemma padded_valid : valid padded.
  Proof.
    apply with_chores_valid; [exact Hvalid|apply Hvalid|]. intros i t Hi _. by_cases.
    pose proof (column_range n t (some_agent I Hvalid)) as Hj. destruct (Hchosen i Hi) as [HB Hr].
    pose proof (defines_share_fits I i Hvalid _ _ HB Hj) as Hfits. pose proof (weight_positive I Hvalid _ Hj).
    destruct Hr as [-> |[Hzero ->]]; [|rewrite Hzero in Hfits]; lra.
  Qed.

  Lemma padded_even i : (i < n)%nat -> even padded i (joined I (B i) (fun t => t mod n)) (r i).
  Proof.
    intros Hi. split.
    - apply joined_allocation; [now apply Hchosen|]. intros t. apply column_range, Hvalid.
    - intros j Hj. unfold padded. rewrite joined_cost. cbn in Hj.
      erewrite (sum_ext (n * n)) by (intros t _; now apply cell_when).
      rewrite sum_single, (proj2 (cell_parts n i j Hj)) by now apply cell_range. unfold bundle_cost. cbn. lra.
  Qed.
End Padding.

Lemma pads_valid I1 I2 : valid I1 -> pads I1 I2 -> valid I2.
Proof. intros Hvalid (B & r & -> & Hchosen). now apply padded_valid. Qed.

Lemma pads_even I1 I2 i : valid I1 -> pads I1 I2 -> (i < agents I2)%nat -> exists B r, even I2 i B r.
Proof. intros Hvalid (B & r & -> & Hchosen) Hi. do 2 eexists. now apply padded_even. Qed.

(** An agent whose share is 0 is topped up to ratio 1, so that no row is all zeros. *)
Lemma pads_exists I1 : valid I1 -> exists I2, pads I1 I2 /\ rows_nonzero I2.
Proof.
  intros Hvalid.
  destruct (choose_each _ (fun e => e) _ _ (fun i => defines_share_exists I1 i Hvalid)) as [B HB].
  set (r i := if Rlt_dec 0 (wmms I1 i) then wmms I1 i / weight I1 i else 1).
  assert (Hchosen : forall i, (i < agents I1)%nat ->
    defines_share I1 i (B i) /\ (r i = wmms I1 i / weight I1 i \/ wmms I1 i = 0 /\ r i = 1)).
  { intros i Hi. split; [auto|]. pose proof (wmms_nonneg I1 i Hvalid Hi). unfold r. by_cases. }
  exists (padded I1 B r). split; [now exists B, r|].
  intros i Hi. rewrite (even_total _ _ _ _ (padded_even I1 B r Hvalid Hchosen i Hi)).
  apply Rmult_lt_0_compat; [|exact (total_weight_positive I1 Hvalid)].
  unfold r. by_cases. apply Rdiv_lt_0_compat; [assumption|now apply Hvalid].
Qed.

(** The share is as it was, unless it was 0. In that case every old chore is free. *)
Theorem claim_10_proof : claim_10.
Proof.
  intros I1 I2 Hvalid (B & r & -> & Hchosen) alpha A i Hi Hload. fold (padded I1 B r) in Hload.
  pose proof (padded_valid I1 B r Hvalid Hchosen) as Hvalid2.
  destruct (Hchosen i Hi) as [_ [Hr|[Hzero _]]].
  - rewrite (even_share _ i Hvalid2 Hi _ _ (padded_even I1 B r Hvalid Hchosen i Hi)), Hr in Hload.
    rewrite <- (share_ratio I1 i Hvalid Hi). eapply Rle_trans; [|exact Hload]. now apply with_chores_load.
  - pose proof (total_cost_le I1 i Hvalid Hi) as Htotal. rewrite Hzero in *.
    enough (load I1 A i <= total_cost I1 i) by lra.
    apply sum_le. intros e He. by_cases. now apply Hvalid.
Qed.
