(** * The picking sequence never gets stuck, and is 4-WMMS *)

From Wmms Require Export Proofs.Quotas Proofs.Halving.

Lemma picking_edge_step g j : picking_edge g (S j) = 2 * picking_edge g j.
Proof. unfold picking_edge. cbn. lra. Qed.

Lemma picking_edge_positive g j : 0 < g -> 0 < picking_edge g j.
Proof. intros Hg. unfold picking_edge. pose proof (two_pow_positive j). nra. Qed.

Lemma picking_edges_grow g : 0 < g -> forall j, picking_edge g j < picking_edge g (S j).
Proof. intros Hg j. rewrite picking_edge_step. pose proof (picking_edge_positive g j Hg). lra. Qed.

Section Sequence.
  Variables (w : nat -> R) (g : R) (J : nat).
  Hypotheses (Hw : forall k, 0 <= w k) (Hg : 0 < g).
  Local Notation b := (picking_edge g).
  Let Hedges := picking_edges_grow g Hg.

  Lemma room_needs_weight holder k t : picking_room w g J holder k t -> 0 < w k.
  Proof.
    intros Hroom. enough (sum k w < sum (S k) w) by (cbn in *; lra).
    apply (block_quota_needs_length w b J 2 _ _ (S t)). pose proof (held_nonneg holder k t).
    unfold picking_room, picking_quota in Hroom. lra.
  Qed.

  (** Let W_(t+1) lie in block h, and let c + 1 agents reach that block. The two blocks before it grant
      them t + 1 and c positions, which is one more for each than the t that are dealt. *)
  Lemma someone_has_room holder t : g <= w O -> sum (S t) w <= b J -> exists k, picking_room w g J holder k t.
  Proof.
    intros Hunit Hreach.
    assert (Hfirst : forall c, b 1 < sum (S c) w).
    { intros c. pose proof (sum_term_le (S c) w O (fun k _ => Hw k) (Nat.lt_0_succ c)).
      unfold picking_edge. lra. }
    destruct (crosses b (sum (S t) w) J) as (h & Hh & Hpast & Hwithin).
    { specialize (Hfirst t). pose proof (Hedges O). lra. }
    destruct (crosses (fun k => sum k w) (b h) (S t)) as (c & Hc & Hbefore & Hreached).
    { split; [now apply picking_edge_positive|lra]. }
    destruct (some_quota_has_room holder (S c) t (fun _ => 1) (fun k => picking_quota w g J k (S t)))
      as (k & _ & Hk); [lia| |now exists k].
    eapply Rle_trans; [|apply (block_quotas_add_up w b J 2 Hedges (fun k => sum k w) (S c) h); try lia].
    - pose proof (count_at_least w _ _ (S t) Hw (le_n _) Hwithin) as Hlast.
      pose proof (count_at_least w (b h) c (S t) Hw ltac:(lia) ltac:(lra)) as Hsecond.
      rewrite sum_const, S_INR in *. destruct h as [|[|h]].
      + specialize (Hfirst t). lra.
      + destruct c as [|c]; [cbn [sum Nat.add INR]|specialize (Hfirst c)]; lra.
      + pose proof (prefix_nonneg _ h (fun j => count_nonneg w (b (2 + j)) (S t))). cbn [sum Nat.add] in *. lra.
    - intros k. specialize (Hw k). cbn. lra.
    - now apply Rlt_le, picking_edge_positive.
    - exact Hreached.
  Qed.

  (** The chores that block j grants weigh at most b (j + 2), which is four times its length. *)
  Lemma picking_cost holder k v r m : packs w v r -> dealt (picking_room w g J) m holder ->
    paid holder k v m <= 4 * (r * w k).
  Proof.
    intros Hpacks Hdealt. pose proof Hpacks as [_ Hv Hr _].
    eapply Rle_trans; [apply (paid_le_quota_cost _ _ (picking_quota w g J k)); [exact Hv|..]|].
    - now apply block_quota_nonneg.
    - now apply block_quota_grows.
    - intros s Hs <-. now apply Hdealt.
    - replace (4 * (r * w k)) with (4 * r * (sum (S k) w - sum k w)) by (cbn; lra).
      apply block_quota_cost; [exact Hedges|specialize (Hw k); cbn; lra|lra|]. intros j _.
      eapply Rle_trans; [apply (count_cost_le _ _ _ r); [apply Hv|exact Hr|..]|].
      + now apply Rlt_le, picking_edge_positive.
      + intros s. now apply packs_prefix.
      + cbn [Nat.add]. rewrite !picking_edge_step. lra.
  Qed.
End Sequence.

Theorem beyond_picking_proof : beyond_picking.
Proof.
  intros I A Hvalid (order & g & J & holder & (Horder & [Hg _] & _) & Hdealt & Hpicked).
  destruct (chore_rankings_exist I) as [p Hp], (weights_descending I order Hvalid Horder) as [Hw _].
  apply (picked_fair I order p holder); try assumption.
  - intros t Ht%Hdealt%room_needs_weight. now apply (ranked_weight_positive I order).
  - intros k r _ Hpacks. now apply (picking_cost _ g J).
Qed.

Theorem beyond_picking_never_stuck_proof : beyond_picking_never_stuck.
Proof.
  intros I order g J Hvalid (Horder & [Hg Hunit] & Hreach) holder t Ht.
  destruct (weights_descending I order Hvalid Horder) as [Hw _].
  destruct (someone_has_room _ g J Hw Hg holder t Hunit) as [k Hk].
  - eapply Rle_trans; [apply prefix_grows; [exact Hw|exact Ht]|exact Hreach].
  - exists k. split; [|exact Hk]. apply (ranked_weight_positive I order); eauto using room_needs_weight.
Qed.

Lemma picking_setup_exists I : valid I -> exists order g J, picking_setup I order g J.
Proof.
  intros Hvalid. destruct (ranking_exists (agents I) (weight I)) as [order Horder].
  pose proof (heaviest_positive I order Hvalid Horder) as Htop. set (w := ranked _ _ order) in *.
  destruct (power_exceeds 2 (4 * sum (chores I) w / w O)) as (J & HJ%Rlt_le%div_le_iff); [lra| |exact Htop].
  exists order, (w O), J. split; [exact Horder|]. fold w. unfold picking_edge. lra.
Qed.

Lemma picking_room_ext w g J f f' k t : (forall s, (s < t)%nat -> f s = f' s) ->
  picking_room w g J f k t -> picking_room w g J f' k t.
Proof. intros Hsame. unfold picking_room. now rewrite (held_ext f f'). Qed.

Theorem beyond_picking_example_proof : beyond_picking_example.
Proof.
  intros I Hvalid. destruct (picking_setup_exists I Hvalid) as (order & g & J & Hsetup).
  destruct (step_by_step _ O (chores I) _ (picking_room_ext (ranked (agents I) (weight I) order) g J))
    as [holder Hdealt].
  - intros holder t Ht.
    destruct (beyond_picking_never_stuck_proof I order g J Hvalid Hsetup holder t Ht) as (k & _ & Hk). eauto.
  - destruct (picked_exists I (fun t => order (holder t))) as [A HA]. now exists A, order, g, J, holder.
Qed.

Theorem beyond_picking_admits_proof : beyond_picking_admits.
Proof.
  intros I Hvalid. destruct (beyond_picking_example_proof I Hvalid) as [A HA].
  exists A. now apply beyond_picking_proof.
Qed.
