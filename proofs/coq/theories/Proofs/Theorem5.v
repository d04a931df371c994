(** * Theorem 5: a lower bound for each number of agents *)

From Wmms Require Import Proofs.SmallShares Statements.FewAgents.

Lemma two_le_INR n : (2 <= n)%nat -> 2 <= INR n.
Proof. apply (le_INR 2). Qed.

(** The bound is the root above 1 of nα² = nα + n − 1. *)
Lemma n_agents_bound_root n : (2 <= n)%nat ->
  1 < n_agents_bound n /\ INR n * n_agents_bound n ^ 2 = INR n * n_agents_bound n + INR n - 1.
Proof.
  intros Hn%two_le_INR. unfold n_agents_bound. set (x := INR n) in *.
  assert (Hradicand : 0 <= 5 * x ^ 2 - 4 * x) by nra.
  generalize (sqrt_pos (5 * x ^ 2 - 4 * x)) (sqrt_sqrt _ Hradicand). generalize (sqrt (5 * x ^ 2 - 4 * x)).
  intros s Hs Hsquare. assert (Hlarge : x < s) by nra. split.
  - apply Rnot_le_lt. rewrite div_le_iff; lra.
  - replace (x * ((x + s) / (2 * x)) ^ 2) with ((x * x + 2 * x * s + s * s) / (4 * x)) by (field; lra).
    rewrite Hsquare. field. lra.
Qed.

Lemma sum_first_and_rest n f x : (0 < n)%nat -> (forall i, (0 < i < n)%nat -> f i = x) ->
  sum n f = f 0%nat + (INR n - 1) * x.
Proof.
  intros Hn Hrest. destruct n as [|n]; [lia|]. rewrite S_INR, (sum_split 1 n).
  rewrite (sum_ext n _ (fun _ => x)), sum_const by (intros; apply Hrest; lia). cbn. lra.
Qed.

Section Table.
  Variable n : nat.
  Hypothesis Hn : (2 <= n)%nat.
  Let I := n_agents_instance n.
  Let alpha := n_agents_bound n.
  Let heavy := 1 / alpha.
  Let middle := 1 / (INR n * alpha).
  Let light := 1 / (INR n * alpha ^ 2).

  Lemma table_entries : 0 < light /\ light <= middle /\ middle = alpha * light /\ heavy = INR n * middle /\
    alpha * heavy = 1 /\ heavy + (INR n - 1) * light = 1.
  Proof.
    destruct (n_agents_bound_root n Hn) as [Halpha Hroot]. fold alpha in Halpha, Hroot.
    pose proof (two_le_INR n Hn) as Htwo.
    assert (Hlight : 0 < light) by (apply Rdiv_lt_0_compat; nra).
    assert (Hmiddle : middle = alpha * light) by (unfold middle, light; field; lra).
    repeat split; [exact Hlight|clear Hroot; nra|exact Hmiddle|..]; unfold heavy, middle, light.
    - field. lra.
    - field. lra.
    - replace (INR n - 1) with (INR n * alpha ^ 2 - INR n * alpha) by lra. field. lra.
  Qed.

  Lemma light_le_heavy : 0 < light <= heavy.
  Proof. destruct table_entries as (Hlight & Hmiddle & _ & -> & _). pose proof (two_le_INR n Hn). nra. Qed.

  Ltac read_table := cbn [agents chores weight cost I n_agents_instance]; fold alpha heavy middle light.

  Lemma table_valid : valid I.
  Proof.
    destruct light_le_heavy as [Hlight Hheavy]. destruct table_entries as (_ & Hmiddle & _).
    split; read_table; intros; by_cases.
  Qed.

  Lemma table_total_weight : total_weight I = 1.
  Proof.
    unfold total_weight. read_table.
    rewrite (sum_first_and_rest n _ light); [apply table_entries|lia|intros; by_cases].
  Qed.

  (** A sum over the chores is one over M_1 and M_2, and one over M_3. *)
  Lemma sum_over_table f : sum (chores I) f = sum n f + \sum_(k < n - 1) f (n + k)%nat.
  Proof. rewrite <- sum_split. f_equal. read_table. lia. Qed.

  (** a_1 keeps M_1 and M_3, and puts one chore of M_2 in each other bundle. *)
  Lemma first_fills j : (j < n)%nat -> bundle_cost I 0 (fun e => if (e <? n)%nat then e else 0%nat) j = weight I j.
  Proof.
    intros Hj. unfold bundle_cost.
    rewrite sum_over_table, (sum_zero (n - 1)), Rplus_0_r by (intros; read_table; by_cases).
    rewrite <- (sum_single n j (weight I) Hj). apply sum_ext. intros e He. read_table.
    rewrite (proj2 (Nat.ltb_lt e n) He). by_cases.
  Qed.

  (** The others put M_1 and M_2 in the first bundle, and one chore of M_3 in each other one. *)
  Lemma others_fill i j : (j < n)%nat -> bundle_cost I (S i) (fun e => e + 1 - n)%nat j = weight I j.
  Proof.
    intros Hj. unfold bundle_cost. rewrite sum_over_table. read_table. destruct j as [|j].
    - rewrite (sum_ext n _ (fun _ => middle)), sum_const, sum_zero by (intros; by_cases).
      destruct table_entries as (_ & _ & _ & Hheavy & _). cbn [Nat.eqb]. lra.
    - rewrite (sum_zero n), (sum_ext _ _ (fun k => light when (j =? k)%nat)) by (intros; by_cases).
      rewrite (sum_single _ j (fun _ => light)) by lia. cbn [Nat.eqb]. lra.
  Qed.

  Lemma table_shares i : (i < n)%nat -> total_cost I i = 1 /\ wmms I i = weight I i.
  Proof.
    intros Hi. rewrite <- table_total_weight. destruct i as [|i].
    - eapply (exact_partition_share I _ _ table_valid Hi); [|exact first_fills].
      intros e. read_table. by_cases.
    - eapply (exact_partition_share I _ _ table_valid Hi); [|exact (others_fill i)].
      intros e. read_table. lia.
  Qed.

  Lemma table_is_hard beta : admits I beta -> alpha <= beta.
  Proof.
    intros (A & HA & Hfair). apply Rnot_lt_le. intros Hbetter.
    assert (Hbelow : forall i, (i < n)%nat -> load I A i < alpha * weight I i).
    { intros i Hi. apply (Rle_lt_trans _ _ _ (Hfair i Hi)). rewrite (proj2 (table_shares i Hi)).
      apply Rmult_lt_compat_r; [now apply table_valid|exact Hbetter]. }
    destruct table_entries as (_ & _ & Hmiddle & _ & Hheavy & Hall).
    (* One chore of M_1 or M_2 would put any other agent at α. *)
    assert (Hfirst : forall e, (e < n)%nat -> A e = 0%nat).
    { intros e He. assert (Hchore : (e < chores I)%nat) by (read_table; lia).
      pose proof (cost_le_bundle I (A e) table_valid (HA e Hchore) A e Hchore) as Hpays.
      generalize (Rle_lt_trans _ _ _ Hpays (Hbelow _ (HA e Hchore))). read_table. by_cases. }
    (* So a_1 has them all, and is at α herself. *)
    generalize (Hbelow 0%nat ltac:(lia)). unfold load, bundle_cost.
    rewrite sum_over_table, (sum_zero (n - 1)) by (intros; read_table; by_cases).
    rewrite (sum_first_and_rest n _ light); [|lia|intros e He]; rewrite Hfirst by lia; read_table; by_cases.
  Qed.
