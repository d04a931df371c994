(** * Hall's theorem, for nested slots

    Each agent has slots 1, 2, …, and chore e fits the first [q i e] of agent i's. If each set of chores
    reaches at least as many slots as it has members, then the chores can be given out so that this still
    holds within each bundle. The proof is Rado's: withdraw agents from a chore until one is left. *)

From Wmms Require Export Proofs.Shares.

(** ** The largest of 0, f 0, …, f (m-1) *)

Fixpoint peak (m : nat) (f : nat -> R) : R :=
  match m with O => 0 | S k => Rmax (peak k f) (f k) end.

Lemma peak_nonneg m f : 0 <= peak m f.
Proof. induction m as [|m IH]; cbn; [lra|]. apply (Rle_trans _ _ _ IH), Rmax_l. Qed.

Lemma peak_ge m f e : (e < m)%nat -> f e <= peak m f.
Proof.
  induction m as [|m IH]; intros He; [lia|]. cbn. apply Rmax_Rle.
  destruct (Nat.eq_dec e m) as [->|Hother]; [lra|left; apply IH; lia].
Qed.

Lemma peak_attained m f : peak m f = 0 \/ exists e, (e < m)%nat /\ peak m f = f e.
Proof.
  induction m as [|m IH]; cbn; [now left|]. apply Rmax_case; [|right; exists m; auto].
  destruct IH as [Hzero|(e & He & Hpeak)]; [now left|right; exists e; auto].
Qed.

Lemma peak_le m f b : 0 <= b -> (forall e, (e < m)%nat -> f e <= b) -> peak m f <= b.
Proof. intros Hb Hf. destruct (peak_attained m f) as [->|(e & He & ->)]; auto. Qed.

Lemma peak_mono m f g : (forall e, (e < m)%nat -> f e <= g e) -> peak m f <= peak m g.
Proof.
  intros Hle. apply peak_le; [apply peak_nonneg|]. intros e He.
  now apply (Rle_trans _ _ _ (Hle e He)), peak_ge.
Qed.

Lemma peak_submodular m f g join meet :
  (forall e, (join e <= f e \/ join e <= g e) /\ meet e <= f e /\ meet e <= g e) ->
  peak m join + peak m meet <= peak m f + peak m g.
Proof.
  intros Hbetween.
  assert (Hf : peak m meet <= peak m f) by (apply peak_mono; intros; apply Hbetween).
  assert (Hg : peak m meet <= peak m g) by (apply peak_mono; intros; apply Hbetween).
  destruct (peak_attained m join) as [->|(e & He & ->)].
  - pose proof (peak_nonneg m g). lra.
  - generalize (Hbetween e) (peak_ge m f e He) (peak_ge m g e He). lra.
Qed.

Lemma sum_of_naturals n f : (forall i, exists k, f i = INR k) -> exists k, sum n f = INR k.
Proof.
  intros Hf. induction n as [|n [k IH]]; [now exists O|]. destruct (Hf n) as [l Hl].
  exists (k + l)%nat. rewrite plus_INR. cbn. congruence.
Qed.

Section Hall.
  Variables n m : nat.

  Definition set_size (P : nat -> bool) : R := \sum_(e < m) (1 when P e).

  (** How many of one agent's slots the chores in P reach. *)
  Definition reach (slots : nat -> nat) (P : nat -> bool) : R := peak m (fun e => INR (slots e) when P e).

  Definition surplus (q : nat -> nat -> nat) (P : nat -> bool) : R := \sum_(i < n) reach (q i) P - set_size P.

  Definition hall_condition (q : nat -> nat -> nat) : Prop := forall P, 0 <= surplus q P.

  Lemma surplus_local q P Q : (forall e, (e < m)%nat -> P e = Q e) -> surplus q P = surplus q Q.
  Proof.
    intros Hsame. unfold surplus. f_equal; apply sum_ext.
    - intros i _. apply Rle_antisym; apply peak_mono; intros e He; rewrite (Hsame e He); lra.
    - intros e He. now rewrite Hsame.
  Qed.

  Lemma surplus_whole q P : surplus q P < 0 -> surplus q P <= -1.
  Proof.
    unfold surplus, set_size.
    destruct (sum_of_naturals n (fun i => reach (q i) P)) as [slots ->].
    { intros i. unfold reach. edestruct peak_attained as [->|(e & _ & ->)]; [now exists O|].
      destruct (P e); [eauto|now exists O]. }
    destruct (sum_of_naturals m (fun e => 1 when P e)) as [size ->].
    { intros e. destruct (P e); [now exists 1%nat|now exists O]. }
    intros Hshort. assert (Hless : (slots < size)%nat) by (apply INR_lt; lra).
    apply le_INR in Hless. rewrite S_INR in Hless. lra.
  Qed.

  (** A set is an allocation to two agents, so some set has the least surplus. *)
  Lemma hall_or_short q : hall_condition q \/ exists P, surplus q P <= -1.
  Proof.
    set (F := fun A : nat -> nat => surplus q (fun e => (A e =? 1)%nat)).
    destruct (least_allocation_attained 2 m Nat.lt_0_2 F) as (A & _ & Hleast).
    destruct (Rle_lt_dec 0 (F A)) as [Henough|Hshort]; [left|right; eexists; apply surplus_whole, Hshort].
    intros P. apply (Rle_trans _ _ _ Henough). rewrite <- Hleast.
    apply Rle_trans with (F (fun e => if P e then 1 else 0)%nat).
    - apply least_allocation_le; [|intros; by_cases].
      intros B HB. apply surplus_local. intros e He. now rewrite HB.
    - apply Req_le, surplus_local. intros e _. now destruct (P e).
  Qed.

  Definition withdraw (q : nat -> nat -> nat) (e : nat) (gone : nat -> bool) (i g : nat) : nat :=
    if (e =? g)%nat && gone i then O else q i g.

  (** Split the agents in two. One side can be withdrawn from e: were P short without the one and Q short
      without the other, their union or their intersection would have been short all along. *)
  Lemma withdraw_one_side q e side : (e < m)%nat -> hall_condition q ->
    hall_condition (withdraw q e side) \/ hall_condition (withdraw q e (fun i => negb (side i))).
  Proof.
    intros He Hhall.
    destruct (hall_or_short (withdraw q e side)) as [Hdone|[P HP]]; [now left|].
    destruct (hall_or_short (withdraw q e (fun i => negb (side i)))) as [Hdone|[Q HQ]]; [now right|].
    set (join := fun g => if (e =? g)%nat then P g && Q g else P g || Q g).
    set (meet := fun g => if (e =? g)%nat then false else P g && Q g).
    assert (Hsizes : set_size P + set_size Q <= set_size join + set_size meet + 1).
    { rewrite <- (sum_single m e (fun _ => 1) He). unfold set_size, join, meet. rewrite <- !sum_add.
      apply sum_le. intros g _. destruct (e =? g)%nat, (P g), (Q g); cbn; lra. }
    assert (Hslots : \sum_(i < n) (reach (q i) join + reach (q i) meet) <=
      \sum_(i < n) (reach (withdraw q e side i) P + reach (withdraw q e (fun i => negb (side i)) i) Q)).
    { apply sum_le. intros i _. apply peak_submodular. intros g. unfold join, meet, withdraw.
      pose proof (pos_INR (q i g)).
      destruct (e =? g)%nat, (P g), (Q g), (side i); cbn; auto using Rle_refl. }
    rewrite !sum_add in Hslots. pose proof (Hhall join). pose proof (Hhall meet).
    exfalso. unfold surplus in *. lra.
  Qed.

  Definition fewer_slots (p q : nat -> nat -> nat) : Prop := forall i e, (p i e <= q i e)%nat.

  Definition only_agent (q : nat -> nat -> nat) (e a : nat) : Prop :=
    (a < n)%nat /\ forall i, (i < n)%nat -> i <> a -> q i e = O.

  (** If only agents 0, …, k are left at e, then k can be withdrawn, or all the others can. *)
  Lemma settle_chore e k : (e < m)%nat -> (k < n)%nat -> forall q, hall_condition q ->
    (forall i, (k < i < n)%nat -> q i e = O) ->
    exists p a, fewer_slots p q /\ hall_condition p /\ only_agent p e a.
  Proof.
    intros He. induction k as [|k IH]; intros Hk q Hhall Hgone.
    - exists q, O. repeat split; [now intros i g|exact Hhall|exact Hk|]. intros i Hi Hother. apply Hgone. lia.
    - destruct (withdraw_one_side q e (Nat.eqb (S k)) He Hhall) as [Hwithout|Halone].
      + destruct (IH ltac:(lia) _ Hwithout) as (p & a & Hfewer & Hrest).
        { intros i Hi. unfold withdraw. rewrite Nat.eqb_refl.
          destruct (Nat.eqb_spec (S k) i); [reflexivity|apply Hgone; lia]. }
        exists p, a. split; [|exact Hrest]. intros i g. generalize (Hfewer i g).
        unfold withdraw. destruct (_ && _); lia.
      + exists (withdraw q e (fun i => negb (S k =? i)%nat)), (S k).
        repeat split; [|exact Halone|exact Hk|]; unfold withdraw.
        * intros i g. destruct (_ && _); lia.
        * intros i Hi Hother. rewrite Nat.eqb_refl. destruct (Nat.eqb_spec (S k) i); [lia|reflexivity].
  Qed.

  Lemma settle_chores q k : (0 < n)%nat -> hall_condition q -> (k <= m)%nat ->
    exists p A, fewer_slots p q /\ hall_condition p /\ forall e, (e < k)%nat -> only_agent p e (A e).
  Proof.
    intros Hn Hhall. induction k as [|k IH]; intros Hk.
    - exists q, (fun _ => O). split; [now intros i e|]. split; [exact Hhall|lia].
    - destruct IH as (p & A & Hfewer & Hp & Hsettled); [lia|].
      destruct (settle_chore k (n - 1) Hk ltac:(lia) p Hp) as (r & a & Hfewest & Hr & Honly); [lia|].
      exists r, (fun e => if (e =? k)%nat then a else A e). split; [|split; [exact Hr|]].
      + intros i e. apply (Nat.le_trans _ _ _ (Hfewest i e)), Hfewer.
      + intros e He. destruct (Nat.eqb_spec e k) as [->|Hearlier]; [exact Honly|].
        destruct (Hsettled e) as [Hagent Hothers]; [lia|]. split; [exact Hagent|].
        intros i Hi Hother. generalize (Hothers i Hi Hother) (Hfewest i e). lia.
  Qed.

  Theorem nested_hall q : (0 < n)%nat -> hall_condition q ->
    exists A, (forall e, (e < m)%nat -> (A e < n)%nat) /\
    forall i P, (i < n)%nat -> (forall e, P e = true -> A e = i) -> set_size P <= reach (q i) P.
  Proof.
    intros Hn Hhall. destruct (settle_chores q m Hn Hhall (le_n m)) as (p & A & Hfewer & Hp & Hsettled).
    exists A. split; [intros e He; now apply Hsettled|]. intros i P Hi Hbundle.
    enough (\sum_(j < n) reach (p j) P <= reach (q i) P) by (specialize (Hp P); unfold surplus in Hp; lra).
    rewrite <- (sum_single n i (fun j => reach (q j) P) Hi). apply sum_le. intros j Hj.
    destruct (Nat.eqb_spec i j) as [_|Hother].
    - apply peak_mono. intros e _. destruct (P e); [apply le_INR, Hfewer|lra].
    - apply peak_le; [lra|]. intros e He. destruct (P e) eqn:Hin; [|lra].
      rewrite (proj2 (Hsettled e He) j Hj); [apply Rle_refl|]. rewrite (Hbundle e Hin). auto.
  Qed.
End Hall.
