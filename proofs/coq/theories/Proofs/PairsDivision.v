(** * Two agents divide a list of positions *)

From Wmms Require Export Statements.Pairs Proofs.Quotas.

Lemma list_cost_step v L t : list_cost v L (S t) = list_cost v L t + (v t when L t).
Proof. reflexivity. Qed.

Lemma list_cost_ext v L L' t : (forall s, (s < t)%nat -> L s = L' s) -> list_cost v L t = list_cost v L' t.
Proof. intros Hsame. apply sum_ext. intros s Hs. now rewrite Hsame. Qed.

Lemma list_cost_nonneg v L t : (forall s, 0 <= v s) -> 0 <= list_cost v L t.
Proof. intros Hv. apply sum_nonneg. intros s _. by_cases. apply Hv. Qed.

Lemma bag_limit_nonneg m v L : (forall s, 0 <= v s) -> 0 <= bag_limit m v L.
Proof.
  intros Hv. unfold bag_limit. induction m as [|m IH]; cbn [largest].
  - pose proof (list_cost_nonneg v L 1 Hv). specialize (Hv O). by_cases.
  - eapply Rle_trans; [exact IH|apply Rmax_l].
Qed.

Lemma bag_limit_covers m v L t : (t < m)%nat -> L t = true -> list_cost v L (S t) + v t <= 2 * bag_limit m v L.
Proof.
  intros Ht HL. pose proof (largest_ge m (fun t => (list_cost v L (S t) + v t) / 2 when L t) t Ht) as Hge.
  cbv beta in Hge. rewrite HL in Hge. unfold bag_limit. lra.
Qed.

Lemma bag_limit_least m v L C : (0 < m)%nat -> 0 <= C ->
  (forall t, (t < m)%nat -> L t = true -> list_cost v L (S t) + v t <= 2 * C) -> bag_limit m v L <= C.
Proof.
  intros Hm HC Hbound. unfold bag_limit. edestruct (largest_attained m) as (t & Ht & ->); [exact Hm|].
  specialize (Hbound t Ht). destruct (L t); [specialize (Hbound eq_refl)|]; lra.
Qed.

(** When a position is refused, the bag is nearly worth her limit, and the list so far at most two. *)
Lemma rest_within_limit m v L bag t : (forall s, 0 <= v s) -> (t <= m)%nat ->
  (forall s, (s < m)%nat -> bag s = true -> L s = true) ->
  (forall s, (s < m)%nat -> L s = true -> list_cost v bag s + v s <= bag_limit m v L -> bag s = true) ->
  list_cost v L t - list_cost v bag t <= bag_limit m v L.
Proof.
  intros Hv Ht Hinside Hjoins. induction t as [|t IH].
  { pose proof (bag_limit_nonneg m v L Hv). unfold list_cost at 1 2. cbn [sum]. lra. }
  specialize (IH ltac:(lia)). specialize (Hinside t Ht). specialize (Hjoins t Ht).
  pose proof (bag_limit_covers m v L t Ht) as Hcovers. rewrite !list_cost_step in *.
  destruct (L t), (bag t); [lra| |now discriminate Hinside|lra].
  specialize (Hcovers eq_refl). apply Rnot_lt_le. intros Hover. discriminate Hjoins; [reflexivity|lra].
Qed.

Lemma division_holders m v L holder a b t : divides_list m v L holder a b -> (t < m)%nat -> L t = true ->
  holder t = a \/ holder t = b.
Proof. intros (bag & _ & _ & Hholder) Ht HL. rewrite (Hholder t Ht HL). destruct (bag t); auto. Qed.

(** Each of the two pays at most her limit for her part of the list. *)
Lemma division_cost m v L holder a b i : divides_list m v L holder a b -> a <> b -> i = a \/ i = b ->
  (forall t, 0 <= v i t) -> list_cost (v i) (fun t => L t && (holder t =? i)%nat) m <= bag_limit m (v i) L.
