(** * From rankings alone, no ratio below 3

    Either one of five rows shows that some agent pays too much, or each agent's bundle has a low price. The
    prices of all chores are too high for that. *)

From Wmms Require Import Proofs.RankedShares.

Definition overcharges (n m : nat) (w : nat -> R) (beta : R) (A : nat -> nat) : Prop :=
  exists i v, (i < n)%nat /\ strictly_ranked m v /\
    beta * wmms (with_costs n m w v) i < load (with_costs n m w v) A i.

(** ** Ties *)

Section Ties.
  Variables (n m : nat) (w : nat -> R) (A : nat -> nat).
  Hypothesis Hw : forall i, (i < n)%nat -> 0 < w i.

  Lemma with_costs_valid i v : (i < n)%nat -> strictly_ranked m v -> valid (with_costs n m w v).
  Proof. intros Hi [Hpositive _]. split; cbn; [lia|exact Hw|]. intros _ e _ He. now apply Rlt_le, Hpositive. Qed.

  Lemma overcharges_lower beta beta' : beta' <= beta -> overcharges n m w beta A -> overcharges n m w beta' A.
  Proof.
    intros Hlower (i & v & Hi & Hv & Hpays). exists i, v. do 2 (split; [assumption|]).
    pose proof (wmms_nonneg _ i (with_costs_valid i v Hi Hv) Hi). nra.
  Qed.

  (** A row with ties and zeros is as good as a strict one: tilt it a little. *)
  Lemma within_or_overcharged beta i v rate : 0 <= beta -> (i < n)%nat -> weakly_ranked m v ->
    packs Rle v (fun j => rate * w j) m n ->
    \sum_(e < m) (v e when (A e =? i)%nat) <= beta * (rate * w i) \/ overcharges n m w beta A.
  Proof.
    intros Hbeta Hi [Hnonneg Hdescends] (P & HP & Hfits). set (paid := sum m _).
    destruct (Rle_lt_dec paid (beta * (rate * w i))) as [|Hpays]; [now left|right].
    assert (Hlightest : 0 < least n w) by (destruct (least_attained n w) as (j & Hj & ->); [lia|auto]).
    set (spread := INR m * INR m / least n w).
    destruct (eventually_small (beta * spread * w i) (paid - beta * (rate * w i)) 1) as (N & HN & Hsmall); [lra|].
    pose proof (Rinv_0_lt_compat _ (lt_0_INR N HN)) as Hstep. set (tilt e := (INR m - INR e) / INR N).
    assert (Htilt : forall e, (e < m)%nat -> 0 < tilt e <= INR m / INR N).
    { intros e He%lt_INR. pose proof (pos_INR e). unfold tilt. nra. }
    assert (Hstrict : strictly_ranked m (fun e => v e + tilt e)).
    { split; [intros e He; specialize (Hnonneg e He); specialize (Htilt e He); lra|].
      intros e f Hef. specialize (Hdescends e f Hef). pose proof (lt_INR e f (proj1 Hef)). unfold tilt. nra. }
    exists i, (fun e => v e + tilt e). do 2 (split; [assumption|]).
    apply Rle_lt_trans with (beta * ((rate + spread / INR N) * w i)); [|apply Rlt_le_trans with paid; [lra|]].
    - apply (Rmult_le_compat_l _ _ _ Hbeta), (wmms_le _ i (with_costs_valid i _ Hi Hstrict) Hi P _ HP).
      intros j Hj. apply Rle_trans with (\sum_(e < m) ((v e when (P e =? j)%nat) + INR m / INR N)).
      + apply sum_le. intros e He%Htilt. cbn [cost with_costs]. by_cases.
      + assert (Hspread : INR m * INR m <= spread * w j).
        { replace (spread * w j) with (INR m * INR m * w j / least n w) by (unfold spread; lra).
          apply le_div_iff, Rmult_le_compat_l, least_le; [exact Hlightest|apply Rle_0_sqr|exact Hj]. }
        apply (Rmult_le_compat_l (/ INR N)) in Hspread; [|lra].
        specialize (Hfits j Hj). rewrite sum_add, sum_const. cbn [weight with_costs]. lra.
    - apply sum_le. intros e He%Htilt. cbn [cost with_costs]. by_cases.
  Qed.
