(** * Theorem 2: the repaired program has a solution, and its roundings are (2α + ε)-WMMS *)

From Wmms Require Import Proofs.Shares Proofs.Rounding Statements.Program.

(** An allocation within the budgets is a solution, since no chore costs more than its bundle. *)
Lemma allocation_solves I budget A : valid I -> allocation I A ->
  (forall i, (i < agents I)%nat -> load I A i <= budget i) ->
  solves_program I budget budget (fun i e => 1 when (A e =? i)%nat).
Proof.
  intros Hvalid HA Hwithin. repeat split.
  - intros i Hi. eapply Rle_trans; [|now apply Hwithin]. apply sum_le. intros e _. by_cases.
  - intros e He. rewrite <- (sum_single _ (A e) (fun _ => 1) (HA e He)) at 1. apply sum_ext. intros i Hi.
    pose proof (cost_le_bundle I i Hvalid Hi A e He) as Hchore. specialize (Hwithin i Hi).
    unfold counted_parts, load in *.
    destruct Rle_dec, (Nat.eqb_spec (A e) i) as [<-|_]; rewrite ?sum_single; auto; lra.
  - intros i e _ _. by_cases.
Qed.

Lemma counted_parts_fractional I budget ceiling X :
  solves_program I budget ceiling X -> fractional_allocation I (counted_parts I ceiling X).
Proof.
  intros (_ & Hwhole & Hparts). split; [|exact Hwhole].
  intros i e Hi He. unfold counted_parts. destruct Rle_dec; [auto|lra].
Qed.

Theorem theorem_2_any_budgets_proof : theorem_2_any_budgets.
Proof.
  intros I budget X A Hvalid (Hwithin & _ & Hparts) (_ & Hsupport & Hloads) i Hi.
  assert (Hcounted : 0 <= fractional_load I (counted_parts I budget X) i <= fractional_load I X i).
  { split; [apply sum_nonneg|apply sum_le]; intros e He; unfold counted_parts.
    all: generalize (Rmult_le_pos _ _ (cost_nonnegative I Hvalid i e Hi He) (Hparts i e Hi He)).
    all: destruct Rle_dec; lra. }
  specialize (Hwithin i Hi). destruct (Hloads i Hi) as [Hload|(e & He & Hhers & Hload)]; [lra|].
  (* The extra chore has a counted part, so it is within her budget too. *)
  generalize (Hsupport e He). rewrite Hhers. unfold counted_parts at 1. destruct Rle_dec; lra.
Qed.

Theorem theorem_2_proof : theorem_2.
Proof.
  intros I alpha eps bound Hvalid Halpha Heps (A & HA & Hfair) Hbound budget. split.
  - eexists. apply (allocation_solves I budget A Hvalid HA). intros i Hi.
    apply (Rle_trans _ _ _ (Hfair i Hi)), Rmult_le_compat_l; [lra|now apply Hbound].
  - intros X Hsolves. split.
    + apply (theorem_2_rounding_proof I _ Hvalid), (counted_parts_fractional _ _ _ _ Hsolves).
    + intros B Hrounding. split; [apply Hrounding|]. intros i Hi.
      apply (Rle_trans _ _ _ (theorem_2_any_budgets_proof I budget X B Hvalid Hsolves Hrounding i Hi)).
      replace ((2 * alpha + eps) * wmms I i) with (2 * (alpha * ((1 + eps / (2 * alpha)) * wmms I i)))
        by (field; lra).
      apply Rmult_le_compat_l, Rmult_le_compat_l; [lra|lra|now apply Hbound].
Qed.
