(** * Each fractional allocation has a rounding (Shmoys and Tardos)

    An agent pours her parts into slots of size 1, costliest first. A chore may take the slot where it ends,
    or an earlier one. By Hall's theorem each chore gets a slot. Then, above each level of cost, she has at
    most one chore more than she had in parts, and summing over the levels bounds her load. *)

From Wmms Require Import Proofs.Hall Statements.Program.

(** The total of x over the chores that cost at least [level]. *)
Definition mass_above (m : nat) (c x : nat -> R) (level : R) : R :=
  \sum_(e < m) (x e when Rle_dec level (c e)).

(** Summation by parts. The induction splits [a, b] at each cost that lies inside it. *)
Lemma sum_over_levels m c d : (forall level, mass_above m c d level <= 1) ->
  forall a b, a <= b -> \sum_(e < m) (d e * (Rmin (c e) b - Rmin (c e) a)) <= b - a.
Proof.
  intros Hmass.
  enough (Hsplit : forall k a b, a < b -> (forall e, (k <= e < m)%nat -> c e <= a \/ b <= c e) ->
    \sum_(e < m) (d e * (Rmin (c e) b - Rmin (c e) a)) <= b - a).
  { intros a b [Hab | ->]; [apply (Hsplit m); [exact Hab|lia]|]. rewrite sum_zero; intros; lra. }
  induction k as [|k IH]; intros a b Hab Houtside.
  - rewrite (sum_ext _ _ (fun e => (b - a) * (d e when Rle_dec b (c e)))), sum_scale.
    + specialize (Hmass b). unfold mass_above in Hmass. nra.
    + intros e He. destruct (Houtside e ltac:(lia)) as [Hbelow|Habove].
      * rewrite !Rmin_left by lra. destruct Rle_dec; lra.
      * rewrite !Rmin_right by lra. destruct Rle_dec; lra.
  - assert (Hinterval : forall u v, a <= u -> u < v -> v <= b -> c k <= u \/ v <= c k ->
      \sum_(e < m) (d e * (Rmin (c e) v - Rmin (c e) u)) <= v - u).
    { intros u v Hu Huv Hv Hk. apply IH; [exact Huv|]. intros e He.
      destruct (Nat.eq_dec e k) as [->|Hother]; [exact Hk|]. specialize (Houtside e ltac:(lia)). lra. }
    destruct (Rle_lt_dec (c k) a), (Rle_lt_dec b (c k)); try (apply Hinterval; lra).
    replace (b - a) with ((b - c k) + (c k - a)) by lra.
    eapply Rle_trans; [|apply Rplus_le_compat; apply Hinterval; lra].
    rewrite <- sum_add. apply sum_le. intros e _. lra.
Qed.

Lemma cheapest_positive m (c x : nat -> R) :
  (forall e, (e < m)%nat -> x e <= 0) \/
  exists e, (e < m)%nat /\ 0 < x e /\ forall g, (g < m)%nat -> 0 < x g -> c e <= c g.
Proof.
  induction m as [|m IH]; [left; lia|].
  assert (Hextend : forall P : nat -> Prop,
    (forall g, (g < m)%nat -> P g) -> P m -> forall g, (g < S m)%nat -> P g).
  { intros P Hbefore Hlast g Hg. destruct (Nat.eq_dec g m) as [->|Hother]; [exact Hlast|apply Hbefore; lia]. }
  destruct IH as [Hnone|(e & He & Hpositive & Hleast)].
  - destruct (Rle_lt_dec (x m) 0) as [Hzero|Hlast]; [left; now apply Hextend|right].
    exists m. split; [lia|]. split; [exact Hlast|]. refine (Hextend _ _ _); [|lra].
    intros g Hg. specialize (Hnone g Hg). lra.
  - right. assert (Hcases : (0 < x m -> c e <= c m) \/ (0 < x m /\ c m < c e)) by lra.
    destruct Hcases as [Hkeep|[Hlast Hcheaper]]; [exists e|exists m]; (split; [lia|split; [assumption|]]).
    + exact (Hextend _ Hleast Hkeep).
    + refine (Hextend _ _ _); [|lra]. intros g Hg. specialize (Hleast g Hg). lra.
Qed.

Lemma next_natural x : 0 <= x -> x <= INR (Z.to_nat (up x)) <= x + 1.
Proof.
  intros Hx. destruct (archimed x) as [Habove Hwithin].
  rewrite INR_IZR_INZ, Z2Nat.id; [lra|]. apply le_IZR. lra.
Qed.

(** ** One agent, with costs c and parts x *)

