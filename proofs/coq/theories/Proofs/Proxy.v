(** * Proxy costs

    Past its first L_r items, a proxy cost lists the weights from group r on. Those L_r items cost as much as
    the earlier groups weigh, so from there on the proxy costs add up as the weights do. *)

From Wmms Require Export Proofs.Timelines.

Lemma interval_cost_eq v a b : (a <= b)%nat -> interval_cost v a b = sum b v - sum a v.
Proof. intros Hab. rewrite <- (sum_prefix b a v Hab), <- sum_sub. apply sum_ext. intros e _. by_cases. Qed.

Section Proxy.
  Variables (I : instance) (r : nat).
  Hypotheses (Hcanonical : canonical I) (Hr : (r < agents I)%nat).
  Let Hvalid := canonical_valid I Hcanonical.
  Local Notation n := (agents I).
  Local Notation x := (weight I r).
  Local Notation L := (cheap_after I x).
  Local Notation heavier := (last_above n (weight I) x).

  (** The weights, and then zeros. *)
  Definition padded_weight (i : nat) : R := weight I i when (i <? n)%nat.

  Lemma padded_nonneg i : 0 <= padded_weight i.
  Proof. unfold padded_weight. by_cases. now apply Rlt_le, Hvalid. Qed.

  Lemma padded_falls i j : (i <= j)%nat -> padded_weight j <= padded_weight i.
  Proof.
    intros Hij. pose proof (padded_nonneg i). unfold padded_weight in *. by_cases.
    now apply Hcanonical.
  Qed.

  Lemma padded_heavier i : (i < heavier)%nat <-> x < padded_weight i.
  Proof.
    pose proof (last_above_le n (weight I) x). pose proof (weight_positive I Hvalid r Hr).
    unfold padded_weight. destruct (Nat.ltb_spec i n); [|split; [lia|lra]].
    apply last_above_spec; [apply Hcanonical|easy].
  Qed.

  Lemma weight_above_padded u j :
    weight_above I u = \sum_(i < n + j) (padded_weight i when Rlt_dec u (padded_weight i)).
  Proof.
    unfold weight_above. rewrite <- (sum_prefix (n + j) n) by lia.
    apply sum_ext. intros i _. unfold padded_weight. by_cases.
  Qed.

  Lemma first_hold_all_above j : weight_above I (padded_weight j) <= sum j padded_weight.
  Proof.
    rewrite (weight_above_padded _ j), <- (sum_prefix (n + j) j) by lia. apply sum_le. intros i _.
    pose proof (padded_nonneg i). destruct (Nat.ltb_spec i j) as [_|Hlater%padded_falls]; by_cases.
  Qed.

  Lemma heavier_weigh : sum heavier padded_weight = INR L * x.
  Proof.
    rewrite cheap_after_weight, (weight_above_padded _ heavier) by easy.
    rewrite <- (sum_prefix (n + heavier) heavier) by lia. apply sum_ext. intros i _.
    pose proof (padded_heavier i) as Hiff.
    destruct (Nat.ltb_spec i heavier), (Rlt_dec x (padded_weight i)); [easy|tauto| |easy]. intuition lia.
  Qed.

  Lemma proxy_early e : (e < L)%nat -> proxy_cost I x e = x.
  Proof. intros He. unfold proxy_cost. by_cases. Qed.

  Lemma proxy_late t : proxy_cost I x (L + t) = padded_weight (heavier + t).
  Proof. unfold proxy_cost, padded_weight. replace (L + t - L)%nat with t by lia. by_cases. Qed.

  Lemma proxy_range e : 0 <= proxy_cost I x e <= x.
  Proof.
    destruct (le_lt_dec L e) as [Hlate|Hearly].
    - replace e with (L + (e - L))%nat by lia. rewrite proxy_late. split; [apply padded_nonneg|].
      apply Rnot_lt_le. rewrite <- padded_heavier. lia.
    - rewrite proxy_early by easy. pose proof (weight_positive I Hvalid r Hr). lra.
  Qed.

  Lemma proxy_sum (F : R -> R) t : (forall y, x <= y -> F y = y) ->
    \sum_(e < L + t) F (proxy_cost I x e) = \sum_(i < heavier + t) F (padded_weight i).
  Proof.
    intros HF. rewrite !sum_split. f_equal; [|apply sum_ext; intros; now rewrite proxy_late].
    rewrite (sum_ext L _ (fun _ => x)), sum_const, <- heavier_weigh.
    - apply sum_ext. intros i Hi%padded_heavier. rewrite HF; lra.
    - intros e He. rewrite proxy_early, HF by (easy || lra). easy.
  Qed.

  (** By (P), an item above its proxy cost fits, with all before it, in the proxy costs before it. *)
  Lemma above_proxy i e : (i < n)%nat -> (e < chores I)%nat -> proxy_cost I x e < cost I i e <= x ->
    sum (S e) (cost I i) <= sum e (proxy_cost I x).
  Proof.
    intros Hi He Hcost. destruct (le_lt_dec L e) as [Hlate|Hearly%proxy_early]; [|lra].
    eapply Rle_trans; [now apply canonical_prefixes_fit|].
    eapply Rle_trans; [apply (weight_from_le_above I Hvalid), Hcost|].
    replace e with (L + (e - L))%nat by lia. rewrite proxy_late.
    eapply Rle_trans; [apply first_hold_all_above|]. now apply Req_le, eq_sym, (proxy_sum (fun y => y)).
  Qed.

  Lemma proxies_above_fit u j : u < x ->
    \sum_(e < j) (proxy_cost I x e when Rlt_dec u (proxy_cost I x e)) <= weight_above I u.
  Proof.
    intros Hu. rewrite (weight_above_padded u (heavier + j)).
    replace (n + (heavier + j))%nat with (heavier + (n + j))%nat by lia.
    rewrite <- (proxy_sum (fun y => y when Rlt_dec u y)) by (intros; by_cases).
    apply sum_prefix_le; [|lia]. intros e _. pose proof (proxy_range e). by_cases.
  Qed.
End Proxy.
