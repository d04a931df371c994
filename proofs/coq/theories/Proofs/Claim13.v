(** * Claim 13, from one weighted sum of the costs of G_1, …, G_p

    Count the costs of G_g at the rate 1/2^g, and price each chore that G_1, …, G_p must hold at the least
    that it can then count for. This gives the inequality [hard_ratio_bound], and Theorem 4 too. *)

From Wmms Require Export Proofs.Lemma2.

Section Prices.
  Variables (k p : nat) (X : nat -> nat -> R).
  Notation I := (hard_instance k).
  Notation n := (hard_n k).
  Notation w := (hard_w k).
  Hypotheses (Hk : (2 <= k)%nat) (Hp : (1 <= p < k)%nat).

  Let rate (g : nat) : R := (/ 2 ^ g when (g <? S p)%nat).
  Let unit_price (l : nat) : R := w l / 2 ^ l.
  Let price (l : nat) (q : part) : R :=
    match q with
    | part_T => (2 * unit_price l when (l <? S (S p))%nat)
    | part_T' => 0
    | part_M2 => (unit_price l when (l <? S p)%nat)
    end.

  Lemma units_of_group l : (2 <= l)%nat -> INR (n l) * unit_price l = 1 / 4.
  Proof.
    intros Hl. pose proof (hard_n_real k l ltac:(lia)). pose proof (pow_lt 2 (l - 2) Rlt_0_2).
    unfold unit_price, hard_w. replace (2 ^ l) with (2 ^ S (S (l - 2))) by (f_equal; lia).
    cbn [pow]. field. lra.
  Qed.

  Lemma unit_price_positive l : (1 <= l)%nat -> 0 < unit_price l.
  Proof. intros Hl. apply Rdiv_lt_0_compat; [now apply hard_w_positive|apply pow_lt; lra]. Qed.

  Lemma units_of_groups top : (1 <= top)%nat -> \sum_(l < S top) (INR (n l) * unit_price l) = (INR top + 1) / 4.
  Proof.
    induction 1 as [|top Htop IH]; [unfold unit_price, hard_w; cbn; lra|].
    change (sum (S (S top)) ?f) with (sum (S top) f + f (S top)). cbv beta.
    rewrite IH, units_of_group, S_INR by lia. lra.
  Qed.

  Lemma price_of_T top : INR top * (1 / 4 - / 2 ^ k) <=
    \sum_(l < S (S top)) ((INR (hard_half k l) - INR (hard_earlier k l)) * (2 * unit_price l)).
  Proof.
    induction top as [|top IH]; [cbn; lra|]. set (l := S (S top)) in *. cbn [sum]. rewrite S_INR.
    assert (Hfew : (hard_earlier k l <= 2 * n (S top))%nat).
    { pose proof (earlier_le_half k Hk (S top)). pose proof (half_le k (S top)).
      unfold l. rewrite earlier_next by exact Hk. lia. }
    apply le_INR in Hfew. rewrite mult_INR in Hfew. change (INR 2) with 2 in Hfew.
    pose proof (units_of_group l ltac:(lia)) as Hunits. pose proof (delta_at_least_4 k Hk).
    assert (Hinverse : / 2 ^ k = 4 * INR (n (S top)) * unit_price l).
    { rewrite (hard_n_next_real k (S top) ltac:(lia) : INR (n l) = _) in Hunits.
      apply (Rmult_eq_reg_l (2 ^ k)); [rewrite Rinv_r|]; lra. }
    apply (Rmult_le_compat_r (unit_price l)) in Hfew; [|apply Rlt_le, unit_price_positive; lia].
    rewrite (half_real k Hk l) by lia. lra.
  Qed.

  Lemma total_price :
    (2 * INR p + 1) / 4 - INR p / 2 ^ k <= \sum_(e < chores I) price (hard_level k e) (hard_part k e).
  Proof.
    rewrite sum_by_parts by exact Hk.
    pose proof (price_of_T p) as HT. pose proof (units_of_groups p (proj1 Hp)) as HM2.
    rewrite <- (sum_prefix (S k)) in HT, HM2 by lia.
    eapply Rle_trans; [|apply Req_le; etransitivity; [symmetry; apply sum_add|]].
    - apply (Rplus_le_compat _ _ _ _ (Req_le _ _ (eq_sym HM2))) in HT. eapply Rle_trans; [|exact HT]. lra.
    - apply sum_ext. intros l Hl. unfold price. by_cases.
  Qed.

  (** A chore counts for at least its price. If G_p holds it and it is in M²_(p+1), it counts for more. *)
  Lemma price_le_rate g e : (1 <= g)%nat -> (e < chores I)%nat -> in_B k g e <> true ->
    price (hard_level k e) (hard_part k e) + (unit_price (S p) when (g =? p)%nat && in_M2 k (S p) e)
    <= rate g * hard_v k g e.
  Proof.
    intros Hg He Hallowed. rewrite in_B_parts in Hallowed by assumption. rewrite hard_v_parts by assumption.
    assert (HM2 : in_M2 k (S p) e = ((hard_level k e =? S p)%nat && in_M2 k (hard_level k e) e)).
    { destruct (Nat.eqb_spec (hard_level k e) (S p)) as [->|Hother]; [reflexivity|].
      apply not_true_is_false. now intros [_ Hlevel]%(in_M2_level k Hk). }
    rewrite HM2, in_M2_parts by assumption. clear HM2.
    pose proof (hard_w_positive k _ (proj1 (proj1 (level_range k Hk e He)))) as Hw.
    revert Hallowed Hw. generalize (hard_level k e) (hard_part k e). intros l q Hallowed Hw.
    pose proof (pow_lt 2 g Rlt_0_2) as Hpower. unfold price, rate, part_cost.
    assert (Hpositive : 0 < w l / 2 ^ g) by now apply Rdiv_lt_0_compat.
    destruct (lt_eq_lt_dec g l) as [[Hbefore| <-]|]; [| |tauto].
    - assert (Hhalf : unit_price l <= w l / 2 ^ g / 2).
      { replace (w l / 2 ^ g / 2) with (w l / 2 ^ S g) by (cbn; field; lra).
        apply Rmult_le_compat_l, Rinv_le_contravar, Rle_pow; cbn; lra || lia. }
      rewrite (proj2 (Nat.ltb_lt g l) Hbefore).
      destruct q; rewrite ?andb_false_r; by_cases; subst; lra.
    - rewrite Nat.ltb_irrefl. unfold unit_price. destruct q; [tauto|..]; by_cases.
  Qed.

  Lemma hard_beta_nonneg : fractional_allocation I X -> 0 <= hard_beta k X p.
  Proof.
    intros [Hparts _]. apply le_div_iff; [apply hard_n_real; lia|]. rewrite Rmult_0_l.
    apply sum_nonneg. intros a Ha. apply sum_nonneg. intros e He. destruct (_ && _); [auto|lra].
  Qed.

  Lemma counted_costs : fractional_allocation I X -> respects_B k X ->
    \sum_(e < chores I) price (hard_level k e) (hard_part k e) + hard_beta k X p / 4 <=
    \sum_(a < agents I) (rate (hard_group k a) * fractional_load I X a).
  Proof.
    intros [Hparts Hwhole] Hrespects.
    assert (Hbeta : forall s, s / INR (n (S p)) / 4 = unit_price (S p) * s).
    { intros s. pose proof (hard_n_real k (S p) ltac:(lia)).
      transitivity (s / INR (n (S p)) * (1 / 4)); [lra|]. rewrite <- (units_of_group (S p)) by lia. field. lra. }
    unfold hard_beta. rewrite Hbeta, <- sum_scale.
    rewrite (sum_ext _ _ (fun e => \sum_(a < agents I) (price (hard_level k e) (hard_part k e) * X a e)))
      by (intros e He; rewrite sum_scale; specialize (Hwhole e He); nra).
    rewrite sum_swap, <- sum_add. apply sum_le. intros a Ha.
    unfold fractional_load. rewrite <- !sum_scale, <- sum_add. apply sum_le. intros e He.
    cbn [cost hard_instance]. destruct (Hparts a e Ha He) as [Hheld| <-]; [|destruct (_ && _); lra].
    pose proof (group_range k Hk a Ha) as Hgroup.
    assert (Hallowed : in_B k (hard_group k a) e <> true).
    { destruct (hard_group k a) as [|[|i]] eqn:Hi; [easy..|]. intros Hblocked.
      specialize (Hrespects (S i) a e ltac:(lia) Ha Hblocked Hheld). lia. }
    pose proof (price_le_rate _ e (proj1 Hgroup) He Hallowed) as Hprice.
    apply (Rmult_le_compat_r (X a e)) in Hprice; [|lra]. destruct (_ && _); lra.
  Qed.

  Lemma hard_ratio_bound alpha : fractionally_fair I alpha X -> respects_B k X ->
    2 * INR p + 1 - 4 * INR p / 2 ^ k + hard_beta k X p <= alpha * (INR p + 1).
  Proof.
    intros [HX Hfair] Hrespects. pose proof (counted_costs HX Hrespects). pose proof total_price.
    enough (\sum_(a < agents I) (rate (hard_group k a) * fractional_load I X a) <= alpha * ((INR p + 1) / 4))
      by lra.
    apply Rle_trans with (alpha * \sum_(a < agents I) (rate (hard_group k a) * w (hard_group k a))).
    - rewrite <- sum_scale. apply sum_le. intros a Ha. specialize (Hfair a Ha).
      rewrite lemma_2_proof in Hfair by assumption.
      apply (Rmult_le_compat_l (rate (hard_group k a))) in Hfair; [lra|].
      unfold rate. destruct (_ <? _)%nat; [apply Rlt_le, Rinv_0_lt_compat, pow_lt|]; lra.
    - apply Req_le. f_equal. rewrite <- (units_of_groups p), <- (sum_prefix (S k) (S p)) by lia.
      etransitivity; [now apply (sum_by_types n (S k) (S k) (fun g => rate g * w g))|].
      apply sum_ext. intros g Hg. unfold rate, unit_price. by_cases.
  Qed.
