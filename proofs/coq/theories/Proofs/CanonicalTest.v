(** * A test that computes, and shows an integer instance to be canonical once normalised *)

From Coq Require Import ZifyBool.
From Wmms Require Export Proofs.DelegatesBridge.

Definition all_below (n : nat) (test : nat -> bool) : bool := forallb test (seq 0 n).

Lemma all_below_spec n test i : all_below n test = true -> (i < n)%nat -> test i = true.
Proof. intros Hall Hi. apply (proj1 (forallb_forall _ _) Hall), in_seq. lia. Qed.

Section Test.
  Variables (J : int_instance) (partition : nat -> nat -> nat).
  Local Notation n := (int_agents J).
  Local Notation m := (int_chores J).
  Local Notation w := (int_weight J).
  Local Notation v := (int_cost J).
  Local Notation total := (int_sum n w).

  Definition normalised : instance := real_instance (/ IZR total) J.

  Definition int_halved (x : Z) : bool := (w O =? 2 ^ Z.of_nat (Z.to_nat (Z.log2 (w O / x))) * x)%Z.

  (** [partition i] is a WMMS partition of agent i. *)
  Definition passes (i : nat) : bool :=
    (0 <? w i)%Z && int_halved (w i) && (int_sum m (v i) =? total)%Z
    && all_below n (fun j => ((j <? i)%nat || (w j <=? w i)%Z)
         && (int_sum m (fun e => if (partition i e =? j)%nat then v i e else 0) <=? w j)%Z)
    && all_below m (fun e => (0 <=? v i e)%Z && ((v i e =? 0)%Z || int_halved (v i e))
         && (partition i e <? n)%nat && all_below (S e) (fun f => v i e <=? v i f)%Z).

  Hypotheses (Hn : (0 < n)%nat) (Htotal : (0 < total)%Z) (Hpasses : all_below n passes = true).

  Lemma unit_positive : 0 < / IZR total.
  Proof. now apply Rinv_0_lt_compat, IZR_lt. Qed.

  Lemma halved_bridge x : int_halved x = true -> halved normalised (in_units (/ IZR total) x).
  Proof.
    intros Hx%Z.eqb_eq. revert Hx. generalize (Z.to_nat (Z.log2 (w O / x))). intros p Hx. exists p.
    cbn [weight normalised real_instance]. rewrite Hx, in_units_mul, <- pow_IZR.
    field. apply pow_nonzero. lra.
  Qed.

  (** Brings in the tests on agent i, and then those on her and another agent or an item. *)
  Local Ltac agent_tests i Hi :=
    pose proof (all_below_spec _ _ i Hpasses Hi) as Hagent;
    apply andb_prop in Hagent as [[Hagent Hagents]%andb_prop Hitems].
  Local Ltac tests Hall index := apply (all_below_spec _ _ index) in Hall; [cbv beta in Hall|cbn in *; lia].

  Lemma passing_is_valid : valid normalised.
  Proof.
    split; [exact Hn|intros i Hi|intros i e Hi He]; agent_tests i Hi;
      rewrite <- (in_units_zero (/ IZR total)).
    - apply (in_units_lt _ unit_positive). lia.
    - tests Hitems e. apply (in_units_le _ unit_positive). lia.
  Qed.

  Lemma passing_is_canonical : canonical normalised.
  Proof.
    pose proof (in_units_le _ unit_positive) as Hle.
    assert (Hone : forall k f, int_sum k f = total -> \sum_(i < k) in_units (/ IZR total) (f i) = 1).
    { intros k f Hf. rewrite (in_units_sum (/ IZR total) k _ f), Hf by easy.
      now apply Rinv_r, Rgt_not_eq, IZR_lt. }
    assert (Hweights : total_weight normalised = 1) by now apply Hone.
    assert (Hcosts : forall i, (i < n)%nat -> total_cost normalised i = 1).
    { intros i Hi. agent_tests i Hi. apply (Hone m (v i)). lia. }
    split; [exact passing_is_valid| |exact Hweights| |exact Hcosts|..].
    - intros i j Hij. assert (Hi : (i < n)%nat) by (cbn in Hij; lia). agent_tests i Hi. tests Hagents j.
      apply Hle. lia.
    - intros i Hi. agent_tests i Hi. apply halved_bridge. lia.
    - intros i e Hi He. agent_tests i Hi. tests Hitems e. destruct (Z.eq_dec (v i e) 0) as [Hzero|Hpositive].
      + left. cbn. rewrite Hzero. apply in_units_zero.
      + right. apply halved_bridge. lia.
    - intros i e f Hi Hef. agent_tests i Hi. tests Hitems f. apply andb_prop in Hitems as [_ Hearlier].
      tests Hearlier e. apply Hle. lia.
    - intros i Hi. agent_tests i Hi. apply Rle_antisym.
      + rewrite <- (Rmult_1_l (weight _ i)). apply (wmms_le _ i passing_is_valid Hi (partition i)).
        * intros e He. tests Hitems e. apply Nat.ltb_lt. cbn. now rewrite !andb_true_iff in Hitems.
        * intros j Hj. tests Hagents j. apply andb_prop in Hagents as [_ Hfits%Z.leb_le%Hle].
          rewrite Rmult_1_l. eapply Rle_trans; [|exact Hfits]. apply Req_le, in_units_sum.
          intros e. destruct (_ =? _)%nat; now rewrite ?in_units_zero.
      + pose proof (total_cost_le _ i passing_is_valid Hi) as Hshare.
        rewrite Hweights, Hcosts, Rmult_1_r in Hshare by easy.
        apply le_div_iff in Hshare; [lra|now apply passing_is_valid].
  Qed.
End Test.

(** Fills the agents' bundles in turn, each up to her weight. *)
Definition fill_in_turn (J : int_instance) (i e : nat) : nat :=
  int_last_above (int_agents J) (fun j => int_sum e (int_cost J i) - int_sum j (int_weight J))%Z (-1) - 1.

Ltac check_canonical J := apply (passing_is_canonical J (fill_in_turn J)); [cbn; lia|easy|now vm_compute].
