(** * The executable Algorithm 1 gives a run of the real one

    An integer instance stands for a real one in any positive unit, so this covers rational instances. *)

From Coq Require Import ZifyBool.
From Wmms Require Export Proofs.GreedyRuns Executable.Greedy.

Section Bridge.
  Variable unit : R.
  Hypothesis Hunit : 0 < unit.

  Definition in_units (z : Z) : R := IZR z * unit.

  Definition real_instance (J : int_instance) : instance := {|
    agents := int_agents J;
    chores := int_chores J;
    weight i := in_units (int_weight J i);
    cost i e := in_units (int_cost J i e);
  |}.

  Lemma in_units_zero : in_units 0 = 0.
  Proof. apply Rmult_0_l. Qed.

  Lemma in_units_add a b : in_units (a + b) = in_units a + in_units b.
  Proof. unfold in_units. rewrite plus_IZR. lra. Qed.

  Lemma in_units_sub a b : in_units (a - b) = in_units a - in_units b.
  Proof. unfold in_units. rewrite minus_IZR. lra. Qed.

  Lemma in_units_mul a b : in_units (a * b) = IZR a * in_units b.
  Proof. unfold in_units. rewrite mult_IZR. lra. Qed.

  Lemma in_units_lt a b : in_units a < in_units b <-> (a < b)%Z.
  Proof. unfold in_units. split; [intros Hlt; apply lt_IZR|intros Hlt%IZR_lt]; nra. Qed.

  Lemma in_units_le a b : in_units a <= in_units b <-> (a <= b)%Z.
  Proof. rewrite <- Z.nlt_ge, <- in_units_lt. lra. Qed.

  Lemma in_units_sum n f g : (forall i, f i = in_units (g i)) -> sum n f = in_units (int_sum n g).
  Proof.
    intros Hterms. induction n as [|n IH]; cbn; [now rewrite in_units_zero|].
    now rewrite in_units_add, IH, Hterms.
  Qed.

  Variable J : int_instance.
  Local Notation I := (real_instance J).

  Lemma load_bridge A h i : load_after I A h i = in_units (int_load J A h i).
  Proof. apply in_units_sum. intros e. destruct (A e =? i)%nat; [easy|now rewrite in_units_zero]. Qed.

  Lemma active_bridge T A e i :
    active I (IZR T) A e i <-> (i < int_agents J)%nat /\ int_active J T A e i = true.
  Proof.
    unfold active, int_active. rewrite load_bridge. cbn [agents weight cost real_instance].
    now rewrite <- in_units_mul, in_units_lt, in_units_le, andb_true_iff, Z.ltb_lt, Z.leb_le.
  Qed.

  Lemma int_receiver_spec T A e n :
    match int_receiver J T A e n with
    | None => forall j, (j < n)%nat -> int_active J T A e j = false
    | Some i => (i < n)%nat /\ int_active J T A e i = true /\
        forall j, (j < n)%nat -> int_active J T A e j = true -> int_preferred J e j i = false
    end.
  Proof.
    induction n as [|n IH]; cbn [int_receiver]; [lia|].
    assert (Hsplit : forall j, (j < S n)%nat -> (j < n)%nat \/ j = n) by lia.
    destruct (int_receiver J T A e n) as [i|].
    - destruct IH as (Hi & Hactive & Hbest).
      destruct (int_active J T A e n && int_preferred J e n i) eqn:Hwins; (split; [lia|split]);
        [now apply andb_prop in Hwins| |easy|]; intros j Hj%Hsplit Hjactive; specialize (Hbest j);
        destruct Hj as [Hj| ->]; unfold int_preferred in *; lia.
    - destruct (int_active J T A e n) eqn:Hactive; repeat split; auto; intros j [Hj%IH| ->]%Hsplit;
        unfold int_preferred; lia.
  Qed.

  Lemma receiver_bridge T A e :
    match int_receiver J T A e (int_agents J) with
    | None => forall i, ~ active I (IZR T) A e i
    | Some i => may_receive I (IZR T) A e i
    end.
  Proof.
    pose proof (int_receiver_spec T A e (int_agents J)) as Hspec. destruct (int_receiver _ _ _ _ _) as [i|].
    - destruct Hspec as (Hi & Hactive & Hbest). split; [now apply active_bridge|].
      intros j [Hj Hjactive]%active_bridge. specialize (Hbest j Hj Hjactive). unfold int_preferred in Hbest.
      cbn [weight cost real_instance]. rewrite in_units_lt, in_units_le.
      destruct (Z.eq_dec (int_cost J i e) (int_cost J j e)) as [Htie|Hother]; [right|lia].
      split; [congruence|lia].
    - intros i [Hi%Hspec Hactive]%active_bridge. congruence.
  Qed.

  Lemma rounds_bridge T h : (h <= int_chores J)%nat ->
    match int_rounds J T h with
    | Placed owners => length owners = h /\ greedy_run I (IZR T) (owner_in owners) h
    | Stuck owners => (length owners < h)%nat /\ greedy_run I (IZR T) (owner_in owners) (length owners) /\
        forall i, ~ active I (IZR T) (owner_in owners) (length owners) i
    end.
  Proof.
    induction h as [|h IH]; intros Hh; cbn [int_rounds]; [split; [easy|split; [easy|lia]]|].
    specialize (IH (Nat.lt_le_incl _ _ Hh)). destruct (int_rounds J T h) as [owners|owners].
    - destruct IH as [<- Hrun]. pose proof (receiver_bridge T (owner_in owners) (length owners)) as Hnext.
      destruct (int_receiver _ _ _ _ _) as [i|]; [|auto]. split; [apply last_length|]. split; [easy|].
      intros e He. apply (may_receive_ext _ _ (owner_in owners)).
      { intros f Hf. symmetry. apply app_nth1. lia. }
      unfold owner_in at 2. destruct (Nat.eq_dec e (length owners)) as [->|Hearlier].
      + now rewrite nth_middle.
      + rewrite app_nth1 by lia. apply Hrun. lia.
    - split; [lia|apply IH].
  Qed.

  Lemma placed_is_run T owners :
    int_greedy J T = Placed owners -> greedy_run I (IZR T) (owner_in owners) (chores I).
  Proof.
    intros Hplaced. pose proof (rounds_bridge T _ (le_n _)) as Hbridge.
    fold (int_greedy J T) in Hbridge. now rewrite Hplaced in Hbridge.
  Qed.

  (** So the executable form inherits every guarantee of the real one. *)
  Lemma int_greedy_succeeds T : greedy_succeeds I (IZR T) ->
    exists owners, int_greedy J T = Placed owners /\ fair I (IZR T) (owner_in owners).
  Proof.
    intros [[Hcontinues _] Hfair]. pose proof (rounds_bridge T _ (le_n _)) as Hbridge. unfold int_greedy.
    destruct (int_rounds _ _ _) as [owners|owners]; [exists owners; split; [easy|apply Hfair, Hbridge]|].
    destruct Hbridge as (Hearly & Hrun & Hstuck). destruct (Hcontinues _ _ Hrun Hearly) as (i & Hi & _).
    now destruct (Hstuck i).
  Qed.
End Bridge.
