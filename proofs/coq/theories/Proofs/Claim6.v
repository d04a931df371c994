(** * Claim 6: proxy costs bound real costs *)

From Wmms Require Export Proofs.Proxy.

(** The items before her window cost her more than their proxy costs, so [above_proxy] holds without them. *)
Theorem claim_6_proof : claim_6.
Proof.
  intros X g j HX Hg [Hstart%Nat.lt_le_incl Hj]. rewrite !interval_cost_eq by easy.
  pose proof (timeline_canonical X HX) as Hcanonical. pose proof (last_agents_exist X HX g Hg) as Hagent.
  set (proxy := proxy_cost _ _).
  assert (Hrange : forall e, 0 <= proxy e <= group_weight X g) by now apply proxy_range.
  assert (Hhead : sum (window_start X g) proxy <= sum (window_start X g) (group_cost X g)).
  { apply sum_le. intros e He. specialize (Hrange e). apply before_window in He; [lra|easy|easy|lia]. }
  induction Hstart as [|e He IH]; [lra|]. specialize (IH (Nat.lt_le_incl _ _ Hj)). cbn [sum].
  destruct (Rle_lt_dec (group_cost X g e) (proxy e)) as [Hbelow|Habove]; [lra|].
  enough (sum e (group_cost X g) + group_cost X g e <= sum e proxy) by (specialize (Hrange e); lra).
  apply (above_proxy _ _ Hcanonical Hagent _ e Hagent Hj). split; [exact Habove|].
  apply Rnot_lt_le. intros Hcostly. apply before_window in Hcostly; [lia|easy..].
Qed.
