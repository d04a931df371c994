(** * Canonical instances: property (P), Claims 1 and 2, and the shares *)

From Wmms Require Export GreedyLemma.

Section Canonical.
  Variables (weights : list Z) (costs : list (list Z)).
  Hypothesis is_canonical : canonical weights costs.

  Local Notation n := (length weights).
  Local Notation m := (chore_count costs).
  Local Notation w := (weight weights).
  Local Notation v := (cost costs).
  Local Notation W := (weight_from weights).

  Let well_formed := canonical_instance _ _ is_canonical.
  Let w_positive := weight_positive _ _ well_formed.
  Let v_nonneg := cost_nonnegative _ _ well_formed.
  Let ordered := canonical_ordered _ _ is_canonical.

  Lemma weight_on_grid i : (i < n)%nat -> on_grid (w 0) (w i).
  Proof. intros Hi. destruct (weights_halve _ _ is_canonical i Hi) as [p Hp]. exists p. tauto. Qed.

  Lemma cost_on_grid i t : (i < n)%nat -> (t < m)%nat -> v i t = 0 \/ on_grid (w 0) (v i t).
  Proof.
    intros Hi Ht. destruct (costs_halve _ _ is_canonical i t Hi Ht) as [|[p Hp]]; [now left|].
    right. exists p. tauto.
  Qed.

  (** (P). In her WMMS partition, items of cost x or more lie in bundles of weight x or more. *)
  Lemma canonical_P i t : (i < n)%nat -> (t < m)%nat -> \sum_(e < S t) v i e <= W (v i t).
  Proof.
    intros Hi Ht. set (x := v i t).
    destruct (proportional _ _ is_canonical i Hi) as (partition & [Hlength Howners] & Hfits).
    assert (Hitem : forall e, (e < m)%nat -> v i e <= w (owner partition e)).
    { intros e He. rewrite <- Hfits by auto. unfold bundle_cost. rewrite Hlength.
      rewrite <- (range_term m e _ He); [by_cases|].
      intros s Hs. specialize (v_nonneg i s Hi Hs). by_cases. }
    transitivity (over_items partition (fun e j => v i e when x <=? w j)).
    - unfold over_items. rewrite Hlength, <- (range_prefix (S t) m); [|easy|].
      + apply range_le. intros e He.
        specialize (Hitem e). specialize (ordered i e t Hi). by_cases.
      + intros e He. specialize (v_nonneg i e Hi). by_cases.
    - rewrite <- (sum_bundles n) by now rewrite Hlength.
      apply range_le. intros j Hj. destruct (x <=? w j); [now apply Hfits|].
      apply Z.eq_le_incl, (bundle_cost_scale 0 (v i)).
  Qed.

  Theorem canonical_is_grid : grid_instance weights costs (w 0).
  Proof.
    split; auto using cost_on_grid, canonical_P.
    intros i Hi. exists (w i). split; [now apply weight_on_grid|]. specialize (w_positive i Hi). lia.
  Qed.

  (** Claim 1. If item t cost more than x, then so would each item before it, and by (P) the
      agents heavier than x would weigh more than (t + 1)·x. *)
  Theorem cheap_after x i t :
    (i < n)%nat -> (t < m)%nat -> W (x + 1) < Z.of_nat (S t) * x -> v i t <= x.
  Proof.
    intros Hi Ht Hlate. apply Z.nlt_ge. intros Hcostly.
    assert (Z.of_nat (S t) * x <= \sum_(e < S t) v i e).
    { rewrite <- range_const. apply range_le. intros e He. specialize (ordered i e t Hi). lia. }
    assert (W (v i t) <= W (x + 1)).
    { apply range_le. intros j Hj. specialize (w_positive j Hj). by_cases. }
    pose proof (canonical_P i t Hi Ht). lia.
  Qed.

  (** Claim 2, first half. Her load is a multiple of each positive cost still to come. *)
  Lemma load_divisible T owners : partial_run T weights costs owners ->
    forall i t, (i < n)%nat -> (length owners <= t < m)%nat -> 0 < v i t ->
    (v i t | load costs owners i).
  Proof.
    induction 1 as [|owners j _ IH He _]; intros i t Hi Ht Hpositive; [apply Z.divide_0_r|].
    rewrite last_length in Ht. rewrite load_snoc. apply Z.divide_add_r; [apply IH; lia|].
    destruct (j =? i)%nat; [|apply Z.divide_0_r].
    specialize (ordered i (length owners) t Hi).
    destruct (cost_on_grid i t), (cost_on_grid i (length owners)); try lia.
    apply (on_grid_divides (w 0)); auto. lia.
  Qed.

  (** Claim 2. The next cost divides T·w_i too, so a load lands on T·w_i and never jumps it. *)
  Theorem load_within T owners : 0 <= T -> partial_run T weights costs owners ->
    forall i, (i < n)%nat -> load costs owners i <= T * w i.
  Proof.
    intros HT. induction 1 as [|owners j Hrun IH Ht (_ & Hactive & _)]; intros i Hi.
    { specialize (w_positive i Hi). cbn. nia. }
    rewrite load_snoc. specialize (IH i Hi). destruct (Nat.eqb_spec j i) as [->|]; [|lia].
    unfold active in Hactive. set (c := v i (length owners)) in *.
    destruct (Z_le_gt_dec c 0); [lia|].
    assert (Hdivides : (c | T * w i - load costs owners i)).
    { apply Z.divide_sub_r; [|apply (load_divisible T); auto; lia].
      apply Z.divide_mul_r. destruct (cost_on_grid i _ Hi Ht); [lia|].
      apply (on_grid_divides (w 0)); auto using weight_on_grid. lia. }
    apply Z.divide_pos_le in Hdivides; lia.
  Qed.

  (** WMMS_i ≥ w_i, because in every partition some bundle costs at least its weight. *)
  Theorem within_weights_is_fair alpha owners :
    0 <= alpha -> (forall i, (i < n)%nat -> load costs owners i <= alpha * w i) ->
    wmms_fair weights costs alpha owners.
  Proof.
    intros Halpha Hloads i Hi partition [Hlength Howners].
    destruct (some_term_smaller n w (fun j => bundle_cost (v i) partition j + 1)) as (j & Hj & Hfull).
    { rewrite sum_add, range_const, sum_partition, Hlength by now rewrite Hlength.
      pose proof (costs_add_up _ _ is_canonical i Hi : sum _ (v i) = sum _ w). lia. }
    exists j. split; [easy|]. pose proof (w_positive i Hi). pose proof (w_positive j Hj).
    transitivity (alpha * w i * w j).
    - apply Z.mul_le_mono_nonneg_r; auto with zarith.
    - apply Z.mul_le_mono_nonneg_l; nia.
  Qed.

  Theorem greedy_fair T : 2 <= T ->
    exists owners, greedy T weights costs = Placed owners /\ complete weights costs owners /\
      (forall i, (i < n)%nat -> load costs owners i <= T * w i) /\ wmms_fair weights costs T owners.
  Proof.
    intros HT. destruct (greedy_finishes T _ _ _ HT canonical_is_grid) as (owners & Hout & Hall & Hrun).
    exists owners. auto 7 using within_weights_is_fair, load_within with zarith.
  Qed.

  Theorem any_run_fair T owners : 2 <= T -> partial_run T weights costs owners ->
    wmms_fair weights costs T owners /\
    ((length owners < m)%nat -> exists i, may_receive T weights costs owners i).
  Proof.
    intros HT Hrun. split; [auto using within_weights_is_fair, load_within with zarith|].
    intros Ht. destruct (run_continues T _ _ _ HT canonical_is_grid owners Hrun Ht) as (i & _ & Hi).
    now exists i.
  Qed.
End Canonical.