End Prices.

Theorem claim_13_proof : claim_13.
Proof.
  intros k X i Hk Hfair Hrespects Hi. pose proof (hard_ratio_bound k i X Hk Hi _ Hfair Hrespects).
  pose proof (Rinv_0_lt_compat _ (pow_lt 2 k Rlt_0_2)). lra.
Qed.

Lemma large_k eps k : 0 < eps < 1 -> 4 / eps ^ 2 < INR k -> (5 <= k)%nat /\ 4 < eps * INR k.
Proof.
  intros Heps Hlarge. pose proof (pos_INR k).
  assert (Hproduct : 4 < INR k * eps ^ 2) by (apply Rnot_le_lt; rewrite <- le_div_iff; nra).
  assert (Hlinear : 4 < eps * INR k) by nra. split; [|exact Hlinear]. apply (INR_lt 4). cbn. nra.
Qed.

Lemma twice_le_power k : 2 * INR k <= 2 ^ k.
Proof.
  destruct k as [|k]; [cbn; lra|]. cbn [pow]. apply Rmult_le_compat_l; [lra|].
  change 2 with (INR 2). rewrite <- pow_INR. apply le_INR, Nat.pow_gt_lin_r. lia.
Qed.

Lemma small_slack eps k : 0 < eps < 1 -> 4 / eps ^ 2 < INR k -> 4 / 2 ^ k <= eps / 2.
Proof.
  intros Heps [_ Hlarge]%large_k; [|exact Heps]. pose proof (twice_le_power k).
  apply div_le_iff; [apply pow_lt; lra|nra].
Qed.

Theorem claim_13_assumption_proof : claim_13_assumption.
Proof.
  intros eps k Heps Hlarge. split; [now apply (large_k eps)|]. pose proof (small_slack eps k Heps Hlarge). lra.
Qed.
