(** * Observation 1: below ratio 2, nobody holds a chore that costs twice her weight *)

From Wmms Require Export Proofs.Lemma2.

Lemma as_fractional_allocation I A : allocation I A -> fractional_allocation I (as_fractional A).
Proof.
  intros HA. unfold as_fractional. split; [intros; by_cases|].
  intros e He. now apply (sum_single _ _ (fun _ => 1)), HA.
Qed.

Lemma as_fractional_load I A a : fractional_load I (as_fractional A) a = load I A a.
Proof. apply sum_ext. intros e He. unfold as_fractional. by_cases. Qed.

Theorem observation_1_proof : observation_1.
Proof.
  intros k alpha A i e Hk Halpha [HA Hfair] Hi Hblocked.
  destruct (in_B_level k Hk (S i) e) as [He Hlevel]; [easy..|].
  specialize (HA e He). specialize (Hfair _ HA). destruct (group_range k Hk _ HA) as [Hgroup _].
  split; [exact Hgroup|]. apply Nat.nlt_ge. intros Hlater.
  pose proof (cost_le_bundle _ _ (hard_valid k Hk) HA A e He) as Hcost.
  rewrite hard_share in Hfair by assumption. cbn [cost weight hard_instance] in Hcost, Hfair.
  assert (Htwice : hard_v k (hard_group k (A e)) e = 2 * hard_w k (hard_group k (A e))).
  { unfold hard_v. rewrite (proj2 (in_B_parts k Hk _ e He)); [by_cases|].
    apply in_B_parts in Hblocked as [Hbefore|[Hsame Hpart]]; [lia| |assumption..]. rewrite Hpart.
    destruct (Nat.eq_dec (S i) (hard_group k (A e))); [right; split; congruence|lia]. }
  pose proof (hard_w_positive k _ Hgroup). unfold load in Hfair. nra.
Qed.

Theorem observation_1_fractional_proof : observation_1_fractional.
Proof.
  intros k alpha A Hk Halpha Hfair. split; [split|].
  - apply as_fractional_allocation, Hfair.
  - intros a Ha. rewrite as_fractional_load. now apply Hfair.
  - intros i a e Hi Ha Hblocked. unfold as_fractional. destruct (Nat.eqb_spec (A e) a) as [<-|]; [|lra].
    intros _. now apply (observation_1_proof k alpha).
Qed.

(** Agent 0 takes B_2, which is two chores. Each other agent takes one chore of M²_2. *)
Theorem observation_1_example_proof : observation_1_example.
Proof.
  exists (fun e => if (e <? 2)%nat then O else Nat.max 1 (e - 2)). split.
  - intros e. change (e < 7 -> (if e <? 2 then 0 else Nat.max 1 (e - 2)) < 5)%nat. by_cases.
  - intros a Ha. rewrite hard_share by auto. change (a < 5)%nat in Ha.
    do 5 (destruct a as [|a]; [cbv -[Rplus Rmult Rdiv Rle IZR]; lra|]). lia.
Qed.
