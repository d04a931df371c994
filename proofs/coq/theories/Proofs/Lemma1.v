(** * Lemma 1, from the greedy lemma and not from Claim 8 *)

From Wmms Require Export Proofs.Timelines Proofs.Claim4.

(** The last agent of the heaviest group that is still there is active, and she outlasts all before her. *)
Theorem lemma_1_proof : lemma_1.
Proof.
  intros X HX Hstopped e He. pose proof (timeline_run X HX) as Hwhole.
  pose proof (canonical_is_greedy _ (timeline_canonical X HX)) as Hsetting.
  assert (Hplayed : (e <= rounds_played X)%nat).
  { destruct Hstopped as [Hdone|Hstuck]; [lia|]. apply Nat.nlt_ge. intros Hearly.
    destruct (run_continues _ 3 _ Hsetting threshold_three _ Hwhole) as (i & Hi & _); [lia|].
    exact (Hstuck i Hi). }
  pose proof (run_prefix Hwhole e Hplayed) as Hrun.
  destruct (someone_stays _ 3 _ Hsetting threshold_three e Hrun) as (a & Ha & Hstays & Hheaviest).
  { exact (run_is_bounded _ 3 _ Hsetting threshold_three e Hrun). }
  destruct (groups_cover X HX a Ha) as (g & Hg & Hweight & Hlast). rewrite Hweight in Hheaviest.
  apply before_exit in Hstays; [|easy..].
  assert (Hopen : in_window X g e).
  { pose proof (last_agents_exist X HX g Hg) as Hagent. apply in_window_iff_active; [easy..|].
    apply (heaviest_is_active _ 3 _ Hsetting threshold_three e _ Hrun He).
    repeat split; [easy| |exact Hheaviest]. apply before_exit; [easy..|lia]. }
  unfold in_window in *.
  destruct (chosen_cover (window_start X) (window_end X) _ g Hg) as (r & Hr & Hwider).
  - intros j Hj. enough (~ e < window_end X j)%nat by lia.
    assert (Hagent : (last_agent X j < agents (played_on X))%nat) by (apply HX; lia).
    intros Hthere. apply before_exit, Hheaviest in Hthere; [|easy..].
    now apply (Rle_not_lt _ _ Hthere), HX.
  - exists r. split; [exact Hr|lia].
Qed.

(** Take the agents in order. Each starts a new group, or joins one and may become its last agent. *)
Lemma groups_exist I (leaves : nat -> nat) n : weights_descend I -> (n <= agents I)%nat ->
  exists k a, (forall g, (g < k)%nat -> (a g < n)%nat) /\
    (forall g g', (g < g' < k)%nat -> weight I (a g') < weight I (a g)) /\
    forall i, (i < n)%nat ->
      exists g, (g < k)%nat /\ weight I i = weight I (a g) /\ (leaves i <= leaves (a g))%nat.
Proof.
  intros Hsorted. induction n as [|n IH]; intros Hn; [exists O, (fun _ => O); repeat split; lia|].
  destruct IH as (k & a & Hagents & Hdescend & Hcover); [lia|].
  assert (Hsplit : forall i, (i < S n)%nat -> (i < n)%nat \/ i = n) by lia.
  destruct (best_or_none k (fun g => weight I n = weight I (a g)) (fun _ _ => True))
    as [Hnew|(j & Hj & Hsame & _)]; [intros; lra|auto|auto|..].
  - exists (S k), (fun g => if (g <? k)%nat then a g else n). repeat split.
    + intros g _. specialize (Hagents g). by_cases.
    + intros g g' Hg. by_cases; [apply Hdescend; lia|]. specialize (Hagents g).
      destruct (Hsorted (a g) n) as [Hlighter|Hequal]; [lia|easy|now destruct (Hnew g)].
    + intros i [(g & Hg & Hweight & Hlast)%Hcover| ->]%Hsplit; [exists g|exists k]; repeat split; by_cases.
  - set (b g := if (g =? j)%nat && (leaves (a j) <=? leaves n)%nat then n else a g).
    assert (Hweights : forall g, weight I (b g) = weight I (a g)).
    { intros g. unfold b. by_cases. congruence. }
    exists k, b. repeat split.
    + intros g Hg%Hagents. unfold b. by_cases.
    + intros g g'. rewrite !Hweights. apply Hdescend.
    + intros i [(g & Hg & Hweight & Hlast)%Hcover| ->]%Hsplit; [exists g|exists j];
        rewrite Hweights; repeat split; auto; unfold b; by_cases. subst. lia.
Qed.

Theorem lemma_1_every_run_proof : lemma_1_every_run.
Proof.
  intros I A h Hcanonical Hrun.
  destruct (groups_exist I (exit_round (Build_timeline I A h O A)) (agents I)) as (k & a & Hgroups);
    [apply Hcanonical|easy|].
  exists k, a. split; [easy|easy|apply Hgroups..].
Qed.
