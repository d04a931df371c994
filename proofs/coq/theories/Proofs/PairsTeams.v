(** * Dealing to teams: some team always has room, and no team's list is too costly *)

From Wmms Require Export Proofs.PairsDivision.

Section Teams.
  Variables (w : nat -> R) (J : nat).
  Hypotheses (Hw : descending w) (Htop : 0 < w O).
  Local Notation W t := (sum t (paired w)).
  Local Notation s := (pair_start w).
  Local Notation b := (pairs_edge w).
  Local Notation c j := (count_within (paired w) (b j)).
  Local Notation u p := (w (2 * p + 3)%nat).

  (** ** The line *)

  Lemma paired_above k : w k <= paired w k.
  Proof.
    unfold paired. destruct (Nat.ltb_spec k 3); [lra|]. apply Hw.
    pose proof (Nat.mul_div_le (k - 3) 2). lia.
  Qed.

  Lemma paired_nonneg k : 0 <= paired w k.
  Proof. eapply Rle_trans; [apply Hw|apply paired_above]. Qed.

  Lemma paired_member p d : (d < 2)%nat -> paired w (d + (2 * p + 3)) = u p.
  Proof.
    intros Hd. unfold paired. rewrite (proj2 (Nat.ltb_ge _ _)), <- (Nat.div_unique _ 2 p d) by lia. reflexivity.
  Qed.

  Lemma pair_start_step p : s (S p) = s p + 2 * u p.
  Proof.
    unfold pair_start. replace (2 * S p + 3)%nat with (S (S (2 * p + 3))) by lia.
    pose proof (paired_member p 0 ltac:(lia)) as Hfirst. pose proof (paired_member p 1 ltac:(lia)) as Hsecond.
    cbn [sum Nat.add] in *. lra.
  Qed.

  Lemma pair_starts_grow p q : (p <= q)%nat -> s p <= s q.
  Proof. intros Hpq. apply prefix_grows; [exact paired_nonneg|lia]. Qed.

  Lemma first_edge : b 0 = s 0.
  Proof. apply Rmult_1_r. Qed.

  Lemma first_start : s 0 = w 0 + w 1 + w 2.
  Proof. unfold pair_start, paired. cbn. lra. Qed.

  Lemma pairs_edge_step j : b (S j) = 3 / 2 * b j.
  Proof. unfold pairs_edge. cbn [pow]. lra. Qed.

  Lemma pairs_edge_positive j : 0 < b j.
  Proof.
    induction j as [|j IH]; [|rewrite pairs_edge_step; lra]. rewrite first_edge, first_start.
    pose proof (stays_nonneg w Hw 1). pose proof (stays_nonneg w Hw 2). lra.
  Qed.

  Lemma pairs_edges_grow j : b j < b (S j).
  Proof. rewrite pairs_edge_step. pose proof (pairs_edge_positive j). lra. Qed.

  Lemma two_heaviest_positive : 0 < w 0 + w 1.
  Proof. pose proof (stays_nonneg w Hw 1). lra. Qed.

  Lemma fraction_nonneg k : 0 <= w k / (w 0 + w 1).
  Proof. apply le_div_iff; [exact two_heaviest_positive|]. rewrite Rmult_0_l. apply Hw. Qed.

  (** A team with room has all its members. *)
  Lemma team_room_needs_weight team k t : team_room w J team k t ->
    0 < match k with S (S p) => u p | _ => w k end.
  Proof.
    intros [Hroom _]. pose proof (held_nonneg team k t). destruct k as [|[|p]]; [exact Htop|..].
    - destruct (stays_nonneg w Hw 1) as [Hpositive|Hzero]; [exact Hpositive|].
      unfold team_quota in Hroom. rewrite <- Hzero in Hroom. lra.
    - enough (s p < s (S p)) by (rewrite pair_start_step in *; lra).
      apply (block_quota_needs_length (paired w) b J 3 _ _ (S t)). unfold team_quota in Hroom. lra.
  Qed.

  (** ** Some team has room *)

  (** The P pairs that start before an edge have two places each among the prefixes that end by it. *)
  Lemma pairs_before j t : b j < W t ->
    exists P, b j <= s P /\ 2 * INR P <= c j t /\ (j = O -> P = O).
  Proof.
    intros Hpast. destruct j as [|j].
    { exists O. rewrite first_edge. pose proof (count_nonneg (paired w) (s 0) t). cbn [INR]. repeat split; lra. }
    destruct (crosses s (b (S j)) t) as (p & _ & Hbefore & Hreached).
    { pose proof (edges_grow b pairs_edges_grow O j (Nat.le_0_l j)). pose proof (pairs_edges_grow j).
      assert (W t <= s t) by (apply prefix_grows; [exact paired_nonneg|lia]). rewrite <- first_edge. lra. }
    exists (S p). split; [exact Hreached|]. split; [|easy].
    eapply Rle_trans; [|apply (count_at_least _ _ (2 * p + 3) t paired_nonneg); [|now apply Rlt_le]].
    - rewrite plus_INR, mult_INR, (S_INR p). cbn [INR]. lra.
    - apply Nat.nlt_ge. intros Hshort%Nat.lt_le_incl%(prefix_grows _ _ _ paired_nonneg).
      unfold pair_start in Hbefore. lra.
  Qed.

  Lemma two_heaviest_quotas t : \sum_(k < 2) team_quota w J k t = 1 + c 1 t / 2 + c 2 t / 2.
  Proof. cbn [sum team_quota]. field. apply Rgt_not_eq, two_heaviest_positive. Qed.

  Lemma team_quotas_add_up P h t : b h <= s P -> (h <= J)%nat ->
    1 + (\sum_(j < 2 + h) c (S j) t) / 2 <= \sum_(k < 2 + P) team_quota w J k t.
  Proof.
    intros Hreached Hh. rewrite (sum_split 2 h), (sum_split 2 P), two_heaviest_quotas.
    pose proof (block_quotas_add_up (paired w) b J 3 pairs_edges_grow s P h t
      (fun p => pair_starts_grow p (S p) (Nat.le_succ_diag_r p)) (Req_le _ _ (eq_sym first_edge)) Hreached Hh)
      as Hpairs.
    cbn [sum Nat.add team_quota] in *. unfold Rdiv.
    erewrite (sum_ext P) by (intros; apply Rmult_comm). rewrite sum_scale. lra.
  Qed.

  Lemma count_all j t : W t <= b j -> INR t <= c j t.
  Proof. apply count_at_least; [exact paired_nonneg|lia]. Qed.

  (** Early on, the two heaviest agents suffice. *)
  Lemma early_room team t : W (S t) <= b 1 -> exists k, team_room w J team k t.
  Proof.
    intros Hearly. pose proof (pairs_edges_grow 1).
    destruct (some_quota_has_room team 2 t (fun _ => 1) (fun k => team_quota w J k (S t))) as (k & Hk & Hroom).
    - lia.
    - pose proof (count_all 1 _ Hearly). pose proof (count_all 2 (S t) ltac:(lra)).
      rewrite two_heaviest_quotas, S_INR in *. cbn [sum]. lra.
    - exists k. split; [exact Hroom|lia].
  Qed.

  (** Later, P pairs start before W's block, and Q of them may be late. Two blocks grant t + 1 positions
      between them, the one before pays for the P floors, and the one before that for the Q late pairs. *)
  Lemma later_room team t h : (S h <= J)%nat -> b (S h) < W (S t) <= b (S (S h)) ->
    exists k, team_room w J team k t.
  Proof.
    intros Hh [Hpast Hwithin]. pose proof (pairs_edges_grow h). pose proof (pairs_edges_grow (S (S h))).
    destruct (pairs_before (S h) (S t) Hpast) as (P & HP & HPcount & _).
    destruct (pairs_before h (S t)) as (Q & HQ & HQcount & HQfirst); [lra|].
    set (late k := match k with S (S p) => 1 when (p <? Q)%nat | _ => 0 end).
    destruct (some_quota_has_room team (2 + P) t (fun k => 1 + late k) (fun k => team_quota w J k (S t)))
      as (k & _ & Hroom); [lia|..].
    - eapply Rle_trans; [|exact (team_quotas_add_up P (S h) (S t) HP Hh)].
      assert (Hlate : \sum_(p < P) (1 when (p <? Q)%nat) <= INR Q).
      { rewrite <- (Rmult_1_r (INR Q)), <- sum_const, <- (sum_prefix (P + Q) Q) by lia.
        apply prefix_grows; [intros p; by_cases|lia]. }
      assert (Hpaid_for : 2 * INR Q <= \sum_(j < h) c (S j) (S t)).
      { pose proof (fun h => prefix_nonneg _ h (fun j => count_nonneg (paired w) (b (S j)) (S t))) as Hrest.
        destruct h as [|h]; [rewrite HQfirst by reflexivity; cbn|specialize (Hrest h); cbn [sum]]; lra. }
      pose proof (count_all _ _ Hwithin). pose proof (count_all (S (S (S h))) (S t) ltac:(lra)).
      rewrite (sum_split 2 P), (sum_add P), (sum_const P), S_INR in *. cbn [sum Nat.add late]. lra.
    - exists k. split; [revert Hroom; destruct k as [|[|p]]; cbn [late]; by_cases|].
      intros p -> (j & Hstart & Hbehind). enough (p < Q)%nat by (revert Hroom; cbn [late]; by_cases).
      apply Nat.nle_gt. intros Hafter%pair_starts_grow.
      destruct (le_lt_dec j h) as [Hj%(edges_grow b pairs_edges_grow)|Hj%le_n_S%(edges_grow b pairs_edges_grow)];
        lra.
  Qed.

  Lemma some_team_has_room team t : W (S t) <= b J -> exists k, team_room w J team k t.
  Proof.
    intros Hreach. destruct (Rle_lt_dec (W (S t)) (b 1)) as [Hearly|Hlater]; [now apply early_room|].
    pose proof (pairs_edges_grow O).
    destruct (crosses b (W (S t)) J) as ([|h] & Hh & Hblock); [lra..|]. apply (later_room team t h); [lia|easy].
  Qed.

  (** ** The costs *)

  Variables (v : nat -> R) (r : R) (m : nat) (team : nat -> nat).
  Hypothesis Hpacks : packs w v r.
  
  Definition kept_to_quota (k : nat) : Prop := forall t, (t < m)%nat -> team t = k -> team_room w J team k t.
  Let Hv := packs_costs w v r Hpacks.
  Let Hr := packs_ratio w v r Hpacks.

  Lemma paired_capacity t : r * sum t w <= r * W t.
  Proof. apply Rmult_le_compat_l; [exact Hr|]. apply sum_le. auto using paired_above. Qed.

  Lemma paired_prefix t : sum t v <= r * W t.
  Proof. eapply Rle_trans; [apply packs_prefix, Hpacks|apply paired_capacity]. Qed.

  Lemma count_cost j t : quota_cost (c j) v t <= r * b j.
  Proof. apply count_cost_le; [apply Hv|exact Hr|apply Rlt_le, pairs_edge_positive|exact paired_prefix]. Qed.

  (** The two heaviest agents share the first position and half of each of two counts. *)
  Lemma single_cost k : (k < 2)%nat -> kept_to_quota k -> paid team k v m <= 27 / 8 * (r * w k).
  Proof.
    intros Hk Hdealt. pose proof (fraction_nonneg k) as Hpart. set (part := w k / (w 0 + w 1)) in *.
    eapply Rle_trans; [apply (paid_le_quota_cost _ _ (fun t => part * (1 + c 1 t / 2 + c 2 t / 2)) v m Hv)|].
    - unfold count_within. cbn [sum]. lra.
    - intros t. apply Rmult_le_compat_l; [exact Hpart|].
      pose proof (count_grows (paired w) (b 1) t). pose proof (count_grows (paired w) (b 2) t). lra.
    - intros t Ht [Hroom _]%(Hdealt t Ht). destruct k as [|[|k]]; [exact Hroom..|lia].
    - apply Rle_trans with (part * (v 0 + quota_cost (c 1) v m / 2 + quota_cost (c 2) v m / 2)).
      { clear Hdealt. induction m as [|t IH]; [unfold quota_cost, count_within; cbn [sum]|rewrite !quota_cost_step];
          lra. }
      replace (27 / 8 * (r * w k)) with (part * (27 / 8 * r * (w 0 + w 1)))
        by (unfold part; field; apply Rgt_not_eq, two_heaviest_positive).
      apply Rmult_le_compat_l; [exact Hpart|].
      pose proof (count_cost 1 m) as Hfirst. pose proof (count_cost 2 m) as Hsecond.
      pose proof (packs_prefix w v r 1 Hpacks) as Hcostliest. cbn [sum] in Hcostliest.
      assert (Hsorted : forall k l, (k <= l)%nat -> r * w l <= r * w k)
        by (intros; now apply Rmult_le_compat_l, Hw).
      pose proof (Hsorted 0 1 ltac:(lia))%nat. pose proof (Hsorted 1 2 ltac:(lia))%nat.
      pose proof (Rmult_le_pos _ _ Hr (stays_nonneg w Hw 1)).
      assert (Hedges : r * b 1 + r * b 2 = 15 / 4 * r * (w 0 + w 1 + w 2))
        by (rewrite !pairs_edge_step, first_edge, first_start; lra).
      lra.
  Qed.

  (** If each block that pair p may meet grants chores worth κ·r·b_j at most, the pair pays at most
      2κ·r·u_p, less its unused quota times the last cost. *)
  Lemma pair_pays p t kappa : kept_to_quota (S (S p)) -> (t < m)%nat -> 0 <= kappa ->
    (forall j, s p < b (S j) -> quota_cost (c (3 + j)) v (S t) <= kappa * r * b j) ->
    let unused := team_quota w J (S (S p)) (S t) - held team (S (S p)) (S t) in
    0 <= unused /\ paid team (S (S p)) v (S t) + unused * v t <= 2 * kappa * r * u p.
  Proof.
    intros Hdealt Ht Hkappa Hblocks. set (M := block_quota (paired w) b J 3 (s p) (s (S p))).
    destruct (abel team (S (S p)) (fun t => M t / 2) v (S t) Hv) as [Hwithin Hcost].
    - enough (0 <= M O) by lra. apply block_quota_nonneg, pairs_edges_grow.
    - intros e. enough (M e <= M (S e)) by lra. apply block_quota_grows, pairs_edges_grow.
    - intros e He Hteam. apply Hdealt; [lia|exact Hteam].
    - assert (Hhalf : forall e, quota_cost (fun t => M t / 2) v e = quota_cost M v e / 2)
        by (induction e; [unfold quota_cost; cbn [sum]|rewrite !quota_cost_step]; lra).
      assert (Hwhole : quota_cost M v (S t) <= 2 * kappa * r * (s (S p) - s p)).
      { apply block_quota_cost; [exact pairs_edges_grow|apply pair_starts_grow; lia|pose proof Hr; nra|].
        intros j Hmeets%Hblocks. rewrite (pairs_edge_step j). lra. }
      rewrite Hhalf in Hcost. rewrite pair_start_step in Hwhole. cbn [team_quota pred] in *. fold M. lra.
  Qed.

  (** What the division asks for: the pair's list so far, with its last position counted twice. *)
  Lemma pair_cost p t : kept_to_quota (S (S p)) -> (t < m)%nat -> team t = S (S p) ->
    paid team (S (S p)) v (S t) + v t <= 27 / 4 * (r * u p).
  Proof.
    intros Hdealt Ht Hteam. pose proof Hr as Hratio. pose proof (stays_nonneg v Hv t) as Hlast.
    pose proof (Rmult_le_pos _ _ Hr (stays_nonneg w Hw (2 * p + 3))) as Hshare.
    pose proof (fun x => count_cost_le_prefix (paired w) x v (S t) (stays_nonneg v Hv)) as Hprefix.
    apply Rnot_lt_le. intros Hover.
    (* A late pair has a unit of quota to spare, which pays for the second count. *)
    assert (Hpunctual : ~ pair_is_late w p (S t)).
    { intros Hlate. destruct (Hdealt t Ht Hteam) as [_ Hspare]. specialize (Hspare p eq_refl Hlate).
      destruct (pair_pays p t (27 / 8) Hdealt Ht) as [_ Hpays]; [lra|..].
      - intros j _. eapply Rle_trans; [apply count_cost|]. cbn [Nat.add]. rewrite !pairs_edge_step. lra.
      - rewrite held_step, Hteam, Nat.eqb_refl in Hpays.
        set (unused := _ - _) in Hpays. assert (Hunit : 1 <= unused) by (unfold unused; lra).
        apply (Rmult_le_compat_r (v t)) in Hunit; lra. }
    destruct (Rle_lt_dec (v t) (r * u p)) as [Hsmall|Hlarge].
    - (* Otherwise W_t is at most a block ahead of each block that the pair meets. *)
      destruct (pair_pays p t (9 / 4) Hdealt Ht) as [Hunused%(fun H => Rmult_le_pos _ _ H Hlast) Hpays]; [lra| |lra].
      intros j Hmeets. assert (Hnear : W (S t) <= b (S (S j))).
      { apply Rnot_lt_le. intros Hfar. apply Hpunctual. now exists (S j). }
      rewrite !pairs_edge_step in Hnear. apply (Rmult_le_compat_l r) in Hnear; [|exact Hr].
      specialize (Hprefix (b (3 + j))). pose proof (paired_prefix (S t)). lra.
    - (* And chores too costly for the pair's own bundles fit before its interval. *)
      apply (costly_prefix w v r Hpacks) in Hlarge. pose proof (paired_capacity (2 * p + 3)) as Hcapacity.
      assert (Hown : v t <= paid team (S (S p)) v (S t)).
      { pose proof (list_cost_nonneg v (fun e => team e =? S (S p))%nat t (stays_nonneg v Hv)).
        unfold paid, list_cost in *. cbn [sum]. rewrite Hteam, Nat.eqb_refl. lra. }
      destruct (pair_pays p t (3 / 2) Hdealt Ht) as [Hunused%(fun H => Rmult_le_pos _ _ H Hlast) Hpays]; [lra| |lra].
      intros j Hmeets%Rlt_le%(Rmult_le_compat_l r _ _ Hr). rewrite pairs_edge_step in Hmeets.
      specialize (Hprefix (b (3 + j))). unfold pair_start in Hmeets. lra.
  Qed.
End Teams.
