(** * Claim 2: a load lands on a whole threshold, and never jumps over it *)

From Wmms Require Export Proofs.GreedyCanonical.

(** The next cost divides each earlier cost, and her weight too. *)
Lemma load_within I (T : nat) A h i : canonical I -> greedy_run I (INR T) A h -> (i < agents I)%nat ->
  load_after I A h i <= INR T * weight I i.
Proof.
  intros Hcanonical Hrun Hi. induction h as [|h IH].
  { apply Rmult_le_pos; [apply pos_INR|now apply Rlt_le, Hcanonical]. }
  specialize (IH (run_prefix Hrun h (Nat.le_succ_diag_r h))). pose proof (run_length Hrun) as Hh.
  rewrite load_after_step. destruct (Nat.eqb_spec (A h) i) as [Htakes|_]; [|lra].
  destruct (proj2 Hrun h) as [(_ & Hstays & Heligible) _]; [lia|]. rewrite Htakes in *.
  destruct (Rlt_dec 0 (cost I i h)) as [Hpositive|Hfree]; [|lra].
  pose proof (positive_cost_halved I Hcanonical i h Hi Hh Hpositive) as Hhalved.
  apply multiples_apart; [easy| | |easy].
  - apply multiple_sum. intros e He. by_cases; [|apply multiple_zero].
    assert (cost I i h <= cost I i e) by (apply Hcanonical; lia).
    apply (halved_divides I); auto. apply positive_cost_halved; [easy|easy|lia|lra].
  - rewrite <- sum_const. apply multiple_sum. intros _ _.
    apply (halved_divides I); auto. now apply Hcanonical.
Qed.

Lemma three_is_whole : 3 = INR 3.
Proof. cbn. lra. Qed.

Theorem claim_2_proof : claim_2.
Proof. intros I A h i. rewrite three_is_whole. apply load_within. Qed.
