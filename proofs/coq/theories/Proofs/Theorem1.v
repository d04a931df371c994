(** * Theorem 1: the five steps, put together *)

From Wmms Require Export Proofs.Claim9 Proofs.Claim10 Proofs.Claim11 Proofs.Claim12 Proofs.Relisting.

Lemma three_steps I I1 I2 : valid I -> weights_descend I -> rounds_weights I I1 -> pads I1 I2 ->
  rows_nonzero I2 -> valid I1 /\ valid I2 /\ balanced (normalized I2).
Proof.
  intros Hvalid Hdescend Hrounds Hpads Hrows. pose proof (rounds_weights_valid I I1 Hvalid Hrounds) as Hvalid1.
  pose proof (pads_valid I1 I2 Hvalid1 Hpads) as Hvalid2. do 2 (split; [assumption|]).
  apply normalized_balanced; [assumption..| |intros i; now apply (pads_even I1)].
  destruct Hpads as (B & r & -> & _). exact (rounds_weights_rounded I I1 Hvalid Hdescend Hrounds).
Qed.

Theorem claim_9_example_proof : claim_9_example.
Proof.
  intros I Hvalid Hdescend. destruct (rounds_weights_exists I Hvalid Hdescend) as [I1 Hrounds].
  destruct (pads_exists I1) as (I2 & Hpads & Hrows); [now apply (rounds_weights_valid I)|].
  destruct (three_steps I I1 I2) as (Hvalid1 & Hvalid2 & Hbalanced); [assumption..|].
  destruct (rounds_costs_exists _ Hbalanced) as [I4 Hcosts], (chore_rankings_exist I4) as [p Hp].
  exists I1, I2, I4, (with_rows_sorted I4 p). unfold reduces, sorts_costs. eauto 12 using balanced_valid.
Qed.

Theorem theorem_1_reduction_exists_proof : theorem_1_reduction_exists.
Proof.
  intros I Hvalid. destruct (ranking_exists (agents I) (weight I)) as [order Horder].
  destruct (claim_9_example_proof (relisted I order)) as (I1 & I2 & I4 & I5 & Hreduces & _).
  - apply relisted_valid; [exact Hvalid|apply Horder].
  - exact (proj2 Horder).
  - now exists order, I1, I2, I4, I5.
Qed.

(** Each step's way back keeps the owners of the old chores. *)
Lemma rounds_weights_admits I I1 alpha : valid I -> rounds_weights I I1 -> 0 <= alpha ->
  admits I1 alpha -> admits I (2 * alpha).
Proof.
  intros Hvalid Hrounds Halpha (A & HA & Hfair). pose proof (claim_9_proof I I1 Hvalid Hrounds) as Hshares.
  destruct Hrounds as (w & -> & _). exists A. split; [exact HA|]. intros i Hi.
  eapply Rle_trans; [now apply Hfair|]. specialize (Hshares i Hi). nra.
Qed.

Lemma pads_admits I1 I2 alpha : valid I1 -> pads I1 I2 -> admits I2 alpha -> admits I1 alpha.
Proof.
  intros Hvalid Hpads (A & HA & Hfair). pose proof (claim_10_proof I1 I2 Hvalid Hpads) as Hback.
  destruct Hpads as (B & r & -> & _). exists A. split; [eapply with_chores_allocation, HA|auto].
Qed.

Lemma normalized_admits I2 alpha : valid I2 -> rows_nonzero I2 -> admits (normalized I2) alpha -> admits I2 alpha.
Proof.
  intros Hvalid Hrows (A & HA & Hfair). exists A. split; [exact HA|].
  intros i Hi. now apply (claim_11_proof I2 Hvalid Hrows), Hfair.
Qed.

Lemma rounds_costs_admits I3 I4 alpha : valid I3 -> rounds_costs I3 I4 -> 1 <= alpha ->
  admits I4 alpha -> admits I3 (2 * alpha).
Proof.
  intros Hvalid Hrounds Halpha (A & HA & Hfair). pose proof (claim_12_proof I3 I4 Hvalid Hrounds) as Hback.
  destruct Hrounds as (v & k & payer & price & -> & _).
  exists A. split; [eapply with_chores_allocation, HA|auto].
Qed.

Theorem theorem_1_reduction_proof : theorem_1_reduction.
Proof.
  intros I I1 I2 I4 I5 Hvalid Hdescend (Hrounds & Hpads & Hrows & Hcosts & p & Hp & ->).
  destruct (three_steps I I1 I2) as (Hvalid1 & Hvalid2 & Hbalanced3); [assumption..|].
  pose proof (rounds_costs_balanced _ I4 Hbalanced3 Hcosts) as Hbalanced4.
  pose proof (balanced_valid I4 Hbalanced4) as Hvalid4. split.
  - apply sorted_canonical; [assumption..|]. intros i e. now apply (rounds_costs_halve (normalized I2)).
  - intros alpha Halpha Hadmits. replace (4 * alpha) with (2 * (2 * alpha)) by lra.
    apply (rounds_weights_admits I I1); [assumption..|lra|].
    apply (pads_admits I1 I2), normalized_admits, (rounds_costs_admits _ I4), (sorted_admits I4 p);
      auto using balanced_valid. lra.
Qed.

Theorem theorem_1_proof : theorem_1.
Proof.
  intros alpha Halpha Hcanonical I Hvalid.
  destruct (theorem_1_reduction_exists_proof I Hvalid) as (order & I1 & I2 & I4 & I5 & [Hp Hsorted] & Hsteps).
  destruct (theorem_1_reduction_proof _ _ _ _ _ (relisted_valid I order Hvalid Hp) Hsorted Hsteps)
    as [Hreached Hback].
  apply (relisted_admits I order Hvalid Hp); [lra|auto].
Qed.
