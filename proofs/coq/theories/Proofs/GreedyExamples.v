(** * Instances that meet the hypotheses of Section 4's statements *)

From Wmms Require Export Proofs.CanonicalTest Statements.Delegates.

(** ** examples/stuck-at-1.json *)

Definition stuck_at_1 : int_instance := Build_int_instance [4; 1]%Z [[4; 1; 0]; [2; 2; 1]]%Z.

Theorem beyond_greedy_stuck_at_1_proof : beyond_greedy_stuck_at_1.
Proof.
  exists (normalised stuck_at_1), (owner_in [O]), 1%nat. split; [check_canonical stuck_at_1|].
  pose proof (rounds_bridge _ (unit_positive stuck_at_1 eq_refl) stuck_at_1 1 3 (le_n _)) as Hbridge.
  change (int_rounds stuck_at_1 1 3) with (Stuck [O]) in Hbridge.
  destruct Hbridge as (Hearly & Hrun & Hstuck). exact (conj Hrun (conj Hearly Hstuck)).
Qed.

(** ** One heavy agent, who takes the first nine items and leaves, and nine light ones *)

Definition handover : int_instance :=
  Build_int_instance (32 :: repeat 16 9)%Z
    ((32 :: repeat 8 18) :: repeat (32 :: repeat 16 8 ++ repeat 2 6 ++ repeat 1 4) 9)%Z.

Definition handover_owners : list nat := (repeat 0 9 ++ repeat 1 10)%nat.

Lemma handover_unit : 0 < / 176.
Proof. lra. Qed.

Lemma handover_canonical : canonical_as_printed (real_instance (/ 176) handover).
Proof.
  split; [check_canonical handover|]. split; [cbn; lia|]. intros i e Hi He.
  rewrite <- (in_units_zero (/ 176)). apply (in_units_lt _ handover_unit), Z.ltb_lt.
  revert e He. refine (fun e => all_below_spec _ (fun e => 0 <? int_cost handover i e)%Z e _).
  now apply (all_below_spec 10 (fun i => all_below 19 (fun e => 0 <? int_cost handover i e)%Z)).
Qed.

Lemma handover_run : greedy_run (real_instance (/ 176) handover) 3 (owner_in handover_owners) 19.
Proof. apply (placed_is_run _ handover_unit handover). now vm_compute. Qed.

Theorem theorem_3_example_proof : theorem_3_example.
Proof.
  exists (real_instance (/ 176) handover), (owner_in handover_owners), O, 1%nat.
  split; [exact handover_canonical|]. split; [exact handover_run|].
  cbn [weight real_instance]. rewrite (cheap_after_bridge _ _ handover_unit), <- in_units_mul by easy.
  repeat split; try (vm_compute; lia).
  eapply eq_trans; [apply (load_bridge _ handover _ 19)|]. now apply f_equal.
Qed.

Definition handover_timeline : timeline := real_timeline (/ 176) handover handover_owners [0; 9]%nat.

Lemma handover_timeline_true : true_timeline handover_timeline.
Proof.
  split; [apply handover_canonical|exact handover_run|..].
  - intros [|[|g]]; cbn; lia.
  - intros [|g] [|[|g']] Hg; try (cbn in Hg; lia). now apply (in_units_lt _ handover_unit).
  - intros i Hi. exists (Nat.min i 1). unfold handover_timeline.
    rewrite !(exit_round_bridge _ _ _ _ handover_unit).
    do 10 (destruct i as [|i]; [split; [cbn; lia|split; [reflexivity|now apply Nat.leb_le]]|]).
    cbn in Hi. lia.
Qed.

Theorem lemma_1_example_proof : lemma_1_example.
Proof.
  exists handover_timeline, 1%nat. split; [exact handover_timeline_true|]. split; [exact handover_canonical|].
  unfold in_window, window_end, groups_in_play, group_index, handover_timeline.
  rewrite (delegates_bridge _ _ _ _ handover_unit), !(window_start_bridge _ _ _ _ handover_unit),
    !(exit_round_bridge _ _ _ _ handover_unit).
  do 2 (split; [reflexivity|]). split; [|repeat split; now apply Nat.leb_le].
  split; [easy|]. intros g Hg. split; [intros _|easy]. rewrite group_weight_bridge.
  cbn [played_on real_timeline].
  destruct g as [|[|g]]; [..|cbn in Hg; lia]; rewrite (cheap_after_bridge _ _ handover_unit) by easy;
    now apply Nat.leb_le.
Qed.
