(** * Step 1 of the picking sequence never fails

    Lengths are counted in quarters, as in [overlap], so block j is (2^j, 2^(j+1)]. *)

From Wmms Require Export Choices.

Lemma two_to_positive j : 0 < two_to j.
Proof. apply Z.pow_pos_nonneg; lia. Qed.

Lemma two_to_S j : two_to (S j) = 2 * two_to j.
Proof. unfold two_to. rewrite Nat2Z.inj_succ, Z.pow_succ_r; lia. Qed.

Lemma two_to_split j k : (j <= k)%nat -> two_to (k - j) * two_to j = two_to k.
Proof. intros Hjk. unfold two_to. rewrite <- Z.pow_add_r by lia. f_equal. lia. Qed.

(** The j with 2^(j-1) < x ≤ 2^j. *)
Lemma two_to_log2_up x (j := Z.to_nat (Z.log2_up x)) : 0 < x -> x <= two_to j < 2 * x.
Proof.
  intros Hx. unfold two_to, j. rewrite Z2Nat.id by apply Z.log2_up_nonneg.
  destruct (Z.eq_dec x 1) as [->|]; [easy|].
  pose proof (Z.log2_up_spec x). pose proof (Z.log2_up_pos x).
  pose proof (Z.pow_succ_r 2 (Z.pred (Z.log2_up x))) as Hdouble. rewrite Z.succ_pred in Hdouble. lia.
Qed.

(** A sequence that starts at or below a bound and ends above it crosses it. *)
Lemma crossing (f : nat -> Z) bound t :
  f O <= bound < f t -> exists c, (c < t)%nat /\ f c <= bound < f (S c).
Proof.
  induction t as [|t IH]; intros Hends; [lia|].
  destruct (Z_le_gt_dec (f t) bound); [exists t; lia|].
  destruct IH as [c Hc]; [lia|]. exists c. lia.
Qed.

