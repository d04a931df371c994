(** * The family for rankings: the rows that an agent of class j may have, and their shares

    Types 2k and 2k - 1 are Z_k and B_k. A row is given by E d, the total cost of type 2j + d. *)

From Wmms Require Export Proofs.Tower.

(** What Fit needs of a row. No entry is below z = 192/r, so that costs descend, and that adds at most 5z to
    a sum. A type B either has room in the classes before its own, or has one chore for each bin of its own. *)
Record packable (z : R) (E : nat -> R) : Prop := {
  entry_range : forall d, z <= E d <= 192;
  room_for_Z : forall x, sum (S (2 * x)) E <= 108 * tower_growth 3 ^ x + 5 * z;
  room_for_B : forall x, sum (S (S (2 * x))) E <= 108 * tower_growth 3 ^ x + 5 * z \/
    E (S (2 * x)) <= 36 * tower_growth 3 ^ x;
}.

Definition weakly_ranked (m : nat) (v : nat -> R) : Prop :=
  (forall e, (e < m)%nat -> 0 <= v e) /\ forall e f, (e < f < m)%nat -> v f <= v e.

(** λ *)
Definition ranked_slack (r : nat) : R := 1 + 16 / INR r.

Definition ranked_type (K r e : nat) : nat := type_at (ranked_type_size r) (S (2 * K)) e.

(** A chore before Z_j costs what one of Z_j does. *)
Definition type_cost (r j : nat) (E : nat -> R) (s : nat) : R :=
  E (s - 2 * j)%nat / INR (ranked_type_size r (Nat.max s (2 * j))).

Definition row_costs (K r j : nat) (E : nat -> R) (e : nat) : R := type_cost r j E (ranked_type K r e).

(** The fifth row: 1 on each chore before Z_j. *)
Definition guard_costs (r j e : nat) : R := (1 when (e <? listed_before (ranked_type_size r) (2 * j))%nat).

Lemma growth_3 : tower_growth 3 = 4 / 3.
Proof. unfold tower_growth. cbn. lra. Qed.

