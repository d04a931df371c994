(** * I → I¹, and Claim 9: rounding the weights up *)

From Wmms Require Export Proofs.Halving Proofs.ReductionFacts.

Lemma rounds_weights_exists I : valid I -> weights_descend I -> exists I1, rounds_weights I I1.
Proof.
  intros Hvalid Hdescend.
  destruct (choose_each _ 0 (agents I) (fun i y => halved I y /\ weight I i <= y < 2 * weight I i)) as [w Hw].
  - intros i Hi. apply (round_up_exists I Hvalid). split; [now apply Hvalid|apply Hdescend; lia].
  - now exists (with_weights I w), w.
Qed.

Lemma rounds_weights_valid I I1 : valid I -> rounds_weights I I1 -> valid I1.
Proof.
  intros Hvalid (w & -> & Hw). split; [apply Hvalid| |apply Hvalid].
  intros i Hi. now apply (halved_range I Hvalid), Hw.
Qed.

(** Rounding keeps the order of the weights, and leaves w_1 alone. *)
Lemma rounds_weights_rounded I I1 : valid I -> weights_descend I -> rounds_weights I I1 -> weights_rounded I1.
Proof.
  intros Hvalid Hdescend (w & -> & Hw). split.
  - intros i j Hij. cbn in *. destruct (Hw i) as [Hi Hinear], (Hw j) as [Hj Hjnear]; [lia..|].
    specialize (Hdescend i j Hij). apply (halved_apart I Hvalid); [assumption..|lra].
  - intros i Hi. destruct (Hw O) as [Hbelow%(halved_range I Hvalid) Habove]; [apply Hvalid|].
    unfold halved. cbn. replace (w O) with (weight I 0) by lra. now apply Hw.
Qed.

(** Her old partition serves: no bundle's weight has fallen, and her own has at most doubled. *)
Theorem claim_9_proof : claim_9.
Proof.
  intros I I1 Hvalid Hrounds i Hi. pose proof (rounds_weights_valid I I1 Hvalid Hrounds) as Hvalid1.
  destruct Hrounds as (w & -> & Hw), (defining_partition I i Hvalid Hi) as (B & HB & Hfits).
  pose proof (share_ratio_nonneg I i Hvalid Hi) as Hratio. rewrite <- (share_ratio I i Hvalid Hi).
  set (r := wmms I i / weight I i) in *. eapply Rle_trans; [apply (wmms_le _ i Hvalid1 Hi B r HB)|].
  - intros j Hj. eapply Rle_trans; [now apply Hfits|]. now apply Rmult_le_compat_l, Hw.
  - destruct (Hw i Hi) as [_ Hnear]. cbn. nra.
Qed.
