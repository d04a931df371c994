(** * Things listed by types, and partitions that are built from the first chore on *)

From Wmms Require Export Definitions.Listing Proofs.Shares.

(** ** Listing *)

Lemma sum_run m d f x : (forall p, (m <= p < m + d)%nat -> f p = x) -> sum (m + d) f = sum m f + INR d * x.
Proof.
  intros Hsame. rewrite sum_split, <- sum_const. f_equal. apply sum_ext. intros p Hp. apply Hsame. lia.
Qed.

Section Listing.
  Variable count : nat -> nat.
  Notation before := (listed_before count).

  Lemma listed_before_le s t : (s <= t)%nat -> (before s <= before t)%nat.
  Proof. induction 1; cbn; lia. Qed.

  Lemma type_at_is types t p :
    (t < types)%nat -> (before t <= p < before t + count t)%nat -> type_at count types p = t.
  Proof.
    intros Ht Hp. induction Ht as [|last Ht IH]; cbn [type_at].
    - by_cases.
    - pose proof (listed_before_le _ _ Ht) as Hlater. cbn in Hlater. by_cases.
  Qed.

  Lemma type_at_range types p : (p < before types)%nat ->
    let t := type_at count types p in (t < types /\ before t <= p < before t + count t)%nat.
  Proof.
    induction types as [|t IH]; cbn; intros Hp; [lia|].
    destruct (Nat.leb_spec (before t) p) as [Hlast|Hearlier]; [lia|]. specialize (IH Hearlier). cbn in IH. lia.
  Qed.

  Lemma type_at_below types t p :
    (p < before types)%nat -> (type_at count types p < t <-> p < before t)%nat.
  Proof.
    intros Hp. destruct (type_at_range types p Hp) as [_ Hrange].
    pose proof (listed_before_le t (type_at count types p)) as Hle.
    pose proof (listed_before_le (S (type_at count types p)) t) as Hgt. cbn in Hgt. lia.
  Qed.

  Lemma sum_by_types types t f : (t <= types)%nat ->
    \sum_(p < before t) f (type_at count types p) = \sum_(s < t) (INR (count s) * f s).
  Proof.
    induction t as [|t IH]; intros Ht; [reflexivity|]. cbn [sum listed_before].
    rewrite <- IH by lia. apply sum_run. intros p Hp. now rewrite (type_at_is types t).
  Qed.
End Listing.

(** ** Packing *)

(** The first m chores, with costs c, can go into the first n bins so that each bin's load stands to its
    capacity as [rel] says: [eq] for bins that are exactly full, [Rle] for bins that do not overflow. *)
Definition packs (rel : R -> R -> Prop) (c cap : nat -> R) (m n : nat) : Prop :=
  exists A, (forall e, (e < m)%nat -> (A e < n)%nat) /\
    forall j, (j < n)%nat -> rel (\sum_(e < m) (c e when (A e =? j)%nat)) (cap j).

Lemma loads_add_up m n (A : nat -> nat) c : (forall e, (e < m)%nat -> (A e < n)%nat) ->
  \sum_(j < n) \sum_(e < m) (c e when (A e =? j)%nat) = sum m c.
Proof.
  intros HA. rewrite sum_swap. apply sum_ext. intros e He. now apply (sum_single _ _ (fun _ => c e)), HA.
Qed.

(** The loads after the next d chores have gone into bin b. *)
Lemma load_extended m d (A : nat -> nat) b c j :
  \sum_(e < m + d) (c e when ((if e <? m then A e else b) =? j)%nat) =
  \sum_(e < m) (c e when (A e =? j)%nat) + (\sum_(e < d) c (m + e)%nat when (b =? j)%nat).
Proof.
  rewrite sum_split. f_equal.
  - apply sum_ext. intros e He. now destruct (Nat.ltb_spec e m); [|lia].
  - destruct (b =? j)%nat eqn:Hbin; [apply sum_ext|apply sum_zero]; intros e He;
      (destruct (Nat.ltb_spec (m + e) m); [lia|now rewrite Hbin]).
Qed.

