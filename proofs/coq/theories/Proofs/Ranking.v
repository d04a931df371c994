(** * Finite search and choice, sorting, and picking from the last position to the first *)

From Wmms Require Export Definitions.Ranking Proofs.Shares.

Lemma choose_each (X : Type) (default : X) n (P : nat -> X -> Prop) :
  (forall i, (i < n)%nat -> exists x, P i x) -> exists f, forall i, (i < n)%nat -> P i (f i).
Proof.
  induction n as [|n IH]; intros Hsome; [exists (fun _ => default); lia|].
  destruct IH as [f Hf]; [auto|]. destruct (Hsome n) as [x Hx]; [lia|].
  exists (fun i => if (i =? n)%nat then x else f i). intros i Hi.
  destruct (Nat.eqb_spec i n) as [->|Hother]; [exact Hx|apply Hf; lia].
Qed.

(** A sequence that starts below x and gets to x or more does so at some step. *)
Lemma crosses (f : nat -> R) x t : f O < x <= f t -> exists c, (c < t)%nat /\ f c < x <= f (S c).
Proof.
  induction t as [|t IH]; intros Hends; [lra|].
  destruct (Rlt_le_dec (f t) x); [exists t; split; [lia|lra]|].
  destruct IH as (c & Hc & Hcross); [lra|]. exists c. split; [lia|exact Hcross].
Qed.

Lemma some_term_le n f g : (0 < n)%nat -> sum n f <= sum n g -> exists k, (k < n)%nat /\ f k <= g k.
Proof.
  intros Hn Hsums. destruct (least_attained n (fun k => f k - g k) Hn) as (k & Hk & Hleast).
  exists k. split; [exact Hk|]. apply Rnot_lt_le. intros Hmore.
  apply (Rle_not_lt _ _ Hsums), sum_lt; [exact Hn|].
  intros i Hi. pose proof (least_le n (fun k => f k - g k) i Hi) as Hi_least. cbv beta in Hi_least. lra.
Qed.

Lemma largest_at_most n f x : (forall i, f i <= x) -> largest n f <= x.
Proof. intros Hf. induction n; cbn; auto using Rmax_lub. Qed.

Lemma power_exceeds q x : 1 < q -> exists j, x < q ^ j.
Proof.
  intros Hq. destruct (archimed (x / (q - 1))) as [Hup _]. set (z := up _) in Hup. exists (Z.to_nat z).
  assert (Hz : IZR z <= INR (Z.to_nat z)) by (rewrite INR_IZR_INZ; apply IZR_le; lia).
  assert (Hx : x <= INR (Z.to_nat z) * (q - 1)) by (apply div_le_iff; lra).
  enough (Hbernoulli : forall j, 1 + INR j * (q - 1) <= q ^ j) by (specialize (Hbernoulli (Z.to_nat z)); lra).
  induction j as [|j IH]; [cbn; lra|]. rewrite S_INR. cbn [pow].
  assert (Hone : 1 <= q ^ j) by (apply pow_R1_Rle; lra). clear - IH Hq Hone. nra.
Qed.

(** ** Reorderings *)

Lemma reordering_id n : reordering n (fun k => k).
Proof. split; eauto. Qed.

Lemma reordering_inverse n p : reordering n p ->
  exists q, reordering n q /\ forall k, (k < n)%nat -> p (q k) = k /\ q (p k) = k.
Proof.
  intros [Hinto Hinjective Honto]. destruct (choose_each _ O n _ Honto) as [q Hq].
  assert (Hback : forall k, (k < n)%nat -> q (p k) = k).
  { intros k Hk. destruct (Hq (p k)); auto. }
  exists q. split; [split|].
  - apply Hq.
  - intros k l Hk Hl Hsame. destruct (Hq k Hk), (Hq l Hl). congruence.
  - eauto.
  - intros k Hk. split; [now apply Hq|auto].
Qed.

Lemma reordering_eqb n p k l : reordering n p -> (k < n)%nat -> (l < n)%nat ->
  (p k =? p l)%nat = (k =? l)%nat.
Proof.
  intros Hp Hk Hl. pose proof (reordering_injective n p Hp k l Hk Hl).
  destruct (Nat.eqb_spec k l) as [->|]; [apply Nat.eqb_refl|apply Nat.eqb_neq; auto].
Qed.

Lemma sum_reorder n p f : reordering n p -> \sum_(k < n) f (p k) = sum n f.
Proof.
  intros Hp. rewrite (sum_ext n _ (fun k => \sum_(x < n) (f x when (p k =? x)%nat)))
    by (intros k Hk; now rewrite sum_single by now apply Hp).
  rewrite sum_swap. apply sum_ext. intros x Hx. destruct (reordering_onto n p Hp x Hx) as (l & Hl & <-).
  rewrite <- (sum_single n l (fun _ => f (p l)) Hl) at 1. apply sum_ext. intros k Hk.
  now rewrite Nat.eqb_sym, (reordering_eqb n) by assumption.
