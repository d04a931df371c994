(** * Facts about any run of Algorithm 1, and about sums of weights *)

From Wmms Require Export Proofs.Shares Definitions.Greedy.

(** If any of 0, …, n-1 has a decidable property, one of them is best under a given total preorder. *)
Lemma best_or_none n (P : nat -> Prop) (better : nat -> nat -> Prop) :
  (forall i, P i \/ ~ P i) -> (forall i j, better i j \/ better j i) ->
  (forall i j k, better i j -> better j k -> better i k) ->
  (forall i, (i < n)%nat -> ~ P i) \/
  exists a, (a < n)%nat /\ P a /\ forall i, (i < n)%nat -> P i -> better a i.
Proof.
  intros Hdec Htotal Htrans. assert (Hrefl : forall i, better i i) by (intros i; now destruct (Htotal i i)).
  induction n as [|n IH]; [left; lia|].
  assert (Hsplit : forall i, (i < S n)%nat -> (i < n)%nat \/ i = n) by lia.
  destruct IH as [Hnone|(a & Ha & HPa & Hbest)], (Hdec n) as [HPn|HPn].
  - right. exists n. repeat split; auto. intros i [Hi| ->]%Hsplit HPi; [now destruct (Hnone i)|auto].
  - left. intros i [Hi| ->]%Hsplit; auto.
  - right. destruct (Htotal a n); [exists a|exists n]; repeat split; auto; intros i [Hi| ->]%Hsplit; eauto.
  - right. exists a. repeat split; auto. intros i [Hi| ->]%Hsplit; [auto|tauto].
Qed.

Section Weights.
  Variable I : instance.
  Hypothesis Hvalid : valid I.

  Ltac termwise := apply sum_le; intros i Hi; pose proof (weight_positive I Hvalid i Hi); by_cases.

  Lemma weight_from_antitone x y : x <= y -> weight_from I y <= weight_from I x.
  Proof. intros Hxy. termwise. Qed.

  Lemma weight_from_le_above x y : x < y -> weight_from I y <= weight_above I x.
  Proof. intros Hxy. termwise. Qed.

  Lemma weight_from_le_total x : weight_from I x <= total_weight I.
  Proof. termwise. Qed.

  Lemma weight_above_nonneg x : 0 <= weight_above I x.
  Proof. rewrite <- (sum_zero (agents I) (fun _ => 0)) by reflexivity. termwise. Qed.

  Lemma weight_le_weight_from a : (a < agents I)%nat -> weight I a <= weight_from I (weight I a).
  Proof. intros Ha. rewrite <- (sum_single _ a (weight I) Ha) at 1. termwise; subst; lra. Qed.

  Lemma weight_above_zero : weight_above I 0 = total_weight I.
  Proof. apply Rle_antisym; termwise. Qed.
End Weights.

Lemma load_after_step I A h i :
  load_after I A (S h) i = load_after I A h i + (cost I i h when (A h =? i)%nat).
Proof. reflexivity. Qed.

Lemma load_after_monotone I A h h' i : valid I -> (i < agents I)%nat -> (h <= h' <= chores I)%nat ->
  load_after I A h i <= load_after I A h' i.
Proof. intros Hvalid Hi Hh. apply sum_prefix_le; [|lia]. intros e He. by_cases. apply Hvalid; lia. Qed.

(** Who may receive an item depends only on the owners of earlier items. *)
Lemma may_receive_ext I T A B e i :
  (forall f, (f < e)%nat -> A f = B f) -> may_receive I T A e i -> may_receive I T B e i.
Proof.
  intros Hsame. assert (Hloads : forall j, load_after I A e j = load_after I B e j).
  { intros j. apply sum_ext. intros f Hf. now rewrite Hsame. }
  unfold may_receive, active. intros [Hactive Hbest].
  split; [|intros j]; rewrite <- Hloads; auto.
Qed.

Lemma receiver_exists I T A e a : active I T A e a -> exists i, may_receive I T A e i.
Proof.
  intros Hactive.
  destruct (best_or_none (agents I) (active I T A e)
    (fun i j => cost I i e < cost I j e \/ cost I i e = cost I j e /\ weight I i <= weight I j))
    as [Hnone|(i & _ & Hi & Hbest)]; [|intros; lra|intros; lra|..].
  - intros i. unfold active. destruct (lt_dec i (agents I)), (Rle_dec (cost I i e) (weight I i)),
      (Rlt_dec (load_after I A e i) (T * weight I i)); tauto.
  - now destruct (Hnone a (proj1 Hactive)).
  - exists i. split; [exact Hi|]. intros j Hj. exact (Hbest j (proj1 Hj) Hj).
Qed.

Section Runs.
  Context {I : instance} {T : R} {A : nat -> nat} {h : nat}.
  Hypothesis Hrun : greedy_run I T A h.

  Lemma run_length : (h <= chores I)%nat.
  Proof. apply Hrun. Qed.

  Lemma run_prefix e : (e <= h)%nat -> greedy_run I T A e.
  Proof. intros He. pose proof run_length. split; [lia|]. intros f Hf. apply Hrun. lia. Qed.

  Lemma run_taker e : (e < h)%nat -> (A e < agents I)%nat.
  Proof. intros He. now apply Hrun. Qed.

  Lemma run_cost_nonneg e : valid I -> (e < h)%nat -> 0 <= cost I (A e) e.
  Proof. intros Hvalid He. pose proof run_length. apply Hvalid; [now apply run_taker|lia]. Qed.

  Lemma run_extend i : (h < chores I)%nat -> may_receive I T A h i ->
    greedy_run I T (fun e => if (e =? h)%nat then i else A e) (S h).
  Proof.
    intros Hh Hi. split; [lia|]. intros e He. apply (may_receive_ext I T A); [intros; by_cases|].
    by_cases; [now subst|apply Hrun; lia].
  Qed.
End Runs.
