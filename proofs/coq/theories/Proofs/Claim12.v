(** * I³ → I⁴, and Claim 12: rounding the costs down, and making up the loss *)

From Wmms Require Export Proofs.Halving Proofs.ReductionFacts.

Lemma rounded_down_range I x y : rounded_down I x y -> 0 <= y <= x /\ x <= 2 * y.
Proof. intros [Hzero|[_ Hnear]]; lra. Qed.

Lemma rounds_costs_valid I3 I4 : valid I3 -> rounds_costs I3 I4 -> valid I4.
Proof.
  intros Hvalid (v & k & payer & price & -> & Hprices & Hrows). apply with_chores_valid; [exact Hvalid|..].
  - intros i e Hi He. now apply (rounded_down_range I3 (cost I3 i e)), Hrows.
  - intros i t _ Ht%Hprices%(halved_range I3 Hvalid). by_cases.
Qed.

Lemma rounds_costs_balanced I3 I4 : balanced I3 -> rounds_costs I3 I4 -> balanced I4.
Proof.
  intros [Hvalid Hweights Htotal Heven] Hrounds. pose proof (rounds_costs_valid I3 I4 Hvalid Hrounds).
  destruct Hrounds as (v & k & payer & price & -> & _ & Hrows). split; [assumption..|].
  intros i Hi. destruct (Heven i Hi) as [C HC], (Hrows i Hi) as (_ & B & Hdefines & HB & Hsame).
  exists B. split; [exact HB|]. intros j Hj. rewrite (Hsame j Hj).
  now apply (defining_is_even I3 i Hvalid Hi C B 1).
Qed.

Lemma rounds_costs_halve I3 I4 i e : rounds_costs I3 I4 -> (i < agents I4)%nat -> (e < chores I4)%nat ->
  cost I4 i e = 0 \/ halved I4 (cost I4 i e).
Proof.
  intros (v & k & payer & price & -> & Hprices & Hrows) Hi He. cbn [with_chores chores cost] in *.
  destruct (Nat.ltb_spec e (chores I3)) as [Hold|Hadded].
  - destruct (proj1 (Hrows i Hi) e Hold) as [[_ Hzero]|[Hhalved _]]; auto.
  - destruct (_ =? i)%nat; [right; apply Hprices; lia|now left].
Qed.

(** A chore costs at most its bundle, and so at most w_1. *)
Lemma balanced_cost_range I i e : balanced I -> (i < agents I)%nat -> (e < chores I)%nat ->
  0 <= cost I i e <= weight I 0.
Proof.
  intros [Hvalid [_ Hhalved] _ Heven] Hi He. split; [now apply Hvalid|].
  destruct (Heven i Hi) as (B & HB & Hbundles). pose proof (cost_le_bundle I i Hvalid Hi B e He) as Hle.
  rewrite Hbundles in Hle by auto. pose proof (halved_range I Hvalid _ (Hhalved _ (HB e He))). lra.
Qed.

(** Bundle j cost w_j. That and the rounded costs are dyadic, so the loss is dyadic too. *)
Lemma rounding_loss I i B v j : balanced I -> even I i B 1 -> (j < agents I)%nat ->
  (forall e, (e < chores I)%nat -> rounded_down I (cost I i e) (v e)) ->
  let loss := bundle_cost I i B j - \sum_(e < chores I) (v e when (B e =? j)%nat) in
  dyadic I loss /\ 0 <= loss.
Proof.
  intros Hbalanced [_ Heven] Hj Hv. split.
  - apply dyadic_sub_sum; [rewrite (Heven j Hj), Rmult_1_l; now apply dyadic_halved, Hbalanced|].
    intros e [[_ ->]|[Hhalved _]]%Hv; destruct (B e =? j)%nat; auto using dyadic_zero, dyadic_halved.
  - unfold bundle_cost. rewrite <- sum_sub. apply sum_nonneg. intros e He%Hv%rounded_down_range. by_cases.
Qed.

Lemma rounds_costs_exists I : balanced I -> exists I4, rounds_costs I I4.
Proof.
  intros Hbalanced. pose proof Hbalanced as [Hvalid _ _ Heven]. set (n := agents I).
  pose proof (fun c => column_range n c (some_agent I Hvalid)) as Hcolumn.
  destruct (choose_each _ (fun e => e) _ _ (fun i => defines_share_exists I i Hvalid)) as [B HB].
  destruct (choose_each _ (fun _ => 0) n
    (fun i row => forall e, (e < chores I)%nat -> rounded_down I (cost I i e) (row e))) as [v Hv].
  { intros i Hi. apply (choose_each _ 0 _ (fun e => rounded_down I (cost I i e))).
    intros e He. now apply round_down_exists, balanced_cost_range. }
  set (loss i j := bundle_cost I i (B i) j - \sum_(e < chores I) (v i e when (B i e =? j)%nat)).
  destruct (losses_made_up I Hvalid (n * n) (fun c => loss (c / n)%nat (c mod n)))
    as (k & tag & price & Hpieces & Hsums).
  { intros c Hc. assert (Hi : (c / n < n)%nat) by (apply Nat.div_lt_upper_bound; lia).
    destruct (Heven _ Hi) as [C HC]. apply rounding_loss; auto. apply (defining_is_even I _ Hvalid Hi C); auto. }
  eexists. exists v, k, (fun t => tag t / n)%nat, price. split; [reflexivity|]. split; [apply Hpieces|].
  intros i Hi. split; [now apply Hv|]. exists (joined I (B i) (fun t => tag t mod n)).
  assert (Hold : forall j, bundle_cost I i (joined I (B i) (fun t => tag t mod n)) j = bundle_cost I i (B i) j)
    by (intros j; apply bundle_cost_ext, joined_old).
  destruct (HB i Hi) as [Hallocation Hfits]. repeat split.
  - intros e He. rewrite joined_old; auto.
  - intros j. rewrite Hold. apply Hfits.
  - now apply joined_allocation.
  - intros j Hj. rewrite Hold, joined_cost. erewrite (sum_ext k) by (intros t _; now apply cell_when).
    rewrite Hsums by now apply cell_range. destruct (cell_parts n i j Hj) as [-> ->]. unfold loss. lra.
Qed.

(** No cost has more than halved, and her partition, made up, shows that her share has not grown. *)
Theorem claim_12_proof : claim_12.
Proof.
  intros I3 I4 Hvalid Hrounds alpha A i Halpha Hi Hload.
  pose proof (rounds_costs_valid I3 I4 Hvalid Hrounds) as Hvalid4.
  destruct Hrounds as (v & k & payer & price & Hbuilt & _ & Hrows).
  destruct (Hrows i Hi) as (Hrounded & B & Hdefines & HB & Hsame).
  assert (Hshare : wmms I4 i <= wmms I3 i).
  { subst I4. rewrite <- (share_ratio I3 i Hvalid Hi). apply (wmms_le _ i Hvalid4 Hi B _ HB).
    intros j Hj. rewrite (Hsame j Hj). now apply (defines_share_fits I3). }
  enough (load I3 A i <= 2 * load I4 A i) by nra.
  subst I4. eapply Rle_trans; [|apply Rmult_le_compat_l; [lra|now apply with_chores_load]].
  rewrite <- sum_scale. apply sum_le. intros e He%Hrounded%rounded_down_range. by_cases.
Qed.
