(** * What a share says about sorted costs, and the bounds σ and ρ *)

From Wmms Require Export Statements.Picking Proofs.Relisting.

Record descending (f : nat -> R) : Prop := {
  stays_nonneg : forall k, 0 <= f k;
  descends : forall k l, (k <= l)%nat -> f l <= f k;
}.

Lemma prefix_nonneg f t : (forall k, 0 <= f k) -> 0 <= sum t f.
Proof. auto using sum_nonneg. Qed.

Lemma prefix_grows f s t : (forall k, 0 <= f k) -> (s <= t)%nat -> sum s f <= sum t f.
Proof. auto using sum_prefix_le. Qed.

Lemma ranked_inside n f p k : (k < n)%nat -> ranked n f p k = f (p k).
Proof. unfold ranked. intros Hk. by_cases. Qed.

Lemma ranked_outside n f p k : (n <= k)%nat -> ranked n f p k = 0.
Proof. unfold ranked. intros Hk. by_cases. Qed.

Lemma ranked_descending n f p : ranks n f p -> (forall x, (x < n)%nat -> 0 <= f x) -> descending (ranked n f p).
Proof.
  intros [Hp Hsorted] Hf. pose proof (reordering_into n p Hp) as Hinto.
  split; unfold ranked; intros; by_cases; auto.
Qed.

(** All that we use of a share r·w_i, for sorted weights w and her sorted costs v: chores that are too
    costly for bundle j lie in the bundles before it. *)
Record packs (w v : nat -> R) (r : R) : Prop := {
  packs_weights : descending w;
  packs_costs : descending v;
  packs_ratio : 0 <= r;
  costly_prefix : forall t j, r * w j < v t -> sum (S t) v <= r * sum j w;
}.

(** So the t costliest chores fit the t heaviest bundles. *)
Lemma packs_prefix w v r t : packs w v r -> sum t v <= r * sum t w.
Proof.
  intros [Hw _ Hr Hcostly]. induction t as [|t IH]; [cbn; lra|].
  destruct (Rle_lt_dec (v t) (r * w t)) as [Hfits|Hlarge%Hcostly]; cbn in *; [lra|].
  pose proof (stays_nonneg w Hw t). nra.
Qed.

Lemma partition_packs n m w v r B : descending w -> descending v -> 0 <= r ->
  (forall e, (m <= e)%nat -> v e = 0) -> (forall e, (e < m)%nat -> (B e < n)%nat) ->
  (forall j, (j < n)%nat -> \sum_(e < m) (v e when (B e =? j)%nat) <= r * w j) -> packs w v r.
Proof.
  intros Hw Hv Hr Hpast HB Hfits. split; [assumption..|]. intros t j Hcostly.
  destruct Hw as [Hw Hwsorted], Hv as [Hv Hvsorted].
  assert (Ht : (t < m)%nat) by (apply Nat.nle_gt; intros Hzero%Hpast; specialize (Hw j); nra).
  assert (Hparts : forall k e, 0 <= (v e when (B e =? k)%nat)) by (intros k e; by_cases; apply Hv).
  assert (Hearly : forall e, (e <= t)%nat -> (B e < j)%nat).
  { intros e He. apply Nat.nle_gt. intros Hlight%Hwsorted. specialize (Hvsorted e t He).
    pose proof (sum_term_le m _ e (fun f _ => Hparts (B e) f) ltac:(lia)) as Hown. cbv beta in Hown.
    rewrite Nat.eqb_refl in Hown. specialize (Hfits (B e) (HB e ltac:(lia))). nra. }
  rewrite (sum_ext (S t) v (fun e => \sum_(k < j) (v e when (B e =? k)%nat)))
    by (intros e He; rewrite (sum_single _ _ (fun _ => v e)); auto with arith).
  rewrite sum_swap, <- sum_scale. apply sum_le. intros k _.
  eapply Rle_trans; [apply (prefix_grows _ _ m); [apply Hparts|exact Ht]|].
  destruct (le_lt_dec n k); [|auto]. rewrite sum_zero; [now apply Rmult_le_pos|]. intros e He%HB. by_cases.
Qed.

