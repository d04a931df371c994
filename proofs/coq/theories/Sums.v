(** * Finite sums, and sums over the bundles of an allocation *)

From Coq Require Export Lia Permutation ZifyBool.
From Wmms Require Export Definitions.

(** Splits on the condition of each [if], for goals that are then linear arithmetic. *)
Ltac by_cases :=
  repeat match goal with |- context [if ?b then _ else _] => destruct b eqn:? end; try lia.

(** ** Over any list *)

Lemma sum_le items f g : (forall x, In x items -> f x <= g x) -> sum items f <= sum items g.
Proof.
  induction items as [|x rest IH]; cbn; intros Hle; [lia|].
  apply Z.add_le_mono; auto.
Qed.

Lemma sum_ext items f g : (forall x, In x items -> f x = g x) -> sum items f = sum items g.
Proof. intros Heq. apply Z.le_antisymm; apply sum_le; intros x Hx; rewrite (Heq x Hx); lia. Qed.

Lemma sum_add items f g : sum items (fun x => f x + g x) = sum items f + sum items g.
Proof. induction items; cbn; lia. Qed.

Lemma sum_scale items c f : sum items (fun x => c * f x) = c * sum items f.
Proof. induction items; cbn; lia. Qed.

Lemma sum_zero items : sum items (fun _ => 0) = 0.
Proof. induction items; cbn; lia. Qed.

Lemma sum_app front back f : sum (front ++ back) f = sum front f + sum back f.
Proof. induction front; cbn; lia. Qed.

Lemma sum_swap rows columns (f : nat -> nat -> Z) :
  sum rows (fun x => sum columns (f x)) = sum columns (fun y => sum rows (fun x => f x y)).
Proof.
  induction rows as [|x rest IH]; cbn; [now rewrite sum_zero|].
  now rewrite sum_add, IH.
Qed.

Lemma sum_permutation items items' f : Permutation items items' -> sum items f = sum items' f.
Proof. induction 1; cbn; lia. Qed.

(** ** Over 0, …, n-1 *)

Lemma in_range n i : In i (seq 0 n) <-> (i < n)%nat.
Proof. rewrite in_seq. lia. Qed.

Lemma sum_S n f : sum (seq 0 (S n)) f = sum (seq 0 n) f + f n.
Proof. rewrite seq_S, sum_app. cbn. lia. Qed.

Lemma range_le n f g :
  (forall i, (i < n)%nat -> f i <= g i) -> sum (seq 0 n) f <= sum (seq 0 n) g.
Proof. intros Hle. apply sum_le. intros i Hi. now apply Hle, in_range. Qed.

Lemma range_ext n f g :
  (forall i, (i < n)%nat -> f i = g i) -> sum (seq 0 n) f = sum (seq 0 n) g.
Proof. intros Heq. apply sum_ext. intros i Hi. now apply Heq, in_range. Qed.

Lemma range_nonneg n f : (forall i, (i < n)%nat -> 0 <= f i) -> 0 <= sum (seq 0 n) f.
Proof. intros Hf. rewrite <- (sum_zero (seq 0 n)) at 1. now apply range_le. Qed.

Lemma range_const n c : \sum_(i < n) c = Z.of_nat n * c.
Proof. induction n; [reflexivity|]. rewrite sum_S. lia. Qed.

Lemma range_prefix k n f :
  (k <= n)%nat -> (forall i, (k <= i < n)%nat -> 0 <= f i) ->
  sum (seq 0 k) f <= sum (seq 0 n) f.
Proof.
  induction 1 as [|n Hkn IH]; intros Hf; [lia|].
  rewrite sum_S. rewrite IH by (intros; apply Hf; lia). specialize (Hf n). lia.
Qed.

Lemma range_cut k n f :
  (k <= n)%nat -> (forall i, (k <= i < n)%nat -> f i = 0) ->
  sum (seq 0 n) f = sum (seq 0 k) f.
Proof.
  induction 1 as [|n Hkn IH]; intros Hf; [lia|].
  rewrite sum_S, IH, Hf; [lia|lia|]. intros. apply Hf. lia.
Qed.

Lemma range_single n k f : \sum_(i < n) (f i when (k =? i)%nat) = (f k when (k <? n)%nat).
Proof.
  induction n as [|n IH]; [reflexivity|]. rewrite sum_S, IH.
  destruct (Nat.eqb_spec k n); subst; by_cases.
Qed.

Lemma range_term n k f :
  (k < n)%nat -> (forall i, (i < n)%nat -> 0 <= f i) -> f k <= sum (seq 0 n) f.
Proof.
  intros Hk Hf. transitivity (\sum_(i < n) (f i when (k =? i)%nat)).
  - rewrite range_single. by_cases.
  - apply range_le. intros i Hi. specialize (Hf i Hi). by_cases.
Qed.

