(** * Properties 1 and 2: two exchanges that raise no cost *)

From Wmms Require Export Proofs.Observation1.

Lemma handed_over_load I X e x giver taker a : (e < chores I)%nat ->
  fractional_load I (handed_over X e x giver taker) a =
  fractional_load I X a + cost I a e * ((x when (taker =? a)%nat) - (x when (giver =? a)%nat)).
Proof.
  intros He. unfold fractional_load.
  rewrite <- (sum_single _ e (fun f => cost I a f * (_ - _)) He), <- sum_add.
  apply sum_ext. intros f Hf. unfold handed_over. by_cases.
Qed.

Lemma handed_over_allocation I X e x giver taker :
  fractional_allocation I X -> (giver < agents I)%nat -> (taker < agents I)%nat -> 0 <= x <= X giver e ->
  fractional_allocation I (handed_over X e x giver taker).
Proof.
  intros [Hparts Hwhole] Hgiver Htaker Hx. unfold handed_over. split.
  - intros a f Ha Hf. specialize (Hparts a f Ha Hf). by_cases; subst; lra.
  - intros f Hf. destruct (e =? f)%nat; [|now apply Hwhole].
    rewrite sum_add, sum_sub, !(sum_single _ _ (fun _ => x)) by assumption.
    specialize (Hwhole f Hf). lra.
Qed.

Lemma handed_over_le X e x giver taker a f :
  0 <= x -> ~ (taker = a /\ e = f) -> handed_over X e x giver taker a f <= X a f.
Proof. intros Hx Hother. unfold handed_over. by_cases. Qed.

Lemma handed_over_respects_B k X e x giver taker : 0 <= x ->
  (forall i, (i < k)%nat -> in_B k (S i) e = true -> (hard_group k taker <= i)%nat) ->
  respects_B k X -> respects_B k (handed_over X e x giver taker).
Proof.
  intros Hx Hallowed HX i a f Hi Ha Hblocked Hheld.
  assert (Hcases : (taker = a /\ e = f) \/ ~ (taker = a /\ e = f)) by lia.
  destruct Hcases as [[<- <-]|Hother]; [now apply Hallowed|].
  apply (HX i a f Hi Ha Hblocked). pose proof (handed_over_le X e x giver taker a f Hx Hother). lra.
Qed.

