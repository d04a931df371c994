(** * The executable windows, delegates and proxy costs are the real ones *)

From Coq Require Import FunctionalExtensionality.
From Wmms Require Export Proofs.GreedyBridge Proofs.Claim1 Executable.Delegates.

Lemma choose_delegates_ext d f d' f' p :
  (forall g, d g = d' g) -> (forall g, f g = f' g) -> choose_delegates d f p = choose_delegates d' f' p.
Proof. intros Hd Hf. f_equal; now apply functional_extensionality. Qed.

Section Bridge.
  Variables (unit : R) (J : int_instance) (owners lasts : list nat).
  Hypothesis Hunit : 0 < unit.
  Local Notation real := (in_units unit).
  Local Notation I := (real_instance unit J).

  Definition real_timeline : timeline :=
    Build_timeline I (owner_in owners) (length owners) (length lasts) (owner_in lasts).
  Local Notation X := real_timeline.

  Lemma if_lt_bridge {B} a b (yes no : B) :
    (if Rlt_dec (real a) (real b) then yes else no) = if (a <? b)%Z then yes else no.
  Proof. destruct (Rlt_dec _ _) as [Hlt|Hlt]; rewrite in_units_lt in Hlt by easy; now by_cases. Qed.

  Lemma if_le_bridge {B} a b (yes no : B) :
    (if Rle_dec (real a) (real b) then yes else no) = if (a <=? b)%Z then yes else no.
  Proof. destruct (Rle_dec _ _) as [Hle|Hle]; rewrite in_units_le in Hle by easy; now by_cases. Qed.

  Lemma last_above_bridge n f g x :
    (forall i, f i = real (g i)) -> last_above n f (real x) = int_last_above n g x.
  Proof. intros Hfg. induction n as [|n IH]; cbn; [easy|]. now rewrite Hfg, if_lt_bridge, IH. Qed.

  Lemma weight_above_bridge x : weight_above I (real x) = real (int_weight_above J x).
  Proof.
    apply in_units_sum. intros i. cbn [weight real_instance]. rewrite if_lt_bridge.
    destruct (_ <? _)%Z; now rewrite ?in_units_zero.
  Qed.

  Lemma cheap_after_bridge x : (0 < x)%Z -> cheap_after I (real x) = int_cheap_after J x.
  Proof.
    intros Hx. unfold cheap_after, int_cheap_after. rewrite weight_above_bridge. f_equal.
    set (a := int_weight_above J x). apply Int_part_between.
    assert (Hreal : 0 < real x) by now rewrite <- (in_units_zero unit), in_units_lt.
    split; [|apply Rnot_le_lt; rewrite <- plus_IZR]; rewrite le_div_iff, <- in_units_mul, in_units_le by easy;
      pose proof (Z.mul_div_le a x Hx); pose proof (Z.mul_succ_div_gt a x Hx); lia.
  Qed.

  Lemma proxy_cost_bridge x e : (0 < x)%Z -> proxy_cost I (real x) e = real (int_proxy_cost J x e).
  Proof.
    intros Hx. unfold proxy_cost, int_proxy_cost.
    rewrite cheap_after_bridge, (last_above_bridge _ _ (int_weight J)) by easy. cbn [agents real_instance].
    destruct (e <? _)%nat; [easy|]. destruct (_ <? _)%nat; now rewrite ?in_units_zero.
  Qed.

  Lemma room_bridge h i : 3 * weight I i - load_after I (owner_in owners) h i
    = real (3 * int_weight J i - int_load J (owner_in owners) h i).
  Proof. now rewrite in_units_sub, in_units_mul, load_bridge. Qed.

  Lemma exit_round_bridge i : exit_round X i = int_exit_round J owners i.
  Proof.
    unfold exit_round. rewrite <- (in_units_zero unit). apply last_above_bridge. intros h. apply room_bridge.
  Qed.

  Lemma window_start_bridge g : window_start X g = int_window_start J lasts g.
  Proof. now apply last_above_bridge. Qed.

  Lemma delegates_bridge p : delegates X p = int_delegates J owners lasts p.
  Proof. apply choose_delegates_ext; intros g; [apply window_start_bridge|apply exit_round_bridge]. Qed.

  Lemma group_weight_bridge g : group_weight X g = real (int_group_weight J lasts g).
  Proof. reflexivity. Qed.

  Lemma late_cost_bridge r s : late_cost X r s = real (int_late_cost J owners lasts r s).
  Proof.
    apply in_units_sum. intros i. rewrite !group_weight_bridge, window_start_bridge.
    cbn [played_on taker real_timeline]. rewrite room_bridge. cbn [weight real_instance].
    rewrite if_le_bridge, if_lt_bridge. by_cases; now rewrite ?in_units_zero.
  Qed.

  Hypothesis Hpositive : forall g, (0 < int_group_weight J lasts g)%Z.

  Lemma floored_proxy_bridge g u a b :
    floored_proxy X g (real u) a b = real (int_floored_proxy J lasts g u a b).
  Proof.
    apply in_units_sum. intros e. destruct (a <=? e)%nat; [|now rewrite in_units_zero].
    rewrite group_weight_bridge. cbn [played_on real_timeline]. rewrite proxy_cost_bridge by easy.
    unfold Rmax. rewrite if_le_bridge. by_cases; f_equal; lia.
  Qed.

  Lemma proxy_estimate_bridge p i u :
    proxy_estimate X p i (real u) = real (int_proxy_estimate J owners lasts p i u).
  Proof.
    unfold proxy_estimate, int_proxy_estimate, delegate, group_index. cbv zeta.
    rewrite delegates_bridge, in_units_add. f_equal.
    - apply in_units_sum. intros j.
      now rewrite in_units_sub, floored_proxy_bridge, late_cost_bridge, !window_start_bridge.
    - now rewrite floored_proxy_bridge, window_start_bridge, <- cheap_after_bridge.
  Qed.
End Bridge.
