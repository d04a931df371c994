(** * Canonical instances meet the needs of the greedy lemma *)

From Wmms Require Export Proofs.GreedyLemma Statements.Greedy.

Definition multiple_of (x y : R) : Prop := exists q : nat, y = INR q * x.

Lemma multiple_zero x : multiple_of x 0.
Proof. exists O. cbn. lra. Qed.

Lemma multiple_sum x n f : (forall i, (i < n)%nat -> multiple_of x (f i)) -> multiple_of x (sum n f).
Proof.
  induction n as [|n IH]; intros Hterms; [apply multiple_zero|]. cbn.
  destruct IH as (p & ->); [auto|]. destruct (Hterms n) as (q & ->); [lia|].
  exists (p + q)%nat. rewrite plus_INR. lra.
Qed.

Lemma multiples_apart x y z : 0 < x -> multiple_of x y -> multiple_of x z -> y < z -> y + x <= z.
Proof.
  intros Hx (p & ->) (q & ->) Hlt. assert (Hpq : (S p <= q)%nat) by (apply INR_lt; nra).
  apply le_INR in Hpq. rewrite S_INR in Hpq. nra.
Qed.

Section Canonical.
  Variable I : instance.
  Hypothesis Hcanonical : canonical I.
  Let Hvalid := canonical_valid I Hcanonical.

  Lemma halved_divides x y : halved I x -> halved I y -> x <= y -> multiple_of x y.
  Proof.
    intros (p & ->) (q & ->) Hle. pose proof (weight_positive I Hvalid O (some_agent I Hvalid)) as Hw.
    assert (Hpow : forall k, 0 < 2 ^ k) by (intros; apply pow_lt; lra).
    destruct (le_lt_dec q p) as [Hqp|Hpq].
    - exists (2 ^ (p - q))%nat. rewrite pow_INR. replace (INR 2) with 2 by (cbn; lra).
      replace p with (p - q + q)%nat at 2 by lia. rewrite pow_add. field. split; apply Rgt_not_eq, Hpow.
    - apply Rle_not_lt in Hle. destruct Hle. apply Rmult_lt_compat_l; [exact Hw|].
      apply Rinv_lt_contravar; [now apply Rmult_lt_0_compat|apply Rlt_pow; [lra|exact Hpq]].
  Qed.

  Lemma positive_cost_halved i e :
    (i < agents I)%nat -> (e < chores I)%nat -> 0 < cost I i e -> halved I (cost I i e).
  Proof. intros Hi He Hpositive. destruct (costs_halve I Hcanonical i e Hi He); [lra|easy]. Qed.

  (** (P). In her WMMS partition, items of cost x or more lie in bundles of weight x or more. *)
  Lemma canonical_prefixes_fit i e : (i < agents I)%nat -> (e < chores I)%nat ->
    sum (S e) (cost I i) <= weight_from I (cost I i e).
  Proof.
    intros Hi He. set (x := cost I i e).
    destruct (defining_partition I i Hvalid Hi) as (B & HB & Hfits).
    assert (Hbundles : forall j, (j < agents I)%nat -> bundle_cost I i B j <= weight I j).
    { intros j Hj. specialize (Hfits j Hj). rewrite (proportional I Hcanonical i Hi) in Hfits.
      pose proof (weight_positive I Hvalid i Hi).
      replace (weight I i / weight I i) with 1 in Hfits by (field; lra). lra. }
    rewrite <- (sum_prefix (chores I) (S e)), <- (bundles_add_up I B _ HB) by lia.
    apply sum_le. intros j Hj. destruct (Rle_dec x (weight I j)) as [Hheavy|Hlight].
    - eapply Rle_trans; [|now apply Hbundles]. apply sum_le. intros f Hf.
      pose proof (cost_nonnegative I Hvalid i f Hi Hf). by_cases.
    - apply Req_le, sum_zero. intros f Hf. by_cases. subst j x.
      pose proof (cost_le_bundle I i Hvalid Hi B f Hf). specialize (Hbundles _ Hj).
      assert (cost I i e <= cost I i f) by (apply Hcanonical; lia). lra.
  Qed.

  Lemma canonical_is_greedy : greedy_instance I.
  Proof.
    split; [exact Hvalid|apply Hcanonical| |exact canonical_prefixes_fit].
    intros i j e Hi Hj He Hlt. destruct (cost_nonnegative I Hvalid i e Hi He) as [Hpositive|Hzero]; [|lra].
    enough (cost I i e + cost I i e <= cost I j e) by lra.
    apply multiples_apart; auto; apply halved_divides; try apply positive_cost_halved; auto; lra.
  Qed.
End Canonical.

Theorem beyond_greedy_general_proof : beyond_greedy_general.
Proof. exact greedy_lemma. Qed.

Theorem beyond_greedy_canonical_proof : beyond_greedy_canonical.
Proof. exact canonical_is_greedy. Qed.

Theorem beyond_greedy_proof : beyond_greedy.
Proof. intros I T Hcanonical. now apply greedy_lemma, canonical_is_greedy. Qed.
