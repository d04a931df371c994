(** * Claim 5, from the greedy lemma and not from Claim 8 *)

From Wmms Require Export Proofs.Timelines Proofs.Lemma1.

(** If some group s is not in play, the items above w_s cost at most the weight before s. So do the others,
    of which there are fewer than L_s. That is twice the weight in play. *)
Theorem beyond_windows_proof : beyond_windows.
Proof.
  intros X p HX [Hp Hplay]. pose proof (timeline_run X HX) as Hrun.
  pose proof (timeline_canonical X HX) as Hcanonical. pose proof (canonical_valid _ Hcanonical) as Hvalid.
  pose proof (canonical_is_greedy _ Hcanonical) as Hsetting.
  pose proof (run_is_bounded _ 3 _ Hsetting threshold_three _ Hrun) as Hbound.
  set (I := played_on X) in *. set (h := rounds_played X) in *.
  assert (Hin_play : forall x, (forall g, (p <= g < group_count X)%nat -> group_weight X g <= x) ->
    weight_above I x <= weight_from I (group_weight X (p - 1))).
  { intros x Hx. apply sum_le. intros i Hi. pose proof (weight_positive I Hvalid i Hi).
    destruct (groups_cover X HX i Hi) as (g & Hg & Hweight & _). fold I in Hweight.
    destruct (le_lt_dec p g).
    - assert (group_weight X g <= x) by now apply Hx. by_cases.
    - assert (group_weight X (p - 1) <= group_weight X g) by (apply group_weight_le; [easy|lia]). by_cases. }
  destruct (le_lt_dec (group_count X) p) as [Hall|Hnext].
  - assert (Htotal : weight_above I 0 <= weight_from I (group_weight X (p - 1))) by (apply Hin_play; lia).
    rewrite weight_above_zero in Htotal by easy. pose proof (total_weight_positive I Hvalid).
    pose proof (social_cost_le_total I _ Hsetting h Hbound). lra.
  - pose proof (group_weight_positive X HX p Hnext) as Hw. set (x := group_weight X p) in *.
    specialize (Hin_play x (fun g => group_weight_le X HX p g)).
    assert (Hfew : INR h * x < weight_above I x).
    { unfold x, group_weight. rewrite <- cheap_after_weight by (easy || now apply HX).
      apply Rmult_lt_compat_r, lt_INR, Nat.nle_gt; [exact Hw|]. intros Hin%Hplay; [lia|easy]. }
    assert (social_cost I (taker X) h <= paid_for_costly I (taker X) x h + INR h * x).
    { unfold paid_for_costly. rewrite <- sum_const, <- sum_add. apply sum_le. intros e _. by_cases. }
    pose proof (costly_items_fit I 3 _ Hsetting x h Hrun Hbound).
    pose proof (weight_above_nonneg I Hvalid x). lra.
Qed.

Theorem claim_5_proof : claim_5.
Proof.
  intros X p HX Hplay. apply (Rlt_le_trans _ _ _ (beyond_windows_proof X p HX Hplay)).
  pose proof (canonical_valid _ (timeline_canonical X HX)) as Hvalid.
  apply Rmult_le_compat_r; [|lra]. apply sum_nonneg. intros i Hi.
  pose proof (weight_positive _ Hvalid i Hi). by_cases.
Qed.

Theorem beyond_windows_cover_proof : beyond_windows_cover.
Proof. exact lemma_1_proof. Qed.
