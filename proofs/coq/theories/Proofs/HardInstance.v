(** * The sizes, weights and parts of Theorem 4's instance *)

From Wmms Require Export Statements.LowerBound Proofs.Packing.

(** |B_i| *)
Definition hard_half (k i : nat) : nat := (hard_n k i / 2)%nat.

(** The three parts of a level. The one chore of M_1 counts as M²_1. *)
Inductive part := part_T | part_T' | part_M2.

Definition hard_part (k e : nat) : part :=
  let l := hard_level k e in if in_B k l e then part_T else if in_T' k l e then part_T' else part_M2.

(** What G_i pays for a chore of part p of level l. *)
Definition part_cost (k i l : nat) (p : part) : R :=
  if (i <? l)%nat then match p with part_M2 => hard_w k l / 2 | _ => hard_w k l end
  else if (l <? i)%nat then 2 * hard_w k i
  else match p with part_T => 2 * hard_w k i | part_T' => 0 | part_M2 => hard_w k i end.

(** Turns membership of B, T' and M², in the goal, into comparisons. *)
Ltac as_ranges := unfold in_B, in_T', in_M2; change (hard_n ?k ?i / 2)%nat with (hard_half k i).

Lemma in_B_range k i e : in_B k i e = true <-> (e < hard_half k i)%nat.
Proof. apply Nat.ltb_lt. Qed.

Lemma in_T'_range k i e :
  in_T' k i e = true <-> (hard_half k i <= e < hard_half k i + hard_earlier k i)%nat.
Proof. as_ranges. now rewrite andb_true_iff, Nat.leb_le, Nat.ltb_lt. Qed.

Lemma in_M2_range k i e :
  in_M2 k i e = true <-> (hard_half k i + hard_earlier k i <= e < hard_earlier k (S i))%nat.
Proof. as_ranges. now rewrite andb_true_iff, Nat.leb_le, Nat.ltb_lt. Qed.

Lemma hard_n_positive k i : (1 <= i)%nat -> (0 < hard_n k i)%nat.
Proof. destruct i; [lia|]. intros _. now apply Nat.neq_0_lt_0, Nat.pow_nonzero, Nat.pow_nonzero. Qed.

Section Hard.
  Variable k : nat.
  Hypothesis Hk : (2 <= k)%nat.
  Notation I := (hard_instance k).
  Notation n := (hard_n k).
  Notation w := (hard_w k).
  Notation half := (hard_half k).
  Notation earlier := (hard_earlier k).
  Notation level := (hard_level k).

  (** ** Sizes *)

  Lemma hard_n_next i : (1 <= i)%nat -> n (S i) = (2 ^ k * n i)%nat.
  Proof. now destruct i. Qed.

  Lemma delta_quarter : exists d, (2 ^ k = 4 * d /\ 1 <= d)%nat.
  Proof.
    exists (2 ^ (k - 2))%nat. replace k with (S (S (k - 2))) at 1 by lia.
    pose proof (Nat.pow_nonzero 2 (k - 2)). cbn [Nat.pow]. lia.
  Qed.

  Lemma hard_n_even i : (2 <= i)%nat -> n i = (2 * half i)%nat.
  Proof.
    intros Hi. destruct i as [|i]; [lia|]. unfold hard_half. rewrite hard_n_next by lia.
    destruct delta_quarter as (d & -> & _). replace (4 * d * n i)%nat with (2 * d * n i * 2)%nat by lia.
    rewrite Nat.div_mul; lia.
  Qed.

  Lemma earlier_next i : earlier (S i) = (earlier i + half i + n i)%nat.
  Proof.
    unfold hard_earlier, hard_half. cbn [listed_before]. unfold hard_m at 2.
    replace (3 * n i)%nat with (n i + n i * 2)%nat by lia. rewrite Nat.div_add; lia.
  Qed.

  Lemma half_le i : (2 * half i <= n i)%nat.
  Proof. now apply Nat.mul_div_le. Qed.

  (** Inequality (3), as far as it is needed. *)
  Lemma earlier_le_half i : (earlier i <= half i)%nat.
  Proof.
    induction i as [|i IH]; [apply le_n|]. destruct (Nat.eq_dec i 0) as [->|Hi]; [apply le_n|].
    pose proof (hard_n_even (S i)) as Heven. rewrite hard_n_next in Heven by lia.
    pose proof (half_le i). rewrite earlier_next. destruct delta_quarter as (d & Hd & Hpositive).
    rewrite Hd in Heven. nia.
  Qed.

  Lemma earlier_le i j : (i <= j)%nat -> (earlier i <= earlier j)%nat.
  Proof. apply listed_before_le. Qed.

  (** ** Weights *)

  Lemma hard_n_real i : (1 <= i)%nat -> 0 < INR (n i).
  Proof. intros Hi. now apply lt_0_INR, hard_n_positive. Qed.

  Lemma hard_n_next_real i : (1 <= i)%nat -> INR (n (S i)) = 2 ^ k * INR (n i).
  Proof. intros Hi. now rewrite hard_n_next, mult_INR, pow_INR. Qed.

  Lemma half_real i : (2 <= i)%nat -> INR (half i) = INR (n i) / 2.
  Proof. intros Hi. rewrite (hard_n_even i Hi), mult_INR. cbn [INR]. lra. Qed.

  Lemma delta_at_least_4 : 4 <= 2 ^ k.
  Proof. replace 4 with (2 ^ 2) by lra. apply Rle_pow; [lra|exact Hk]. Qed.

  Lemma hard_w_positive i : (1 <= i)%nat -> 0 < w i.
  Proof. intros Hi. apply Rdiv_lt_0_compat; [apply pow_lt; lra|now apply hard_n_real]. Qed.

  Lemma hard_w_first : w 1 = 1.
  Proof. unfold hard_w. cbn. lra. Qed.

  Lemma hard_w_next i : (1 <= i)%nat -> w (S i) = (if (i =? 1)%nat then 1 else 2) * w i / 2 ^ k.
  Proof.
    intros Hi. pose proof (hard_n_real i Hi). pose proof delta_at_least_4.
    unfold hard_w. rewrite hard_n_next_real by exact Hi.
    destruct i as [|[|i]]; [lia| |]; cbn [Nat.eqb Nat.sub]; rewrite ?Nat.sub_0_r; cbn [pow]; field; lra.
  Qed.

  (** ** Groups, levels and parts *)

  Lemma group_range a : (a < agents I)%nat -> (1 <= hard_group k a <= k)%nat.
  Proof.
    intros Ha. pose proof (type_at_below n (S k) 1 a Ha) as Hfirst. change (listed_before n 1) with O in Hfirst.
    destruct (type_at_range n (S k) a Ha). unfold hard_group. lia.
  Qed.

  Lemma level_below e i : (e < chores I)%nat -> (level e < i <-> e < earlier i)%nat.
  Proof. apply type_at_below. Qed.

  Lemma level_range e : (e < chores I)%nat ->
    (1 <= level e <= k /\ earlier (level e) <= e < earlier (S (level e)))%nat.
  Proof.
    intros He. pose proof (level_below e 1 He) as Hfirst. change (earlier 1) with O in Hfirst.
    destruct (type_at_range (hard_m k) (S k) e He) as [Hlast Hrange]. fold (level e) in Hlast.
    split; [lia|exact Hrange].
  Qed.

  Lemma in_level i e : (i <= k)%nat -> (earlier i <= e < earlier (S i))%nat ->
    (e < chores I)%nat /\ level e = i.
  Proof.
    intros Hi He. split; [|apply type_at_is; [lia|exact He]].
    change (e < earlier (S k))%nat. pose proof (earlier_le (S i) (S k)). lia.
  Qed.

  Lemma in_T'_level i e : (i <= k)%nat -> in_T' k i e = true -> (e < chores I)%nat /\ level e = i.
  Proof.
    intros Hi He%in_T'_range. apply (in_level i e Hi). pose proof (earlier_le_half i).
    rewrite earlier_next. lia.
  Qed.

  Lemma in_M2_level i e : (i <= k)%nat -> in_M2 k i e = true -> (e < chores I)%nat /\ level e = i.
  Proof. intros Hi He%in_M2_range. apply (in_level i e Hi). lia. Qed.

  Lemma in_B_level i e : (i <= k)%nat -> in_B k i e = true -> (e < chores I /\ level e <= i)%nat.
  Proof.
    intros Hi He%in_B_range. pose proof (earlier_next i). pose proof (earlier_le (S i) (S k)).
    assert (Hchore : (e < chores I)%nat) by (change (e < earlier (S k))%nat; lia).
    pose proof (level_below e (S i) Hchore). lia.
  Qed.

  Lemma in_B_parts i e : (e < chores I)%nat ->
    in_B k i e = true <-> (level e < i)%nat \/ (level e = i /\ hard_part k e = part_T).
  Proof.
    intros He. pose proof (level_below e i He). pose proof (level_below e (S i) He).
    pose proof (earlier_le_half i). pose proof (earlier_next i). unfold hard_part. split.
    - intros Hblocked. destruct (Nat.eq_dec (level e) i) as [->|]; [rewrite Hblocked; auto|].
      apply in_B_range in Hblocked. lia.
    - intros [Hbefore|[-> Hpart]]; [apply in_B_range; lia|].
      now destruct (in_B k i e), (in_T' k i e).
  Qed.

  Lemma in_M2_parts e : (e < chores I)%nat ->
    in_M2 k (level e) e = match hard_part k e with part_M2 => true | _ => false end.
  Proof. intros [_ He]%level_range. unfold hard_part. as_ranges. by_cases. Qed.

  Lemma hard_v_parts i e : (e < chores I)%nat -> hard_v k i e = part_cost k i (level e) (hard_part k e).
  Proof.
    intros He. unfold hard_v, part_cost. destruct (Nat.ltb_spec i (level e)).
    - rewrite in_M2_parts by exact He. now destruct (hard_part k e).
    - destruct (Nat.ltb_spec (level e) i).
      + now rewrite (proj2 (in_B_parts i e He)) by auto.
      + replace i with (level e) by lia. unfold hard_part.
        now destruct (in_B k (level e) e), (in_T' k (level e) e).
  Qed.

  Lemma sum_by_parts (f : nat -> part -> R) :
    \sum_(e < chores I) f (level e) (hard_part k e) =
    \sum_(l < S k) ((INR (half l) - INR (earlier l)) * f l part_T + INR (earlier l) * f l part_T'
                    + INR (n l) * f l part_M2).
  Proof.
    change (chores I) with (earlier (S k)). generalize (le_n (S k)). generalize (S k) at 1 3 4.
    intros l. induction l as [|l IH]; intros Hl; [reflexivity|]. cbn [sum]. rewrite <- IH by lia.
    pose proof (earlier_le_half l) as Hroom. pose proof (earlier_next l) as Hnext.
    replace (earlier (S l)) with (earlier l + (half l - earlier l) + earlier l + n l)%nat by lia.
    rewrite (sum_run _ _ _ (f l part_M2)), (sum_run _ _ _ (f l part_T')), (sum_run _ _ _ (f l part_T)).
    1: rewrite minus_INR by exact Hroom; lra.
    all: intros e He; unfold hard_part; destruct (in_level l e) as [_ ->]; [lia..|]; as_ranges; by_cases.
  Qed.

  Lemma hard_valid : valid I.
  Proof.
    split.
    - apply Nat.lt_le_trans with (listed_before n 2); [apply le_n|apply listed_before_le; lia].
    - intros a Ha%group_range. now apply hard_w_positive.
    - intros a e [Ha%hard_w_positive _]%group_range [[He%hard_w_positive _] _]%level_range.
      cbn [cost hard_instance]. unfold hard_v. by_cases.
  Qed.
End Hard.
