(** * In the picking sequence, each agent pays at most 4·WMMS_i *)

From Wmms Require Export Positions.

(** v(t): the costs of the m chores from the largest down, and then zeros. *)
Definition sorted_cost (v : nat -> Z) (m t : nat) : Z := v (at_rank v m t) when (t <? m)%nat.

(** ** At position t there are t + 1 chores left, so its holder pays at most v(t) *)

Lemma cheapest_left v m left pick t :
  NoDup left -> incl left (seq 0 m) -> length left = S t ->
  (forall e, In e left -> v pick <= v e) -> v pick <= sorted_cost v m t.
Proof.
  intros Hdistinct Hchores Hlength Hcheapest.
  pose proof (NoDup_incl_length Hdistinct Hchores) as Ht. rewrite seq_length in Ht.
  unfold sorted_cost. destruct (Nat.ltb_spec t m); [|lia]. apply Z.nlt_ge. intros Hcostlier.
  (* Otherwise all t + 1 of them are among her t costliest. *)
  assert (Hamong : incl left (map (at_rank v m) (seq 0 t))).
  { intros e He. destruct (at_rank_onto v m e) as (k & Hk & <-); [now apply in_range, Hchores|].
    apply in_map, in_range. specialize (Hcheapest _ He). pose proof (at_rank_descends v m t k). lia. }
  apply (NoDup_incl_length Hdistinct) in Hamong. rewrite map_length, seq_length in Hamong. lia.
Qed.

Lemma remove_permutation pick left :
  NoDup left -> In pick left -> Permutation left (pick :: remove Nat.eq_dec pick left).
Proof.
  intros Hdistinct Hin. destruct (in_split _ _ Hin) as (front & back & ->).
  apply NoDup_remove_2 in Hdistinct.
  now rewrite remove_app, remove_cons, <- remove_app, notin_remove, Permutation_middle.
Qed.

Lemma take_turns_spec v holder m t : forall left,
  NoDup left -> incl left (seq 0 m) -> length left = t ->
  (forall e, In e left -> exists s, (s < t)%nat /\ take_turns v holder t left e = holder s) /\
  forall i, sum left (fun e => v i e when (take_turns v holder t left e =? i)%nat)
            <= \sum_(s < t) (1 when (holder s =? i)%nat) * sorted_cost (v i) m s.
Proof.
  induction t as [|t IH]; intros left Hdistinct Hchores Hlength; [now destruct left|].
  cbn [take_turns]. set (before := fun e e' => v (holder t) e <? v (holder t) e').
  destruct (first_least_some before left (nth O left O)) as (pick & Hpick & Hin); [apply nth_In; lia|].
  rewrite Hpick. pose proof (remove_permutation pick left Hdistinct Hin) as Hsplit.
  destruct (IH (remove Nat.eq_dec pick left)) as [Howners Hcosts].
  { rewrite Hsplit in Hdistinct. now inversion Hdistinct. }
  { intros e He. apply in_remove in He. now apply Hchores. }
  { apply Permutation_length in Hsplit. cbn in Hsplit. lia. }
  split.
  - intros e He. destruct (Nat.eqb_spec e pick); [exists t; lia|].
    destruct (Howners e) as [s Hs]; [now apply in_in_remove|]. exists s. lia.
  - intros i. rewrite (sum_permutation _ _ _ Hsplit), sum_S. cbn [sum].
    rewrite Nat.eqb_refl, Z.add_comm. apply Z.add_le_mono.
    + rewrite <- Hcosts. apply sum_le. intros e He. apply in_remove in He.
      now destruct (Nat.eqb_spec e pick).
    + destruct (Nat.eqb_spec (holder t) i) as [<-|]; [|lia].
      rewrite Z.mul_1_l. apply (cheapest_left _ m left); auto. intros e He.
      apply Z.ltb_ge, (first_least_least before) with (candidates := left); auto; unfold before; lia.
Qed.

(** What the chores of a bundle cost above a level is at most what the bundle costs above it. *)
Lemma above_level v level partition j :
  0 <= level -> (forall e, (e < length partition)%nat -> 0 <= v e) ->
  bundle_cost (fun e => Z.max (v e - level) 0) partition j <= Z.max (bundle_cost v partition j - level) 0.