End Ties.

(** ** The table *)

(** The four rows, from Z_j to Z_(j+3), with z in the place of each 0. *)
Definition table (z : R) : list (list R) :=
  [[108; 36; z; 48; z; 64; z];
   [z; 108; 20; 48; 16; 64; z];
   [z; z; z; 144; 9; 64; 39];
   [z; z; z; z; z; 192; 64]].

Definition entry (z : R) (row d : nat) : R := nth d (nth row (table z) []) (if Nat.even d then 12 else 70).

Definition multiplier (row : nat) : R := nth row [11; 61; 24; 4] 0 / 100.

Definition type_price (s : nat) : R := if Nat.even s then 1188 / 100 else 6912 / 100.

Lemma entry_later z row d : (7 <= d)%nat -> entry z row d = if Nat.even d then 12 else 70.
Proof. intros Hd. apply nth_overflow. destruct row as [|[|[|[|[|row]]]]]; cbn; lia. Qed.

Lemma even_twice x : Nat.even (2 * x) = true /\ Nat.even (S (2 * x)) = false.
Proof. split; [exact (Nat.even_add_mul_2 0 x)|exact (Nat.even_add_mul_2 1 x)]. Qed.

Lemma table_packable z row : 0 <= z <= 9 -> (row < 4)%nat -> packable z (entry z row).
Proof.
  intros Hz Hrow. assert (Hrows : (row = 0 \/ row = 1 \/ row = 2 \/ row = 3)%nat) by lia.
  assert (Hlarge : forall x, (3 <= x)%nat -> 64 / 27 <= (4 / 3) ^ x).
  { intros x Hx. apply (Rle_pow (4 / 3)) in Hx; lra. }
  split; rewrite ?growth_3.
  - intros d. do 7 (destruct d as [|d]; [destruct Hrows as [->|[->|[->| ->]]]; cbn; lra|]).
    rewrite entry_later by lia. destruct (Nat.even _); lra.
  - (* From Z_(j+3) on, each class adds 82 to the sum and more to the room. *)
    induction x as [|x IH]; [|destruct (Nat.le_gt_cases 3 x) as [Hx|Hx]].
    + destruct Hrows as [->|[->|[->| ->]]]; cbn; lra.
    + replace (2 * S x)%nat with (S (S (2 * x))) by lia. cbn [sum pow] in *. specialize (Hlarge x Hx).
      rewrite (entry_later _ _ (S _)), (entry_later _ _ (S _)), Nat.even_succ_succ by lia.
      destruct (even_twice x) as [-> ->]. lra.
    + do 3 (destruct x as [|x]; [destruct Hrows as [->|[->|[->| ->]]]; cbn; lra|]). lia.
  - intros x. do 3 (destruct x as [|x]; [destruct Hrows as [->|[->|[->| ->]]]; cbn; lra|]).
    right. specialize (Hlarge (S (S (S x))) ltac:(lia)). rewrite entry_later by lia. destruct (Nat.even _); lra.
Qed.

Lemma mix_above_price z d : 0 <= z -> type_price d <= \sum_(row < 4) (multiplier row * entry z row d).
Proof.
  intros Hz. unfold type_price, multiplier. do 7 (destruct d as [|d]; [cbn; lra|]).
  cbn [sum]. rewrite !entry_later by lia. destruct (Nat.even _); cbn; lra.
Qed.

Lemma total_type_price K : 81 * INR K < sum (S (2 * K)) type_price.
Proof.
  induction K as [|K IH]; [cbn; lra|]. replace (2 * S K)%nat with (S (S (2 * K))) by lia.
  rewrite S_INR. cbn [sum] in *. unfold type_price at 3 4. rewrite Nat.even_succ_succ.
  destruct (even_twice K) as [_ ->], (even_twice K) as [-> _]. lra.