Section Slots.
  Variables (m : nat) (c x : nat -> R).
  Hypothesis Hparts : forall e, (e < m)%nat -> 0 <= x e.

  Definition slots_for (e : nat) : nat :=
    if Rlt_dec 0 (x e) then Z.to_nat (up (mass_above m c x (c e))) else O.

  Lemma mass_above_nonneg level : 0 <= mass_above m c x level.
  Proof. apply sum_nonneg. intros e He. destruct Rle_dec; [auto|lra]. Qed.

  (** The cheapest chore of a set reaches enough slots for her parts of the whole set. *)
  Lemma parts_le_reach (P : nat -> bool) : \sum_(e < m) (x e when P e) <= reach m slots_for P.
  Proof.
    destruct (cheapest_positive m c (fun e => x e when P e)) as [Hnone|(e & He & Hpositive & Hleast)].
    - apply (Rle_trans _ _ _ (sum_le _ _ _ Hnone)). rewrite sum_zero by reflexivity. apply peak_nonneg.
    - eapply Rle_trans; [|apply (peak_ge _ _ e He)]. unfold slots_for.
      destruct (P e); [|lra]. destruct Rlt_dec; [|lra].
      eapply Rle_trans; [|apply next_natural, mass_above_nonneg]. apply sum_le. intros g Hg.
      generalize (Hleast g Hg) (Hparts g Hg). destruct (P g), Rle_dec; lra.
  Qed.

  Variable hers : nat -> bool.
  Hypothesis Hfits : forall P, (forall e, P e = true -> hers e = true) -> set_size m P <= reach m slots_for P.

  Lemma has_a_part e : (e < m)%nat -> hers e = true -> 0 < x e.
  Proof.
    intros He Hhers. apply Rnot_le_lt. intros Hnone.
    assert (Hone : set_size m (Nat.eqb e) <= 0).
    { eapply Rle_trans; [apply Hfits; now intros g <-%Nat.eqb_eq|]. apply peak_le; [lra|].
      intros g _. destruct (Nat.eqb_spec e g) as [<-|_]; [|lra]. unfold slots_for. destruct Rlt_dec; cbn; lra. }
    unfold set_size in Hone. rewrite (sum_single m e (fun _ => 1) He) in Hone. lra.
  Qed.

  Lemma one_more_above level : mass_above m c (fun e => (1 when hers e) - x e) level <= 1.
  Proof.
    set (P := fun e => if Rle_dec level (c e) then hers e else false).
    replace (mass_above _ _ _ _) with (set_size m P - mass_above m c x level).
    2: { unfold set_size, mass_above, P. rewrite <- sum_sub. apply sum_ext. intros e _. destruct Rle_dec; lra. }
    enough (set_size m P <= mass_above m c x level + 1) by lra. pose proof (mass_above_nonneg level).
    eapply Rle_trans; [apply Hfits; intros e; unfold P; now destruct Rle_dec|].
    apply peak_le; [lra|]. intros e He. unfold P, slots_for.
    destruct (Rle_dec level (c e)) as [Habove|_], (hers e), (Rlt_dec 0 (x e)); cbn [INR]; try lra.
    eapply Rle_trans; [apply next_natural, mass_above_nonneg|]. apply Rplus_le_compat_r, sum_le.
    intros g Hg. specialize (Hparts g Hg). repeat destruct Rle_dec; lra.
  Qed.

  Lemma one_more_chore : (forall e, (e < m)%nat -> 0 <= c e) ->
    \sum_(e < m) (c e when hers e) <= \sum_(e < m) (c e * x e) + peak m (fun e => c e when hers e).
  Proof.
    intros Hcosts. set (top := peak m _).
    pose proof (sum_over_levels m c _ one_more_above 0 top (peak_nonneg _ _)) as Hlevels.
    enough (\sum_(e < m) (c e when hers e) - \sum_(e < m) (c e * x e) <= top - 0) by lra.
    eapply Rle_trans; [|exact Hlevels]. rewrite <- sum_sub. apply sum_le. intros e He.
    pose proof (peak_ge m (fun e => c e when hers e) e He) as Htop. cbv beta in Htop. fold top in Htop.
    rewrite (Rmin_right (c e) 0) by auto. destruct (hers e).
    - rewrite Rmin_left by exact Htop. lra.
    - generalize (Rmin_l (c e) top) (Hparts e He). clear. nra.
  Qed.
End Slots.

(** ** All agents *)

Theorem theorem_2_rounding_proof : theorem_2_rounding.
Proof.
  intros I X Hvalid [Hparts Hwhole]. set (q := fun i => slots_for (chores I) (cost I i) (X i)).
  destruct (nested_hall (agents I) (chores I) q) as (A & HA & Hfits); [apply Hvalid| |].
  { (* The parts of a set of chores add up to its size. *)
    intros P. enough (set_size (chores I) P <= \sum_(i < agents I) reach (chores I) (q i) P)
      by (unfold surplus; lra).
    eapply Rle_trans; [|apply sum_le; intros i Hi; apply parts_le_reach; auto].
    rewrite sum_swap. apply sum_le. intros e He.
    destruct (P e); [rewrite <- (Hwhole e He); apply Rle_refl|rewrite sum_zero; [lra|reflexivity]]. }
  assert (Hbundle : forall i, (i < agents I)%nat -> forall P,
    (forall e, P e = true -> (A e =? i)%nat = true) -> set_size (chores I) P <= reach (chores I) (q i) P).
  { intros i Hi P Hhers. apply Hfits; [exact Hi|]. intros e He. now apply Nat.eqb_eq, Hhers. }
  exists A. split; [exact HA|]. split.
  - intros e He. apply (has_a_part _ _ _ _ (Hbundle _ (HA e He)) e He), Nat.eqb_refl.
  - intros i Hi.
    pose proof (one_more_chore _ _ _ (fun e => Hparts i e Hi) _ (Hbundle i Hi)
                  (fun e => cost_nonnegative I Hvalid i e Hi)) as Hload.
    change (load I A i <= fractional_load I X i + peak (chores I) (fun e => cost I i e when (A e =? i)%nat))
      in Hload.
    revert Hload. edestruct peak_attained as [->|(e & He & ->)]; [lra|].
    destruct (Nat.eqb_spec (A e) i); [eauto|lra].
Qed.
