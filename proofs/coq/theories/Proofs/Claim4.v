(** * The choice of delegates, for any numbers d and f; and Claim 4 *)

From Coq Require Import Lia Sorted.
From Wmms Require Export Statements.Delegates.
Local Open Scope nat_scope.

Lemma sorted_filter keep items : StronglySorted lt items -> StronglySorted lt (filter keep items).
Proof.
  induction 1 as [|x rest _ IH Hx]; cbn; [constructor|]. destruct (keep x); [|easy].
  constructor; [easy|]. exact (incl_Forall (incl_filter keep rest) Hx).
Qed.

Lemma sorted_snoc items y :
  StronglySorted lt items -> (forall x, In x items -> x < y) -> StronglySorted lt (items ++ [y]).
Proof.
  induction 1 as [|x rest _ IH Hx]; cbn; intros Hlast; repeat constructor; [auto|]. apply Forall_app. auto.
Qed.

Lemma sorted_nth items :
  StronglySorted lt items -> forall i j, i < j < length items -> nth i items 0 < nth j items 0.
Proof.
  induction 1 as [|x rest _ IH Hx]; intros [|i] [|j]; cbn; intros Hij; try lia.
  - rewrite Forall_nth in Hx. apply Hx. lia.
  - apply IH. lia.
Qed.

Section Choice.
  Variables d f : nat -> nat.
  Local Notation chosen := (choose_delegates d f).

  (** The delegates once group p has had her chance to join, and before anyone is dropped. *)
  Definition grown (p : nat) : list nat :=
    if forallb (fun j => f j <? f p) (chosen p) then chosen p ++ [p] else chosen p.

  Lemma in_grown p g : In g (grown p) <-> In g (chosen p) \/ g = p /\ forall j, In j (chosen p) -> f j < f p.
  Proof.
    setoid_rewrite <- Nat.ltb_lt. rewrite <- forallb_forall. unfold grown.
    destruct (forallb _ _); [rewrite in_app_iff; cbn|]; intuition congruence.
  Qed.

  Lemma in_chosen p g :
    In g (chosen (S p)) <-> In g (grown p) /\ forall j, In j (grown p) -> j <= g \/ d g < d j.
  Proof.
    cbn [choose_delegates]. fold (grown p). rewrite filter_In, forallb_forall.
    split; intros [Hg Hall]; (split; [exact Hg|]); intros j Hj%Hall;
      now rewrite orb_true_iff, Nat.leb_le, Nat.ltb_lt in *.
  Qed.

  Lemma chosen_below p g : In g (chosen p) -> g < p.
  Proof. induction p as [|p IH]; [easy|]. intros [[Hold%IH|[-> _]]%in_grown _]%in_chosen; lia. Qed.

  Lemma chosen_sorted p : StronglySorted lt (chosen p).
  Proof.
    induction p as [|p IH]; [constructor|]. apply sorted_filter.
    destruct (forallb _ _); auto using sorted_snoc, chosen_below.
  Qed.

  Lemma chosen_rise p g j : In g (chosen p) -> In j (chosen p) -> g < j -> d g < d j /\ f g < f j.
  Proof.
    induction p as [|p IH]; [easy|]. intros [Hg Hkept]%in_chosen [Hj _]%in_chosen Hgj.
    specialize (Hkept j Hj). split; [lia|].
    apply in_grown in Hg as [Hg|[-> _]], Hj as [Hj|[-> Hlongest]]; [now apply IH|auto| |lia].
    apply chosen_below in Hj. lia.
  Qed.

  (** Whoever is dropped has her window inside the newcomer's. *)
  Lemma dropped_for_wider p g :
    In g (grown p) -> exists r, In r (chosen (S p)) /\ d r <= d g /\ f g <= f r.
  Proof.
    intros Hg. assert (Hnewcomer : In p (grown p) -> In p (chosen (S p))).
    { intros Hp. apply in_chosen. split; [easy|]. intros j [Hj%chosen_below|[-> _]]%in_grown; lia. }
    destruct (proj1 (in_grown p g) Hg) as [Hold|[-> _]]; [|exists p; auto].
    assert (Hcases : In p (grown p) /\ d p <= d g \/ (In p (grown p) -> d g < d p)).
    { destruct (in_dec Nat.eq_dec p (grown p)), (le_lt_dec (d p) (d g)); tauto. }
    destruct Hcases as [[Hp Hwider]|Hkept].
    - exists p. repeat split; auto.
      apply in_grown in Hp as [Hp%chosen_below|[_ Hlongest]]; [lia|now apply Nat.lt_le_incl, Hlongest].
    - exists g. split; [|lia]. apply in_chosen. split; [easy|]. intros j Hj.
      destruct (proj1 (in_grown p j) Hj) as [Hjold|[-> _]]; [|auto].
      pose proof (chosen_rise p g j Hold Hjold). lia.
  Qed.

  (** A group that outlasts all before it joins, and from then on some delegate's window holds hers. *)
  Lemma chosen_cover p g : g < p -> (forall j, j < g -> f j < f g) ->
    exists r, In r (chosen p) /\ d r <= d g /\ f g <= f r.
  Proof.
    intros Hg Hlongest. induction Hg as [|p _ (r & Hr & Hwider)].
    - apply dropped_for_wider, in_grown. auto 6 using chosen_below.
    - destruct (dropped_for_wider p r) as (s & Hs & Hwidest); [apply in_grown; auto|].
      exists s. split; [easy|lia].
  Qed.
End Choice.

Theorem claim_4_proof : claim_4.
Proof.
  intros X p i j _ _ Hij. pose proof (sorted_nth _ (chosen_sorted _ _ p) i j Hij) as Hsorted.
  split; [exact Hsorted|]. apply (chosen_rise _ _ p); [apply (nth_In (delegates X p)); lia..|exact Hsorted].
Qed.
