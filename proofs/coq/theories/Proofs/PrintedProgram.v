(** * The program of Appendix A.2, as printed, can be infeasible

    The weights are 5/7 and 2/7. The first agent has Example 1's left costs, and the second its right ones.
    Each chore costs the second agent 5/4 of her share, so as printed she may touch neither. *)

From Wmms Require Import Proofs.SmallShares Proofs.Example1 Definitions.FewAgents Statements.Program.

Definition mixed_profile : instance := {|
  agents := 2;
  chores := 2;
  weight := weight (left_profile (2 / 7));
  cost := fun i => cost (if (i =? 0)%nat then left_profile (2 / 7) else right_profile (2 / 7)) i;
|}.

Lemma mixed_valid : valid mixed_profile.
Proof.
  split; [cbn; lia|intros i Hi; either Hi; cbn; lra|]. intros i e Hi He. either Hi; either He; cbn; lra.
Qed.

Lemma mixed_shares : wmms mixed_profile 0 = 5 / 7 /\ wmms mixed_profile 1 = 2 / 5.
Proof.
  split.
  - change (wmms (left_profile (2 / 7)) 0 = 5 / 7). rewrite left_share; [cbn; lra|lra|lia].
  - change (wmms (right_profile (2 / 7)) 1 = 2 / 5). rewrite right_second_share; lra.
Qed.

Lemma mixed_admits : admits mixed_profile (5 / 4).
Proof.
  destruct mixed_shares as [Hfirst Hsecond]. exists (fun e => e). split; [now intros e|].
  intros i Hi. either Hi; cbn -[wmms]; lra.
Qed.

Theorem theorem_2_example_proof : theorem_2_example.
Proof.
  destruct mixed_shares as [Hfirst Hsecond].
  set (X := fun i e : nat => if (e =? 0)%nat then (1 when (i =? 0)%nat) else 1 / 2).
  exists mixed_profile, X. split; [exact mixed_valid|]. split; [exact mixed_admits|].
  unfold solves_program, counted_parts. repeat split.
  - intros i Hi. either Hi; cbn -[wmms]; lra.
  - intros e He. either He; cbn -[wmms]; repeat destruct Rle_dec; lra.
  - intros i e _ _. unfold X. by_cases.
  - exists 1%nat, 1%nat. cbn -[wmms]. repeat split; [lia..|]. destruct Rle_dec; lra.
Qed.

Theorem theorem_2_printed_program_proof : theorem_2_printed_program.
Proof.
  destruct mixed_shares as [Hfirst Hsecond]. exists mixed_profile, (5 / 4).
  split; [exact mixed_valid|]. repeat split.
  - intros i j [Hij Hj]. either Hj; destruct i as [|[|i]]; cbn; lia || lra.
  - intros i e f Hi [Hef Hf]. either Hi; either Hf; destruct e as [|[|e]]; cbn; lia || lra.
  - cbn. lra.
  - intros i Hi. either Hi; cbn; lra.
  - lra.
  - exact mixed_admits.
  - (* The first agent would have to take both chores in full, which is beyond her budget. *)
    intros eps X Heps bound (Hwithin & Hwhole & _).
    generalize (Hwithin 0%nat Nat.lt_0_2) (Hwhole 0%nat Nat.lt_0_2) (Hwhole 1%nat Nat.lt_1_2).
    unfold counted_parts, bound. cbn -[wmms]. rewrite Hfirst, Hsecond.
    replace (eps / (2 * (5 / 4))) with (2 / 5 * eps) by field. repeat destruct Rle_dec; lra.
Qed.
