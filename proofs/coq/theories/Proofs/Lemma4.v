(** * Lemma 4: one of the eight candidates is within f(α)

    No padding and no optimisation is needed. Each agent's own partition bounds her costs for the atomic
    bundles, and the rest is linear. Candidates 3, 4 and 5 go unused. *)

From Wmms Require Import Proofs.SmallShares Proofs.Curve Statements.TwoAgents.

(** p and q are the two agents' costs for the atomic bundles; P and Q are what they may pay. The first
    agent's bundles hold [big1] and [small1], and the second's [big2] and [small2]. *)
Lemma some_candidate_fits p11 p12 p21 p22 q11 q12 q21 q22 big1 small1 big2 small2 P Q :
  0 <= p12 -> p11 + p12 <= big1 -> p21 + p22 <= small1 -> 0 <= p22 ->
  q11 + q21 <= big2 -> q12 + q22 <= small2 -> small1 <= big1 <= P -> small2 <= Q ->
  (big2 + small2) / 2 <= Q \/ (big1 + small1 / 2 <= P /\ big2 / 2 <= Q) \/ big1 + small1 <= P ->
  (p11 + p12 <= P /\ q21 + q22 <= Q) \/ (p11 + p21 <= P /\ q12 + q22 <= Q) \/
  (p21 + p22 <= P /\ q11 + q12 <= Q) \/
  (p11 + p12 + p22 <= P /\ q21 <= Q) \/ (p12 + p21 + p22 <= P /\ q11 <= Q).
Proof. intros. lra. Qed.

