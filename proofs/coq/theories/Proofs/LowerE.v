(** * No ratio below e: the family's bounds come as near to e as one likes

    The library's facts about [exp] use the excluded middle, so this starts from its series. *)

From Wmms Require Import Proofs.EFamily.

Lemma sum_as_series n f : sum_f_R0 f n = sum (S n) f.
Proof. induction n as [|n IH]; cbn in *; lra. Qed.

Lemma partial_sum_above alpha : alpha < exp 1 -> exists n, alpha < \sum_(i < n) / INR (fact i).
Proof.
  unfold exp. destruct (exist_exp 1) as [e Hseries]. cbn [proj1_sig]. intros Hbelow.
  destruct (Hseries (e - alpha)) as [n Hnear]; [lra|]. specialize (Hnear n (le_n n)).
  exists (S n). apply Rabs_def2 in Hnear. rewrite sum_as_series in Hnear.
  rewrite (sum_ext _ _ (fun i => / INR (fact i))) in Hnear by (intros; rewrite pow1; lra). lra.
Qed.

(** Term i of the binomial sum for (1 + 1/J)^J is nearly 1/i!. *)
Lemma binomial_term_above J i : (1 <= J)%nat -> (i <= J)%nat ->
  1 - INR i ^ 2 / INR J <= C J i * (1 / INR J) ^ i * INR (fact i).
Proof.
  intros HJ. destruct (inverse_range J HJ) as [Hinverse Hone]. induction i as [|i IH]; intros Hi.
  - unfold C. rewrite Nat.sub_0_r. cbn [fact INR pow]. apply Req_le. field.
    split; [apply INR_fact_neq_0|apply not_0_INR; lia].
  - pose proof (pos_INR i). pose proof (lt_INR i J Hi). specialize (IH ltac:(lia)).
    replace (C J (S i) * _ * _) with (C J i * (1 / INR J) ^ i * INR (fact i) * (1 - INR i / INR J))
      by (rewrite pascal_step3, minus_INR, fact_simpl, mult_INR, S_INR by lia; cbn [pow]; field; lra).
    assert (Hpart : 0 <= INR i / INR J <= 1) by (rewrite le_div_iff, div_le_iff; lra).
    eapply Rle_trans; [|apply Rmult_le_compat_r; [lra|exact IH]]. rewrite S_INR.
    assert (0 <= INR i * (INR i / INR J) ^ 2) by (apply Rmult_le_pos; nra). lra.
Qed.

Lemma growth_above_partial_sum J n : (n < J)%nat ->
  (1 - INR n ^ 2 / INR J) * \sum_(i < n) / INR (fact i) <= tower_growth J ^ J.
Proof.
  intros Hn. assert (HJ : (1 <= J)%nat) by lia. destruct (inverse_range J HJ) as [Hinverse _].
  unfold tower_growth. rewrite Rplus_comm, binomial, sum_as_series, <- sum_scale.
  eapply Rle_trans; [|apply (sum_prefix_le _ n); [|lia]].
  - apply sum_le. intros i Hi. rewrite pow1, Rmult_1_r. apply div_le_iff; [apply INR_fact_lt_0|].
    eapply Rle_trans; [|apply binomial_term_above; lia].
    assert (INR i ^ 2 <= INR n ^ 2) by (apply pow_incr; split; [apply pos_INR|apply le_INR; lia]). nra.
  - intros i _. rewrite pow1, Rmult_1_r. apply Rmult_le_pos; [|apply pow_le; lra].
    apply Rlt_le, Rdiv_lt_0_compat, Rmult_lt_0_compat; apply INR_fact_lt_0.
Qed.

Lemma growth_above alpha : alpha < exp 1 -> exists J, (1 <= J)%nat /\ alpha < tower_growth J ^ J.
Proof.
  intros [n Hn]%partial_sum_above. set (partial := sum n _) in Hn.
  destruct (eventually_small (INR n ^ 2 * partial) (partial - alpha) (S n)) as (J & HJ & Hsmall); [lra|].
  exists J. split; [lia|]. pose proof (growth_above_partial_sum J n HJ) as Habove. fold partial in Habove. lra.
Qed.

Theorem beyond_lower_e_proof : beyond_lower_e.
Proof.
  intros alpha (J & HJ & Hgrowth)%growth_above.
  destruct (factor_near_1 _ _ (INR J) 1 (pos_INR J) Hgrowth) as (K & HK & Hclasses).
  destruct (factor_near_1 _ _ 4 2 ltac:(lra) Hclasses) as (r & Hr & Hbound).
  exists (e_instance J K r). destruct (beyond_lower_e_family_proof J K r HJ HK Hr). auto.
Qed.
