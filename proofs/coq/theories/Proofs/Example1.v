(** * Example 1: two agents and two chores *)

From Wmms Require Import Proofs.SmallShares Statements.FewAgents.

Section Profiles.
  Variable eps : R.
  Hypothesis Hsmall : 0 < eps < 1 / 3.

  Lemma left_valid : valid (left_profile eps).
  Proof. split; cbn; [lia|intros i Hi; either Hi; lra|intros _ e _ He; either He; lra]. Qed.

  Lemma right_valid : valid (right_profile eps).
  Proof. split; cbn; [lia|intros i Hi; either Hi; lra|intros; lra]. Qed.

  Lemma left_share i : (i < 2)%nat -> wmms (left_profile eps) i = weight (left_profile eps) i.
  Proof.
    intros Hi. apply (exact_partition_share _ i (fun e => e) left_valid Hi); [now intros e|].
    intros j Hj. either Hj; cbn; lra.
  Qed.

  Lemma right_share i : (i < 2)%nat -> wmms (right_profile eps) i = weight (right_profile eps) i / (1 - eps).
  Proof.
    intros Hi. set (r := / (1 - eps)).
    assert (Hr : r * (1 - eps) = 1) by (unfold r; field; lra).
    unfold Rdiv. fold r. rewrite Rmult_comm. apply Rle_antisym.
    - (* Both chores in the first bundle. *)
      apply (wmms_le _ i right_valid Hi (fun _ => 0%nat)); [intros e He; cbn; lia|].
      intros j Hj. either Hj; cbn; nra.
    - (* A chore in the second bundle is worse, as that bundle is less than half as large. *)
      apply le_div_iff; [now apply right_valid|].
      destruct (defining_partition _ i right_valid Hi) as (A & HA & Hfits).
      set (s := wmms _ i / _) in *. clearbody s r.
      enough (1 <= s * (1 - eps)) by nra.
      generalize (Hfits 0%nat Nat.lt_0_2) (Hfits 1%nat Nat.lt_1_2). cbn.
      either (HA 0%nat Nat.lt_0_2); either (HA 1%nat Nat.lt_1_2); cbn; nra.
  Qed.

  Lemma left_fair A : fair (left_profile eps) 1 A <-> (A 0 = 0 /\ A 1 = 1)%nat.
  Proof.
    split.
    - intros [HA Hfair]. generalize (Hfair 0%nat Nat.lt_0_2) (Hfair 1%nat Nat.lt_1_2).
      rewrite !left_share by lia. cbn.
      either (HA 0%nat Nat.lt_0_2); either (HA 1%nat Nat.lt_1_2); cbn; auto; lra.
    - intros [Hfirst Hsecond]. split; [intros e He; either He; cbn; lia|].
      intros i Hi. rewrite left_share by exact Hi. either Hi; cbn; rewrite Hfirst, Hsecond; cbn; lra.
  Qed.

  Lemma right_first_share : wmms (right_profile eps) 0 = 1.
  Proof. rewrite right_share by lia. cbn. field. lra. Qed.

  Lemma right_second_share : wmms (right_profile eps) 1 = eps / (1 - eps).
  Proof. now rewrite right_share by lia. Qed.

  (** The second agent takes nothing as long as α shares come to less than one chore. *)
  Lemma right_unfair alpha A : 1 <= alpha -> alpha * eps < 1 / 3 ->
    fair (right_profile eps) alpha A -> (A 0 = 0 /\ A 1 = 0)%nat.
  Proof.
    intros Halpha Htiny [HA Hfair]. generalize (Hfair 1%nat Nat.lt_1_2). rewrite right_second_share.
    replace (alpha * (eps / (1 - eps))) with (alpha * eps / (1 - eps)) by (field; lra).
    rewrite le_div_iff by lra. cbn.
    either (HA 0%nat Nat.lt_0_2); either (HA 1%nat Nat.lt_1_2); cbn; auto; lra.
  Qed.

  Lemma right_fair A : fair (right_profile eps) 1 A <-> (A 0 = 0 /\ A 1 = 0)%nat.
  Proof.
    split; [apply right_unfair; lra|].
    intros [Hfirst Hsecond]. split; [intros e He; either He; cbn; lia|].
    pose proof (wmms_nonneg _ 1%nat right_valid Nat.lt_1_2) as Hsecond_share.
    pose proof right_first_share as Hfirst_share.
    intros i Hi. either Hi; cbn -[wmms]; rewrite Hfirst, Hsecond; cbn -[wmms]; lra.
  Qed.
End Profiles.

Theorem example_1_proof : example_1.
Proof.
  intros eps Hsmall. split.
  - rewrite !left_share by (assumption || lia). auto using left_valid, left_fair.
  - auto using right_valid, right_first_share, right_second_share, right_fair.
Qed.

Theorem example_1_any_ratio_proof : example_1_any_ratio.
Proof.
  intros alpha Halpha. exists (/ (3 * alpha)). split; [apply Rinv_0_lt_compat; lra|].
  intros eps A Hsmall.
  assert (Hinverse : alpha * / (3 * alpha) = 1 / 3) by (field; lra).
  assert (Htiny : alpha * eps < 1 / 3) by nra.
  apply right_unfair; nra.
Qed.

Theorem example_1_example_proof : example_1_example.
Proof. split; [|rewrite right_second_share]; lra. Qed.
