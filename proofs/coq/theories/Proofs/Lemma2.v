(** * Lemma 2: each share is the weight

    The paper's partition for G_i takes the chores in their order, and fills each bundle exactly. *)

From Wmms Require Export Proofs.HardInstance.

Section Partition.
  Variables k i : nat.
  Hypotheses (Hk : (2 <= k)%nat) (Hi : (1 <= i <= k)%nat).
  Notation I := (hard_instance k).
  Notation n := (hard_n k).
  Notation w := (hard_w k).
  Notation half := (hard_half k).
  Notation earlier := (hard_earlier k).
  Notation heavier := (listed_before (hard_n k)).
  Notation fills := (packs eq (hard_v k i) (weight I)).

  Lemma weight_in_group g a : (g <= k)%nat -> (heavier g <= a < heavier g + n g)%nat -> weight I a = w g.
  Proof. intros Hg Ha. apply (f_equal w), type_at_is; [lia|exact Ha]. Qed.

  Lemma twice_weight_divides g l : (1 <= g < l)%nat -> exists d, w g = INR d * (2 * w l).
  Proof.
    assert (Hnext : forall p, (1 <= p)%nat -> exists d, w p = INR d * (2 * w (S p))).
    { intros p Hp. destruct (delta_quarter k Hk) as (d & Hd & Hpositive%lt_0_INR).
      apply (f_equal INR) in Hd. rewrite pow_INR, mult_INR in Hd. change (INR 2) with 2 in Hd.
      rewrite hard_w_next, Hd by assumption.
      destruct (p =? 1)%nat; [exists (2 * d)%nat; rewrite mult_INR|exists d]; cbn [INR]; field; lra. }
    intros [Hg Hl]. induction Hl as [|l Hl [d ->]]; [now apply Hnext|].
    destruct (Hnext l) as [d' ->]; [lia|]. exists (d * 2 * d')%nat. rewrite !mult_INR. cbn [INR]. lra.
  Qed.

  (** W_1 + … + W_(l-1) = 2w_l·|B_l| *)
  Lemma heavier_weight l : (1 <= l)%nat -> \sum_(g < l) (INR (n g) * w g) = INR (half l) * (2 * w l).
  Proof.
    induction 1 as [|l Hl IH]; [cbn; lra|]. cbn [sum]. pose proof (delta_at_least_4 k Hk).
    rewrite IH, (half_real k Hk (S l)), hard_w_next, hard_n_next_real by lia.
    destruct (Nat.eqb_spec l 1) as [->|]; [change (INR (half 1)) with 0|rewrite half_real by lia];
      field; lra.
  Qed.

  (** B_i fills the bundles of the heavier groups. *)
  Lemma fills_heavier : fills (half i) (heavier i).
  Proof.
    assert (Hsome : forall a, (a <= heavier i)%nat -> exists m, packs eq (fun _ => 2 * w i) (weight I) m a).
    { induction a as [|a IH]; intros Ha; [exists O; apply packs_nothing|]. destruct IH as [m Hm]; [lia|].
      assert (Hagent : (a < agents I)%nat) by (eapply Nat.le_trans; [exact Ha|apply listed_before_le; lia]).
      destruct (twice_weight_divides (hard_group k a) i) as [d Hd].
      - split; [now apply group_range|now apply type_at_below].
      - exists (m + d)%nat. apply packs_new_bin; [exact Hm|]. now rewrite sum_const. }
    destruct (Hsome _ (le_n _)) as [m Hm]. pose proof (packs_exactly_total _ _ _ _ Hm) as Htotal.
    cbn [weight hard_instance] in Htotal. unfold hard_group in Htotal.
    rewrite sum_const, (sum_by_types n (S k) i w), heavier_weight in Htotal by lia.
    assert (m = half i) as -> by (apply INR_eq; pose proof (hard_w_positive k i (proj1 Hi)); nra).
    apply (packs_same_costs _ _ _ _ _ _ Hm). intros e He%in_B_range.
    destruct (in_B_level k Hk i e (proj2 Hi) He). unfold hard_v. rewrite He. by_cases.
  Qed.

  (** T'_i is free, and each agent of G_i takes one chore of M²_i. *)
  Lemma fills_own : fills (earlier (S i)) (heavier (S i)).
  Proof.
    pose proof (earlier_le_half k Hk i). pose proof (earlier_next k Hk i).
    assert (Hcost : forall e, (half i <= e < earlier (S i))%nat ->
      hard_v k i e = if (e <? half i + earlier i)%nat then 0 else w i).
    { intros e He. unfold hard_v. destruct (in_level k Hk i e) as [_ ->]; [lia..|].
      rewrite Nat.ltb_irrefl. as_ranges. by_cases. }
    apply (packs_evenly _ _ _ (n i) 1 (w i) (half i + earlier i) (heavier i)); [|lia|reflexivity|..].
    - apply packs_free_chores; [exact fills_heavier| |intros e He; rewrite Hcost by lia; by_cases].
      destruct (Nat.eq_dec i 1) as [->|Hlater]; [easy|].
      intros _. apply (listed_before_le n 2). lia.
    - intros e He. rewrite Hcost by lia. by_cases.
    - intros a Ha. rewrite (weight_in_group i a) by easy. cbn [INR]. lra.
  Qed.

  (** Half of a lighter group take one chore of M¹ each, and half take two of M². *)
  Lemma fills_lighter l : (i < l <= k)%nat ->
    fills (earlier l) (heavier l) -> fills (earlier (S l)) (heavier (S l)).
  Proof.
    intros Hl Hfills. pose proof (earlier_next k Hk l). pose proof (hard_n_even k Hk l ltac:(lia)).
    assert (Hcost : forall e, (earlier l <= e < earlier (S l))%nat ->
      hard_v k i e = if (e <? earlier l + half l)%nat then w l else w l / 2).
    { intros e He. unfold hard_v. destruct (in_level k Hk l e) as [_ ->]; [lia..|].
      destruct (Nat.ltb_spec i l); [|lia]. as_ranges. by_cases. }
    cbn [listed_before].
    apply (packs_evenly _ _ _ (half l) 2 (w l / 2) (earlier l + half l) (heavier l + half l));
      [apply (packs_evenly _ _ _ (half l) 1 (w l) _ _ _ _ Hfills)|..]; try lia.
    1, 3: intros e He; rewrite Hcost by lia; by_cases.
    all: intros a Ha; rewrite (weight_in_group l a) by lia; cbn [INR]; lra.
  Qed.

  Lemma fills_all : fills (chores I) (agents I).
  Proof.
    enough (Hupto : forall l, (i <= l)%nat -> (l <= k)%nat -> fills (earlier (S l)) (heavier (S l)))
      by now apply Hupto.
    induction 1 as [|l Hl IH]; intros Hlast; [exact fills_own|]. apply fills_lighter; [|apply IH]; lia.
  Qed.
End Partition.

Lemma hard_share k a : (2 <= k)%nat -> (a < agents (hard_instance k))%nat ->
  wmms (hard_instance k) a = weight (hard_instance k) a.
Proof.
  intros Hk Ha. pose proof (hard_valid k Hk) as Hvalid.
  pose proof (fills_all k _ Hk (group_range k Hk a Ha)) as Hfills. apply Rle_antisym.
  - destruct Hfills as (A & HA & Hfull). rewrite <- Rmult_1_l. apply (wmms_le _ a Hvalid Ha A 1 HA).
    intros j Hj. rewrite Rmult_1_l. now apply Req_le, Hfull.
  - (* Her costs add up to the total weight, so no partition is better. *)
    assert (Htotal : total_cost (hard_instance k) a = total_weight (hard_instance k))
      by exact (packs_exactly_total _ _ _ _ Hfills).
    pose proof (total_cost_le _ a Hvalid Ha) as Hproportional. pose proof (total_weight_positive _ Hvalid).
    rewrite <- (Rmult_1_l (weight _ a)). apply le_div_iff; [now apply Hvalid|].
    apply Rmult_le_reg_r with (total_weight (hard_instance k)); lra.
Qed.

Theorem lemma_2_proof : lemma_2.
Proof. exact hard_share. Qed.

Theorem lemma_2_construction_proof : lemma_2_construction.
Proof.
  intros k Hk. split; [now apply hard_valid|]. intros i Hi. split; [now apply earlier_le_half|].
  pose proof (earlier_next k Hk i). pose proof (earlier_le k (S i) (S k)).
  replace (chores (hard_instance k))
    with (hard_half k i + hard_earlier k i + hard_n k i + (hard_earlier k (S k) - hard_earlier k (S i)))%nat
    by (change (chores _) with (hard_earlier k (S k)); lia).
  rewrite (sum_run _ _ _ 0), (sum_run _ _ _ 1), sum_zero; [lra|..]; intros e He; as_ranges; by_cases.
Qed.

Theorem lemma_2_example_proof : lemma_2_example.
Proof.
  intros k i Hi. exists (listed_before (hard_n k) i). pose proof (hard_n_positive k i).
  split; [|apply type_at_is; lia].
  apply Nat.lt_le_trans with (listed_before (hard_n k) (S i)); [cbn|apply listed_before_le]; lia.
Qed.