Qed.

(** ** Prices *)

Section Prices.
  Variables (K r : nat) (beta : R) (A : nat -> nat).
  Notation n := (ranked_agents K r).
  Notation m := (ranked_chores K r).
  Notation w := (ranked_weight K r).
  Notation q := (tower_growth 3).
  Notation class := (tower_class (S K) r).
  Notation type := (ranked_type K r).
  Notation count := (ranked_type_size r).
  Notation slack := (ranked_slack r).
  Hypotheses (Hlarge : (22 <= r)%nat) (Hbeta : 0 <= beta) (Hbelow : beta * slack < 3).

  Let Hr : (2 <= r)%nat.
  Proof. lia. Defined.

  Let z : R := 192 / INR r.
  Let price (e : nat) : R := type_price (type e) / INR (count (type e)).

  Lemma floor_range : 0 <= z <= 9.
  Proof. pose proof (le_INR _ _ Hlarge) as Hreal. cbn in Hreal. unfold z. rewrite le_div_iff, div_le_iff; lra. Qed.

  Lemma ranked_weight_positive i : (i < n)%nat -> 0 < w i.
  Proof. intros _. apply tower_weight_positive; lia. Qed.

  Lemma ranked_class_range i : (i < n)%nat -> (class i <= K)%nat.
  Proof. intros Hi. now apply Nat.lt_succ_r, (type_at_range (tower_size r) (S K) i). Qed.

  (** The fifth row keeps an agent of class j from everything before Z_j. *)
  Lemma holds_nothing_early i : (i < n)%nat ->
    (forall e, (e < m)%nat -> A e = i -> (2 * class i <= type e)%nat) \/ overcharges n m w beta A.
  Proof.
    intros Hi. destruct (Nat.eq_dec (class i) 0) as [Hfirst|Hlater]; [left; lia|].
    pose proof (guard_ranked K r (class i) Hr (ranked_class_range i Hi) m) as Hranked. pose proof (ranked_weight_positive i Hi).
    destruct (within_or_overcharged n m w A ranked_weight_positive beta i _ _ Hbeta Hi Hranked
      (guard_fits K r _ Hr (ranked_class_range i Hi) ltac:(lia))) as [Hwithin|]; [left|now right].
    intros e He Hholds. apply Nat.nlt_ge. intros Hearly%type_at_below; [|exact He].
    fold (w i) in Hwithin. replace (slack / 3 / w i * w i) with (slack / 3) in Hwithin by (field; lra).
    eapply Rle_trans in Hwithin; [|apply (sum_term_le _ _ e); [|exact He]].
    - revert Hwithin. unfold guard_costs. by_cases.
    - intros f _. unfold guard_costs. by_cases.
  Qed.

  (** From Z_j on, the mix of the four rows is at least the price. *)
  Lemma price_le_mix j e : (2 * j <= type e)%nat ->
    price e <= \sum_(row < 4) (multiplier row * row_costs K r j (entry z row) e).
  Proof.
    intros Hlate. unfold row_costs, type_cost. rewrite Nat.max_l by exact Hlate.
    pose proof (mix_above_price z (type e - 2 * j) (proj1 floor_range)) as Hmix.
    unfold type_price in Hmix. rewrite <- (Nat.even_add_mul_2 _ j), Nat.sub_add in Hmix by exact Hlate.
    apply (Rmult_le_compat_r (/ INR (count (type e)))) in Hmix;
      [|now apply Rlt_le, Rinv_0_lt_compat, ranked_count_positive].
    unfold price, type_price. cbn [sum] in *. lra.
  Qed.

  Lemma bundle_price i : (i < n)%nat ->
    \sum_(e < m) (price e when (A e =? i)%nat) <= 27 * (beta * slack) * (w i / q ^ class i) \/
    overcharges n m w beta A.
  Proof.
    intros Hi. destruct (holds_nothing_early i Hi) as [Hlate|]; [|now right].
    set (paid row := \sum_(e < m) (row_costs K r (class i) (entry z row) e when (A e =? i)%nat)).
    destruct (all_or_else (fun row => paid row <= beta * (27 * slack / q ^ class i * w i))
      (overcharges n m w beta A) 4) as [Hwithin|]; [|left|now right].
    { intros row Hrow%(table_packable z _ floor_range). pose proof (ranked_class_range i Hi).
      apply (within_or_overcharged n m w A ranked_weight_positive _ _ _ _ Hbeta Hi);
        [now apply row_ranked|now apply row_fits]. }
    apply Rle_trans with (\sum_(row < 4) (multiplier row * paid row)).
    - unfold paid. rewrite (sum_ext 4 _ _ (fun row _ => eq_sym (sum_scale _ _ _))), sum_swap.
      apply sum_le. intros e He. destruct (Nat.eqb_spec (A e) i); [now apply price_le_mix, Hlate|cbn; lra].
    - eapply Rle_trans; [apply sum_le; intros row Hrow; apply Rmult_le_compat_l; [|exact (Hwithin row Hrow)]|].
      + unfold multiplier. destruct row as [|[|[|[|row]]]]; [cbn; lra..|lia].
      + unfold multiplier. cbn [sum nth]. lra.
  Qed.

  Lemma ranked_overcharges : (forall e, (e < m)%nat -> (A e < n)%nat) ->
    beta * slack * (INR K + 4) <= 3 * INR K -> overcharges n m w beta A.
  Proof.
    intros HA Hbound. destruct (all_or_else _ _ n bundle_price) as [Hcheap%sum_le|]; [exfalso|assumption].
    rewrite (loads_add_up m n A price HA), sum_scale in Hcheap. unfold ranked_agents, ranked_weight in Hcheap.
    rewrite discounted_weights, S_INR in Hcheap by lia. change (INR 3) with (1 + 1 + 1) in Hcheap.
    pose proof (total_type_price K). enough (sum m price = sum (S (2 * K)) type_price) by lra.
    etransitivity; [now apply (sum_by_types count _ _ (fun s => type_price s / INR (count s)))|].
    apply sum_ext. intros s _. field. now apply Rgt_not_eq, ranked_count_positive.
  Qed.