Section Positions.
  Variable ranked : list Z.
  Local Notation n := (length ranked).
  Local Notation w := (weight ranked).
  Local Notation W := (heaviest ranked).
  Local Notation J := (blocks ranked).
  Hypothesis some_agent : (0 < n)%nat.
  Hypothesis w_positive : forall i, (i < n)%nat -> 0 < w i.

  Lemma weight_nonneg i : 0 <= w i.
  Proof.
    destruct (le_lt_dec n i); [unfold weight; now rewrite nth_overflow|].
    now apply Z.lt_le_incl, w_positive.
  Qed.

  Lemma heaviest_S t : W (S t) = W t + w t.
  Proof. apply sum_S. Qed.

  Lemma heaviest_monotone s t : (s <= t)%nat -> W s <= W t.
  Proof. intros Hst. apply range_prefix; auto using weight_nonneg. Qed.

  Lemma heaviest_at_most_total t : W t <= W n.
  Proof.
    destruct (le_lt_dec t n); [now apply heaviest_monotone|].
    apply Z.eq_le_incl, range_cut; [lia|]. intros i Hi. now apply nth_overflow.
  Qed.

  Lemma overlap_nonneg i j : 0 <= overlap ranked i j.
  Proof. apply Z.le_max_l. Qed.

  (** The first k agents own (0, W_k]. *)
  Lemma overlaps_of_block k j :
    \sum_(i < k) overlap ranked i j = Z.max 0 (Z.min (4 * W k) (2 * two_to j) - two_to j).
  Proof.
    pose proof (two_to_positive j). induction k as [|k IH]; [change (W 0) with 0; cbn [seq sum]; lia|].
    rewrite sum_S, IH. unfold overlap. rewrite two_to_S.
    pose proof (heaviest_monotone k (S k)). lia.
  Qed.

  (** The blocks are disjoint, so they cover at most w_i of her interval. *)
  Lemma overlaps_of_agent i k : \sum_(j < k) overlap ranked i j <= 4 * w i.
  Proof.
    pose proof (heaviest_S i). pose proof (weight_nonneg i).
    enough (\sum_(j < k) overlap ranked i j <= Z.max 0 (Z.min (4 * W (S i)) (two_to k) - 4 * W i)) by lia.
    induction k as [|k IH]; [apply Z.le_max_l|].
    rewrite sum_S. unfold overlap at 2. rewrite two_to_S. pose proof (two_to_positive k). lia.
  Qed.

  Lemma capped_at_least c t j : (c <= t)%nat -> W c <= two_to j -> Z.of_nat c <= capped ranked t j.
  Proof.
    intros Hct Hfits. unfold capped. rewrite <- (range_prefix c t) by (intros; by_cases).
    rewrite <- (Z.mul_1_r (Z.of_nat c)), <- range_const. apply range_le. intros s Hs.
    pose proof (heaviest_monotone (S s) c). by_cases.
  Qed.

  Lemma capped_nonneg t j : 0 <= capped ranked t j.
  Proof. apply range_nonneg. intros. by_cases. Qed.

  (** M_i(t + 1) − M_i(t), on the scale of [scaled_quota]. *)
  Definition quota_gain (i t : nat) : Z :=
    \sum_(j < J) overlap ranked i j * two_to (J - j) * (1 when W (S t) <=? two_to j).

  Lemma scaled_quota_gains i t : scaled_quota ranked i t = sum (seq 0 t) (quota_gain i).
  Proof.
    unfold quota_gain. rewrite sum_swap. apply range_ext. intros j _. now rewrite sum_scale.
  Qed.

  Lemma quota_gain_nonneg i t : 0 <= quota_gain i t.
  Proof.
    apply range_nonneg. intros j _.
    pose proof (overlap_nonneg i j). pose proof (two_to_positive (J - j)). by_cases.
  Qed.

  (** What block j adds to the quotas of the first k agents: min(t, c_j) if they cover it. *)
  Let from_block k t j := \sum_(i < k) overlap ranked i j * two_to (J - j) * capped ranked t j.

  Lemma from_block_nonneg k t j : 0 <= from_block k t j.
  Proof.
    apply range_nonneg. intros i _. pose proof (two_to_positive (J - j)).
    auto using Z.mul_nonneg_nonneg, overlap_nonneg, capped_nonneg with zarith.
  Qed.

  Lemma from_covered_block k t j :
    (j <= J)%nat -> two_to j <= 2 * W k -> from_block k t j = two_to J * capped ranked t j.
  Proof.
    intros Hj Hcovered. unfold from_block.
    rewrite (range_ext _ _ (fun i => two_to (J - j) * capped ranked t j * overlap ranked i j))
      by (intros; ring).
    rewrite sum_scale, overlaps_of_block, <- (two_to_split j J Hj). pose proof (two_to_positive j).
    replace (Z.max _ _) with (two_to j) by lia. ring.
  Qed.

  (** Take j with 2^(j-1) < W_t ≤ 2^j, and c = c_(j-1) < t. The first c + 1 agents cover blocks
      j and j - 1, which give them Σ M_i(t) ≥ t + c. *)
  Lemma quotas_of_the_heaviest t : (0 < t)%nat ->
    exists c, (c < n)%nat /\
      two_to J * Z.of_nat (t + c) <= \sum_(i < S c) scaled_quota ranked i t.
  Proof.
    intros Ht.
    assert (Hpositive : 0 < W t).
    { pose proof (heaviest_monotone 1 t Ht). pose proof (w_positive O some_agent). cbn in *. lia. }
    pose proof (two_to_log2_up _ Hpositive) as Hj. cbv zeta in Hj.
    assert (HJ : (Z.to_nat (Z.log2_up (W t)) < J)%nat).
    { pose proof (Z.log2_up_le_mono _ _ (heaviest_at_most_total t)). unfold blocks. lia. }
    revert Hj HJ. generalize (Z.to_nat (Z.log2_up (W t))). intros j Hj HJ.
    destruct (crossing (fun s => 2 * W s) (two_to j) t) as (c & Hct & Hc); [change (W 0) with 0; lia|].
    assert (Hcn : (c < n)%nat).
    { pose proof (heaviest_monotone n c). pose proof (heaviest_at_most_total t). lia. }
    exists c. split; [easy|]. unfold scaled_quota. rewrite sum_swap.
    change (two_to J * Z.of_nat (t + c) <= sum (seq 0 J) (from_block (S c) t)).
    rewrite <- (range_prefix (S j) J), sum_S by auto using from_block_nonneg.
    pose proof (two_to_positive J).
    assert (Hblock_j : two_to J * Z.of_nat t <= from_block (S c) t j).
    { rewrite from_covered_block by lia. apply Z.mul_le_mono_nonneg_l, capped_at_least; lia. }
    enough (two_to J * Z.of_nat c <= sum (seq 0 j) (from_block (S c) t)) by lia.
    destruct j as [|j].
    - (* There is no block j - 1, but c = 0. *)
      destruct c as [|c]; [cbn [seq sum]; lia|]. change (two_to 0) with 1 in Hc.
      pose proof (heaviest_monotone 1 (S c)). pose proof (heaviest_S 0).
      pose proof (w_positive O some_agent). change (W 0) with 0 in *. lia.
    - rewrite two_to_S in *. rewrite <- (range_term (S j) j) by auto using from_block_nonneg.
      rewrite from_covered_block by lia. apply Z.mul_le_mono_nonneg_l, capped_at_least; lia.
  Qed.

  (** Each of their c + 1 floors loses less than 1, so the floors sum to t or more. *)
  Lemma enough_room t : (0 < t)%nat -> Z.of_nat t <= \sum_(i < n) quota ranked i t.
  Proof.
    intros Ht. destruct (quotas_of_the_heaviest t Ht) as (c & Hc & Hsum).
    pose proof (two_to_positive J) as Hscale. rewrite <- (range_prefix (S c) n); [|easy|].
    - rewrite (range_le _ (fun i => scaled_quota ranked i t)
                          (fun i => two_to J * quota ranked i t + (two_to J - 1))) in Hsum.
      + rewrite sum_add, sum_scale, range_const in Hsum. nia.
      + intros i _. pose proof (Z.mul_succ_div_gt (scaled_quota ranked i t) _ Hscale).
        unfold quota. lia.
    - intros i _. apply Z.div_pos; [|easy]. rewrite scaled_quota_gains.
      apply range_nonneg. auto using quota_gain_nonneg.
  Qed.

  (** Each position has a holder, and agent i holds at most M_i(t) of the first t. *)
  Definition within_quotas (holders : list nat) : Prop :=
    (forall t, (t < length holders)%nat -> (owner holders t < n)%nat) /\
    forall i t, (t <= length holders)%nat ->
      two_to J * \sum_(s < t) (1 when (owner holders s =? i)%nat) <= scaled_quota ranked i t.

  Lemma someone_has_room holders : within_quotas holders ->
    exists i, (i < n)%nat /\ held holders i < quota ranked i (S (length holders)).
  Proof.
    intros [Hholders _]. apply some_term_smaller. unfold held.
    rewrite (sum_bundles n holders (fun _ _ => 1) Hholders). unfold over_items.
    rewrite range_const. pose proof (enough_room (S (length holders))). lia.
  Qed.

  Lemma stays_within_quotas holders i :
    within_quotas holders -> (i < n)%nat -> held holders i < quota ranked i (S (length holders)) ->
    within_quotas (holders ++ [i]).
  Proof.
    intros [Hholders Hquotas] Hi Hroom. split; [now apply (all_items_snoc (fun _ j => j < n)%nat)|].
    intros k t Ht. destruct (Nat.eq_dec t (length (holders ++ [i]))) as [->|Hearlier].
    - change (two_to J * held (holders ++ [i]) k <= scaled_quota ranked k (length (holders ++ [i]))).
      unfold held. rewrite bundle_cost_snoc, last_length. fold (held holders k).
      pose proof (two_to_positive J) as Hscale. destruct (Nat.eqb_spec i k) as [<-|].
      + rewrite <- (Z.mul_div_le (scaled_quota _ _ _) _ Hscale). unfold quota in Hroom. nia.
      + rewrite Z.add_0_r, scaled_quota_gains, sum_S, <- scaled_quota_gains.
        specialize (Hquotas k _ (le_n _)). change (sum _ _) with (held holders k) in Hquotas.
        pose proof (quota_gain_nonneg k (length holders)). lia.
    - rewrite last_length in *. rewrite <- Hquotas by lia. apply Z.eq_le_incl. f_equal.
      apply range_ext. intros s Hs. now rewrite owner_earlier by lia.
  Qed.

  Theorem positions_finish m :
    exists holders, positions ranked m = Placed holders /\ length holders = m /\ within_quotas holders.
  Proof.
    apply hand_out_finishes.
    - split; [easy|]. intros i [|t] Ht; [|easy]. rewrite scaled_quota_gains. cbn [seq sum]. lia.
    - intros holders Hwithin _. destruct (someone_has_room holders Hwithin) as [a Ha].
      unfold next_holder. edestruct (first_least_some) with (x := a) as (i & Hi & Hin);
        [|exists i; split; [exact Hi|]]; rewrite filter_In, in_range in *; [lia|].
      apply stays_within_quotas; [easy|lia|lia].
  Qed.
End Positions.
