(** * Theorem 4: no ratio below 2 can be guaranteed *)

From Wmms Require Import Proofs.Observation1 Proofs.Claim13.

(** Claim 13's inequality, for p = k - 1. *)
Lemma hard_ratio_at_least k alpha X : (2 <= k)%nat ->
  fractionally_fair (hard_instance k) alpha X -> respects_B k X -> 2 - 4 / 2 ^ k - 1 / INR k < alpha.
Proof.
  intros Hk Hfair Hrespects. assert (Hp : (1 <= k - 1 < k)%nat) by lia.
  pose proof (hard_ratio_bound k _ X Hk Hp alpha Hfair Hrespects) as Hbound.
  pose proof (hard_beta_nonneg k _ X Hk Hp (proj1 Hfair)).
  rewrite minus_INR in Hbound by lia. cbn [INR] in Hbound.
  pose proof (Rinv_0_lt_compat _ (pow_lt 2 k Rlt_0_2)). pose proof (lt_0_INR k ltac:(lia)) as Hpositive.
  apply (Rmult_lt_reg_r (INR k) _ _ Hpositive). pose proof (Rinv_l (INR k) ltac:(lra)). lra.
Qed.

Theorem theorem_4_fractional_proof : theorem_4_fractional.
Proof.
  intros k alpha X Hk Hfair Hrespects. pose proof (hard_ratio_at_least k alpha X ltac:(lia) Hfair Hrespects).
  apply le_INR in Hk. cbn in Hk. enough (/ INR k <= / (INR k - 2)) by lra. apply Rinv_le_contravar; lra.
Qed.

Theorem theorem_4_instance_proof : theorem_4_instance.
Proof.
  intros eps k Heps Hlarge. destruct (large_k eps k Heps Hlarge) as [Hfive Hproduct].
  assert (Hk : (2 <= k)%nat) by lia. split; [now apply hard_valid|]. intros [A HA].
  destruct (observation_1_fractional_proof k (2 - eps) A) as [Hfair Hrespects]; [easy|lra|easy|].
  pose proof (hard_ratio_at_least k _ _ Hk Hfair Hrespects). pose proof (small_slack eps k Heps Hlarge).
  enough (1 / INR k <= eps / 2) by lra. apply div_le_iff; [apply lt_0_INR; lia|lra].
Qed.

Theorem theorem_4_example_proof : theorem_4_example.
Proof. intros eps _. apply nat_above. Qed.

Theorem theorem_4_proof : theorem_4.
Proof.
  intros eps Heps. destruct (theorem_4_example_proof eps Heps) as [k Hlarge].
  exists (hard_instance k). now apply theorem_4_instance_proof.
Qed.