Section Candidates.
  Variables (alpha : R) (I : instance) (B C : nat -> nat).
  Hypotheses (Halpha : 1 <= alpha) (Hpair : pair_with_ratio alpha I).
  Hypotheses (HB : defines_share I 0 B) (HC : defines_share I 1 C).

  (** v_i(X_{j+1,k+1}) *)
  Let atom (i j k : nat) := \sum_(e < chores I) (cost I i e when (B e =? j)%nat && (C e =? k)%nat).

  Lemma atom_nonneg i j k : (i < 2)%nat -> 0 <= atom i j k.
  Proof.
    destruct Hpair as (Hvalid & Htwo & _). intros Hi. apply sum_nonneg. intros e He.
    destruct (_ && _); [apply Hvalid; lia|lra].
  Qed.

  (** The cost of any bundle that is a union of atomic ones. *)
  Lemma union_of_atoms i (owner : nat -> nat -> nat) j :
    bundle_cost I i (fun e => owner (B e) (C e)) j =
    \sum_(b < 2) \sum_(c < 2) ((1 when (owner b c =? j)%nat) * atom i b c).
  Proof.
    destruct Hpair as (_ & Htwo & _). destruct HB as [HinB _], HC as [HinC _].
    unfold allocation in HinB, HinC. rewrite Htwo in HinB, HinC.
    unfold atom. cbn [sum]. rewrite !Rplus_0_l, <- !sum_scale, <- !sum_add. apply sum_ext. intros e He.
    either (HinB e He); either (HinC e He); cbn [Nat.eqb andb]; ring_simplify; by_cases.
  Qed.

  Lemma candidate_fair row :
    let owner b c := candidate_allocation (fun _ => b) (fun _ => c) row 0 in
    let pays i := \sum_(b < 2) \sum_(c < 2) ((1 when (owner b c =? i)%nat) * atom i b c) in
    pays 0%nat <= curve alpha * wmms I 0 -> pays 1%nat <= curve alpha * wmms I 1 ->
    fair I (curve alpha) (candidate_allocation B C row).
  Proof.
    destruct Hpair as (_ & Htwo & _). intros owner pays Hfirst Hsecond. split.
    - intros e _. rewrite Htwo. unfold candidate_allocation. destruct existsb; lia.
    - rewrite Htwo. intros i Hi. apply Rle_trans with (pays i); [|now either Hi].
      apply Req_le, (union_of_atoms i owner).
  Qed.

  Lemma defining_bundles :
    (atom 0 0 0 + atom 0 0 1 <= wmms I 0 /\ atom 0 1 0 + atom 0 1 1 <= wmms I 0 / alpha) /\
    (atom 1 0 0 + atom 1 1 0 <= wmms I 1 * alpha /\ atom 1 0 1 + atom 1 1 1 <= wmms I 1).
  Proof.
    destruct Hpair as (Hvalid & Htwo & Hratio).
    assert (Hw : 0 < weight I 0 /\ 0 < weight I 1) by (split; apply Hvalid; lia).
    assert (Hfits : forall i j owner bound, defines_share I i (fun e => owner (B e) (C e)) -> (j < 2)%nat ->
      bound = wmms I i / weight I i * weight I j -> bundle_cost I i (fun e => owner (B e) (C e)) j <= bound).
    { intros i j owner bound [_ Hdefines] Hj ->. apply div_le_iff; [apply Hvalid|apply Hdefines]; lia. }
    rewrite <- Hratio. repeat split.
    - eapply Rle_trans; [|apply (Hfits 0 0 (fun b _ => b))%nat; [exact HB|lia|field; lra]].
      rewrite (union_of_atoms _ (fun b _ => b)). cbn [sum Nat.eqb]. lra.
    - eapply Rle_trans; [|apply (Hfits 0 1 (fun b _ => b))%nat; [exact HB|lia|field; lra]].
      rewrite (union_of_atoms _ (fun b _ => b)). cbn [sum Nat.eqb]. lra.
    - eapply Rle_trans; [|apply (Hfits 1 0 (fun _ c => c))%nat; [exact HC|lia|field; lra]].
      rewrite (union_of_atoms _ (fun _ c => c)). cbn [sum Nat.eqb]. lra.
    - eapply Rle_trans; [|apply (Hfits 1 1 (fun _ c => c))%nat; [exact HC|lia|field; lra]].
      rewrite (union_of_atoms _ (fun _ c => c)). cbn [sum Nat.eqb]. lra.
  Qed.

  (** [curve_suffices], in units of the two shares. *)
  Lemma budgets_suffice s1 s2 : 0 <= s1 -> 0 <= s2 ->
    let P := curve alpha * s1 in let Q := curve alpha * s2 in
    s1 / alpha <= s1 <= P /\ s2 <= Q /\
    ((s2 * alpha + s2) / 2 <= Q \/ (s1 + s1 / alpha / 2 <= P /\ s2 * alpha / 2 <= Q) \/ s1 + s1 / alpha <= P).
  Proof.
    clear - Halpha. intros Hs1 Hs2. cbn. destruct (curve_suffices alpha Halpha) as [Hone Hcases].
    replace (1 / (2 * alpha)) with (/ alpha / 2) in Hcases by (field; lra).
    split; [clear Hcases; split; [apply div_le_iff|]; nra|]. split; [clear Hcases; nra|].
    destruct Hcases as [Hhalves|[[Hfirst Hsecond]|Hall]]; [left|right; left; split|right; right]; nra.
  Qed.

  Lemma candidate_exists :
    exists row, In row candidate_rows /\ fair I (curve alpha) (candidate_allocation B C row).
  Proof.
    destruct Hpair as (Hvalid & Htwo & _). destruct defining_bundles as [[HB1 HB2] [HC1 HC2]].
    destruct (budgets_suffice (wmms I 0) (wmms I 1)) as (HP & HQ & Hcases);
      [apply wmms_nonneg; [assumption|lia]..|].
    destruct (some_candidate_fits _ _ _ _ _ _ _ _ _ _ _ _ _ _
                (atom_nonneg 0 0 1 Nat.lt_0_2) HB1 HB2 (atom_nonneg 0 1 1 Nat.lt_0_2) HC1 HC2 HP HQ Hcases)
      as [Hfits|[Hfits|[Hfits|[Hfits|Hfits]]]];
      [exists [11; 12]%nat|exists [11; 21]%nat|exists [21; 22]%nat|
       exists [11; 12; 22]%nat|exists [12; 21; 22]%nat].
    all: split; [cbn; tauto|]; apply candidate_fair; clear - Hfits; cbn -[atom wmms]; lra.
  Qed.
End Candidates.

Theorem lemma_4_candidates_proof : lemma_4_candidates.
Proof. exact candidate_exists. Qed.

Theorem lemma_4_example_proof : lemma_4_example.
Proof.
  intros I i Hvalid Hi. destruct (defining_partition I i Hvalid Hi) as (P & HP & Hfits).
  exists P. split; [exact HP|]. intros j Hj. apply div_le_iff; [now apply Hvalid|auto].
Qed.

Theorem lemma_4_proof : lemma_4.
Proof.
  intros alpha I Halpha Hpair. pose proof Hpair as (Hvalid & Htwo & _).
  destruct (lemma_4_example_proof I 0%nat Hvalid) as [B HB]; [lia|].
  destruct (lemma_4_example_proof I 1%nat Hvalid) as [C HC]; [lia|].
  destruct (candidate_exists alpha I B C Halpha Hpair HB HC) as (row & _ & Hfair).
  now exists (candidate_allocation B C row).
Qed.
