(** * Observation 2: the exchanges can be made for all groups at once

    Trade from the heaviest group on, and then return the free chores. No step undoes an earlier one,
    because a part that has been brought to 0 never grows again. *)

From Wmms Require Import Proofs.Properties.

Section Exchanges.
  Variable k : nat.
  Hypothesis Hk : (2 <= k)%nat.
  Notation I := (hard_instance k).
  Notation group := (hard_group k).

  Lemma no_worse_refl X : fractional_allocation I X -> no_worse k X X.
  Proof. intros HX. split; auto using Rle_refl. Qed.

  Lemma no_worse_trans X Y Z : no_worse k X Y -> no_worse k Y Z -> no_worse k X Z.
  Proof. intros [_ Hfirst HB] [HZ Hsecond HB']. split; eauto using Rle_trans. Qed.

  (** No part that is watched grows from X to Y. *)
  Definition shrinks (watched : nat -> nat -> Prop) (X Y : nat -> nat -> R) : Prop :=
    forall a e, (a < agents I)%nat -> watched a e -> Y a e <= X a e.

  (** P can be brought about while no watched part grows, and it lasts for as long as none does. *)
  Record achievable watched (P : (nat -> nat -> R) -> Prop) : Prop := {
    achieved : forall X, fractional_allocation I X -> exists Y, no_worse k X Y /\ shrinks watched X Y /\ P Y;
    lasts : forall X Y, shrinks watched X Y -> P X -> P Y;
  }.

  Lemma achievable_all watched n P : (forall t, (t < n)%nat -> achievable watched (P t)) ->
    achievable watched (fun X => forall t, (t < n)%nat -> P t X).
  Proof.
    intros Heach. split; [|intros X Y Hshrinks HP t Ht; apply (lasts _ _ (Heach t Ht) X); auto].
    intros X HX. induction n as [|n IH].
    - exists X. split; [now apply no_worse_refl|]. split; [intros a e _ _; lra|lia].
    - destruct IH as (Y & HXY & Hfirst & HY); [auto|].
      destruct (achieved _ _ (Heach n (le_n _)) Y) as (Z & HYZ & Hsecond & HZ); [apply HXY|].
      exists Z. split; [now apply (no_worse_trans X Y)|]. split.
      + intros a e Ha Hwatched. apply Rle_trans with (Y a e); auto.
      + intros t Ht. destruct (Nat.eq_dec t n) as [->|]; [exact HZ|].
        apply (lasts _ _ (Heach t Ht) Y Z Hsecond), HY. lia.
  Qed.

  Lemma achievable_if watched (C : Prop) P :
    C \/ ~ C -> (C -> achievable watched P) -> achievable watched (fun X => C -> P X).
  Proof.
    intros [HC|Hnot] HP.
    - destruct (HP HC) as [Hachieved Hlasts]. split; [|eauto].
      intros X HX. destruct (Hachieved X HX) as (Y & HY). exists Y. tauto.
    - split; [|tauto]. intros X HX. exists X. split; [now apply no_worse_refl|].
      split; [intros a e _ _; lra|tauto].
  Qed.

  (** ** Property 2, wherever it applies *)

  (** The parts that trades between G_1, …, G_(i+1) give away. *)
  Definition given_up (i a e : nat) : Prop :=
    (group a <= i /\ S (group a) < hard_level k e)%nat \/ ((group a <= S i)%nat /\ in_M2 k (group a) e = true).

  Definition no_trade_left (i : nat) (X : nat -> nat -> R) : Prop :=
    forall a, (a < agents I)%nat -> forall b, (b < agents I)%nat ->
    forall e, (e < chores I)%nat -> forall e', (e' < chores I)%nat ->
    group a = i /\ group b = S i /\ (S i < hard_level k e)%nat /\ in_M2 k (S i) e' = true ->
    X a e <= 0 \/ X b e' <= 0.

  Lemma trades_of_one_group i : achievable (given_up i) (no_trade_left i).
  Proof.
    apply achievable_all; intros a Ha. apply achievable_all; intros b Hb.
    apply achievable_all; intros e He. apply achievable_all; intros e' _.
    apply achievable_if; [rewrite in_M2_range; lia|]. intros (Hheavy & Hlight & Hbeyond & Hown). split.
    - intros X HX. exists (traded I X a e b e').
      destruct (trade_no_worse k i a b e e' X) as [Hbetter Hused]; [assumption..|].
      split; [exact Hbetter|]. split; [|lra]. intros c f Hc Hwatched.
      destruct (in_M2_level k Hk (S i) e') as [_ Hlevel]; [pose proof (group_range k Hk b Hb); lia|easy|].
      pose proof (in_M2_level k Hk (group c) f (proj2 (group_range k Hk c Hc))) as Hlevel'.
      apply (trade_le k i); [assumption..| |]; intros [<- <-];
        (destruct Hwatched as [|[_ [_ Hsame]%Hlevel']]; lia).
    - intros X Y Hshrinks [Hgone|Hgone]; [left|right]; (eapply Rle_trans; [apply Hshrinks|]); try assumption.
      + left. lia.
      + right. now rewrite Hlight.
  Qed.

  Lemma all_trades X top : fractional_allocation I X ->
    exists Y, no_worse k X Y /\ forall i, (i < top)%nat -> no_trade_left i Y.
  Proof.
    intros HX. induction top as [|top (Y & HXY & HY)].
    - exists X. split; [now apply no_worse_refl|lia].
    - destruct (achieved _ _ (trades_of_one_group top) Y) as (Z & HYZ & Hshrinks & HZ); [apply HXY|].
      exists Z. split; [now apply (no_worse_trans X Y)|]. intros i Hi.
      destruct (Nat.eq_dec i top) as [->|]; [exact HZ|].
      apply (lasts _ _ (trades_of_one_group i) Y); [|apply HY; lia].
      intros a e Ha [Hbeyond|[Hgroup Hown]]; apply (Hshrinks a e Ha); [left; lia|right; split; [lia|easy]].
  Qed.

  (** ** Property 1, wherever it applies *)

  Definition not_free (a e : nat) : Prop := in_T' k (group a) e <> true.

  Lemma all_returns : achievable not_free (fun X =>
    forall b, (b < agents I)%nat -> forall a, (a < agents I)%nat -> forall e, (e < chores I)%nat ->
    group a <> group b /\ in_T' k (group b) e = true -> X a e <= 0).
  Proof.
    apply achievable_all; intros b Hb. apply achievable_all; intros a Ha. apply achievable_all; intros e He.
    apply achievable_if; [rewrite in_T'_range; lia|]. intros [Houtside Hfree]. split.
    - intros X HX. pose proof (proj1 HX a e Ha He) as Hpart. exists (handed_over X e (X a e) a b).
      split; [apply (property_1_proof k X (group b)); auto; lra|]. split.
      + intros c f Hc Hwatched. apply handed_over_le; [exact Hpart|]. now intros [<- <-].
      + unfold handed_over. by_cases. congruence.
    - intros X Y Hshrinks Hgone. eapply Rle_trans; [apply (Hshrinks a e Ha)|exact Hgone].
      intros [_ Hlevel]%(in_T'_level k Hk); [|now apply group_range].
      apply (in_T'_level k Hk) in Hfree; [lia|now apply group_range].
  Qed.

  Lemma given_up_not_free i a e : (a < agents I)%nat -> given_up i a e -> not_free a e.
  Proof.
    intros Ha [Hbeyond|[_ Hown%in_M2_range]] Hfree.
    - apply (in_T'_level k Hk) in Hfree; [lia|now apply group_range].
    - apply in_T'_range in Hfree. lia.
  Qed.
End Exchanges.

Theorem observation_2_proof : observation_2.
Proof.
  intros k X I Hk HX. subst I. destruct (all_trades k Hk X k HX) as (Y & HXY & Htraded).
  destruct (achieved _ _ _ (all_returns k Hk) Y) as (Z & HYZ & Hshrinks & Hreturned); [apply HXY|].
  pose proof (proj1 (still_fractional _ _ _ HYZ)) as Hparts.
  exists Z. split; [now apply (no_worse_trans k X Y)|]. split.
  - intros i a e Hi Ha Hfree Houtside. destruct (lemma_2_example_proof k i Hi) as (b & Hb & <-).
    destruct (in_T'_level k Hk _ e (proj2 Hi) Hfree) as [He _].
    apply Rle_antisym; [now apply (Hreturned b)|now apply Hparts].
  - intros i a b e e' Ha Hb Hheavy Hlight He Hbeyond Hown Hheld. pose proof (group_range k Hk b Hb).
    destruct (in_M2_level k Hk (S i) e') as [He' _]; [lia|exact Hown|].
    assert (Hnone : no_trade_left k i Z).
    { apply (lasts _ _ _ (trades_of_one_group k Hk i) Y); [|apply Htraded; lia].
      intros c f Hc Hwatched. now apply (Hshrinks c f Hc), (given_up_not_free k Hk i). }
    specialize (Hparts a e Ha He). destruct (Hnone a Ha b Hb e He e' He'); [auto|lra..].
Qed.