Section Shares.
  Variables K r j : nat.
  Hypotheses (Hr : (2 <= r)%nat) (Hj : (j <= K)%nat).
  Notation q := (tower_growth 3).
  Notation size := (tower_size r).
  Notation heavier := (listed_before (tower_size r)).
  Notation count := (ranked_type_size r).
  Notation earlier := (listed_before (ranked_type_size r)).
  Notation type := (ranked_type K r).
  Notation slack := (ranked_slack r).

  Let HJ : (1 <= 3)%nat := le_S _ _ (le_S _ _ (le_n 1)).

  Lemma ranked_inverse_positive : 0 < / INR r.
  Proof. apply Rinv_0_lt_compat, lt_0_INR. lia. Qed.

  Lemma ranked_count_positive s : 0 < INR (count s).
  Proof. now apply power_positive. Qed.

  Lemma count_of_Z k : count (2 * k) = (r * size k)%nat.
  Proof. unfold ranked_type_size. now rewrite Nat.add_1_r. Qed.

  Lemma count_of_B k : count (S (2 * k)) = size (S k).
  Proof. unfold ranked_type_size, tower_size. f_equal. lia. Qed.

  Lemma few_earlier s : INR (earlier s) <= 2 * INR (count s) / INR r.
  Proof. now apply few_before. Qed.

  (** ** The first four rows *)

  Section Row.
    Variable E : nat -> R.
    Hypothesis HE : packable (192 / INR r) E.
    Notation c := (row_costs K r j E).
    Let rate : R := 27 * slack / q ^ j.
    Notation fits := (packs Rle c (fun b => rate * ranked_weight K r b)).

    Lemma type_cost_early s : (s <= 2 * j)%nat -> type_cost r j E s = E O / INR (count (2 * j)).
    Proof. intros Hs. unfold type_cost. now rewrite Nat.max_r, (proj2 (Nat.sub_0_le _ _)). Qed.

    Lemma type_cost_nonneg s : 0 <= type_cost r j E s.
    Proof.
      apply le_div_iff; [apply ranked_count_positive|].
      pose proof (entry_range _ _ HE (s - 2 * j)). pose proof ranked_inverse_positive. lra.
    Qed.

    Lemma type_cost_descends s t : (s <= t)%nat -> type_cost r j E t <= type_cost r j E s.
    Proof.
      induction 1 as [|t _ IH]; [lra|]. eapply Rle_trans; [|exact IH].
      destruct (Nat.le_gt_cases (2 * j) t); [|rewrite !type_cost_early by lia; lra].
      unfold type_cost. rewrite !Nat.max_l by lia. change (count (S t)) with (r * count t)%nat.
      pose proof (ranked_count_positive t) as Hcount. pose proof (base_at_least_2 r Hr).
      rewrite mult_INR. unfold Rdiv. rewrite Rinv_mult, <- Rmult_assoc.
      apply Rmult_le_compat_r; [now apply Rlt_le, Rinv_0_lt_compat|].
      pose proof (entry_range _ _ HE (t - 2 * j)). pose proof (entry_range _ _ HE (S t - 2 * j)).
      pose proof ranked_inverse_positive. nra.
    Qed.

    Lemma row_ranked : weakly_ranked (ranked_chores K r) c.
    Proof.
      split; [intros; apply type_cost_nonneg|]. intros e f [Hef Hf]. apply type_cost_descends.
      apply Nat.lt_succ_r, type_at_below; [unfold ranked_chores in Hf; lia|].
      pose proof (type_at_range count _ f Hf) as [_ [_ Hrange]]. exact (Nat.lt_trans _ _ _ Hef Hrange).
    Qed.

    Lemma row_on_type d e : (d <= 2 * (K - j))%nat ->
      (earlier (2 * j + d) <= e < earlier (2 * j + d) + count (2 * j + d))%nat ->
      c e = E d / INR (count (2 * j + d)).
    Proof.
      intros Hd He. unfold row_costs, ranked_type, type_cost. rewrite (type_at_is _ _ (2 * j + d)) by lia.
      now rewrite Nat.max_l, (Nat.add_comm _ d), Nat.add_sub by lia.
    Qed.

    Lemma row_total d : (d <= S (2 * (K - j)))%nat -> sum (earlier (2 * j + d)) c <= 384 / INR r + sum d E.
    Proof.
      induction d as [|d IH]; intros Hd.
      - rewrite Nat.add_0_r, (sum_ext _ _ (fun _ => E O / INR (count (2 * j)))), sum_const.
        + pose proof (entry_range _ _ HE 0). pose proof ranked_inverse_positive.
          assert (Hfew : INR (earlier (2 * j)) / INR (count (2 * j)) <= 2 / INR r)
            by (apply div_le_iff; [apply ranked_count_positive|pose proof (few_earlier (2 * j)); lra]).
          apply (Rmult_le_compat_l (E O)) in Hfew; cbn [sum]; nra.
        + intros e He. pose proof (listed_before_le count (2 * j) (S (2 * K))).
          apply type_cost_early, Nat.lt_le_incl, type_at_below; lia.
      - rewrite Nat.add_succ_r. cbn [listed_before sum].
        rewrite (sum_run _ _ _ _ (fun e => row_on_type d e ltac:(lia))). specialize (IH ltac:(lia)).
        replace (INR _ * (E d / _)) with (E d) by (field; apply Rgt_not_eq, ranked_count_positive). lra.
    Qed.

    Lemma row_rate_nonneg : 0 <= rate.
    Proof.
      pose proof ranked_inverse_positive.
      apply Rlt_le, Rdiv_lt_0_compat; [unfold ranked_slack; lra|now apply growth_power_positive].
    Qed.

    (** Fit, for the types before 2j + d and the classes up to j + x. No chore that is still to be placed may
        cost more than one of Z_(j+x). *)
    Lemma row_fits_small x d m k : fits m (heavier k) ->
      (k <= S (j + x) /\ j + x <= K /\ d <= S (2 * (K - j)) /\ m <= earlier (2 * j + d))%nat ->
      (x = 0 \/ earlier (2 * (j + x)) <= m)%nat -> sum d E <= 108 * q ^ x + 5 * (192 / INR r) ->
      fits (earlier (2 * j + d)) (heavier (S (j + x))).
    Proof.
      intros Hfits (Hk & Hx & Hd & Hm) Hplaced Hsum. pose proof (ranked_count_positive (2 * (j + x))) as Hcount.
      apply (fits_small_chores 3 (S K) r HJ Hr _ _ row_rate_nonneg _ _ _ _ (192 / INR (count (2 * (j + x)))) Hfits);
        [lia|..].
      - intros e He. split; [apply type_cost_nonneg|].
        pose proof (listed_before_le count (2 * j + d) (S (2 * K))).
        pose proof (type_at_below count (S (2 * K)) (2 * (j + x)) e) as Htype. fold (type e) in Htype.
        pose proof (entry_range _ _ HE (type e - 2 * j)). pose proof ranked_inverse_positive.
        apply Rmult_le_compat; [lra|apply Rlt_le, Rinv_0_lt_compat, ranked_count_positive|lra|].
        apply Rinv_le_contravar, le_INR, Nat.pow_le_mono_r; [exact Hcount|lia..].
      - assert (Hbins : INR (heavier (S (j + x))) * (192 / INR (count (2 * (j + x)))) <= 384 / INR r).
        { eapply Rle_trans; [apply Rmult_le_compat_r; [apply Rlt_le, Rdiv_lt_0_compat; lra|now apply few_up_to]|].
          pose proof (tower_size_positive r Hr (j + x)). pose proof (base_at_least_2 r Hr).
          rewrite count_of_Z, mult_INR. apply Req_le. field. lra. }
        replace (rate * _) with (108 * slack * q ^ x).
        + assert (Hpower : 1 <= q ^ x) by (apply pow_R1_Rle; rewrite growth_3; lra).
          apply (Rmult_le_compat_l (/ INR r)) in Hpower; [|apply Rlt_le, ranked_inverse_positive].
          pose proof (row_total d Hd). unfold ranked_slack. lra.
        + pose proof (growth_power_positive 3 HJ j). cbn [pow].
          rewrite <- (Rmult_assoc (INR 3)), growth_step, pow_add by exact HJ. unfold rate. cbn [INR]. field. lra.
    Qed.

    (** B_(j+x+1) goes to the classes before its own, or else one chore to each bin of its own. *)
    Lemma row_fits_B x : (j + x < K)%nat -> fits (earlier (2 * j + S (2 * x))) (heavier (S (j + x))) ->
      exists k, (k <= S (j + S x))%nat /\ fits (earlier (2 * j + S (S (2 * x)))) (heavier k).
    Proof.
      intros Hx Hfits. destruct (room_for_B _ _ HE x) as [Hroom|Hcheap].
      - exists (S (j + x)). split; [lia|]. apply (row_fits_small _ _ _ _ Hfits); [|right|exact Hroom].
        + repeat split; try apply listed_before_le; lia.
        + apply listed_before_le. lia.
      - exists (S (S (j + x))). split; [lia|].
        assert (Hcount : count (2 * j + S (2 * x)) = size (S (j + x))) by (rewrite <- count_of_B; f_equal; lia).
        rewrite Nat.add_succ_r.
        apply (packs_evenly _ _ _ (size (S (j + x))) 1 (E (S (2 * x)) / INR (size (S (j + x)))) _ _ _ _ Hfits).
        + cbn [listed_before]. lia.
        + reflexivity.
        + intros e He. rewrite <- Hcount. apply row_on_type; [lia|exact He].
        + intros b Hb. unfold ranked_weight, tower_class.
          rewrite (type_at_is _ _ (S (j + x))), later_weight by (exact Hb || lia).
          pose proof (growth_power_positive 3 HJ j). pose proof (growth_power_positive 3 HJ x).
          pose proof (tower_size_positive r Hr (S (j + x))) as Hsize.
          replace (rate * _) with (27 * q * slack * q ^ x / INR (size (S (j + x))))
            by (unfold rate; cbn [pow]; rewrite pow_add; field; lra).
          change (INR 1) with 1. rewrite Rmult_1_l. apply Rmult_le_compat_r; [now apply Rlt_le, Rinv_0_lt_compat|].
          rewrite growth_3 at 1. pose proof ranked_inverse_positive. unfold ranked_slack. nra.
    Qed.

    Lemma row_fits_up_to x : (j + x <= K)%nat -> fits (earlier (2 * j + S (2 * x))) (heavier (S (j + x))).
    Proof.
      induction x as [|x IH]; intros Hx.
      - apply (row_fits_small 0 _ 0 0); [apply packs_nothing|lia|now left|apply HE].
      - destruct (row_fits_B x) as (k & Hk & Hfits); [lia|apply IH; lia|].
        apply (row_fits_small _ _ _ _ Hfits); [|right|apply HE].
        + repeat split; try apply listed_before_le; lia.
        + apply listed_before_le. lia.
    Qed.

    Lemma row_fits : fits (ranked_chores K r) (ranked_agents K r).
    Proof.
      pose proof (row_fits_up_to (K - j) ltac:(lia)) as Hfits.
      replace (2 * j + S (2 * (K - j)))%nat with (S (2 * K)) in Hfits by lia.
      now replace (j + (K - j))%nat with K in Hfits by lia.
    Qed.
  End Row.

  (** ** The fifth row *)

  Lemma guard_ranked m : weakly_ranked m (guard_costs r j).
  Proof. unfold guard_costs. split; intros; by_cases. Qed.

  (** The chores before Z_j go to the classes before j, and the rest are free. *)
  Lemma guard_fits : (1 <= j)%nat ->
    packs Rle (guard_costs r j) (fun b => slack / 3 / tower_weight 3 r j * ranked_weight K r b)
      (ranked_chores K r) (ranked_agents K r).
  Proof.
    intros Hlater. pose proof ranked_inverse_positive. pose proof (tower_size_positive r Hr j) as Hsize.
    assert (Hrate : 0 <= slack / 3 / tower_weight 3 r j)
      by (apply Rlt_le, Rdiv_lt_0_compat; [unfold ranked_slack; lra|now apply tower_weight_positive]).
    pose proof (listed_before_le count (2 * j) (S (2 * K))). unfold ranked_chores.
    replace (earlier (S (2 * K))) with (earlier (2 * j) + (earlier (S (2 * K)) - earlier (2 * j)))%nat by lia.
    apply packs_free_chores; [|intros _; apply heavier_positive; lia|intros e He; unfold guard_costs; by_cases].
    apply (fits_more_classes 3 (S K) r HJ Hr _ _ Hrate _ j); [|lia].
    apply (fits_small_chores 3 (S K) r HJ Hr _ _ Hrate 0 _ 0 j 1);
      [apply packs_nothing|lia|intros e He; unfold guard_costs; by_cases|].
    rewrite (sum_ext _ _ (fun _ => 1)), sum_const by (intros e He; unfold guard_costs; by_cases).
    assert (Hchores : INR (earlier (2 * j)) <= INR (size j) + 2 * INR (size j) / INR r).
    { revert Hlater. generalize j. intros [|k] Hk; [lia|]. replace (2 * S k)%nat with (S (S (2 * k))) by lia.
      rewrite <- count_of_B. pose proof (few_earlier (S (2 * k))) as Hfew. revert Hfew.
      generalize (S (2 * k)). intros s Hfew. cbn [listed_before]. rewrite plus_INR. lra. }
    pose proof (few_heavier r Hr j). pose proof (growth_power_positive 3 HJ j).
    replace (_ * (INR 3 * q ^ j)) with (slack * INR (size j))
      by (rewrite later_weight by exact Hlater; cbn [INR]; field; lra).
    pose proof (Rmult_lt_0_compat _ _ Hsize ranked_inverse_positive). unfold ranked_slack. lra.
  Qed.
End Shares.
