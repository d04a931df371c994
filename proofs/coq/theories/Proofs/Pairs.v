(** * The pairs method is 27/8-WMMS *)

From Wmms Require Export Proofs.PairsTeams.

Section Run.
  Variables (w : nat -> R) (J n m : nat) (v : nat -> nat -> R) (team holder : nat -> nat).
  Hypotheses (Hw : descending w) (Htop : 0 < w O) (Hpresent : forall k, 0 < w k -> (k < n)%nat).
  Hypotheses (Hdealt : dealt (pairs_room w n J) m team) (Hdivided : teams_divide n m v team holder).

  Lemma team_kept_to_quota k t : (k < n)%nat -> (t < m)%nat -> team t = k -> team_room w J team k t.
  Proof. intros Hk%Nat.ltb_lt Ht%Hdealt <-. unfold pairs_room in Ht. now rewrite Hk in Ht. Qed.

  Lemma spare_kept_to_quota p t : (t < m)%nat -> team t = (n + p)%nat ->
    held team (n + p) t + 1 <= 3 * spare w p / sum n w * INR (S t).
  Proof.
    intros Hroom%Hdealt Hteam. unfold pairs_room in Hroom. rewrite Hteam, (proj2 (Nat.ltb_ge _ _)) in Hroom by lia.
    now replace (n + p - n)%nat with p in Hroom by lia.
  Qed.

  Lemma absent_weight k : (n <= k)%nat -> w k = 0.
  Proof. intros Hk. destruct (stays_nonneg w Hw k) as [Hpositive%Hpresent|Hzero]; [lia|easy]. Qed.

  (** A position stays in its team, and all of that team's members are there. *)
  Lemma holder_in_team t : (t < m ->
    team t < 2 /\ team t < n /\ holder t = team t \/
    exists p, team t = S (S p) /\ 2 * p + 3 < n /\ (holder t = 2 * p + 2 \/ holder t = 2 * p + 3) \/
              team t = n + p /\ 2 * p + 2 < n /\ holder t = 2 * p + 2)%nat.
  Proof.
    intros Ht. destruct Hdivided as (Hsingles & Hspares & Hpairs). destruct (le_lt_dec n (team t)) as [Hk|Hk].
    - right. set (p := (team t - n)%nat). assert (Hteam : team t = (n + p)%nat) by lia. exists p. right.
      enough (2 * p + 2 < n)%nat by auto. apply Nat.nle_gt. intros Habsent.
      pose proof (spare_kept_to_quota p t Ht Hteam) as Hroom. pose proof (held_nonneg team (n + p) t).
      unfold spare in Hroom. rewrite !absent_weight in Hroom by lia. lra.
    - pose proof (team_room_needs_weight w J Hw Htop _ _ _ (team_kept_to_quota _ t Hk Ht eq_refl)) as Hmembers.
      specialize (Hsingles t Ht). destruct (team t) as [|[|p]] eqn:Hteam; [left; lia..|].
      right. exists p. apply Nat.eqb_eq in Hteam. apply Hpresent in Hmembers.
      destruct (Hpairs p Hmembers) as [Hdivides|Hdivides];
        pose proof (division_holders _ _ _ _ _ _ t Hdivides Ht Hteam); lia.
  Qed.

  Variables (k : nat) (r : R).
  Hypotheses (Hk : (k < n)%nat) (Hpacks : packs w (v k) r).

  (** What she pays for her part of pair p's list. *)
  Definition paid_in_pair (p : nat) : R :=
    list_cost (v k) (fun t => (team t =? S (S p))%nat && (holder t =? k)%nat) m when (2 * p + 3 <? n)%nat.

  Lemma member_cost p : (k = 2 * p + 2 \/ k = 2 * p + 3)%nat ->
    paid_in_pair p <= 27 / 8 * (r * w (2 * p + 3)%nat).
  Proof.
    intros Hmember. pose proof Hpacks as [_ [Hv _] Hr _]. unfold paid_in_pair.
    pose proof (Rmult_le_pos _ _ Hr (stays_nonneg w Hw (2 * p + 3))) as Hshare.
    destruct (Nat.ltb_spec (2 * p + 3) n) as [Hp|_]; [|lra].
    destruct (Nat.eq_0_gt_0_cases m) as [->|Hm]; [unfold list_cost; cbn [sum]; lra|].
    apply Rle_trans with (bag_limit m (v k) (fun t => team t =? S (S p))%nat).
    - destruct (proj2 (proj2 Hdivided) p Hp) as [Hdivides|Hdivides];
        apply (division_cost _ _ _ _ _ _ _ Hdivides); assumption || lia.
    - apply bag_limit_least; [exact Hm|lra|]. intros t Ht Hteam%Nat.eqb_eq.
      eapply Rle_trans; [apply (pair_cost w J Hw Htop _ r m team Hpacks p); [|assumption..]|lra].
      intros e. apply team_kept_to_quota. lia.
  Qed.

  (** A proportional quota costs a proportional part of all her chores. *)
  Lemma spare_cost p : 0 <= r * spare w p /\ paid team (n + p) (v k) m <= 3 * (r * spare w p).
  Proof.
    pose proof Hpacks as [_ Hv Hr _].
    assert (Hspare : 0 <= spare w p) by (pose proof (descends w Hw (2 * p + 2) (2 * p + 3) ltac:(lia));
      unfold spare; lra).
    split; [now apply Rmult_le_pos|].
    assert (Htotal : 0 < sum n w)
      by (eapply Rlt_le_trans; [exact Htop|apply sum_term_le; [intros; apply Hw|auto]]).
    set (rate := 3 * spare w p / sum n w). assert (Hrate : 0 <= rate) by (apply le_div_iff; lra).
    eapply Rle_trans; [apply (paid_le_quota_cost _ _ (fun t => rate * INR t) _ m Hv)|].
    - cbn. lra.
    - intros t. rewrite S_INR. lra.
    - apply spare_kept_to_quota.
    - unfold quota_cost. rewrite (sum_ext m _ (fun t => rate * v k t)), sum_scale by (intros; rewrite S_INR; lra).
      replace (3 * (r * spare w p)) with (rate * (r * sum n w)) by (unfold rate; field; lra).
      enough (sum m (v k) <= r * sum n w) by (cbn [INR]; nra).
      eapply Rle_trans; [apply packs_prefix, Hpacks|]. apply Rmult_le_compat_l; [exact Hr|].
      eapply Rle_trans; [apply (prefix_grows w m (n + m)); [apply Hw|lia]|].
      rewrite sum_split, (sum_zero m); [lra|]. intros e _. apply absent_weight. lia.
  Qed.

  Lemma pairs_cost : paid holder k (v k) m <= 27 / 8 * (r * w k).
  Proof.
    pose proof Hpacks as [_ [Hv _] Hr _].
    assert (k < 2 \/ exists p, k = 2 * p + 2 \/ k = 2 * p + 3)%nat as [Hsingle|[p Hmember]].
    { destruct (Nat.Even_or_Odd k) as [[[|p] Hp]|[[|p] Hp]]; try (left; lia); right; exists p; lia. }
    - eapply Rle_trans; [|apply (single_cost w J Hw Htop _ r m team Hpacks k Hsingle)].
      + apply sum_le. intros t [Hteam|[q Hteam]]%holder_in_team; specialize (Hv t); by_cases.
      + intros t. now apply team_kept_to_quota.
    - (* She pays for her part of the pair's list and, if she is the heavier, for her own team's. *)
      apply Rle_trans with (paid_in_pair p + (paid team (n + p) (v k) m when (k =? 2 * p + 2)%nat)).
      + assert (Hinside : forall (c : bool) f, (sum m f when c) = \sum_(t < m) (f t when c))
          by (intros [|] f; [reflexivity|now rewrite sum_zero]).
        unfold paid_in_pair, list_cost, paid. rewrite !Hinside, <- sum_add. apply sum_le.
        intros t [Hteam|[q Hteam]]%holder_in_team; specialize (Hv t); by_cases.
      + pose proof (member_cost p Hmember). destruct (spare_cost p) as [Hspare Hown]. unfold spare in *.
        destruct (Nat.eqb_spec k (2 * p + 2)) as [Hheavier|Hlighter].
        * rewrite <- Hheavier in *. lra.
        * replace (2 * p + 3)%nat with k in * by lia. lra.
  Qed.
End Run.

Theorem beyond_pairs_proof : beyond_pairs.
Proof.
  intros I A Hvalid (order & J & p & team & holder & [Horder _] & Hp & Hdealt & Hdivided & Hpicked).
  pose proof (weights_descending I order Hvalid Horder) as Hw.
  pose proof (heaviest_positive I order Hvalid Horder) as Htop.
  pose proof (fun k => proj2 (ranked_weight_positive I order Hvalid Horder k)) as Hpresent.
  apply (picked_fair I order p holder); try assumption.
  - intros t [Hteam|[q Hteam]]%(holder_in_team _ _ _ _ _ _ _ Hw Htop Hpresent Hdealt Hdivided); lia.
  - exact (pairs_cost _ _ _ _ _ _ _ Hw Htop Hpresent Hdealt Hdivided).
Qed.

Theorem beyond_pairs_never_stuck_proof : beyond_pairs_never_stuck.
Proof.
  intros I order J Hvalid [Horder Hreach] team t Ht. pose proof (weights_descending I order Hvalid Horder) as Hw.
  pose proof (heaviest_positive I order Hvalid Horder) as Htop.
  destruct (some_team_has_room _ J Hw Htop team t) as [k Hroom].
  - eapply Rle_trans; [apply prefix_grows; [now apply paired_nonneg|exact Ht]|exact Hreach].
  - exists k. split; [|exact Hroom]. apply (team_room_needs_weight _ J Hw Htop) in Hroom.
    destruct k as [|[|p]]; apply (ranked_weight_positive I order Hvalid Horder) in Hroom; lia.
Qed.

Lemma pairs_setup_exists I : valid I -> exists order J, pairs_setup I order J.
Proof.
  intros Hvalid. destruct (ranking_exists (agents I) (weight I)) as [order Horder].
  pose proof (pairs_edge_positive _ (weights_descending I order Hvalid Horder)
    (heaviest_positive I order Hvalid Horder) O) as Hstart.
  rewrite first_edge in Hstart. set (w := ranked _ _ order) in *.
  destruct (power_exceeds (3 / 2) (sum (chores I) (paired w) / pair_start w 0)) as (J & HJ%Rlt_le%div_le_iff);
    [lra| |exact Hstart].
  exists order, J. split; [exact Horder|]. fold w. unfold pairs_edge. lra.
Qed.

Lemma pairs_room_ext w n J f f' k t : (forall s, (s < t)%nat -> f s = f' s) ->
  pairs_room w n J f k t -> pairs_room w n J f' k t.
Proof. intros Hsame. unfold pairs_room, team_room. now rewrite (held_ext f f'). Qed.

Theorem beyond_pairs_example_proof : beyond_pairs_example.
Proof.
  intros I Hvalid. destruct (pairs_setup_exists I Hvalid) as (order & J & Hsetup).
  destruct (step_by_step _ O (chores I) _ (pairs_room_ext (ranked (agents I) (weight I) order) (agents I) J))
    as [team Hdealt].
  { intros team t Ht. unfold pairs_room.
    destruct (beyond_pairs_never_stuck_proof I order J Hvalid Hsetup team t Ht) as (k & Hk%Nat.ltb_lt & Hroom).
    exists k. now rewrite Hk. }
  destruct (chore_rankings_exist I) as [p Hp].
  destruct (teams_divide_exists (agents I) (chores I)
    (fun k => ranked (chores I) (cost I (order k)) (p (order k))) team) as [holder Hdivided].
  - intros k t Hk%(reordering_into _ _ (proj1 (proj1 Hsetup))).
    apply (ranked_descending _ _ _ (Hp _ Hk)). intros e. now apply Hvalid.
  - destruct (picked_exists I (fun t => order (holder t))) as [A HA]. now exists A, order, J, p, team, holder.
Qed.

Theorem beyond_pairs_admits_proof : beyond_pairs_admits.
Proof.
  intros I Hvalid. destruct (beyond_pairs_example_proof I Hvalid) as [A HA].
  exists A. now apply beyond_pairs_proof.
Qed.
