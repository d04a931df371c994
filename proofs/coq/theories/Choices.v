(** * What [first_least], [hand_out] and [sort_descending] return *)

From Coq Require Import Sorted.
From Wmms Require Export Sums.

Lemma first_least_some before candidates x :
  In x candidates -> exists y, first_least before candidates = Some y /\ In y candidates.
Proof.
  revert x. induction candidates as [|z [|z' rest] IH]; intros x Hx; [easy|cbn; eauto|].
  destruct (IH z') as (y & Hy & Hin); [now left|].
  remember (z' :: rest) as others. cbn. rewrite Hy. destruct (before y z); eauto.
Qed.

Lemma first_least_least before :
  (forall x y, before x y = true -> before y x = false) ->
  (forall x y z, before x y = false -> before y z = false -> before x z = false) ->
  forall candidates least, first_least before candidates = Some least ->
  forall x, In x candidates -> before x least = false.
Proof.
  intros Hasym Htrans.
  assert (Hirrefl : forall x, before x x = false).
  { intros x. destruct (before x x) eqn:E; [|easy]. now rewrite (Hasym x x E) in E. }
  induction candidates as [|z rest IH]; [easy|]. cbn. intros least Hleast x Hx.
  destruct (first_least before rest) as [y|] eqn:Hrest.
  - destruct (before y z) eqn:E; injection Hleast as <-; destruct Hx as [<-|Hx]; eauto.
  - injection Hleast as <-. destruct Hx as [<-|Hx]; [easy|].
    destruct (first_least_some before rest x Hx) as (y & Hy & _). congruence.
Qed.

(** Every nonempty set of agents has a greatest member, under any total order. *)
Lemma greatest n (ok : nat -> bool) (le : nat -> nat -> Prop) :
  (forall i j, le i j \/ le j i) ->
  (forall i j k, (j < n)%nat -> (i < n)%nat -> (k < n)%nat -> le i j -> le j k -> le i k) ->
  (exists i, (i < n)%nat /\ ok i = true) ->
  exists a, (a < n)%nat /\ ok a = true /\ forall i, (i < n)%nat -> ok i = true -> le i a.
Proof.
  intros Htotal Htrans (start & Hstart & Hok).
  assert (Hupto : forall k, (k <= n)%nat ->
    exists a, (a < n)%nat /\ ok a = true /\ forall i, (i < k)%nat -> ok i = true -> le i a).
  { induction k as [|k IH]; intros Hk; [exists start; now repeat split|].
    destruct IH as (a & Ha & Hoka & Hmax); [lia|].
    assert (Hcases : (ok k = true -> le k a) \/ ok k = true /\ le a k).
    { destruct (ok k), (Htotal k a); auto; now left. }
    destruct Hcases as [Hkeep|[Hokk Hnew]]; [exists a|exists k]; repeat split; auto;
      intros i Hi Hoki; destruct (Nat.eq_dec i k) as [->|]; auto with zarith.
    - now destruct (Htotal k k).
    - apply (Htrans i a k); auto with zarith. }
  now apply Hupto.
Qed.

(** [hand_out] finishes if some invariant always lets it take one more step. *)
Lemma hand_out_finishes (invariant : list nat -> Prop) next m :
  invariant [] ->
  (forall owners, invariant owners -> (length owners < m)%nat ->
     exists i, next owners = Some i /\ invariant (owners ++ [i])) ->
  exists owners, hand_out next m = Placed owners /\ length owners = m /\ invariant owners.
Proof.
  intros Hstart. induction m as [|m IH]; intros Hstep; [now exists []|].
  destruct IH as (owners & Hrun & Hlength & Hinv); [auto|].
  destruct (Hstep owners Hinv) as (i & Hnext & Hinv'); [lia|].
  exists (owners ++ [i]). cbn. now rewrite Hrun, Hnext, last_length, Hlength.
Qed.

Section Sorting.
  Variable key : nat -> Z.
  Let descending := StronglySorted (fun x y => key y <= key x).

  Lemma insert_permutation x items : Permutation (x :: items) (insert key x items).
  Proof.
    induction items as [|y rest IH]; cbn; [easy|].
    destruct (key x <? key y); [|easy]. now rewrite perm_swap, IH.
  Qed.

  Lemma sort_permutation items : Permutation items (sort_descending key items).
  Proof. induction items; cbn; [easy|]. rewrite <- insert_permutation. now constructor. Qed.

  Lemma insert_descending x items : descending items -> descending (insert key x items).
  Proof.
    induction 1 as [|y rest Hrest IH Hy]; cbn; [repeat constructor|].
    destruct (Z.ltb_spec (key x) (key y)).
    - constructor; [exact IH|]. eapply Permutation_Forall; [apply insert_permutation|].
      constructor; [lia|exact Hy].
    - repeat constructor; auto. eapply Forall_impl; [|exact Hy]. cbn. lia.
  Qed.

  Lemma descending_nth items : descending items ->
    forall s t, (s <= t < length items)%nat -> key (nth t items O) <= key (nth s items O).
  Proof.
    induction 1 as [|y rest _ IH Hy]; intros [|s] [|t]; cbn; intros Hst; try lia.
    - rewrite Forall_nth in Hy. apply Hy. lia.
    - apply IH. lia.
  Qed.

  (** The member of 0, …, n-1 that has rank [k]. *)
  Definition at_rank (n k : nat) : nat := nth k (sort_descending key (seq 0 n)) O.

  Lemma sort_length n : length (sort_descending key (seq 0 n)) = n.
  Proof. now rewrite <- sort_permutation, seq_length. Qed.

  Lemma at_rank_in_range n k : (k < n)%nat -> (at_rank n k < n)%nat.
  Proof.
    intros Hk. apply in_range. rewrite (sort_permutation (seq 0 n)).
    apply nth_In. now rewrite sort_length.
  Qed.

  Lemma at_rank_onto n x : (x < n)%nat -> exists k, (k < n)%nat /\ at_rank n k = x.
  Proof.
    intros Hx. rewrite <- in_range, (sort_permutation (seq 0 n)) in Hx.
    apply (In_nth _ _ O) in Hx. now rewrite sort_length in Hx.
  Qed.

  Lemma at_rank_injective n s t :
    (s < n)%nat -> (t < n)%nat -> at_rank n s = at_rank n t -> s = t.
  Proof.
    intros Hs Ht. apply NoDup_nth; rewrite ?sort_length; auto.
    rewrite <- sort_permutation. apply seq_NoDup.
  Qed.

  Lemma at_rank_descends n s t : (s <= t < n)%nat -> key (at_rank n t) <= key (at_rank n s).
  Proof.
    intros Hst. apply descending_nth; [|now rewrite sort_length].
    induction (seq 0 n); [constructor|now apply insert_descending].
  Qed.

  Lemma sum_by_rank n f : sum (seq 0 n) f = \sum_(k < n) f (at_rank n k).
  Proof.
    rewrite (sum_permutation _ _ f (sort_permutation (seq 0 n))).
    now rewrite sum_by_index, sort_length.
  Qed.
End Sorting.
