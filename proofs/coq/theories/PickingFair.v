(** * The picking sequence is 4-WMMS

    Positions.v and PickingCost.v speak of sorted weights. This file carries their results
    back to the agents as listed, and to their own weights. *)

From Wmms Require Export PickingCost.

Lemma nth_map_in_range (A B : Type) (f : A -> B) items k a b :
  (k < length items)%nat -> nth k (map f items) b = f (nth k items a).
Proof. intros Hk. rewrite (nth_indep _ b (f a)), map_nth; now rewrite ?map_length. Qed.

Lemma gcd_divides_all numbers x : In x numbers -> (fold_right Z.gcd 0 numbers | x).
Proof.
  induction numbers as [|y rest IH]; [easy|]. intros [->|Hx]; cbn; [apply Z.gcd_divide_l|].
  rewrite <- (IH Hx). apply Z.gcd_divide_r.
Qed.

Section AnyInstance.
  Variables (weights : list Z) (costs : list (list Z)).
  Hypothesis well_formed : instance weights costs.

  Local Notation n := (length weights).
  Local Notation m := (chore_count costs).
  Local Notation w := (weight weights).
  Local Notation v := (cost costs).
  Local Notation ranked := (ranked_weights weights).
  Local Notation agent := (at_rank w n).
  Local Notation unit := (fold_right Z.gcd 0 weights).

  Let w_positive := weight_positive _ _ well_formed.
  Let v_nonneg := cost_nonnegative _ _ well_formed.

  Lemma ranked_length : length ranked = n.
  Proof. unfold ranked_weights, ranking. now rewrite map_length, sort_length. Qed.

  Lemma unit_positive : 0 < unit.
  Proof.
    pose proof (some_agent _ _ well_formed) as Hn. pose proof (w_positive O Hn).
    assert (unit | w 0) as [k Hk] by now apply gcd_divides_all, nth_In.
    assert (0 <= unit) by (case weights; [easy|intros; apply Z.gcd_nonneg]).
    destruct (Z.eq_dec unit 0) as [Hzero|]; [rewrite Hzero in Hk|]; lia.
  Qed.

  Lemma ranked_weight k : (k < n)%nat -> w (agent k) = unit * weight ranked k.
  Proof.
    intros Hk. unfold weight at 3, ranked_weights, ranking.
    rewrite (nth_map_in_range _ _ _ _ _ O) by now rewrite sort_length.
    pose proof unit_positive. apply Z.div_exact, Z.mod_divide; try lia.
    now apply gcd_divides_all, nth_In, at_rank_in_range.
  Qed.

  Lemma ranked_positive k : (k < length ranked)%nat -> 0 < weight ranked k.
  Proof.
    rewrite ranked_length. intros Hk. pose proof (w_positive _ (at_rank_in_range w n k Hk)).
    pose proof (ranked_weight k Hk). pose proof unit_positive. nia.
  Qed.

  Lemma ranked_descends s t : (s <= t < length ranked)%nat -> weight ranked t <= weight ranked s.
  Proof.
    rewrite ranked_length. intros Hst. apply (Z.mul_le_mono_pos_l _ _ _ unit_positive).
    rewrite <- !ranked_weight by lia. now apply at_rank_descends.
  Qed.

  (** The bundle with the largest cost for its weight. *)
  Lemma worst_bundle (b : nat -> Z) :
    exists j, (j < n)%nat /\ forall k, (k < n)%nat -> b k * w j <= b j * w k.
  Proof.
    destruct (greatest n (fun _ => true) (fun k j => b k * w j <= b j * w k)) as (j & Hj & _ & Hworst).
    - lia.
    - intros i j k Hj%w_positive Hi%w_positive Hk%w_positive Hij Hjk.
      apply (Z.mul_le_mono_pos_l _ _ _ Hj). nia.
    - exists O. split; [apply well_formed|easy].
    - eauto.
  Qed.

  (** The positions of the agent of rank k cost her at most 4·WMMS. *)
  Lemma positions_within_share ranks k partition (i := agent k) :
    length ranks = m -> within_quotas ranked ranks -> (k < n)%nat -> complete weights costs partition ->
    exists j, (j < n)%nat /\
      w j * \sum_(t < m) (1 when (owner ranks t =? k)%nat) * sorted_cost (v i) m t
      <= 4 * w i * bundle_cost (v i) partition j.
  Proof.
    intros Hranks Hwithin Hk [Hlength Howners].
    assert (Hi : (i < n)%nat) by now apply at_rank_in_range.
    destruct (worst_bundle (bundle_cost (v i) partition)) as (j & Hj & Hworst).
    exists j. split; [easy|].
    rewrite (cost_of_positions ranked (v i) m (unit * bundle_cost (v i) partition j) (w j))
      with (partition := partition) (bundle := agent);
      auto using ranked_positive, ranked_descends; rewrite ?ranked_length.
    - unfold i at 2. rewrite ranked_weight by easy. lia.
    - lia.
    - apply Z.mul_nonneg_nonneg; [apply Z.lt_le_incl, unit_positive|].
      apply bundle_cost_nonneg. rewrite Hlength. auto.
    - intros f. rewrite <- (sum_by_rank w n (bundle_cost f partition)), <- Hlength.
      apply sum_partition. now rewrite Hlength.
    - intros r Hr. specialize (Hworst _ (at_rank_in_range w n r Hr)).
      rewrite ranked_weight in Hworst by easy. lia.
  Qed.

  Theorem picking_fair :
    exists owners, picking weights costs = Some owners /\ complete weights costs owners /\
                   wmms_fair weights costs 4 owners.
  Proof.
    destruct (positions_finish ranked) with (m := m) as (ranks & Hout & Hranks & Hwithin);
      [rewrite ranked_length; apply well_formed|exact ranked_positive|].
    pose proof (proj1 Hwithin) as Hrank. rewrite Hranks, ranked_length in Hrank.
    set (holder t := agent (owner ranks t)). set (picker := take_turns v holder m (seq 0 m)).
    destruct (take_turns_spec v holder m m (seq 0 m)) as [Hpickers Hcosts];
      auto using seq_NoDup, incl_refl, seq_length. fold picker in Hpickers, Hcosts.
    set (owners := map picker (seq 0 m)).
    assert (Hlength : length owners = m) by (unfold owners; now rewrite map_length, seq_length).
    assert (Howner : forall e, (e < m)%nat -> owner owners e = picker e).
    { intros e He. unfold owner, owners.
      now rewrite (nth_map_in_range _ _ _ _ _ O), seq_nth by now rewrite ?seq_length. }
    exists owners. split; [unfold picking; now rewrite Hout|]. split.
    - split; [easy|]. intros e He. rewrite Howner by easy.
      destruct (Hpickers e) as (s & Hs & ->); [now apply in_range|]. now apply at_rank_in_range, Hrank.
    - intros i Hi partition Hpartition. destruct (at_rank_onto w n i Hi) as (k & Hk & <-).
      destruct (positions_within_share ranks k partition) as (j & Hj & Hshare); auto.
      exists j. split; [easy|]. rewrite <- Hshare, Z.mul_comm.
      apply Z.mul_le_mono_pos_l; [now apply w_positive|].
      etransitivity; [|etransitivity; [apply (Hcosts (agent k))|]].
      + unfold load, bundle_cost. rewrite Hlength. apply range_le. intros e He. now rewrite Howner.
      + apply range_le. intros t Ht. unfold holder.
        destruct (Nat.eqb_spec (owner ranks t) k) as [->|Hother]; [now rewrite Nat.eqb_refl|].
        pose proof (at_rank_injective w n _ k (Hrank t Ht) Hk). by_cases.
  Qed.
End AnyInstance.