Proof.
  intros (bag & Hbag & Hlast & Hholder) Hab Hi Hv. cbv zeta in Hbag.
  assert (Hinside : forall t, (t < m)%nat -> bag t = true -> L t = true) by (intros t Ht; apply (Hbag t Ht)).
  rewrite (list_cost_ext _ _ (fun t => L t && ((if bag t then a else b) =? i)%nat))
    by (intros t Ht; destruct (L t) eqn:HL; [now rewrite Hholder|reflexivity]).
  destruct Hi as [-> | ->].
  - eapply Rle_trans; [apply Req_le, sum_ext|exact Hlast]. intros t Ht.
    destruct (bag t) eqn:Hjoined; [rewrite (Hinside t Ht Hjoined)|destruct (L t)]; by_cases.
  - eapply Rle_trans; [|apply (rest_within_limit m _ L bag m); auto].
    + unfold list_cost. rewrite <- sum_sub. apply sum_le. intros t Ht.
      destruct (bag t) eqn:Hjoined; [rewrite (Hinside t Ht Hjoined)|destruct (L t)]; by_cases.
    + intros t Ht HL Hfits. apply Hbag; auto.
Qed.

(** The bag is always within the limit of whoever let its last position in. *)
Theorem beyond_pairs_division_proof : beyond_pairs_division.
Proof.
  intros m v L a b Hv. set (fits bag i t := list_cost (v i) bag t + v i t <= bag_limit m (v i) L).
  destruct (step_by_step _ false m (fun bag x t => x = true <-> L t = true /\ (fits bag a t \/ fits bag b t)))
    as [bag Hbag].
  { intros bag bag' x t Hsame. unfold fits. now rewrite !(list_cost_ext _ bag bag' t Hsame). }
  { intros bag t _. assert (Hdecide : forall i, fits bag i t \/ ~ fits bag i t) by (intros i; unfold fits; lra).
    destruct (Hdecide a), (Hdecide b); [exists (L t); tauto..|exists false; split; [discriminate|tauto]]. }
  assert (Hwithin : forall t, (t <= m)%nat ->
    list_cost (v a) bag t <= bag_limit m (v a) L \/ list_cost (v b) bag t <= bag_limit m (v b) L).
  { induction t as [|t IH]; intros Ht; [left; apply bag_limit_nonneg; auto|]. rewrite !list_cost_step.
    specialize (Hbag t Ht). destruct (bag t); [now apply Hbag|]. rewrite !Rplus_0_r. apply IH. lia. }
  destruct (Hwithin m (le_n m)) as [Ha|Hb].
  - exists (fun t => if bag t then a else b). left. now exists bag.
  - exists (fun t => if bag t then b else a). right. exists bag. split; [|easy].
    intros t Ht. rewrite (Hbag t Ht). unfold fits. tauto.
Qed.

Lemma divides_list_ext m v L holder holder' a b : (forall t, L t = true -> holder' t = holder t) ->
  divides_list m v L holder a b -> divides_list m v L holder' a b.
Proof.
  intros Hsame (bag & Hbag & Hlast & Hholder). exists bag. do 2 (split; [assumption|]).
  intros t Ht HL. rewrite Hsame; auto.
Qed.

Lemma teams_divide_exists n m v team : (forall k t, (k < n)%nat -> 0 <= v k t) ->
  exists holder, teams_divide n m v team holder.
Proof.
  intros Hv. set (L p t := (team t =? S (S p))%nat).
  destruct (choose_each _ team n (fun p holder => (2 * p + 3 < n)%nat ->
    divides_list m v (L p) holder (2 * p + 2) (2 * p + 3) \/
    divides_list m v (L p) holder (2 * p + 3) (2 * p + 2))) as [within Hwithin].
  { intros p _. destruct (le_lt_dec n (2 * p + 3)); [exists team; lia|].
    destruct (beyond_pairs_division_proof m v (L p) (2 * p + 2) (2 * p + 3))%nat; [|eauto].
    intros k t Hk. apply Hv. lia. }
  exists (fun t => if team t <? 2 then team t else if team t <? n then within (team t - 2) t
    else 2 * (team t - n) + 2)%nat. split; [|split].
  - intros t _. by_cases.
  - intros t p _. by_cases.
  - intros p Hp. destruct (Hwithin p) as [Hdivides|Hdivides]; [lia..|left|right];
      (eapply divides_list_ext; [|exact Hdivides]); intros t ->%Nat.eqb_eq; by_cases; f_equal; lia.
Qed.
