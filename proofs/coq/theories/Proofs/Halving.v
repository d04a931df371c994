(** * Rounding to the numbers w_1/2^p, and making up a loss out of them *)

From Wmms Require Export Proofs.Ranking Definitions.Reduction.

Lemma two_pow_positive p : 0 < 2 ^ p.
Proof. apply pow_lt. lra. Qed.

Section Halving.
  Variable I : instance.
  Hypothesis Hvalid : valid I.
  Local Notation top := (weight I 0).
  Let Htop : 0 < top := weight_positive I Hvalid O (some_agent I Hvalid).

  Lemma halves_positive p : 0 < top / 2 ^ p.
  Proof. apply Rdiv_lt_0_compat; [exact Htop|apply two_pow_positive]. Qed.

  Lemma halves_split p q : top / 2 ^ p = 2 ^ q * (top / 2 ^ (q + p)).
  Proof. rewrite pow_add. field. split; apply Rgt_not_eq, two_pow_positive. Qed.

  Lemma halves_descend p q : (p <= q)%nat -> top / 2 ^ q <= top / 2 ^ p.
  Proof.
    intros Hpq. rewrite (halves_split p (q - p)), Nat.sub_add by exact Hpq.
    pose proof (halves_positive q). assert (1 <= 2 ^ (q - p)) by (apply pow_R1_Rle; lra). nra.
  Qed.

  Lemma halved_top : halved I top.
  Proof. exists O. cbn. lra. Qed.

  Lemma halved_range x : halved I x -> 0 < x <= top.
  Proof.
    intros (p & ->). split; [apply halves_positive|].
    eapply Rle_trans; [apply (halves_descend O); lia|cbn; lra].
  Qed.

  Lemma halved_apart x y : halved I x -> halved I y -> x < 2 * y -> x <= y.
  Proof.
    intros (p & ->) (q & ->) Hclose. apply halves_descend, Nat.nlt_ge. intros Hfar%halves_descend.
    rewrite (halves_split p 1), pow_1 in Hclose. cbn [Nat.add] in Hclose. lra.
  Qed.

  Lemma round_down_exists x : 0 <= x <= top -> exists y, rounded_down I x y.
  Proof.
    intros [[Hx|Hzero] Hbelow]; [|exists 0; now left].
    destruct (power_exceeds 2 (2 * top / x)) as (t & Ht%Rlt_le%div_le_iff); [lra| |exact Hx].
    destruct (crosses (fun c => 2 ^ c * x) (2 * top) t) as (c & _ & Hcross); [cbn; lra|]. cbn in Hcross.
    exists (top / 2 ^ c). right. split; [now exists c|]. pose proof (two_pow_positive c) as Hpow.
    assert (top = top / 2 ^ c * 2 ^ c) by (field; lra). nra.
  Qed.

  Lemma round_up_exists x : 0 < x <= top -> exists y, halved I y /\ x <= y < 2 * x.
  Proof.
    intros Hx. destruct (round_down_exists x) as (y & [[Hzero _]|[Hy Hnear]]); [lra..|].
    destruct (Rle_lt_dec x y); [exists y; split; [exact Hy|lra]|].
    destruct Hy as ([|p] & ->); [cbn in *; lra|].
    exists (top / 2 ^ p). split; [now exists p|]. rewrite (halves_split p 1), pow_1. cbn [Nat.add]. lra.
  Qed.

  (** A whole multiple, of either sign, of some w_1/2^p. *)
  Definition dyadic (x : R) : Prop := exists z p, x = IZR z * (top / 2 ^ p).

  Lemma dyadic_zero : dyadic 0.
  Proof. exists 0%Z, O. lra. Qed.

  Lemma dyadic_halved x : halved I x -> dyadic x.
  Proof. intros (p & ->). exists 1%Z, p. lra. Qed.

  Lemma dyadic_sub x y : dyadic x -> dyadic y -> dyadic (x - y).
  Proof.
    intros (a & p & ->) (b & q & ->). exists (a * 2 ^ Z.of_nat q - b * 2 ^ Z.of_nat p)%Z, (q + p)%nat.
    rewrite minus_IZR, !mult_IZR, <- !pow_IZR, (halves_split p q), (halves_split q p), (Nat.add_comm p). ring.
  Qed.

  Lemma dyadic_sub_sum x n f : dyadic x -> (forall e, (e < n)%nat -> dyadic (f e)) -> dyadic (x - sum n f).
  Proof.
    intros Hx. induction n as [|n IH]; intros Hf; cbn; [now rewrite Rminus_0_r|].
    replace (x - (sum n f + f n)) with (x - sum n f - f n) by lra. apply dyadic_sub; auto.
  Qed.

  (** Each loss c < N is made up of finitely many pieces, which carry the tag c. *)
  Lemma losses_made_up N loss : (forall c, (c < N)%nat -> dyadic (loss c) /\ 0 <= loss c) ->
    exists k tag price, (forall t, (t < k)%nat -> (tag t < N)%nat /\ halved I (price t)) /\
      forall c, (c < N)%nat -> \sum_(t < k) (price t when (c =? tag t)%nat) = loss c.
  Proof.
    induction N as [|N IH]; intros Hloss; [exists O, (fun t => t), loss; split; lia|].
    destruct IH as (k & tag & price & Hpieces & Hsums); [auto|].
    destruct (Hloss N) as [(z & p & Hz) Hsign]; [lia|].
    assert (Hcount : (0 <= z)%Z) by (apply le_IZR; pose proof (halves_positive p); nra).
    exists (k + Z.to_nat z)%nat, (fun t => if (t <? k)%nat then tag t else N),
      (fun t => if (t <? k)%nat then price t else top / 2 ^ p).
    split.
    - intros t _. destruct (Nat.ltb_spec t k) as [[Htag Hprice]%Hpieces|_]; split; auto. now exists p.
    - intros c Hc. rewrite sum_split, (sum_ext k _ (fun t => price t when (c =? tag t)%nat)),
        (sum_ext (Z.to_nat z) _ (fun _ => top / 2 ^ p when (c =? N)%nat)), sum_const
        by (intros t Ht; destruct (_ <? k)%nat eqn:Hold; [apply Nat.ltb_lt in Hold|apply Nat.ltb_ge in Hold];
            easy || lia).
      destruct (Nat.eqb_spec c N) as [->|Hother]; [|rewrite Hsums by lia; lra].
      rewrite sum_zero, INR_IZR_INZ, Z2Nat.id; [lra|exact Hcount|]. intros t [Htag _]%Hpieces. by_cases.
  Qed.
End Halving.