End Prices.

Theorem beyond_lower_rankings_family_proof : beyond_lower_rankings_family.
Proof.
  intros K r beta _ Hr Hbelow. pose proof (ranked_weight_positive K r Hr) as Hw.
  split; [apply heavier_positive; lia|]. split; [exact Hw|]. intros A HA.
  apply (overcharges_lower _ _ _ _ Hw _ _ (Rlt_le _ _ Hbelow)).
  pose proof (pos_INR K). pose proof (lt_0_INR r ltac:(lia)).
  assert (Hbound : ranked_bound K r * ranked_slack r * (INR K + 4) = 3 * INR K)
    by (unfold ranked_bound, ranked_slack; field; lra).
  apply ranked_overcharges; [exact Hr| |nra|exact HA|lra].
  apply Rmult_le_pos; [apply Rmult_le_pos|]; rewrite ?le_div_iff; lra.
Qed.

Theorem beyond_lower_rankings_proof : beyond_lower_rankings.
Proof.
  intros beta Hbelow. destruct (factor_near_1 _ _ 4 1 ltac:(lra) Hbelow) as (K & HK & Hclasses).
  destruct (factor_near_1 _ _ 16 22 ltac:(lra) Hclasses) as (r & Hr & Hbound).
  eexists _, _, _. exact (beyond_lower_rankings_family_proof K r beta HK Hr Hbound).
Qed.

Theorem beyond_lower_rankings_example_proof : beyond_lower_rankings_example.
Proof. unfold beyond_lower_rankings_example, ranked_bound. rewrite !INR_IZR_INZ. cbn. lra. Qed.