Section Sorted.
  Variables (I : instance) (order : nat -> nat).
  Hypotheses (Hvalid : valid I) (Horder : ranks (agents I) (weight I) order).
  Local Notation w := (ranked (agents I) (weight I) order).

  Lemma weights_descending : descending w.
  Proof. apply ranked_descending; [exact Horder|]. intros i Hi. now apply Rlt_le, Hvalid. Qed.

  Lemma ranked_weight_positive k : (k < agents I)%nat <-> 0 < w k.
  Proof.
    split; [intros Hk; rewrite ranked_inside by exact Hk; now apply Hvalid, Horder|].
    unfold ranked. by_cases.
  Qed.

  Lemma heaviest_positive : 0 < w O.
  Proof. apply ranked_weight_positive, Hvalid. Qed.

  Lemma prefix_weight_positive t : 0 < sum (S t) w.
  Proof.
    eapply Rlt_le_trans; [exact heaviest_positive|]. apply sum_term_le; [|lia].
    intros k _. apply weights_descending.
  Qed.

  Lemma share_packs i p : (i < agents I)%nat -> ranks (chores I) (cost I i) p ->
    packs w (ranked (chores I) (cost I i) p) (wmms I i / weight I i).
  Proof.
    intros Hi Hp. destruct (reordering_onto _ _ (proj1 Horder) i Hi) as (k & Hk & <-).
    destruct (relisted_partition I order Hvalid (proj1 Horder) k Hk) as (B & HB & Hfits).
    apply (partition_packs (agents I) (chores I) _ _ _ (fun t => B (p t))).
    - exact weights_descending.
    - apply ranked_descending; [exact Hp|]. intros e. now apply Hvalid.
    - now apply share_ratio_nonneg.
    - apply ranked_outside.
    - intros t Ht. now apply HB, Hp.
    - intros j Hj. rewrite ranked_inside by exact Hj. eapply Rle_trans; [apply Req_le|now apply Hfits].
      unfold bundle_cost. symmetry. rewrite <- (sum_reorder _ p _ (proj1 Hp)). apply sum_ext.
      intros t Ht. now rewrite ranked_inside.
  Qed.

  (** The first bundle j with V(t) ≤ r·W_j can hold chore t. *)
  Lemma packs_bundle v r t : packs w v r ->
    exists j, (j < agents I)%nat /\ v t <= r * w j /\ sum (S t) v <= r * sum (S j) w.
  Proof.
    intros Hpacks. pose proof Hpacks as [_ [Hv _] Hr Hcostly].
    destruct (Rle_lt_dec (sum (S t) v) 0) as [Hfree|Hpositive].
    - exists O. pose proof heaviest_positive. pose proof (prefix_nonneg v t Hv). cbn [sum] in *.
      split; [apply Hvalid|nra].
    - destruct (crosses (fun j => r * sum j w) (sum (S t) v) (S t)) as (j & _ & Hbefore & Hwithin).
      { split; [cbn [sum] in *; lra|now apply packs_prefix]. }
      exists j. repeat split; [apply ranked_weight_positive; cbn [sum] in *; nra| |exact Hwithin].
      apply Rnot_lt_le. intros Hlarge%Hcostly. lra.
  Qed.
End Sorted.

Theorem beyond_share_bounds_proof : beyond_share_bounds.
Proof.
  intros I order i p Hvalid Hi Horder Hp w v. cbv zeta.
  pose proof (share_packs I order Hvalid Horder i p Hi Hp) as Hpacks.
  pose proof (prefix_weight_positive I order Hvalid Horder) as Hprefix.
  split; rewrite Rmult_comm; (apply le_div_iff; [now apply Hvalid|]); apply largest_at_most; intros t.
  - apply div_le_iff; [apply Hprefix|now apply packs_prefix].
  - destruct (packs_bundle I order Hvalid Horder v _ t Hpacks) as (j & Hj & Hchore & Hchores).
    eapply Rle_trans; [apply (least_le _ _ j Hj)|].
    apply Rmax_lub; apply div_le_iff; auto. now apply ranked_weight_positive.
Qed.

Theorem beyond_share_bounds_example_proof : beyond_share_bounds_example.
Proof.
  intros I. destruct (ranking_exists (agents I) (weight I)) as [order Horder], (chore_rankings_exist I); eauto.
Qed.
