(** * The share is attained, and the two ways to bound it *)

From Wmms Require Export Statements.Basic Proofs.Sums.

Lemma least_allocation_attained n m : (0 < n)%nat -> forall F,
  exists A, (forall e, (e < m)%nat -> (A e < n)%nat) /\ least_over_allocations n m F = F A.
Proof.
  intros Hn. induction m as [|m IH]; intros F; cbn.
  - now exists (fun _ => O).
  - edestruct (least_attained n) as (j & Hj & ->); [assumption|].
    edestruct IH as (A & HA & ->). eexists. split; [|reflexivity].
    intros e He. cbn. by_cases. apply HA. lia.
Qed.

Lemma least_allocation_le n m : forall F A,
  (forall B, (forall e, (e < m)%nat -> B e = A e) -> F B = F A) ->
  (forall e, (e < m)%nat -> (A e < n)%nat) -> least_over_allocations n m F <= F A.
Proof.
  induction m as [|m IH]; intros F A Hlocal HA; cbn.
  - apply Req_le, Hlocal. lia.
  - eapply Rle_trans; [apply (least_le n _ (A m)); auto|].
    assert (Hsame : forall B, (forall e, (e < m)%nat -> B e = A e) ->
      F (fun t => if (t =? m)%nat then A m else B t) = F A).
    { intros B HB. apply Hlocal. intros e He. by_cases; [congruence|apply HB; lia]. }
    eapply Rle_trans; [apply (IH _ A)|]; cbn; auto.
    + intros B HB. now rewrite !Hsame.
    + apply Req_le. now apply Hsame.
Qed.

Lemma bundle_cost_ext I i A B j :
  (forall e, (e < chores I)%nat -> A e = B e) -> bundle_cost I i A j = bundle_cost I i B j.
Proof. intros Hsame. apply sum_ext. intros e He. now rewrite Hsame. Qed.

Theorem share_is_min_max_proof : share_is_min_max.
Proof.
  intros I i Hvalid. unfold wmms. split.
  - edestruct (least_allocation_attained (agents I) (chores I)) as (A & HA & ->); [apply Hvalid|eauto].
  - intros Hi A HA. apply Rmult_le_compat_l; [now apply Rlt_le, Hvalid|].
    apply least_allocation_le; [|exact HA].
    intros B HB. apply largest_ext. intros j. now rewrite (bundle_cost_ext I i B A).
Qed.

(** The bundles of an allocation add up to the whole, for any prices f. *)
Lemma bundles_add_up I A f : allocation I A ->
  \sum_(j < agents I) \sum_(e < chores I) (f e when (A e =? j)%nat) = sum (chores I) f.
Proof.
  intros HA. rewrite sum_swap. apply sum_ext. intros e He.
  now apply (sum_single _ _ (fun _ => f e)), HA.
Qed.

Section Shares.
  Variables (I : instance) (i : nat).
  Hypotheses (Hvalid : valid I) (Hi : (i < agents I)%nat).

  Lemma bundle_cost_nonneg A j : 0 <= bundle_cost I i A j.
  Proof. apply sum_nonneg. intros e He. by_cases. now apply Hvalid. Qed.

  Lemma cost_le_bundle A e : (e < chores I)%nat -> cost I i e <= bundle_cost I i A (A e).
  Proof.
    intros He. eapply Rle_trans; [|apply (sum_term_le _ _ e); [|exact He]]; cbn.
    - by_cases.
    - intros f Hf. by_cases. now apply Hvalid.
  Qed.

  (** From above: a partition in which bundle j costs at most r·w_j. *)
  Lemma wmms_le A r : allocation I A ->
    (forall j, (j < agents I)%nat -> bundle_cost I i A j <= r * weight I j) -> wmms I i <= r * weight I i.
  Proof.
    intros HA Hfits. destruct (share_is_min_max_proof I i Hvalid) as [_ Hleast].
    specialize (Hleast Hi A HA). pose proof (weight_positive I Hvalid i Hi) as Hw.
    enough (unfairness I i A <= r) by nra. unfold unfairness.
    edestruct (largest_attained (agents I)) as (j & Hj & ->); [apply Hvalid|].
    apply div_le_iff; [apply Hvalid|apply Hfits]; assumption.
  Qed.

  (** From below: reason about a partition that defines the share. *)
  Lemma defining_partition : exists A, allocation I A /\
    forall j, (j < agents I)%nat -> bundle_cost I i A j <= wmms I i / weight I i * weight I j.
  Proof.
    destruct (share_is_min_max_proof I i Hvalid) as [(A & HA & ->) _].
    exists A. split; [exact HA|]. intros j Hj. pose proof (weight_positive I Hvalid i Hi) as Hw.
    apply div_le_iff; [now apply Hvalid|].
    replace (weight I i * unfairness I i A / weight I i) with (unfairness I i A) by (field; lra).
    now apply (largest_ge _ (fun j => bundle_cost I i A j / weight I j)).
  Qed.

  Lemma total_weight_positive : 0 < total_weight I.
  Proof. rewrite <- (sum_zero (agents I) (fun _ => 0)) by reflexivity. apply sum_lt; apply Hvalid. Qed.

  (** The share is at least the proportional one. *)
  Lemma total_cost_le : total_cost I i <= wmms I i / weight I i * total_weight I.
  Proof.
    destruct defining_partition as (A & HA & Hfits). unfold total_cost, total_weight.
    rewrite <- (bundles_add_up I A _ HA), <- sum_scale. now apply sum_le.
  Qed.

  Lemma wmms_nonneg : 0 <= wmms I i.
  Proof.
    destruct defining_partition as (A & _ & Hfits). specialize (Hfits i Hi).
    pose proof (bundle_cost_nonneg A i). pose proof (weight_positive I Hvalid i Hi).
    replace (wmms I i) with (wmms I i / weight I i * weight I i) by (field; lra). lra.
  Qed.
End Shares.