Theorem property_1_proof : property_1.
Proof.
  intros k X i a b e x I Hk HX Ha Hb Houtside Hinside Hfree Hx. subst I.
  pose proof (group_range k Hk b Hb). destruct (in_T'_level k Hk i e) as [He Hlevel]; [lia|exact Hfree|].
  pose proof (proj1 (in_T'_range k i e) Hfree) as Hrange. split.
  - now apply handed_over_allocation.
  - intros c Hc. rewrite handed_over_load by exact He. destruct (Nat.eqb_spec b c) as [<-|].
    + replace (cost _ b e) with 0; [lra|]. cbn [cost hard_instance]. unfold hard_v.
      rewrite Hinside, Hlevel, Hfree. as_ranges. by_cases.
    + pose proof (cost_nonnegative _ (hard_valid k Hk) c e Hc He). destruct (a =? c)%nat; nra.
  - apply handed_over_respects_B; [apply Hx|]. intros j Hj Hblocked.
    destruct (in_B_level k Hk (S j) e Hj Hblocked). apply in_B_range in Hblocked.
    destruct (Nat.eq_dec (S j) i) as [<-|]; lia.
Qed.

Section Trade.
  Variables (k i a b e e' : nat) (X : nat -> nat -> R).
  Notation I := (hard_instance k).
  Hypotheses (Hk : (2 <= k)%nat) (HX : fractional_allocation I X).
  Hypotheses (Ha : (a < agents I)%nat) (Hb : (b < agents I)%nat).
  Hypotheses (Hheavy : hard_group k a = i) (Hlight : hard_group k b = S i).
  Hypotheses (He : (e < chores I)%nat) (Hbeyond : (S i < hard_level k e)%nat).
  Hypothesis Hown : in_M2 k (S i) e' = true.

  Lemma own_level : (e' < chores I)%nat /\ hard_level k e' = S i.
  Proof. apply (in_M2_level k Hk); [pose proof (group_range k Hk b Hb); lia|exact Hown]. Qed.

  (** The two agree on e, and e' costs the heavier agent half as much. *)
  Lemma trade_costs :
    cost I a e = cost I b e /\ cost I a e' = cost I b e' / 2 /\ 0 < cost I b e /\ 0 < cost I b e'.
  Proof.
    destruct own_level as [_ Hlevel]. pose proof (proj1 (in_M2_range _ _ _) Hown).
    pose proof (hard_w_positive k (S i) ltac:(lia)). pose proof (hard_w_positive k (hard_level k e) ltac:(lia)).
    cbn [cost hard_instance]. unfold hard_v. rewrite Hheavy, Hlight, Hlevel, Hown.
    rewrite (proj2 (Nat.ltb_lt i _)), (proj2 (Nat.ltb_lt (S i) (hard_level k e))) by lia.
    destruct (in_M2 k (hard_level k e) e); as_ranges; by_cases.
  Qed.

  Lemma trade_amounts : exists y z, traded I X a e b e' = handed_over (handed_over X e y a b) e' z b a /\
    0 <= y <= X a e /\ 0 <= z <= X b e' /\ cost I b e * y = cost I b e' * z /\ (y = X a e \/ z = X b e').
  Proof.
    destruct trade_costs as (_ & _ & Hcost & Hcost'). eexists _, _. split; [reflexivity|].
    pose proof (proj1 HX a e Ha He). pose proof (proj1 HX b e' Hb (proj1 own_level)).
    rewrite !le_div_iff, !div_le_iff by assumption. unfold Rmin.
    destruct (Rle_dec _ _); (repeat split; [nra..|field; lra|]); [left|right]; field; lra.
  Qed.

  Lemma trade_no_worse :
    let Y := traded I X a e b e' in no_worse k X Y /\ (Y a e = 0 \/ Y b e' = 0).
  Proof.
    destruct trade_amounts as (y & z & -> & Hy & Hz & Hsame & Hused). destruct own_level as [He' Hlevel].
    assert (Hagents : a <> b) by (intros ->; lia). assert (Hchores : e <> e') by (intros ->; lia).
    split; [split|].
    - apply handed_over_allocation; [now apply handed_over_allocation|assumption..|].
      unfold handed_over. by_cases.
    - intros c Hc. rewrite !handed_over_load by assumption.
      destruct trade_costs as (Hagree & Hhalf & _ & Hcost).
      destruct (Nat.eqb_spec a c) as [<-|]; [rewrite Hagree, Hhalf|]; by_cases; subst; nra.
    - intros Hrespects. apply handed_over_respects_B; [easy| |apply handed_over_respects_B; [easy| |easy]];
        intros j Hj [_ Hblocked]%(in_B_level k Hk); lia.
    - unfold handed_over. rewrite !Nat.eqb_refl. by_cases.
  Qed.

  (** Only b's part of e, and a's part of e', can grow. *)
  Lemma trade_le c f : ~ (b = c /\ e = f) -> ~ (a = c /\ e' = f) -> traded I X a e b e' c f <= X c f.
  Proof.
    intros Hfirst Hsecond. destruct trade_amounts as (y & z & -> & Hy & Hz & _).
    eapply Rle_trans; now apply handed_over_le.
  Qed.
End Trade.

Theorem property_2_proof : property_2.
Proof. intros k X i a b e e' I Hk HX Ha Hb. now apply trade_no_worse. Qed.

(** Agent 1 holds chore 5, the first of M²_2, and agent 0 holds all else. *)
Definition lopsided : nat -> nat -> R := as_fractional (fun e => if (e =? 5)%nat then 1%nat else O).

Lemma lopsided_allocation : fractional_allocation (hard_instance 3) lopsided.
Proof. apply as_fractional_allocation. intros e _. change (agents _) with 73%nat. by_cases. Qed.

Theorem property_1_example_proof : property_1_example.
Proof. exists lopsided, 4%nat. split; [exact lopsided_allocation|]. repeat split. exact Rlt_0_1. Qed.

Theorem property_2_example_proof : property_2_example.
Proof.
  exists lopsided, 13%nat, 5%nat. split; [exact lopsided_allocation|].
  repeat split; [now apply Nat.ltb_lt|exact Rlt_0_1..].
Qed.