(** The pigeonhole principle. *)
Lemma some_term_smaller n f g :
  sum (seq 0 n) f < sum (seq 0 n) g -> exists i, (i < n)%nat /\ f i < g i.
Proof.
  induction n as [|n IH]; [cbn; lia|]. rewrite !sum_S. intros Hlt.
  destruct (Z_lt_le_dec (f n) (g n)); [exists n; lia|].
  destruct IH as [i Hi]; [lia|]. exists i. lia.
Qed.

Lemma sum_by_index items f : sum items f = \sum_(k < length items) f (nth k items O).
Proof.
  induction items as [|x front IH] using rev_ind; [reflexivity|].
  rewrite last_length, sum_S, sum_app, nth_middle, IH. cbn. f_equal; [|lia].
  apply range_ext. intros k Hk. now rewrite app_nth1.
Qed.

(** Abel summation: against a falling sequence, the prefix sums decide. *)
Lemma abel m (a b v : nat -> Z) :
  (forall t, (t <= m)%nat -> sum (seq 0 t) a <= sum (seq 0 t) b) ->
  (forall t, (t < m)%nat -> v (S t) <= v t) -> 0 <= v m ->
  \sum_(t < m) a t * v t <= \sum_(t < m) b t * v t.
Proof.
  intros Hprefix Hfalls Hlast.
  assert (Hslack : forall k, (k <= m)%nat ->
    (sum (seq 0 k) b - sum (seq 0 k) a) * v k <= \sum_(t < k) b t * v t - \sum_(t < k) a t * v t).
  { induction k as [|k IH]; intros Hk; [cbn; lia|].
    specialize (Hprefix (S k) Hk). specialize (Hfalls k Hk). rewrite !sum_S in *. nia. }
  specialize (Hslack m). specialize (Hprefix m). nia.
Qed.

(** ** Over bundles *)

Lemma owner_earlier owners i t :
  (t < length owners)%nat -> owner (owners ++ [i]) t = owner owners t.
Proof. apply app_nth1. Qed.

Lemma owner_last owners i : owner (owners ++ [i]) (length owners) = i.
Proof. apply nth_middle. Qed.

(** What holds of the earlier items and of the new one holds of all. *)
Lemma all_items_snoc (P : nat -> nat -> Prop) owners i :
  (forall t, (t < length owners)%nat -> P t (owner owners t)) -> P (length owners) i ->
  forall t, (t < length (owners ++ [i]))%nat -> P t (owner (owners ++ [i]) t).
Proof.
  intros Hearlier Hlast t. rewrite last_length. intros Ht.
  destruct (Nat.eq_dec t (length owners)) as [->|]; [now rewrite owner_last|].
  rewrite owner_earlier by lia. apply Hearlier. lia.
Qed.

(** The sum, over the items handed out, of [f item owner]. *)
Definition over_items (owners : list nat) (f : nat -> nat -> Z) : Z :=
  \sum_(t < length owners) f t (owner owners t).

Lemma over_items_snoc owners i f :
  over_items (owners ++ [i]) f = over_items owners f + f (length owners) i.
Proof.
  unfold over_items. rewrite last_length, sum_S, owner_last. f_equal.
  apply range_ext. intros t Ht. now rewrite owner_earlier.
Qed.

Lemma bundle_cost_snoc v owners i j :
  bundle_cost v (owners ++ [i]) j = bundle_cost v owners j + (v (length owners) when (i =? j)%nat).
Proof. exact (over_items_snoc owners i (fun t k => v t when (k =? j)%nat)). Qed.

(** Adding up bundle by bundle counts each item once. *)
Lemma sum_bundles n owners (f : nat -> nat -> Z) :
  (forall t, (t < length owners)%nat -> (owner owners t < n)%nat) ->
  \sum_(j < n) bundle_cost (fun t => f t j) owners j = over_items owners f.
Proof.
  intros Howners. unfold bundle_cost. rewrite sum_swap. apply range_ext. intros t Ht.
  rewrite range_single. specialize (Howners t Ht). by_cases.
Qed.

Lemma sum_partition n owners v :
  (forall t, (t < length owners)%nat -> (owner owners t < n)%nat) ->
  sum (seq 0 n) (bundle_cost v owners) = sum (seq 0 (length owners)) v.
Proof. exact (sum_bundles n owners (fun t _ => v t)). Qed.

Lemma bundle_cost_nonneg v owners j :
  (forall t, (t < length owners)%nat -> 0 <= v t) -> 0 <= bundle_cost v owners j.
Proof. intros Hv. apply range_nonneg. intros t Ht. specialize (Hv t Ht). by_cases. Qed.

Lemma bundle_cost_scale c v owners j :
  bundle_cost (fun t => c * v t) owners j = c * bundle_cost v owners j.
Proof. unfold bundle_cost. rewrite <- sum_scale. apply range_ext. intros. by_cases. Qed.