Proof.
  intros Hlevel. induction partition as [|k front IH] using rev_ind; [intros; apply Z.le_max_r|].
  rewrite !bundle_cost_snoc, last_length. intros Hv.
  assert (Hfront : forall e, (e < length front)%nat -> 0 <= v e) by auto.
  pose proof (bundle_cost_nonneg v front j Hfront).
  specialize (IH Hfront). specialize (Hv (length front)). by_cases.
Qed.

(** ** The bound on one agent's cost

    Fix her costs v and a partition in which no bundle costs more than p/q times its weight. *)

Section OneAgent.
  Variables (ranked : list Z) (v : nat -> Z) (m : nat) (p q : Z).
  Local Notation n := (length ranked).
  Local Notation w := (weight ranked).
  Local Notation W := (heaviest ranked).
  Local Notation J := (blocks ranked).
  Hypothesis some_agent : (0 < n)%nat.
  Hypothesis w_positive : forall i, (i < n)%nat -> 0 < w i.
  Hypothesis w_descends : forall i j, (i <= j < n)%nat -> w j <= w i.
  Hypothesis v_nonneg : forall e, (e < m)%nat -> 0 <= v e.
  Hypotheses (p_nonneg : 0 <= p) (q_positive : 0 < q).

  (** Bundle [bundle k] of the partition goes with the weight of rank k. *)
  Variables (partition : list nat) (bundle : nat -> nat).
  Hypothesis partition_length : length partition = m.
  Hypothesis bundles_cover : forall f, \sum_(k < n) bundle_cost f partition (bundle k) = sum (seq 0 m) f.
  Hypothesis bundles_fit : forall k, (k < n)%nat -> q * bundle_cost v partition (bundle k) <= p * w k.

  Lemma sorted_cost_nonneg t : 0 <= sorted_cost v m t.
  Proof. unfold sorted_cost. destruct (Nat.ltb_spec t m); [now apply v_nonneg, at_rank_in_range|easy]. Qed.

  Lemma sorted_cost_falls t : sorted_cost v m (S t) <= sorted_cost v m t.
  Proof.
    pose proof (sorted_cost_nonneg t) as Hnonneg. pose proof (at_rank_descends v m t (S t)).
    revert Hnonneg. unfold sorted_cost. by_cases.
  Qed.

  (** Above the weight of rank t, only the t heaviest weights stand out. *)
  Lemma weights_above t : \sum_(k < n) Z.max (w k - w t) 0 + Z.of_nat t * w t = W t.
  Proof.
    assert (Hpast : forall k, (n <= k)%nat -> w k = 0) by now intros; apply nth_overflow.
    assert (Hfalls : forall i j, (i <= j)%nat -> w j <= w i).
    { intros i j Hij. destruct (le_lt_dec n j); [|auto]. rewrite Hpast by easy. now apply weight_nonneg. }
    pose proof (weight_nonneg ranked w_positive t).
    rewrite <- (range_cut n (n + t)), (range_cut t (n + t)), <- range_const, <- sum_add; try lia.
    - apply range_ext. intros k Hk. specialize (Hfalls k t). lia.
    - intros k Hk. specialize (Hfalls t k). lia.
    - intros k Hk. rewrite (Hpast k); lia.
  Qed.

  (** σ ≤ p/q: her t costliest chores lie in at most t bundles, so V(t) ≤ (p/q)·W_t. We count
      each of them as the level (p/q)·w_t, plus what it costs above that level. *)
  Lemma costliest_chores t : (t <= m)%nat -> q * sum (seq 0 t) (sorted_cost v m) <= p * W t.
  Proof.
    intros Ht. set (above := fun e => Z.max (q * v e - p * w t) 0).
    assert (Hlevel : 0 <= p * w t) by (pose proof (weight_nonneg ranked w_positive t); nia).
    assert (Hchores : q * sum (seq 0 t) (sorted_cost v m) <= sum (seq 0 m) above + Z.of_nat t * (p * w t)).
    { assert (\sum_(k < t) above (at_rank v m k) <= sum (seq 0 m) above).
      { rewrite (sum_by_rank v m). apply range_prefix; unfold above; lia. }
      transitivity (\sum_(k < t) above (at_rank v m k) + Z.of_nat t * (p * w t)); [|lia].
      rewrite <- range_const, <- sum_add, <- sum_scale. apply range_le. intros k Hk.
      unfold sorted_cost, above. by_cases. }
    assert (Hbundles : sum (seq 0 m) above <= p * \sum_(k < n) Z.max (w k - w t) 0).
    { rewrite <- bundles_cover, <- sum_scale. apply range_le. intros k Hk.
      unfold above. rewrite (above_level (fun e => q * v e)), bundle_cost_scale; [|easy|].
      - specialize (bundles_fit k Hk). nia.
      - rewrite partition_length. intros e He%v_nonneg. nia. }
    rewrite <- weights_above. lia.
  Qed.

  (** V(min(m, c_j)) ≤ σ·2^j *)
  Lemma chores_of_block j t : (t <= m)%nat ->
    q * \sum_(s < t) (1 when W (S s) <=? two_to j) * sorted_cost v m s <= p * two_to j.
  Proof.
    pose proof (two_to_positive j). induction t as [|t IH]; intros Ht; [cbn [seq sum]; nia|].
    destruct (Z.leb_spec (W (S t)) (two_to j)); [|rewrite sum_S; by_cases].
    transitivity (p * W (S t)); [|nia]. rewrite <- costliest_chores by easy.
    apply Z.mul_le_mono_nonneg_l, range_le; [lia|].
    intros s _. pose proof (sorted_cost_nonneg s). by_cases.
  Qed.

  (** Σ_t (M_i(t) − M_i(t−1))·v(t) = Σ_j |I_i ∩ B_j| / |B_j| · V(min(m, c_j)) ≤ 4σ·w_i *)
  Lemma cost_of_quota i :
    q * \sum_(t < m) quota_gain ranked i t * sorted_cost v m t <= two_to J * p * (4 * w i).
  Proof.
    set (V j := \sum_(t < m) (1 when W (S t) <=? two_to j) * sorted_cost v m t).
    replace (\sum_(t < m) quota_gain ranked i t * sorted_cost v m t)
      with (\sum_(j < J) overlap ranked i j * two_to (J - j) * V j).
    - pose proof (two_to_positive J).
      transitivity (two_to J * p * \sum_(j < J) overlap ranked i j);
        [|apply Z.mul_le_mono_nonneg_l; [nia|now apply overlaps_of_agent]].
      rewrite <- !sum_scale. apply range_le. intros j Hj. rewrite <- (two_to_split j J) by lia.
      assert (q * V j <= p * two_to j) by now apply chores_of_block.
      assert (0 <= overlap ranked i j * two_to (J - j)).
      { pose proof (two_to_positive (J - j)). pose proof (overlap_nonneg ranked i j). nia. }
      nia.
    - erewrite range_ext by (intros; symmetry; apply sum_scale). rewrite sum_swap.
      apply range_ext. intros t _. unfold quota_gain. rewrite Z.mul_comm, <- sum_scale.
      apply range_ext. intros j _. ring.
  Qed.

  (** She holds at most M_i(t) of the first t positions, so Abel summation applies. *)
  Theorem cost_of_positions holders i :
    length holders = m -> within_quotas ranked holders ->
    q * \sum_(t < m) (1 when (owner holders t =? i)%nat) * sorted_cost v m t <= 4 * p * w i.
  Proof.
    intros Hlength [_ Hquotas]. pose proof (two_to_positive J) as Hscale.
    assert (Habel : two_to J * \sum_(t < m) (1 when (owner holders t =? i)%nat) * sorted_cost v m t
                    <= \sum_(t < m) quota_gain ranked i t * sorted_cost v m t).
    { rewrite <- sum_scale. erewrite range_ext by (intros; apply Z.mul_assoc).
      apply abel; auto using sorted_cost_falls, sorted_cost_nonneg.
      intros t Ht. rewrite sum_scale, <- scaled_quota_gains. apply Hquotas. lia. }
    pose proof (cost_of_quota i). apply (Z.mul_le_mono_pos_l _ _ _ Hscale). nia.
  Qed.
End OneAgent.