End Table.

Theorem theorem_5_table_proof : theorem_5_table.
Proof.
  intros n Hn. split; [now apply table_valid|]. split.
  - intros i j Hij. pose proof (light_le_heavy n Hn). cbn [weight n_agents_instance]. by_cases.
  - auto using table_total_weight, table_shares, table_is_hard.
Qed.

Theorem theorem_5_proof : theorem_5.
Proof.
  intros n Hn. exists (n_agents_instance n).
  destruct (theorem_5_table_proof n Hn) as (Hvalid & Hdescend & Htotal & _ & Hhard). auto.
Qed.

Theorem theorem_5_values_proof : theorem_5_values.
Proof.
  split; [|split; [|split]].
  - generalize (n_agents_bound_root 2 ltac:(lia)) (sqrt_pos 3) (sqrt_sqrt 3 ltac:(lra)). cbn [INR]. nra.
  - generalize (n_agents_bound_root 3 ltac:(lia)). cbn [INR]. nra.
  - generalize (n_agents_bound_root 4 ltac:(lia)). cbn [INR]. nra.
  - (* The golden ratio φ has φ² = φ + 1, so (φ − α)(φ + α − 1) = 1/n. *)
    intros n Hn. destruct (n_agents_bound_root n Hn) as [Halpha Hroot]. apply two_le_INR in Hn.
    pose proof (sqrt_pos 5) as Hpositive. pose proof (sqrt_sqrt 5 ltac:(lra)) as Hsquare.
    set (alpha := n_agents_bound n) in *. set (phi := (sqrt 5 + 1) / 2).
    assert (Hphi : 1 < phi /\ phi * phi = phi + 1) by (unfold phi; clear Hroot; nra).
    assert (Hgap : 1 / INR n = (phi - alpha) * (phi + alpha - 1)).
    { replace 1 with (INR n * (1 + alpha - alpha ^ 2)) at 1 by lra.
      transitivity (1 + alpha - alpha ^ 2); [field|]; lra. }
    assert (Hinverse : 0 < 1 / INR n) by (apply Rdiv_lt_0_compat; lra).
    rewrite Hgap in *. clearbody alpha phi. clear - Halpha Hphi Hinverse.
    assert (Hbelow : 0 < phi - alpha) by nra. nra.
Qed.

Theorem theorem_5_example_proof : theorem_5_example.
Proof.
  destruct (theorem_5_proof 4%nat) as (I & Hvalid & Hfour & _ & _ & Hhard); [lia|].
  destruct theorem_5_values_proof as (_ & _ & Hvalue & _). rewrite Hvalue in Hhard. now exists I.
Qed.