Qed.

(** Selection from the end, where each place t has its own key. *)
Lemma selection n : forall key : nat -> nat -> R,
  exists p, reordering n p /\ forall s t, (s <= t < n)%nat -> key t (p t) <= key t (p s).
Proof.
  induction n as [|n IH]; intros key; [exists (fun k => k); split; [apply reordering_id|lia]|].
  destruct (least_attained (S n) (key n)) as (last & Hlast & Hleast); [lia|].
  set (skip x := if (x <? last)%nat then x else S x).
  destruct (IH (fun t x => key t (skip x))) as (p & [Hinto Hinjective Honto] & Hsorted).
  set (q k := if (k =? n)%nat then last else skip (p k)).
  assert (Hq : forall k, (k < S n)%nat -> (q k < S n)%nat).
  { intros k Hk. specialize (Hinto k). unfold q, skip. by_cases. }
  exists q. split; [split; [exact Hq|..]|].
  - intros k l Hk Hl. specialize (Hinjective k l). unfold q, skip. by_cases.
  - intros x Hx. destruct (Nat.eq_dec x last) as [->|Hother]; [exists n; unfold q; by_cases|].
    destruct (Honto (if (x <? last)%nat then x else x - 1)%nat) as (k & Hk & Hpk); [by_cases|].
    exists k. revert Hpk. unfold q, skip. by_cases.
  - intros s t Hst. unfold q at 1. destruct (Nat.eqb_spec t n) as [->|Hearlier].
    + rewrite <- Hleast. apply least_le, Hq. lia.
    + unfold q. destruct (Nat.eqb_spec s n); [lia|]. apply Hsorted. lia.
Qed.

Lemma ranking_exists n f : exists p, ranks n f p.
Proof. exact (selection n (fun _ => f)). Qed.

Lemma chore_rankings_exist I : exists p, ranks_chores I p.
Proof.
  apply (choose_each _ (fun k => k) _ (fun i => ranks (chores I) (cost I i))).
  intros i _. apply ranking_exists.
Qed.

(** ** Picking *)

Lemma picked_exists I holder : exists A, picked I holder A.
Proof.
  destruct (selection (chores I) (fun t => cost I (holder t))) as (pick & Hpick & Hcheapest).
  destruct (reordering_inverse _ _ Hpick) as (position & _ & Hinverse).
  exists (fun e => holder (position e)), pick. split; [exact Hpick|]. intros t Ht. split; [|auto].
  now destruct (Hinverse t Ht) as [_ ->].
Qed.

(** The cheapest of t + 1 chores costs at most the (t+1)-th costliest: count those that cost as much. *)
Lemma cheapest_of_those_left m f p pick t : ranks m f p -> reordering m pick -> (t < m)%nat ->
  (forall s, (s <= t)%nat -> f (pick t) <= f (pick s)) -> f (pick t) <= f (p t).
Proof.
  intros [Hp Hsorted] Hpick Ht Hcheapest. apply Rnot_lt_le. intros Hcostlier.
  set (costly e := 1 when Rle_dec (f (pick t)) (f e)).
  assert (Hcount : \sum_(s < m) (1 when (s <? S t)%nat) <= \sum_(s < m) (1 when (s <? t)%nat)).
  { apply Rle_trans with (sum m costly).
    - rewrite <- (sum_reorder m pick costly Hpick). apply sum_le. intros s Hs. unfold costly.
      destruct (Nat.ltb_spec s (S t)); [specialize (Hcheapest s ltac:(lia))|]; by_cases.
    - rewrite <- (sum_reorder m p costly Hp). apply sum_le. intros s Hs. unfold costly.
      destruct (Nat.ltb_spec s t); [|specialize (Hsorted t s ltac:(lia))]; by_cases. }
  rewrite !(sum_prefix _ _ (fun _ => 1)) in Hcount by lia. cbn in Hcount. lra.
Qed.

Lemma picked_allocation I holder A : picked I holder A -> allocation I holder -> allocation I A.
Proof.
  intros (pick & Hpick & Hturns) Hholder e He.
  destruct (reordering_onto _ _ Hpick e He) as (t & Ht & <-). destruct (Hturns t Ht) as [-> _]. auto.
Qed.

(** So nobody pays more than her positions cost in her sorted row. *)
Lemma picked_load I holder A i p : picked I holder A -> ranks (chores I) (cost I i) p ->
  load I A i <= \sum_(t < chores I) (cost I i (p t) when (holder t =? i)%nat).
Proof.
  intros (pick & Hpick & Hturns) Hp. unfold load, bundle_cost. rewrite <- (sum_reorder _ pick _ Hpick).
  apply sum_le. intros t Ht. destruct (Hturns t Ht) as [-> Hcheapest].
  destruct (Nat.eqb_spec (holder t) i) as [<-|]; [|lra]. now apply (cheapest_of_those_left (chores I)).
Qed.
