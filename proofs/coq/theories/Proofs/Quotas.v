(** * Dealing positions under quotas: what the picking sequence and the pairs method share *)

From Wmms Require Export Proofs.ShareBounds.

(** ** Runs exist *)

(** If each step can be taken, and looks only at the earlier ones, then all m can. *)
Lemma step_by_step (X : Type) (default : X) m (allowed : (nat -> X) -> X -> nat -> Prop) :
  (forall f g x t, (forall s, (s < t)%nat -> f s = g s) -> allowed f x t -> allowed g x t) ->
  (forall f t, (t < m)%nat -> exists x, allowed f x t) -> exists f, forall t, (t < m)%nat -> allowed f (f t) t.
Proof.
  intros Hlocal. induction m as [|m IH]; intros Hstep; [exists (fun _ => default); lia|].
  destruct IH as [f Hf]; [auto|]. destruct (Hstep f m) as [x Hx]; [lia|].
  exists (fun t => if (t =? m)%nat then x else f t). intros t Ht. apply (Hlocal f).
  - intros s Hs. destruct (Nat.eqb_spec s m); [lia|reflexivity].
  - destruct (Nat.eqb_spec t m) as [->|Hearlier]; [exact Hx|apply Hf; lia].
Qed.

Lemma held_ext f g k t : (forall s, (s < t)%nat -> f s = g s) -> held f k t = held g k t.
Proof. intros Hsame. apply sum_ext. intros s Hs. now rewrite Hsame. Qed.

Lemma held_nonneg holder k t : 0 <= held holder k t.
Proof. apply sum_nonneg. intros s _. by_cases. Qed.

Lemma held_step holder k t : held holder k (S t) = held holder k t + (1 when (holder t =? k)%nat).
Proof. reflexivity. Qed.

Lemma held_total holder K t : \sum_(k < K) held holder k t <= INR t.
Proof.
  unfold held. rewrite sum_swap. apply Rle_trans with (\sum_(s < t) 1); [|rewrite sum_const; lra].
  apply sum_le. intros s _. destruct (le_lt_dec K (holder s)).
  - rewrite sum_zero; [lra|]. intros k Hk. by_cases.
  - now apply Req_le, (sum_single _ _ (fun _ => 1)).
Qed.

(** If K quotas cover the t positions dealt and what each asks for, then one covers what it is asked. *)
Lemma some_quota_has_room holder K t (asked quota : nat -> R) : (0 < K)%nat ->
  INR t + sum K asked <= sum K quota -> exists k, (k < K)%nat /\ held holder k t + asked k <= quota k.
Proof.
  intros HK Hcovers. apply (some_term_le K (fun k => held holder k t + asked k) quota HK).
  rewrite sum_add. pose proof (held_total holder K t). lra.
Qed.

(** ** Abel summation *)

