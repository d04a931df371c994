(** * Finite sums, maxima and minima *)

From Coq Require Export Lia Lra Psatz.
From Wmms Require Export Definitions.Basic.

(** Splits on each comparison of naturals, and on each other [if], for goals that are then linear. *)
Ltac by_cases :=
  repeat match goal with
  | |- context [Nat.eqb ?a ?b] => destruct (Nat.eqb_spec a b)
  | |- context [Nat.ltb ?a ?b] => destruct (Nat.ltb_spec a b)
  | |- context [Nat.leb ?a ?b] => destruct (Nat.leb_spec a b)
  | |- context [if ?b then _ else _] => destruct b eqn:?
  end; cbn [andb orb negb] in *; try lia; try lra.

Lemma div_le_iff x y z : 0 < y -> (x / y <= z <-> x <= z * y).
Proof. intros Hy. assert (x = x / y * y) by (field; lra). split; nra. Qed.

Lemma le_div_iff x y z : 0 < y -> (z <= x / y <-> z * y <= x).
Proof. intros Hy. assert (x = x / y * y) by (field; lra). split; nra. Qed.

(** ** Sums *)

Lemma sum_le n f g : (forall i, (i < n)%nat -> f i <= g i) -> sum n f <= sum n g.
Proof. induction n as [|n IH]; cbn; intros Hle; [lra|]. apply Rplus_le_compat; auto. Qed.

Lemma sum_lt n f g : (0 < n)%nat -> (forall i, (i < n)%nat -> f i < g i) -> sum n f < sum n g.
Proof.
  intros Hn Hlt. destruct n as [|n]; [lia|]. cbn.
  apply Rplus_le_lt_compat; [apply sum_le; intros; apply Rlt_le|]; auto.
Qed.

Lemma sum_ext n f g : (forall i, (i < n)%nat -> f i = g i) -> sum n f = sum n g.
Proof. intros Heq. apply Rle_antisym; apply sum_le; intros i Hi; rewrite (Heq i Hi); lra. Qed.

Lemma sum_add n f g : \sum_(i < n) (f i + g i) = sum n f + sum n g.
Proof. induction n; cbn; lra. Qed.

Lemma sum_sub n f g : \sum_(i < n) (f i - g i) = sum n f - sum n g.
Proof. induction n; cbn; lra. Qed.

Lemma sum_scale n c f : \sum_(i < n) (c * f i) = c * sum n f.
Proof. induction n; cbn; lra. Qed.

Lemma sum_const n c : \sum_(i < n) c = INR n * c.
Proof. induction n; [cbn|rewrite S_INR; cbn [sum]]; lra. Qed.

Lemma sum_zero n f : (forall i, (i < n)%nat -> f i = 0) -> sum n f = 0.
Proof. intros Hzero. rewrite (sum_ext n f (fun _ => 0)), sum_const by assumption. lra. Qed.

Lemma sum_nonneg n f : (forall i, (i < n)%nat -> 0 <= f i) -> 0 <= sum n f.
Proof. intros Hf. rewrite <- (sum_zero n (fun _ => 0)) by reflexivity. now apply sum_le. Qed.

Lemma sum_split a b f : sum (a + b) f = sum a f + \sum_(i < b) f (a + i)%nat.
Proof. induction b; [rewrite Nat.add_0_r|rewrite Nat.add_succ_r]; cbn; lra. Qed.

Lemma sum_swap n m (f : nat -> nat -> R) :
  \sum_(i < n) \sum_(j < m) f i j = \sum_(j < m) \sum_(i < n) f i j.
Proof.
  induction n as [|n IH]; cbn; [now rewrite sum_zero|].
  now rewrite sum_add, IH.
Qed.

Lemma sum_single n k f : (k < n)%nat -> \sum_(i < n) (f i when (k =? i)%nat) = f k.
Proof.
  induction n as [|n IH]; intros Hk; [lia|]. cbn. destruct (Nat.eqb_spec k n) as [->|Hother].
  - rewrite sum_zero; [lra|]. intros i Hi. by_cases.
  - rewrite IH by lia. lra.
Qed.

Lemma sum_term_le n f k : (forall i, (i < n)%nat -> 0 <= f i) -> (k < n)%nat -> f k <= sum n f.
Proof.
  intros Hf Hk. rewrite <- (sum_single n k f Hk).
  apply sum_le. intros i Hi. specialize (Hf i Hi). by_cases.
Qed.

Lemma sum_prefix n k f : (k <= n)%nat -> \sum_(i < n) (f i when (i <? k)%nat) = sum k f.
Proof.
  intros Hk. replace n with (k + (n - k))%nat by lia.
  rewrite sum_split, (sum_zero (n - k)), Rplus_0_r; [apply sum_ext|]; intros; by_cases.
Qed.

Lemma sum_prefix_le n k f : (forall i, (i < n)%nat -> 0 <= f i) -> (k <= n)%nat -> sum k f <= sum n f.
Proof.
  intros Hf Hk. rewrite <- (sum_prefix n k f Hk).
  apply sum_le. intros i Hi. specialize (Hf i Hi). by_cases.
Qed.

(** ** Maxima and minima *)

Lemma largest_ge n f i : (i < n)%nat -> f i <= largest n f.
Proof.
  induction n as [|n IH]; intros Hi; [lia|]. cbn.
  destruct (Nat.eq_dec i n) as [->|Hother]; [apply Rmax_r|].
  eapply Rle_trans; [apply IH; lia|apply Rmax_l].
Qed.

Lemma least_le n f i : (i < n)%nat -> least n f <= f i.
Proof.
  induction n as [|n IH]; intros Hi; [lia|]. cbn.
  destruct (Nat.eq_dec i n) as [->|Hother]; [apply Rmin_r|].
  eapply Rle_trans; [apply Rmin_l|apply IH; lia].
Qed.

Lemma largest_attained n f : (0 < n)%nat -> exists i, (i < n)%nat /\ largest n f = f i.
Proof.
  induction n as [|n IH]; intros Hn; [lia|]. cbn. apply Rmax_case; [|eauto].
  destruct n as [|n]; [now exists O|]. destruct IH as (i & Hi & ->); [lia|eauto].
Qed.

Lemma least_attained n f : (0 < n)%nat -> exists i, (i < n)%nat /\ least n f = f i.
Proof.
  induction n as [|n IH]; intros Hn; [lia|]. cbn. apply Rmin_case; [|eauto].
  destruct n as [|n]; [now exists O|]. destruct IH as (i & Hi & ->); [lia|eauto].
Qed.

Lemma largest_ext n f g : (forall i, f i = g i) -> largest n f = largest n g.
Proof. intros Heq. induction n as [|n IH]; cbn; congruence. Qed.
