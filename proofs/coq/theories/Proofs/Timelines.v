(** * A life window holds just the items for which its agent is active; and Claim 3 *)

From Wmms Require Export Proofs.Claim1 Statements.Delegates.

Lemma threshold_three : 2 <= 3.
Proof. lra. Qed.

Lemma last_above_le n f x : (last_above n f x <= n)%nat.
Proof. induction n; cbn; by_cases. Qed.

Lemma last_above_spec n f x e : (forall i j, (i <= j < n)%nat -> f j <= f i) -> (e < n)%nat ->
  (e < last_above n f x)%nat <-> x < f e.
Proof.
  induction n as [|n IH]; intros Hfalls He; [lia|]. cbn. destruct (Rlt_dec x (f n)) as [Habove|Hbelow].
  - assert (f n <= f e) by (apply Hfalls; lia). split; [lra|lia].
  - destruct (Nat.eq_dec e n) as [->|Hearlier].
    + pose proof (last_above_le n f x). split; [lia|lra].
    + apply IH; [intros; apply Hfalls|]; lia.
Qed.

Section Timeline.
  Variable X : timeline.
  Hypothesis HX : true_timeline X.
  Local Notation I := (played_on X).
  Let Hcanonical := timeline_canonical X HX.
  Let Hrun := timeline_run X HX.

  Lemma group_weight_positive g : (g < group_count X)%nat -> 0 < group_weight X g.
  Proof. intros Hg. now apply Hcanonical, HX. Qed.

  Lemma group_weight_le g g' : (g <= g' < group_count X)%nat -> group_weight X g' <= group_weight X g.
  Proof. intros Hg. destruct (Nat.eq_dec g g') as [->|Hother]; [lra|apply Rlt_le, HX; lia]. Qed.

  Lemma before_exit i e : (i < agents I)%nat -> (e <= rounds_played X)%nat ->
    (e < exit_round X i)%nat <-> load_after I (taker X) e i < 3 * weight I i.
  Proof.
    intros Hi He. unfold exit_round. rewrite last_above_spec; [lra| |lia].
    intros h h' Hh. pose proof (run_length Hrun).
    apply Rplus_le_compat_l, Ropp_le_contravar, load_after_monotone; [apply Hcanonical|easy|lia].
  Qed.

  Lemma before_window g e : (g < group_count X)%nat -> (e < chores I)%nat ->
    (e < window_start X g)%nat <-> group_weight X g < group_cost X g e.
  Proof. intros Hg. apply last_above_spec. intros i j. now apply Hcanonical, HX. Qed.

  Lemma in_window_iff_active g e : (g < group_count X)%nat -> (e <= rounds_played X)%nat ->
    (e < chores I)%nat -> in_window X g e <-> active I 3 (taker X) e (last_agent X g).
  Proof.
    intros Hg Hplayed He. pose proof (last_agents_exist X HX g Hg) as Hagent.
    unfold in_window, window_end, active. rewrite before_exit, <- Nat.nlt_ge, before_window by easy.
    unfold group_weight, group_cost. intuition lra.
  Qed.
End Timeline.

(** The lighter agent was active, and would have won a tie. *)
Theorem claim_3_proof : claim_3.
Proof.
  intros X g g' e HX Hg He _ Hopen Htakes. destruct (timeline_run X HX) as [Hlength Hrun].
  apply in_window_iff_active in Hopen; [|easy|lia..].
  destruct (Hrun e He) as [_ Hbest]. specialize (Hbest _ Hopen). rewrite Htakes in Hbest.
  pose proof (groups_descend X HX g g' Hg) as Hlighter. unfold group_weight in Hlighter.
  apply (costs_double _ (canonical_is_greedy _ (timeline_canonical X HX))); [apply HX; lia..|lia|lra].
Qed.