(** What k's positions, of the first t, cost in the row v. *)
Definition paid (holder : nat -> nat) (k : nat) (v : nat -> R) (t : nat) : R :=
  \sum_(s < t) (v s when (holder s =? k)%nat).

(** What she would pay by using each part of the quota M as soon as it is granted. *)
Definition quota_cost (M v : nat -> R) (t : nat) : R := M O * v O + \sum_(s < t) ((M (S s) - M s) * v s).

(** She pays less than that, by at least her unused quota times the last cost. *)
Lemma abel holder k M v t : descending v -> 0 <= M O -> (forall s, M s <= M (S s)) ->
  (forall s, (s < t)%nat -> holder s = k -> held holder k s + 1 <= M (S s)) ->
  held holder k t <= M t /\ paid holder k v t + (M t - held holder k t) * v (pred t) <= quota_cost M v t.
Proof.
  intros Hv Hstart Hgrows. induction t as [|t IH]; intros Hroom; [unfold quota_cost; cbn; lra|].
  destruct IH as [Hwithin Hcost]; [auto|]. specialize (Hgrows t). specialize (Hroom t (le_n _)).
  pose proof (descends v Hv (pred t) t (Nat.le_pred_l t)) as Hcheaper.
  assert ((M t - held holder k t) * v t <= (M t - held holder k t) * v (pred t))
    by (apply Rmult_le_compat_l; lra).
  rewrite held_step. unfold paid, quota_cost in *. cbn [sum pred].
  destruct (Nat.eqb_spec (holder t) k) as [Htakes%Hroom|_]; lra.
Qed.

Lemma paid_le_quota_cost holder k M v t : descending v -> 0 <= M O -> (forall s, M s <= M (S s)) ->
  (forall s, (s < t)%nat -> holder s = k -> held holder k s + 1 <= M (S s)) ->
  paid holder k v t <= quota_cost M v t.
Proof.
  intros Hv Hstart Hgrows Hroom. destruct (abel holder k M v t); [assumption..|].
  pose proof (stays_nonneg v Hv (pred t)). nra.
Qed.

Lemma quota_cost_step M v t : quota_cost M v (S t) = quota_cost M v t + (M (S t) - M t) * v t.
Proof. unfold quota_cost. cbn. lra. Qed.

Lemma quota_cost_linear J c (M : nat -> nat -> R) v t :
  quota_cost (fun s => \sum_(j < J) (c j * M j s)) v t = \sum_(j < J) (c j * quota_cost (M j) v t).
Proof.
  induction J as [|J IH]; cbn [sum].
  - unfold quota_cost. rewrite sum_zero; intros; lra.
  - rewrite <- IH. clear IH. induction t as [|t IH]; [unfold quota_cost; cbn|rewrite !quota_cost_step, IH]; lra.
Qed.

(** ** Counting the prefixes that weigh at most x *)

Lemma count_nonneg w x t : 0 <= count_within w x t.
Proof. apply sum_nonneg. intros e _. by_cases. Qed.

Lemma count_step w x t : count_within w x (S t) = count_within w x t + (1 when Rle_dec (sum (S t) w) x).
Proof. reflexivity. Qed.

Lemma count_grows w x t : count_within w x t <= count_within w x (S t).
Proof. rewrite count_step. by_cases. Qed.

Lemma count_at_least w x c t : (forall k, 0 <= w k) -> (c <= t)%nat -> sum c w <= x ->
  INR c <= count_within w x t.
Proof.
  intros Hw Hct Hfits. eapply Rle_trans; [|apply (prefix_grows _ c); [intros e; by_cases|exact Hct]].
  rewrite <- (Rmult_1_r (INR c)), <- sum_const. apply sum_le.
  intros e He%(prefix_grows w (S e) c Hw). by_cases.
Qed.

Lemma count_cost_le_prefix w x v t : (forall k, 0 <= v k) -> quota_cost (count_within w x) v t <= sum t v.
Proof.
  intros Hv. induction t as [|t IH]; [unfold quota_cost; cbn; lra|].
  rewrite quota_cost_step, count_step. specialize (Hv t). cbn [sum]. by_cases.
Qed.

Lemma count_cost_le w x v r t : (forall k, 0 <= v k) -> 0 <= r -> 0 <= x ->
  (forall s, sum s v <= r * sum s w) -> quota_cost (count_within w x) v t <= r * x.
Proof.
  intros Hv Hr Hx Hprefix. induction t as [|t IH]; [unfold quota_cost; cbn; nra|].
  destruct (Rle_dec (sum (S t) w) x) as [Hcounted|Hpast] eqn:Hcase.
  - pose proof (count_cost_le_prefix w x v (S t) Hv). specialize (Hprefix (S t)). nra.
  - rewrite quota_cost_step, count_step, Hcase. lra.
Qed.

(** ** Blocks *)

Ltac by_extremes := unfold Rmin, Rmax; repeat match goal with |- context [Rle_dec ?x ?y] =>
  lazymatch constr:((x, y)) with context [Rle_dec] => fail | _ => destruct (Rle_dec x y) end end; lra.

Section Blocks.
  Variables (w b : nat -> R) (J lag : nat).
  Hypothesis Hedges : forall j, b j < b (S j).

  Lemma edges_grow j l : (j <= l)%nat -> b j <= b l.
  Proof. induction 1 as [|l _ IH]; [|specialize (Hedges l)]; lra. Qed.

  Lemma covered_length j x y : covered b j x y * (b (S j) - b j) = Rmax 0 (Rmin y (b (S j)) - Rmax x (b j)).
  Proof. unfold covered. specialize (Hedges j). field. lra. Qed.

  Lemma covered_nonneg j x y : 0 <= covered b j x y.
  Proof. specialize (Hedges j). apply le_div_iff; [lra|]. rewrite Rmult_0_l. apply Rmax_l. Qed.

  Lemma covered_none j x y : y <= x \/ b (S j) <= x -> covered b j x y = 0.
  Proof. intros Hmisses. unfold covered. rewrite Rmax_left; [lra|by_extremes]. Qed.

  Lemma block_quota_nonneg x y t : 0 <= block_quota w b J lag x y t.
  Proof. apply sum_nonneg. auto using Rmult_le_pos, covered_nonneg, count_nonneg. Qed.

  Lemma block_quota_grows x y t : block_quota w b J lag x y t <= block_quota w b J lag x y (S t).
  Proof. apply sum_le. auto using Rmult_le_compat_l, covered_nonneg, count_grows. Qed.

  Lemma block_quota_needs_length x y t : 0 < block_quota w b J lag x y t -> x < y.
  Proof.
    intros Hquota. apply Rnot_le_lt. intros Hempty. unfold block_quota in Hquota.
    rewrite sum_zero in Hquota; [lra|]. intros j _. rewrite covered_none; lra.
  Qed.

  (** Intervals laid end to end across a block cover all of it. *)
  Lemma covered_whole s K j : (forall k, s k <= s (S k)) -> s O <= b j -> b (S j) <= s K ->
    \sum_(k < K) covered b j (s k) (s (S k)) = 1.
  Proof.
    intros Hs Hfirst Hlast. pose proof (Hedges j) as Hblock.
    enough (Hreach : (\sum_(k < K) covered b j (s k) (s (S k))) * (b (S j) - b j) =
      Rmax 0 (Rmin (s K) (b (S j)) - b j)) by (rewrite Rmin_right, Rmax_right in Hreach by lra; nra).
    clear Hlast. induction K as [|K IH]; cbn [sum]; [by_extremes|].
    rewrite Rmult_plus_distr_r, IH, covered_length. clear IH. specialize (Hs K). by_extremes.
  Qed.

  (** So their owners get all that the blocks across which they lie grant. *)
  Lemma block_quotas_add_up s K h t : (forall k, s k <= s (S k)) -> s O <= b O -> b h <= s K -> (h <= J)%nat ->
    \sum_(j < h) count_within w (b (lag + j)) t <= \sum_(k < K) block_quota w b J lag (s k) (s (S k)) t.
  Proof.
    intros Hs Hfirst Hlast HJ. unfold block_quota. rewrite sum_swap.
    eapply Rle_trans; [|apply (prefix_grows _ h); [|exact HJ]].
    - apply sum_le. intros j Hj%edges_grow. pose proof (edges_grow O j (Nat.le_0_l j)).
      erewrite sum_ext by (intros; apply Rmult_comm). rewrite sum_scale, covered_whole by (easy || lra). lra.
    - intros j. apply sum_nonneg. auto using Rmult_le_pos, covered_nonneg, count_nonneg.
  Qed.

  (** If each block that (x, y] may meet costs at most κ times its length, so does the interval. *)
  Lemma block_quota_cost x y v t kappa : x <= y -> 0 <= kappa ->
    (forall j, x < b (S j) -> quota_cost (count_within w (b (lag + j))) v t <= kappa * (b (S j) - b j)) ->
    quota_cost (block_quota w b J lag x y) v t <= kappa * (y - x).
  Proof.
    intros Hxy Hkappa Hblocks. unfold block_quota.
    rewrite (quota_cost_linear J _ (fun j => count_within w (b (lag + j)))).
    apply Rle_trans with (\sum_(j < J) (kappa * (covered b j x y * (b (S j) - b j)))).
    - apply sum_le. intros j _. destruct (Rlt_le_dec x (b (S j))) as [Hcheap%Hblocks|Hmisses].
      + pose proof (covered_nonneg j x y). nra.
      + rewrite covered_none; lra.
    - rewrite sum_scale. apply Rmult_le_compat_l; [exact Hkappa|].
      apply Rle_trans with (Rmax 0 (Rmin y (b J) - x)); [|by_extremes].
      induction J as [|j IH]; cbn [sum]; [apply Rmax_l|]. rewrite covered_length.
      eapply Rle_trans; [apply Rplus_le_compat_r, IH|]. pose proof (Hedges j). clear IH. by_extremes.
  Qed.
End Blocks.

(** ** From positions to chores *)

(** It is enough that each rank's positions are cheap for her, in terms of any r that packs her row. *)
Lemma picked_fair I order p holder A alpha :
  let w := ranked (agents I) (weight I) order in
  let v k := ranked (chores I) (cost I (order k)) (p (order k)) in
  valid I -> ranks (agents I) (weight I) order -> ranks_chores I p -> allocation I holder ->
  picked I (fun t => order (holder t)) A ->
  (forall k r, (k < agents I)%nat -> packs w (v k) r -> paid holder k (v k) (chores I) <= alpha * (r * w k)) ->
  fair I alpha A.
Proof.
  intros w v Hvalid Horder Hp Hholder Hpicked Hcheap. split.
  - apply (picked_allocation I _ A Hpicked). intros t Ht. now apply Horder, Hholder.
  - intros i Hi. destruct (reordering_onto _ _ (proj1 Horder) i Hi) as (k & Hk & <-).
    specialize (Hcheap k _ Hk (share_packs I order Hvalid Horder _ _ Hi (Hp _ Hi))).
    unfold w in Hcheap. rewrite ranked_inside, share_ratio in Hcheap by assumption.
    eapply Rle_trans; [apply (picked_load I _ A _ _ Hpicked (Hp _ Hi))|].
    eapply Rle_trans; [apply Req_le, sum_ext|exact Hcheap]. intros t Ht. unfold v.
    now rewrite ranked_inside, (reordering_eqb _ order _ _ (proj1 Horder)) by auto.
Qed.
