(** * A fractional allocation with ratio at most 2 - 4/Δ

    G_i takes T'_i, T_(i+1) and the part β_i = (k - i)/Δ of M²_(i+1), and leaves the rest to G_(i+1). The
    agents of a group share evenly. *)

From Wmms Require Import Proofs.Lemma2.

Section Example.
  Variable k : nat.
  Hypothesis Hlarge : (3 <= k)%nat.
  Notation I := (hard_instance k).
  Notation n := (hard_n k).
  Notation w := (hard_w k).

  Let Hk : (2 <= k)%nat.
  Proof. lia. Defined.

  (** The fraction of part q of level l that goes to G_(l-1). The rest goes to G_l. *)
  Definition passed_up (l : nat) (q : part) : R :=
    if (l <=? 1)%nat then 0
    else match q with part_T => 1 | part_T' => 0 | part_M2 => (INR k + 1 - INR l) / 2 ^ k end.

  Definition group_part (g l : nat) (q : part) : R :=
    (1 - passed_up l q when (l =? g)%nat) + (passed_up l q when (l =? S g)%nat).

  Definition even_split (a e : nat) : R :=
    group_part (hard_group k a) (hard_level k e) (hard_part k e) / INR (n (hard_group k a)).

  Lemma room_in_delta : INR k + 5 <= 2 ^ k.
  Proof.
    generalize k Hlarge. induction 1 as [|j Hj IH]; [cbn; lra|].
    rewrite S_INR. pose proof (pos_INR j). cbn [pow]. lra.
  Qed.

  Lemma passed_up_range l q : (l <= S k)%nat -> 0 <= passed_up l q <= 1.
  Proof.
    intros Hl%le_INR. rewrite S_INR in Hl. pose proof room_in_delta. pose proof (pos_INR l).
    unfold passed_up. destruct (l <=? 1)%nat, q; try lra. rewrite le_div_iff, div_le_iff; lra.
  Qed.

  Lemma even_split_allocation : fractional_allocation I even_split.
  Proof.
    split.
    - intros a e [Ha _]%(group_range k Hk) [[_ He] _]%(level_range k Hk).
      apply le_div_iff; [now apply hard_n_real|].
      pose proof (passed_up_range _ (hard_part k e) (le_S _ _ He)). unfold group_part. by_cases.
    - intros e [He _]%(level_range k Hk). unfold even_split.
      revert He. generalize (hard_level k e) (hard_part k e). intros l q Hl.
      etransitivity; [now apply (sum_by_types n (S k) (S k) (fun g => group_part g l q / INR (n g)))|].
      rewrite (sum_ext _ _ (fun g => group_part g l q)).
      + destruct l as [|l]; [lia|]. unfold group_part. change (S l =? S ?g)%nat with (l =? g)%nat.
        rewrite sum_add, !(sum_single _ _ (fun _ => _)) by lia. lra.
      + intros [|g] Hg; [|field; apply Rgt_not_eq, hard_n_real; lia].
        unfold group_part, passed_up. change (INR (n 0)) with 0. by_cases.
  Qed.

  Lemma even_split_respects_B : respects_B k even_split.
  Proof.
    intros i a e Hi Ha Hblocked. destruct (in_B_level k Hk (S i) e (proj2 Hi) Hblocked) as [He _].
    unfold even_split, group_part.
    apply in_B_parts in Hblocked as [Hbefore|[-> ->]]; [|unfold passed_up|assumption..];
      intros Hheld; apply Nat.nlt_ge; intros Hlater; revert Hheld; by_cases.
  Qed.

  (** What G_g pays for its own level, and for the next. *)
  Let own (g : nat) : R := INR (n g) * w g * (1 - passed_up g part_M2).
  Let next (l : nat) : R :=
    (INR (hard_half k l) - INR (hard_earlier k l)) * w l + INR (n l) * w l / 2 * passed_up l part_M2.

  Lemma even_split_load a : (a < agents I)%nat -> let g := hard_group k a in
    fractional_load I even_split a = / INR (n g) * (own g + (next (S g) when (g <? k)%nat)).
  Proof.
    intros Hg%(group_range k Hk) g. fold g in Hg.
    set (paid l q := part_cost k g l q * group_part g l q).
    transitivity (/ INR (n g) * \sum_(e < chores I) paid (hard_level k e) (hard_part k e)).
    { rewrite <- sum_scale. apply sum_ext. intros e He. cbn [cost hard_instance]. unfold even_split, paid.
      rewrite hard_v_parts by assumption. fold g. lra. }
    f_equal. rewrite sum_by_parts by exact Hk. clearbody g.
    rewrite (sum_ext _ _ (fun l => (own l when (g =? l)%nat) + (next l when (S g =? l)%nat))).
    - rewrite sum_add, sum_single by lia. f_equal.
      destruct (Nat.ltb_spec g k); [apply sum_single; lia|apply sum_zero; intros; by_cases].
    - intros l _. unfold paid, group_part, part_cost, own, next, passed_up.
      rewrite (Nat.eqb_sym g), (Nat.eqb_sym (S g)).
      destruct (Nat.eqb_spec l g) as [->|]; [|destruct (Nat.eqb_spec l (S g)) as [->|]; [by_cases|lra]].
      rewrite Nat.ltb_irrefl. destruct (Nat.eqb_spec g (S g)); [lia|].
      destruct (Nat.leb_spec g 1); [|lra]. replace g with 1%nat by lia. cbn. lra.
  Qed.

  Lemma group_pays g : (1 <= g <= k)%nat ->
    own g + (next (S g) when (g <? k)%nat) <= (2 - 4 / 2 ^ k) * (INR (n g) * w g).
  Proof.
    intros Hg. pose proof room_in_delta as Hroom. pose proof (delta_at_least_4 k Hk).
    pose proof (hard_w_positive k g (proj1 Hg)) as Hw.
    pose proof (Rmult_lt_0_compat _ _ (hard_n_real k g (proj1 Hg)) Hw) as Hweight.
    unfold own, next. destruct (Nat.ltb_spec g k).
    - rewrite half_real, hard_w_next, hard_n_next_real, earlier_next by (assumption || lia).
      unfold passed_up. rewrite S_INR. destruct (Nat.eqb_spec g 1) as [->|].
      + rewrite hard_w_first. cbn. apply (Rmult_le_reg_r (2 ^ k)); [lra|]. field_simplify; lra.
      + destruct (Nat.leb_spec g 1); [lia|]. destruct (Nat.leb_spec (S g) 1); [lia|].
        rewrite !plus_INR, half_real by (assumption || lia).
        pose proof (Rmult_le_pos _ _ (pos_INR (hard_earlier k g)) (Rlt_le _ _ Hw)).
        apply (Rmult_le_reg_r (2 ^ k)); [lra|]. field_simplify; lra.
    - pose proof (passed_up_range g part_M2 ltac:(lia)).
      assert (Hslack : 4 / 2 ^ k <= 1) by (apply div_le_iff; lra). clear Hroom. nra.
  Qed.

  Lemma even_split_fair : fractionally_fair I (2 - 4 / 2 ^ k) even_split.
  Proof.
    split; [exact even_split_allocation|]. intros a Ha. rewrite even_split_load, lemma_2_proof by assumption.
    pose proof (group_range k Hk a Ha) as Hg. pose proof (group_pays _ Hg).
    rewrite (Rmult_comm (/ _)). apply div_le_iff; [now apply hard_n_real|lra].
  Qed.
End Example.

Theorem claim_13_example_proof : claim_13_example.
Proof. intros k Hk. exists (even_split k). split; [now apply even_split_fair|now apply even_split_respects_B]. Qed.
