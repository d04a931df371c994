(** * The greedy lemma

    For T ≥ 2, Algorithm 1 places every item, and the items so far cost at most W(c), where c is the last
    cost. The idea: a heaviest agent who has not left would have paid at least as much for them all. *)

From Wmms Require Export Proofs.GreedyRuns.

Section Lemma.
  Variables (I : instance) (T : R) (A : nat -> nat).
  Hypotheses (Hsetting : greedy_instance I) (HT : 2 <= T).

  Let Hvalid := greedy_valid I Hsetting.
  Local Notation w := (weight I).
  Local Notation c e := (cost I (A e) e).
  Local Notation stays h i := (load_after I A h i < T * w i).

  (** What the induction carries. *)
  Definition bounded_before (h : nat) : Prop :=
    forall e, (e < h)%nat -> social_cost I A (S e) <= weight_from I (c e).

  (** What the agents heavier than x have paid, and what was paid for the items that cost more than x. *)
  Definition paid_by_heavy (x : R) (h : nat) : R := \sum_(e < h) (c e when Rlt_dec x (w (A e))).
  Definition paid_for_costly (x : R) (h : nat) : R := \sum_(e < h) (c e when Rlt_dec x (c e)).

  Lemma parts_of_social_cost x h : greedy_run I T A h ->
    paid_by_heavy x h <= social_cost I A h /\ paid_for_costly x h <= social_cost I A h.
  Proof. intros Hrun. split; apply sum_le; intros e He%(run_cost_nonneg Hrun e Hvalid); by_cases. Qed.

  (** Apply the bound at the last item that cost more than x. *)
  Lemma costly_items_fit x h : greedy_run I T A h -> bounded_before h ->
    paid_for_costly x h <= weight_above I x.
  Proof.
    induction h as [|h IH]; intros Hrun Hbound; [now apply weight_above_nonneg|].
    destruct (Rlt_dec x (c h)) as [Hcostly|Hcheap].
    - pose proof (parts_of_social_cost x _ Hrun). pose proof (Hbound h (Nat.lt_succ_diag_r h)).
      pose proof (weight_from_le_above I Hvalid _ _ Hcostly). lra.
    - enough (paid_for_costly x h <= weight_above I x) by (unfold paid_for_costly in *; cbn [sum]; by_cases).
      apply IH; [apply (run_prefix Hrun); lia|]. intros e He. apply Hbound. lia.
  Qed.

  Lemma social_cost_le_total h : bounded_before h -> social_cost I A h <= total_weight I.
  Proof.
    intros Hbound. destruct h as [|h]; [now apply Rlt_le, total_weight_positive|].
    eapply Rle_trans; [apply Hbound; lia|now apply weight_from_le_total].
  Qed.

  (** Agents who have left have paid at least twice their weight. *)
  Lemma heavy_have_paid x h : greedy_run I T A h ->
    (forall i, (i < agents I)%nat -> stays h i -> w i <= x) -> 2 * weight_above I x <= paid_by_heavy x h.
  Proof.
    intros Hrun Hgone. unfold weight_above, paid_by_heavy. rewrite <- sum_scale.
    rewrite <- (sum_ext h _ _ (fun e He =>
      sum_single _ (A e) (fun i => cost I i e when Rlt_dec x (w i)) (run_taker Hrun e He))), sum_swap.
    apply sum_le. intros i Hi. destruct (Rlt_dec x (w i)) as [Hheavy|_].
    - change (2 * w i <= load_after I A h i). specialize (Hgone i Hi).
      pose proof (weight_positive I Hvalid i Hi). assert (2 * w i <= T * w i) by nra. lra.
    - rewrite sum_zero; [lra|]. intros. by_cases.
  Qed.

  Definition heaviest_staying (h a : nat) : Prop :=
    (a < agents I)%nat /\ stays h a /\ forall i, (i < agents I)%nat -> stays h i -> w i <= w a.

  (** For all to leave would take twice the total weight. *)
  Lemma someone_stays h : greedy_run I T A h -> bounded_before h -> exists a, heaviest_staying h a.
  Proof.
    intros Hrun Hbound.
    destruct (best_or_none (agents I) (fun i => stays h i) (fun a i => w i <= w a)) as [Hnone|Hsome];
      [intros; lra..| |exact Hsome].
    assert (Hpaid : 2 * weight_above I 0 <= paid_by_heavy 0 h).
    { apply heavy_have_paid; [easy|]. intros i Hi Hstays. now destruct (Hnone i). }
    rewrite weight_above_zero in Hpaid by easy. pose proof (total_weight_positive I Hvalid).
    pose proof (parts_of_social_cost 0 h Hrun). pose proof (social_cost_le_total h Hbound). lra.
  Qed.

  (** Count an item twice if its taker is heavier than a. Unless it cost more than w_a, a prices it at that
      much or more: either it is above her weight, or she was active, and wins a tie with a heavier agent. *)
  Lemma one_item a e : (a < agents I)%nat -> (e < chores I)%nat -> stays e a -> may_receive I T A e (A e) ->
    c e + (c e when Rlt_dec (w a) (w (A e))) <= cost I a e + 2 * (c e when Rlt_dec (w a) (c e)).
  Proof.
    intros Ha He Hstays [(Htaker & _ & Heligible) Hbest].
    pose proof (cost_nonnegative I Hvalid _ e Htaker He). pose proof (cost_nonnegative I Hvalid a e Ha He).
    pose proof (costs_double I Hsetting _ a e Htaker Ha He).
    destruct (Rle_dec (cost I a e) (w a)) as [Hcheap|Hcostly]; [|by_cases].
    specialize (Hbest a (conj Ha (conj Hstays Hcheap))). by_cases.
  Qed.

  Lemma heaviest_prices_all h a : greedy_run I T A h -> bounded_before h -> heaviest_staying h a ->
    2 * weight_above I (w a) <= social_cost I A h <= sum h (cost I a).
  Proof.
    intros Hrun Hbound (Ha & Hstays & Hheaviest). pose proof (run_length Hrun) as Hh.
    assert (social_cost I A h + paid_by_heavy (w a) h <= sum h (cost I a) + 2 * paid_for_costly (w a) h).
    { unfold social_cost, paid_by_heavy, paid_for_costly. rewrite <- sum_scale, <- !sum_add.
      apply sum_le. intros e He. apply one_item; [easy|lia| |now apply Hrun].
      eapply Rle_lt_trans; [|exact Hstays]. apply load_after_monotone; auto; lia. }
    pose proof (heavy_have_paid _ h Hrun Hheaviest). pose proof (costly_items_fit (w a) h Hrun Hbound).
    pose proof (parts_of_social_cost (w a) h Hrun). lra.
  Qed.

  (** By (P), an item above her weight would fit, with all before it, in the weight of the heavier agents. *)
  Lemma heaviest_can_take h a : greedy_run I T A h -> bounded_before h -> (h < chores I)%nat ->
    heaviest_staying h a -> active I T A h a /\ social_cost I A h + cost I a h <= weight_from I (cost I a h).
  Proof.
    intros Hrun Hbound Hh Hheaviest. pose proof (heaviest_prices_all h a Hrun Hbound Hheaviest) as Hprices.
    destruct Hheaviest as (Ha & Hstays & _).
    assert (Hfits : sum h (cost I a) + cost I a h <= weight_from I (cost I a h))
      by exact (prefixes_fit I Hsetting a h Ha Hh).
    pose proof (weight_from_le_above I Hvalid (w a) (cost I a h)).
    pose proof (weight_above_nonneg I Hvalid (w a)). pose proof (weight_positive I Hvalid a Ha).
    repeat split; auto; lra.
  Qed.

  Lemma run_is_bounded h : greedy_run I T A h -> bounded_before h.
  Proof.
    induction h as [|h IH]; intros Hrun e He; [lia|].
    assert (Hbefore : greedy_run I T A h) by (apply (run_prefix Hrun); lia). specialize (IH Hbefore).
    destruct (Nat.eq_dec e h) as [->|Hearlier]; [|apply IH; lia].
    destruct (someone_stays h Hbefore IH) as (a & Ha).
    destruct (heaviest_can_take h a Hbefore IH (run_length Hrun) Ha) as [Hactive Hfits].
    pose proof (proj2 (proj2 Hrun h He) a Hactive).
    pose proof (weight_from_antitone I Hvalid (c h) (cost I a h)).
    change (social_cost I A (S h)) with (social_cost I A h + c h). lra.
  Qed.

  Lemma heaviest_is_active h a :
    greedy_run I T A h -> (h < chores I)%nat -> heaviest_staying h a -> active I T A h a.
  Proof. intros Hrun Hh Ha. apply heaviest_can_take; auto using run_is_bounded. Qed.

  Lemma run_continues h : greedy_run I T A h -> (h < chores I)%nat -> exists i, may_receive I T A h i.
  Proof.
    intros Hrun Hh. destruct (someone_stays h Hrun (run_is_bounded h Hrun)) as (a & Ha).
    now apply (receiver_exists I T A h a), heaviest_is_active.
  Qed.
End Lemma.

Lemma greedy_lemma I T : greedy_instance I -> 2 <= T -> places_every_item I T /\ social_cost_bounded I T.
Proof.
  intros Hsetting HT. repeat split.
  - intros A h. now apply run_continues.
  - enough (Hruns : forall h, (h <= chores I)%nat -> exists A, greedy_run I T A h) by now apply Hruns.
    induction h as [|h IH]; intros Hh; [exists (fun _ => O); split; [easy|lia]|].
    destruct IH as (A & Hrun); [lia|]. destruct (run_continues I T A Hsetting HT h Hrun Hh) as (i & Hi).
    eexists. exact (run_extend Hrun i Hh Hi).
  - intros A h e Hrun. now apply (run_is_bounded I T).
Qed.
