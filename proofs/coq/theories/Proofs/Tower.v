(** * The agents of the families for e and for rankings: their sizes, their weights, and Fit *)

From Wmms Require Export Statements.BeyondLower Proofs.Packing.

Section Growth.
  Variable J : nat.
  Hypothesis HJ : (1 <= J)%nat.
  Notation q := (tower_growth J).

  Lemma inverse_range : 0 < / INR J <= 1 /\ INR J * / INR J = 1.
  Proof.
    pose proof (le_INR 1 J HJ : 1 <= _). assert (Hone : INR J * / INR J = 1) by (apply Rinv_r; lra).
    split; [nra|exact Hone].
  Qed.

  Lemma growth_power_positive j : 0 < q ^ j.
  Proof. apply pow_lt. pose proof inverse_range. unfold tower_growth. lra. Qed.

  Lemma growth_step : INR J * q = INR J + 1.
  Proof. pose proof inverse_range. unfold tower_growth. lra. Qed.

  (** Bernoulli's inequality, for the exponent x - J of either sign. *)
  Lemma growth_above_tangent x : INR x * q ^ J <= INR J * q ^ x.
  Proof.
    pose proof growth_step as Hstep. pose proof inverse_range as Hinverse.
    destruct (Nat.le_ge_cases J x) as [Habove|Hbelow].
    - assert (Hup : forall d, INR J + INR d <= INR J * q ^ d).
      { intros d. pose proof (poly d (/ INR J) (proj1 (proj1 Hinverse))) as Hbernoulli.
        apply (Rmult_le_compat_l (INR J)) in Hbernoulli; [|apply pos_INR].
        unfold tower_growth, Rdiv. rewrite Rmult_1_l.
        pose proof (f_equal (Rmult (INR d)) (proj2 Hinverse)). lra. }
      replace x with (J + (x - J))%nat by lia. rewrite pow_add, plus_INR.
      specialize (Hup (x - J)%nat). pose proof (growth_power_positive J). nra.
    - assert (Hdown : forall d, (INR J - INR d) * q ^ d <= INR J).
      { induction d as [|d IH]; [cbn; lra|]. eapply Rle_trans; [|exact IH]. cbn [pow].
        rewrite S_INR, <- Rmult_assoc. apply Rmult_le_compat_r; [apply Rlt_le, growth_power_positive|].
        pose proof (pos_INR d). unfold tower_growth in *. nra. }
      replace (q ^ J) with (q ^ (x + (J - x))) by (f_equal; lia). rewrite pow_add.
      specialize (Hdown (J - x)%nat). rewrite minus_INR in Hdown by exact Hbelow.
      pose proof (growth_power_positive x). nra.
  Qed.
End Growth.

(** If each type is g times as large as the one before, all earlier types are few. *)
Lemma few_before count g t : (2 <= g)%nat -> (forall s, count (S s) = g * count s)%nat ->
  INR (listed_before count t) <= 2 * INR (count t) / INR g.
Proof.
  intros Hg Hgrows. apply le_div_iff; [apply lt_0_INR; lia|].
  change 2 with (INR 2). rewrite <- !mult_INR. apply le_INR.
  induction t; cbn [listed_before]; [lia|]. rewrite Hgrows. nia.
Qed.

Section Sizes.
  Variable r : nat.
  Hypothesis Hr : (2 <= r)%nat.
  Notation size := (tower_size r).
  Notation heavier := (listed_before (tower_size r)).

  Lemma base_at_least_2 : 2 <= INR r.
  Proof. exact (le_INR 2 r Hr). Qed.

  Lemma power_positive p : 0 < INR (r ^ p).
  Proof. rewrite pow_INR. apply pow_lt. pose proof base_at_least_2. lra. Qed.

  Lemma tower_size_positive j : 0 < INR (size j).
  Proof. apply power_positive. Qed.

  Lemma heavier_positive j : (1 <= j)%nat -> (0 < heavier j)%nat.
  Proof. exact (listed_before_le size 1 j). Qed.

  Lemma few_heavier j : INR (heavier j) <= INR (size j) / INR r.
  Proof.
    pose proof base_at_least_2. pose proof (tower_size_positive j).
    eapply Rle_trans; [apply (few_before size (r * r)); [nia|]|].
    - intros s. unfold tower_size. replace (2 * S s)%nat with (S (S (2 * s))) by lia. cbn [Nat.pow]. lia.
    - rewrite mult_INR. apply div_le_iff; [nra|].
      replace (INR (size j) / INR r * (INR r * INR r)) with (INR (size j) * INR r) by (field; lra). nra.
  Qed.

  Lemma few_up_to j : INR (heavier (S j)) <= 2 * INR (size j).
  Proof.
    pose proof base_at_least_2. pose proof (tower_size_positive j). pose proof (few_heavier j).
    cbn [listed_before]. rewrite plus_INR.
    enough (INR (size j) / INR r <= INR (size j)) by lra. apply div_le_iff; nra.
  Qed.
End Sizes.

Section Weights.
  Variables J K r : nat.
  Hypotheses (HJ : (1 <= J)%nat) (Hr : (2 <= r)%nat).
  Notation q := (tower_growth J).
  Notation size := (tower_size r).
  Notation heavier := (listed_before (tower_size r)).
  Notation class := (tower_class K r).

  Lemma tower_weight_positive j : 0 < tower_weight J r j.
  Proof.
    destruct j; cbn [tower_weight]; [pose proof (pos_INR J); lra|].
    apply Rdiv_lt_0_compat; [now apply growth_power_positive|now apply tower_size_positive].
  Qed.

  Lemma later_weight j : (1 <= j)%nat -> tower_weight J r j = q ^ j / INR (size j).
  Proof. now destruct j. Qed.

  (** The first k classes weigh J·q^k. *)
  Lemma heavier_weigh k : (1 <= k <= K)%nat -> \sum_(i < heavier k) tower_weight J r (class i) = INR J * q ^ k.
  Proof.
    intros [Hk Hlast]. unfold tower_class. rewrite sum_by_types by exact Hlast. clear Hlast.
    pose proof (growth_step J HJ) as Hstep. induction Hk as [|k Hk IH]; [cbn; lra|].
    cbn [sum pow]. rewrite IH, later_weight, <- Rmult_assoc, Hstep by exact Hk.
    field. now apply Rgt_not_eq, tower_size_positive.
  Qed.

  (** With class j counted at the rate 1/q^j, all weigh K + J. *)
  Lemma discounted_weights : (1 <= K)%nat ->
    \sum_(i < heavier K) (tower_weight J r (class i) / q ^ class i) = INR K + INR J.
  Proof.
    intros HK. unfold tower_class.
    rewrite (sum_by_types size K K (fun j => tower_weight J r j / q ^ j)) by apply le_n.
    revert HK. generalize K. induction 1 as [|k Hk IH]; [cbn; lra|].
    cbn [sum]. rewrite IH, later_weight, S_INR by exact Hk.
    pose proof (tower_size_positive r Hr k). pose proof (growth_power_positive J HJ k). field. lra.
  Qed.

  Variables (c : nat -> R) (rate : R).
  Hypothesis Hrate : 0 <= rate.
  Notation fits := (packs Rle c (fun i => rate * tower_weight J r (class i))).

  Lemma fits_more_classes m j k : fits m (heavier j) -> (j <= k)%nat -> fits m (heavier k).
  Proof.
    intros Hfits Hjk%(listed_before_le size).
    apply (packs_evenly _ _ _ (heavier k - heavier j) 0 0 _ _ _ _ Hfits); [lia..|].
    intros i _. pose proof (tower_weight_positive (class i)). cbn [INR]. nra.
  Qed.

  (** Fit, for the bins of the first k classes and chores that cost at most [top]. *)
  Lemma fits_small_chores m m' j k top : fits m (heavier j) -> (j <= k /\ 1 <= k <= K /\ m <= m')%nat ->
    (forall e, (m <= e < m')%nat -> 0 <= c e <= top) ->
    sum m' c + INR (heavier k) * top <= rate * (INR J * q ^ k) -> fits m' (heavier k).
  Proof.
    intros Hfits (Hjk & Hk & Hm) Hsmall Hroom.
    apply (packs_small_chores _ _ m _ _ top); [now apply (fits_more_classes m j)|now apply heavier_positive|..];
      [assumption..|].
    now rewrite sum_scale, heavier_weigh.
  Qed.
End Weights.

(** ** Large parameters *)

Lemma eventually_small x gap from : 0 < gap -> exists n, (from <= n)%nat /\ x / INR n < gap.
Proof.
  intros Hgap. destruct (nat_above (x / gap)) as [n Hn]. exists (S (n + from)). split; [lia|].
  pose proof (pos_INR n). pose proof (le_INR n (S (n + from)) ltac:(lia)).
  apply Rnot_le_lt. rewrite le_div_iff, Rmult_comm, <- le_div_iff; [lra|exact Hgap|apply lt_0_INR; lia].
Qed.

Lemma factor_near_1 alpha x c from : 0 <= c -> alpha < x ->
  exists n, (from <= n)%nat /\ alpha < x * (INR n / (INR n + c)).
Proof.
  intros Hc Hbelow. destruct (eventually_small (alpha * c) (x - alpha) (S from)) as (n & Hn & Hsmall); [lra|].
  exists n. split; [lia|]. pose proof (lt_0_INR n ltac:(lia)). apply Rlt_not_le in Hsmall.
  rewrite le_div_iff in Hsmall by lra. apply Rnot_le_lt. unfold Rdiv. rewrite <- Rmult_assoc.
  intros Hbound%div_le_iff; lra.
Qed.
