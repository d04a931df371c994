(** * Claim 7: the first delegate's floored proxy cost *)

From Wmms Require Export Proofs.Proxy Proofs.Claim4.

(** The proxy costs above the floor add up to at most the weight before r_2, and the floor adds at most that
    again. So twice that weight would do, whoever the first delegate is. *)
Theorem claim_7_proof : claim_7.
Proof.
  intros X p HX Hp Htwo first second. split; [apply sum_le; intros e _; apply Rmax_l|].
  assert (Horder : (first < second < group_count X)%nat).
  { split; [apply claim_4_proof; auto|].
    exact (Nat.lt_le_trans _ _ _ (chosen_below _ _ p _ (nth_In _ O Htwo)) Hp). }
  pose proof (timeline_canonical X HX) as Hcanonical. pose proof (canonical_valid _ Hcanonical) as Hvalid.
  assert (Hfirst : (last_agent X first < agents (played_on X))%nat) by (apply HX; lia).
  assert (Hsecond : (last_agent X second < agents (played_on X))%nat) by (apply HX; lia).
  pose proof (groups_descend X HX _ _ Horder) as Hlighter.
  pose proof (group_weight_positive X HX second (proj2 Horder)) as Hu.
  pose proof (proxies_above_fit _ _ Hcanonical Hfirst _ (group_index X second) Hlighter) as Hcostly.
  pose proof (cheap_after_weight _ _ Hcanonical Hsecond) as Hfloor.
  pose proof (weight_le_weight_from _ Hvalid _ Hfirst) as Hsome.
  pose proof (weight_from_le_above _ Hvalid _ _ Hlighter) as Hbefore.
  unfold floored_proxy, group_index, group_weight in *.
  pose proof (Rplus_le_compat _ _ _ _ Hcostly (Req_le _ _ Hfloor)) as Htwice.
  eapply Rle_lt_trans; [eapply Rle_trans; [|exact Htwice]|].
  - rewrite <- sum_const, <- sum_add. apply sum_le. intros e _. cbn [Nat.leb]. unfold Rmax. by_cases.
  - pose proof (weight_positive _ Hvalid _ Hfirst). lra.
Qed.
