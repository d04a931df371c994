(** * Claim 1: items past L_r are cheap *)

From Wmms Require Export Proofs.GreedyCanonical.

Lemma Int_part_between x z : IZR z <= x < IZR z + 1 -> Int_part x = z.
Proof. intros Hx. unfold Int_part. rewrite <- (tech_up x (z + 1)); [lia|rewrite plus_IZR; lra..]. Qed.

(** Each heavier weight is a multiple of w_r. *)
Theorem claim_1_whole_proof : claim_1_whole.
Proof.
  intros I r Hcanonical Hr. pose proof (weight_positive I (canonical_valid I Hcanonical) r Hr) as Hw.
  assert (multiple_of (weight I r) (weight_above I (weight I r))) as (q & Hq).
  { apply multiple_sum. intros i Hi. by_cases; [|apply multiple_zero].
    apply (halved_divides I Hcanonical); [now apply Hcanonical..|lra]. }
  unfold cheap_after.
  replace (weight_above I (weight I r) / weight I r) with (INR q) by (rewrite Hq; field; lra).
  rewrite (Int_part_between _ (Z.of_nat q)), Nat2Z.id; [easy|rewrite <- INR_IZR_INZ; lra].
Qed.

Lemma cheap_after_weight I r : canonical I -> (r < agents I)%nat ->
  INR (cheap_after I (weight I r)) * weight I r = weight_above I (weight I r).
Proof.
  intros Hcanonical Hr. rewrite claim_1_whole_proof by easy. field. now apply Rgt_not_eq, Hcanonical.
Qed.

(** Otherwise more than L_r items cost more than w_r, and by (P) they fit in the weight L_r·w_r. *)
Theorem claim_1_proof : claim_1.
Proof.
  intros I r i e Hcanonical Hr Hi [Hlate He]. apply Rnot_lt_le. intros Hcostly.
  pose proof (canonical_valid I Hcanonical) as Hvalid.
  assert (Hmany : INR (S e) * weight I r < sum (S e) (cost I i)).
  { rewrite <- sum_const. apply sum_lt; [lia|]. intros f Hf.
    eapply Rlt_le_trans; [exact Hcostly|apply Hcanonical; lia]. }
  assert (Hroom : weight_above I (weight I r) <= INR (S e) * weight I r).
  { rewrite <- cheap_after_weight by easy.
    apply Rmult_le_compat_r; [now apply Rlt_le, Hvalid|apply le_INR; lia]. }
  pose proof (canonical_prefixes_fit I Hcanonical i e Hi He).
  pose proof (weight_from_le_above I Hvalid _ _ Hcostly). lra.
Qed.
