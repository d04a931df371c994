(** * On the family for e, no allocation has a ratio below [e_bound]

    Fit bounds the shares. Then each type has the price 1, and the agents cannot pay for all of them. *)

From Wmms Require Export Proofs.Tower.

Section Family.
  Variables J K r : nat.
  Hypotheses (HJ : (1 <= J)%nat) (HK : (1 <= K)%nat) (Hr : (2 <= r)%nat).
  Notation I := (e_instance J K r).
  Notation q := (tower_growth J).
  Notation size := (tower_size r).
  Notation heavier := (listed_before (tower_size r)).
  Notation count := (e_type_size r).
  Notation earlier := (listed_before (e_type_size r)).
  Notation type := (type_at (e_type_size r) K).
  Notation class := (tower_class K r).

  (** λ *)
  Let slack : R := 1 + 4 / INR r.

  Lemma e_type_size_real t : INR (count t) = INR r * INR (size t).
  Proof. unfold e_type_size. rewrite Nat.add_1_r. apply mult_INR. Qed.

  Lemma e_inverse_positive : 0 < / INR r.
  Proof. apply Rinv_0_lt_compat, lt_0_INR. lia. Qed.

  Lemma e_price_positive t : 0 < 1 / INR (count t).
  Proof. apply Rdiv_lt_0_compat; [lra|now apply power_positive]. Qed.

  Lemma e_cost_earlier i e : (type e < class i)%nat -> cost I i e = 1 / INR (size (class i)).
  Proof. intros Htype. cbn [cost e_instance]. now rewrite Nat.max_l by (apply Nat.pow_le_mono_r; lia). Qed.

  Lemma e_cost_later i e : (class i <= type e)%nat -> cost I i e = 1 / INR (count (type e)).
  Proof. intros Htype. cbn [cost e_instance]. now rewrite Nat.max_r by (apply Nat.pow_le_mono_r; lia). Qed.

  Lemma e_valid : valid I.
  Proof.
    split; [now apply heavier_positive|intros; now apply tower_weight_positive|].
    intros i e _ _. apply Rlt_le, Rdiv_lt_0_compat; [lra|]. apply Nat.max_case; now apply power_positive.
  Qed.

  (** ** Shares *)

  Section Share.
    Variable i : nat.
    Hypothesis Hi : (i < agents I)%nat.
    Notation j := (class i).
    Let rate : R := slack / (q ^ J * q ^ j).
    Notation fits := (packs Rle (cost I i) (fun b => rate * weight I b)).

    Lemma e_class_range : (j < K)%nat.
    Proof. now apply (type_at_range size K i). Qed.

    Lemma e_rate_nonneg : 0 <= rate.
    Proof.
      pose proof e_inverse_positive. apply Rlt_le, Rdiv_lt_0_compat; [unfold slack; lra|].
      apply Rmult_lt_0_compat; now apply growth_power_positive.
    Qed.

    (** The first j + x classes have room for λx. *)
    Lemma e_capacity x : slack * INR x <= rate * (INR J * q ^ (j + x)).
    Proof.
      pose proof (growth_power_positive J HJ J). pose proof (growth_power_positive J HJ j).
      replace (rate * _) with (slack * (INR J * q ^ x / q ^ J)) by (unfold rate; rewrite pow_add; field; lra).
      apply Rmult_le_compat_l; [pose proof e_inverse_positive; unfold slack; lra|].
      now apply le_div_iff, growth_above_tangent.
    Qed.

    Lemma e_cost_before e : (e < earlier j)%nat -> cost I i e = 1 / INR (size j).
    Proof.
      intros He. pose proof (listed_before_le count j K). pose proof e_class_range.
      apply e_cost_earlier, type_at_below; lia.
    Qed.

    Lemma e_total_before : sum (earlier j) (cost I i) <= 2 / INR r.
    Proof.
      pose proof (tower_size_positive r Hr j). pose proof (base_at_least_2 r Hr).
      rewrite (sum_ext _ _ _ e_cost_before), sum_const.
      enough (INR (earlier j) / INR (size j) <= 2 / INR r) by lra. apply div_le_iff; [lra|].
      eapply Rle_trans; [apply (few_before count (r * r)); [nia|]|].
      - intros t. unfold e_type_size. replace (2 * S t + 1)%nat with (S (S (2 * t + 1))) by lia.
        cbn [Nat.pow]. lia.
      - rewrite e_type_size_real, mult_INR. apply Req_le. field. lra.
    Qed.

    (** The types before her class go to the classes before it. *)
    Lemma e_fits_before : fits (earlier j) (heavier j).
    Proof.
      destruct (Nat.eq_dec j 0) as [Hfirst|Hlater]; [rewrite Hfirst; apply packs_nothing|].
      pose proof e_class_range. pose proof (tower_size_positive r Hr j) as Hsize.
      apply (fits_small_chores J K r HJ Hr _ _ e_rate_nonneg 0 _ 0 j (1 / INR (size j)));
        [apply packs_nothing|lia|..].
      - intros e He. rewrite e_cost_before by lia. split; [apply Rlt_le, Rdiv_lt_0_compat|]; lra.
      - assert (Hbins : INR (heavier j) / INR (size j) <= / INR r)
          by (apply div_le_iff; pose proof (few_heavier r Hr j); lra).
        assert (Hhalf : / INR r <= / 2) by (apply Rinv_le_contravar; [lra|now apply base_at_least_2]).
        assert (Hroom : slack <= 2 * (rate * (INR J * q ^ j))).
        { pose proof (e_capacity 1) as Hnext. rewrite pow_add, pow_1 in Hnext. cbn [INR] in Hnext.
          assert (Hq : q <= 2) by (pose proof (inverse_range J HJ); unfold tower_growth; lra).
          apply (Rmult_le_compat_l (rate * (INR J * q ^ j))) in Hq; [lra|].
          apply Rmult_le_pos, Rmult_le_pos, Rlt_le, growth_power_positive, HJ; [exact e_rate_nonneg|apply pos_INR]. }
        pose proof e_total_before. unfold slack in Hroom. lra.
    Qed.

    (** Each later type costs her 1 in all, and goes to the classes up to its own. *)
    Lemma e_fits_later x : (j + x <= K)%nat ->
      fits (earlier (j + x)) (heavier (j + x)) /\ sum (earlier (j + x)) (cost I i) <= 2 / INR r + INR x.
    Proof.
      induction x as [|x IH]; intros Hlast.
      { rewrite Nat.add_0_r, Rplus_0_r. split; [exact e_fits_before|exact e_total_before]. }
      destruct IH as [Hfits Htotal]; [lia|]. pose proof (e_capacity (S x)) as Hroom.
      rewrite Nat.add_succ_r, S_INR in *. remember (j + x)%nat as t eqn:Ht.
      pose proof (tower_size_positive r Hr t). pose proof (base_at_least_2 r Hr).
      assert (Hcost : forall e, (earlier t <= e < earlier t + count t)%nat -> cost I i e = 1 / INR (count t)).
      { intros e He%(type_at_is count K); [|lia]. rewrite e_cost_later, He; [reflexivity|lia]. }
      assert (Hmore : sum (earlier (S t)) (cost I i) = sum (earlier t) (cost I i) + 1).
      { cbn [listed_before]. rewrite (sum_run _ _ _ _ Hcost), e_type_size_real. field. lra. }
      split; [|lra]. pose proof (e_price_positive t).
      apply (fits_small_chores J K r HJ Hr _ _ e_rate_nonneg _ _ _ _ (1 / INR (count t)) Hfits).
      - cbn [listed_before]. lia.
      - intros e He. rewrite Hcost by exact He. lra.
      - assert (Hbins : INR (heavier (S t)) * (1 / INR (count t)) <= 2 / INR r).
        { eapply Rle_trans; [apply Rmult_le_compat_r; [lra|now apply few_up_to]|].
          rewrite e_type_size_real. apply Req_le. field. lra. }
        pose proof (Rmult_le_pos _ _ (Rlt_le _ _ e_inverse_positive) (pos_INR x)). unfold slack in Hroom. lra.
    Qed.

    Lemma e_share : wmms I i <= slack / q ^ J * (weight I i / q ^ j).
    Proof.
      pose proof (growth_power_positive J HJ J). pose proof (growth_power_positive J HJ j).
      replace (_ * _) with (rate * weight I i) by (unfold rate; field; lra).
      apply (wmms_le_packing I i rate e_valid Hi). pose proof e_class_range.
      destruct (e_fits_later (K - j)) as [Hfits _]; [lia|].
      now replace (j + (K - j))%nat with K in Hfits by lia.
    Qed.
  End Share.

  (** ** Prices *)

  (** Nobody who pays less than w/q^j holds an earlier chore, so each pays the prices of her chores. *)
  Lemma e_cannot_pay A part : allocation I A -> part < 1 ->
    (forall i, (i < agents I)%nat -> load I A i <= part * (weight I i / q ^ class i)) ->
    INR K <= part * (INR K + INR J).
  Proof.
    intros HA Hpart Hloads. rewrite <- (discounted_weights J K r HJ Hr HK), <- sum_scale.
    assert (Hprices : \sum_(e < chores I) (1 / INR (count (type e))) = INR K).
    { cbn [chores e_instance]. rewrite (sum_by_types count K K (fun t => 1 / INR (count t))) by apply le_n.
      rewrite (sum_ext _ _ (fun _ => 1)), sum_const; [lra|].
      intros t _. field. now apply Rgt_not_eq, power_positive. }
    rewrite <- Hprices, <- (bundles_add_up I A _ HA). apply sum_le. intros i Hi. specialize (Hloads i Hi).
    eapply Rle_trans; [|exact Hloads]. apply sum_le. intros e He.
    destruct (Nat.eqb_spec (A e) i) as [Hholds|]; [|lra]. rewrite e_cost_later; [lra|].
    apply Nat.nlt_ge. intros Hearlier. pose proof (cost_le_bundle I i e_valid Hi A e He) as Hcost.
    rewrite Hholds, e_cost_earlier in Hcost by exact Hearlier.
    pose proof (tower_size_positive r Hr (class i)) as Hsize. pose proof (growth_power_positive J HJ (class i)).
    replace (weight I i / q ^ class i) with (1 / INR (size (class i))) in Hloads
      by (cbn [weight e_instance]; rewrite later_weight by lia; field; lra).
    apply Rinv_0_lt_compat in Hsize. unfold load in Hloads. nra.
  Qed.

  Lemma e_ratio_at_least alpha : admits I alpha -> e_bound J K r <= alpha.
  Proof.
    intros (A & HA & Hfair). apply Rnot_lt_le. intros Hbelow.
    pose proof (growth_power_positive J HJ J) as Hpower. pose proof (base_at_least_2 r Hr).
    pose proof (lt_0_INR K HK). pose proof (lt_0_INR J HJ).
    assert (Hscale : 0 < slack / q ^ J)
      by (apply Rdiv_lt_0_compat; [pose proof e_inverse_positive; unfold slack; lra|exact Hpower]).
    set (part := Rmax alpha 0 * (slack / q ^ J)).
    assert (Hpart : part * (INR K + INR J) < INR K).
    { apply Rnot_le_lt. rewrite <- div_le_iff by lra. apply Rlt_not_le.
      assert (Hbound : INR K / (INR K + INR J) = e_bound J K r * (slack / q ^ J))
        by (unfold e_bound, slack; field; lra).
      unfold part. apply Rmax_case; [rewrite Hbound; now apply Rmult_lt_compat_r|].
      rewrite Rmult_0_l. apply Rdiv_lt_0_compat; lra. }
    apply (Rlt_not_le _ _ Hpart), (e_cannot_pay A part HA); [nra|]. intros i Hi.
    eapply Rle_trans; [now apply Hfair|]. unfold part. rewrite Rmult_assoc.
    eapply Rle_trans; [apply Rmult_le_compat_r; [exact (wmms_nonneg I i e_valid Hi)|apply (Rmax_l alpha 0)]|].
    apply Rmult_le_compat_l; [apply Rmax_r|now apply e_share].
  Qed.
End Family.

Theorem beyond_lower_e_family_proof : beyond_lower_e_family.
Proof.
  intros J K r HJ HK Hr. split; [now apply e_valid|].
  intros alpha Hbelow Hadmits%e_ratio_at_least; [lra|assumption..].
Qed.

Theorem beyond_lower_e_example_proof : beyond_lower_e_example.
Proof. unfold beyond_lower_e_example, e_bound, tower_growth. rewrite !INR_IZR_INZ. cbn. lra. Qed.
