(** * Theorem 3, for every whole threshold from 2 on: the greedy lemma and Claim 2 *)

From Wmms Require Export Proofs.Claim2.

Theorem beyond_threshold_2_and_up_proof : beyond_threshold_2_and_up.
Proof.
  intros I T Hcanonical HT.
  assert (Hloads : forall A h i, greedy_run I (INR T) A h -> (i < agents I)%nat ->
    load_after I A h i <= INR T * wmms I i).
  { intros A h i Hrun Hi. rewrite (proportional I Hcanonical i Hi). now apply load_within. }
  split; [split|exact Hloads].
  - apply beyond_greedy_proof; [easy|]. exact (le_INR 2 T HT).
  - intros A Hrun. split; [exact (run_taker Hrun)|]. intros i. exact (Hloads A _ i Hrun).
Qed.

Lemma canonical_admits : forall T : nat, (2 <= T)%nat -> forall I, canonical I -> admits I (INR T).
Proof.
  intros T HT I Hcanonical.
  destruct (beyond_threshold_2_and_up_proof I T Hcanonical HT) as [[[_ (A & Hrun)] Hfair] _].
  exists A. now apply Hfair.
Qed.

Theorem beyond_threshold_2_proof : beyond_threshold_2.
Proof. intros I Hcanonical. now apply (beyond_threshold_2_and_up_proof I 2%nat). Qed.

Theorem beyond_threshold_3_proof : beyond_threshold_3.
Proof. intros I Hcanonical. rewrite three_is_whole. apply beyond_threshold_2_and_up_proof; auto. Qed.

Theorem theorem_3_proof : theorem_3.
Proof. exact beyond_threshold_3_proof. Qed.