Section Packing.
  Variables (rel : R -> R -> Prop) (c cap : nat -> R).

  Lemma packs_nothing : packs rel c cap 0 0.
  Proof. exists (fun _ => O). split; lia. Qed.

  Lemma packs_same_costs c' m n :
    packs rel c' cap m n -> (forall e, (e < m)%nat -> c e = c' e) -> packs rel c cap m n.
  Proof.
    intros (A & HA & Hloads) Hsame. exists A. split; [exact HA|]. intros j Hj.
    erewrite sum_ext; [now apply Hloads|]. intros e He. cbn. now rewrite Hsame.
  Qed.

  Lemma packs_new_bin m n d :
    packs rel c cap m n -> rel (\sum_(e < d) c (m + e)%nat) (cap n) -> packs rel c cap (m + d) (S n).
  Proof.
    intros (A & HA & Hloads) Hnew. exists (fun e => if (e <? m)%nat then A e else n). split.
    - intros e He. specialize (HA e). by_cases.
    - intros j Hj. rewrite load_extended. destruct (Nat.eqb_spec n j) as [<-|Hold].
      + rewrite sum_zero, Rplus_0_l; [exact Hnew|]. intros e He. specialize (HA e He). by_cases.
      + rewrite Rplus_0_r. apply Hloads. lia.
  Qed.

  (** Each of some new bins takes d chores of cost x. *)
  Lemma packs_evenly bins d x m n m' n' : packs rel c cap m n ->
    m' = (m + bins * d)%nat -> n' = (n + bins)%nat -> (forall e, (m <= e < m')%nat -> c e = x) ->
    (forall j, (n <= j < n')%nat -> rel (INR d * x) (cap j)) -> packs rel c cap m' n'.
  Proof.
    intros Hpacks -> ->. induction bins as [|b IH]; intros Hcosts Hcaps.
    - cbn. now rewrite !Nat.add_0_r.
    - replace (m + S b * d)%nat with (m + b * d + d)%nat by lia. rewrite Nat.add_succ_r.
      apply packs_new_bin.
      + apply IH; intros; [apply Hcosts|apply Hcaps]; lia.
      + rewrite (sum_ext d _ (fun _ => x)), sum_const; [apply Hcaps|intros; apply Hcosts]; lia.
  Qed.

  Lemma packs_free_chores m n d : packs rel c cap m n -> (0 < d -> 0 < n)%nat ->
    (forall e, (m <= e < m + d)%nat -> c e = 0) -> packs rel c cap (m + d) n.
  Proof.
    intros (A & HA & Hloads) Hbin Hfree. exists (fun e => if (e <? m)%nat then A e else O). split.
    - intros e He. specialize (HA e). by_cases.
    - intros j Hj. rewrite load_extended, (sum_zero d) by (intros; apply Hfree; lia).
      destruct (0 =? j)%nat; rewrite Rplus_0_r; now apply Hloads.
  Qed.
End Packing.

Lemma packs_exactly_total c cap m n : packs eq c cap m n -> sum m c = sum n cap.
Proof. intros (A & HA & Hloads). rewrite <- (loads_add_up m n A c HA). now apply sum_ext. Qed.

(** Finite search: either all cases are of the first kind, or one of them shows Q. *)
Lemma all_or_else (P : nat -> Prop) (Q : Prop) n :
  (forall i, (i < n)%nat -> P i \/ Q) -> (forall i, (i < n)%nat -> P i) \/ Q.
Proof.
  induction n as [|n IH]; intros Hcases; [left; lia|].
  destruct IH as [Hall|]; auto. destruct (Hcases n) as [Hlast|]; auto.
  left. intros i Hi. destruct (Nat.eq_dec i n) as [->|]; [exact Hlast|apply Hall; lia].
Qed.

(** Fit: the next chore fits in some bin if there is room for as many copies of it as there are bins. *)
Lemma packs_one_more c cap m n : packs Rle c cap m n -> (0 < n)%nat ->
  sum m c + INR n * c m <= sum n cap -> packs Rle c cap (m + 1) n.
Proof.
  intros (A & HA & Hloads) Hn Hroom. set (held j := \sum_(e < m) (c e when (A e =? j)%nat)).
  destruct (all_or_else (fun j => cap j < held j + c m) (packs Rle c cap (m + 1) n) n) as [Hfull|];
    [| |assumption].
  - intros b Hb. destruct (Rlt_le_dec (cap b) (held b + c m)) as [|Hfits]; [now left|right].
    exists (fun e => if (e <? m)%nat then A e else b). split.
    + intros e He. specialize (HA e). by_cases.
    + intros j Hj. rewrite load_extended. specialize (Hloads j Hj). cbn [sum]. rewrite Nat.add_0_r.
      unfold held in Hfits. destruct (Nat.eqb_spec b j) as [<-|]; lra.
  - apply (sum_lt n _ _ Hn) in Hfull. unfold held in Hfull.
    rewrite sum_add, sum_const, loads_add_up in Hfull by exact HA. lra.
Qed.

Lemma packs_small_chores c cap m m' n top : packs Rle c cap m n -> (0 < n)%nat -> (m <= m')%nat ->
  (forall e, (m <= e < m')%nat -> 0 <= c e <= top) ->
  sum m' c + INR n * top <= sum n cap -> packs Rle c cap m' n.
Proof.
  intros Hpacks Hn Hm. induction Hm as [|e He IH]; intros Hsmall Hroom; [exact Hpacks|].
  cbn in Hroom. assert (Hlast : 0 <= c e <= top) by (apply Hsmall; lia).
  rewrite <- Nat.add_1_r. apply packs_one_more; [|exact Hn|pose proof (pos_INR n); nra].
  apply IH; [intros; apply Hsmall; lia|lra].
Qed.

Lemma wmms_le_packing I i rate : valid I -> (i < agents I)%nat ->
  packs Rle (cost I i) (fun j => rate * weight I j) (chores I) (agents I) -> wmms I i <= rate * weight I i.
Proof. intros Hvalid Hi (A & HA & Hloads). now apply (wmms_le I i Hvalid Hi A). Qed.

Lemma nat_above x : exists n, x < INR n.
Proof.
  exists (Z.to_nat (up x)). rewrite INR_IZR_INZ.
  apply Rlt_le_trans with (IZR (up x)); [apply archimed|apply IZR_le; lia].
Qed.
