(** * Theorem 6 and Corollary 1, from Lemmas 3 and 4 *)

From Wmms Require Import Proofs.SmallShares Proofs.Curve Proofs.Lemma3 Proofs.Lemma4 Statements.TwoAgents.

Theorem theorem_6_proof : theorem_6.
Proof.
  intros alpha Halpha. split; [intros I; now apply lemma_4_proof|].
  destruct (lemma_3_proof alpha Halpha) as (I & Hpair & Htotal & Hshare1 & Hshare2 & Hhard).
  exists I. split; [exact Hpair|]. split; [exact Htotal|]. intros rho [A Hfair].
  apply (Rle_trans _ _ _ (Hhard A (proj1 Hfair))), fair_pair_ratio; (assumption || apply Hpair).
Qed.

Theorem theorem_6_peak_proof : theorem_6_peak.
Proof.
  destruct root_bounds as (Hfive & Htwo & Hthree). pose proof (sqrt_sqrt 3 ltac:(lra)) as Hsquare.
  (* Up to √2 + 1, f is at most 4/3. Beyond, it rises until √3 + 1, and then falls. *)
  assert (Hfalls : forall x, sqrt 3 + 1 <= x -> 1 / x <= (sqrt 3 - 1) / 2).
  { clear Hfive Htwo. intros x Hx. apply div_le_iff; nra. }
  split; [|split].
  - unfold curve. destruct Rlt_dec; lra.
  - assert (1 / (sqrt 3 + 1) = (sqrt 3 - 1) / 2) by (field_simplify_eq; lra).
    unfold curve. repeat destruct Rlt_dec; lra.
  - intros x Hx. destruct (Rle_dec x (sqrt 2 + 1)) as [Hsmall|Hlarge%Rnot_le_lt].
    + destruct (curve_up_to_silver x Hx Hsmall) as [Hrising Hfalling].
      assert (5 / 3 < sqrt 3) by (clear - Hthree Hsquare; nra).
      destruct (Rle_dec x (5 / 3)); [lra|]. enough (1 / (2 * x) <= 1 / 3) by lra. apply div_le_iff; lra.
    + destruct (curve_beyond_silver x Hlarge) as [Hrising Hfalling]. specialize (Hfalls x). lra.
Qed.

Theorem theorem_6_example_proof : theorem_6_example.
Proof.
  assert (Hvalue : curve 2 = 5 / 4).
  { destruct root_bounds as (Hfive & Htwo & _). unfold curve. repeat destruct Rlt_dec; lra. }
  split; [exact Hvalue|]. rewrite <- Hvalue.
  destruct (theorem_6_proof 2) as (Hupper & I & Hpair & _ & Hlower); [lra|].
  exists I. split; [exact Hpair|]. intros rho. split; [apply Hlower|].
  intros Hrho. apply (admits_more I (curve 2)); [apply Hpair|exact Hrho|now apply Hupper].
Qed.

Theorem corollary_1_proof : corollary_1.
Proof.
  intros w1 w2 Hweights. exists (hard_pair w1 w2).
  destruct (hard_pair_shape w1 w2) as (Htwo & Hfirst & Hsecond & _).
  destruct (lemma_3_tables_proof w1 w2) as ([Hvalid _] & Hshare1 & Hshare2 & Hhard); [lra|].
  repeat (split; [assumption|]). intros [A Hfair]. specialize (Hhard A (proj1 Hfair)).
  apply fair_pair_ratio in Hfair; [|assumption|lra..].
  enough (1 < curve (w1 / w2)) by lra. apply curve_above_one, Rnot_le_lt. rewrite div_le_iff; lra.
Qed.
