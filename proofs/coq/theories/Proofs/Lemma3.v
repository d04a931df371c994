(** * Lemma 3: two instances with three chores reach f(α) *)

From Wmms Require Import Proofs.SmallShares Proofs.Curve Statements.TwoAgents.

Section HardPair.
  Variables w1 w2 : R.
  Hypothesis Hweights : 0 < w2 <= w1.

  Lemma hard_pair_shape : let I := hard_pair w1 w2 in
    agents I = 2%nat /\ weight I 0 = w1 /\ weight I 1 = w2 /\ total_weight I = w1 + w2.
  Proof. unfold hard_pair. destruct Rle_dec; cbn; repeat split; lra. Qed.

  Lemma hard_pair_valid : valid (hard_pair w1 w2).
  Proof.
    unfold hard_pair. destruct Rle_dec; (split; [cbn; lia|intros i Hi; either Hi; cbn; lra|]).
    all: intros i e Hi He; either Hi; destruct (below_three e He) as [-> | [-> | ->]]; cbn; lra.
  Qed.

  (** In both instances a_1 fills the first bundle with e_1, and a_2 the second with e_2. *)
  Lemma hard_pair_shares : wmms (hard_pair w1 w2) 0 = w1 /\ wmms (hard_pair w1 w2) 1 = w2.
  Proof.
    destruct hard_pair_shape as (Htwo & Hfirst & Hsecond & _).
    enough (Hshare : forall i, (i < 2)%nat -> wmms (hard_pair w1 w2) i = weight (hard_pair w1 w2) i)
      by (now rewrite !Hshare by lia).
    intros i Hi.
    apply (exact_partition_share _ i (fun e => if (e =? i)%nat then i else 1 - i)%nat hard_pair_valid).
    - lia.
    - intros e _. rewrite Htwo. by_cases.
    - rewrite Htwo. intros j Hj. unfold hard_pair. destruct Rle_dec; either Hi; either Hj; cbn; lra.
  Qed.

  Lemma weight_ratio : 1 <= w1 / w2.
  Proof. apply le_div_iff; lra. Qed.

  (** Tables 4 and 5: in each of the eight allocations, someone pays f(α) times her weight. *)
  Lemma hard_pair_overloads A : let I := hard_pair w1 w2 in allocation I A ->
    curve (w1 / w2) * w1 <= load I A 0 \/ curve (w1 / w2) * w2 <= load I A 1.
  Proof.
    destruct Hweights as [Hlight Hheavy].
    assert (Hscale : forall w bound cost, curve (w1 / w2) <= bound -> 0 < w -> bound * w = cost ->
                     curve (w1 / w2) * w <= cost).
    { intros w bound cost Hbound Hw <-. apply Rmult_le_compat_r; lra. }
    unfold hard_pair. destruct Rle_dec as [Hsmall|Hlarge%Rnot_le_lt]; intros HA; cbn.
    - destruct (curve_up_to_silver _ weight_ratio Hsmall) as [Hsecond Hfirst].
      apply (Hscale w1 _ (w1 + w2 / 2)) in Hfirst; [|lra|field; lra].
      apply (Hscale w2 _ ((w1 + w2) / 2)) in Hsecond; [|lra|field; lra].
      either (HA 0 ltac:(cbn; lia))%nat; either (HA 1 ltac:(cbn; lia))%nat;
        either (HA 2 ltac:(cbn; lia))%nat; cbn; lra.
    - destruct (curve_beyond_silver _ Hlarge) as [Hsecond Hfirst].
      apply (Hscale w1 _ (w1 + w2)) in Hfirst; [|lra|field; lra].
      apply (Hscale w2 _ (w1 / 2)) in Hsecond; [|lra|field; lra].
      either (HA 0 ltac:(cbn; lia))%nat; either (HA 1 ltac:(cbn; lia))%nat;
        either (HA 2 ltac:(cbn; lia))%nat; cbn; lra.
  Qed.
End HardPair.

Theorem lemma_3_tables_proof : lemma_3_tables.
Proof.
  intros w1 w2 Hweights I. destruct (hard_pair_shape w1 w2) as (Htwo & Hfirst & Hsecond & _).
  destruct (hard_pair_shares w1 w2 Hweights) as [Hshare1 Hshare2]. subst I.
  split; [split; [now apply hard_pair_valid|now rewrite Hfirst, Hsecond]|]. repeat split; try assumption.
  intros A HA. unfold pair_ratio. rewrite Hshare1, Hshare2, Rmax_Rle, !le_div_iff by lra.
  now apply hard_pair_overloads.
Qed.

Theorem lemma_3_proof : lemma_3.
Proof.
  intros alpha Halpha. set (w2 := / (1 + alpha)). set (w1 := alpha * w2).
  assert (Hlight : 0 < w2) by (apply Rinv_0_lt_compat; lra).
  assert (Hheavy : w2 <= w1) by (unfold w1; nra).
  assert (Hratio : w1 / w2 = alpha) by (unfold w1; field; lra).
  destruct (lemma_3_tables_proof w1 w2 (conj Hlight Hheavy)) as (Hpair & Hshare1 & Hshare2 & Hhard).
  destruct (hard_pair_shape w1 w2) as (_ & _ & _ & Htotal). rewrite Hratio in *.
  exists (hard_pair w1 w2). split; [exact Hpair|]. repeat split; [|lra|lra|exact Hhard].
  rewrite Htotal. unfold w1, w2. field. lra.
Qed.

Lemma fair_pair_ratio I rho A : agents I = 2%nat -> 0 < wmms I 0 -> 0 < wmms I 1 ->
  fair I rho A -> pair_ratio I A <= rho.
Proof. intros Htwo Hshare1 Hshare2 [_ Hfair]. apply Rmax_lub; apply div_le_iff, Hfair; (assumption || lia). Qed.
