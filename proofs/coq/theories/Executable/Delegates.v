(** * Windows, delegates and proxy costs on integers, in a form that computes

    Proofs/DelegatesBridge.v shows that each agrees with its namesake in Definitions/Delegates.v. *)

From Wmms Require Export Definitions.Delegates Executable.Greedy.
Local Open Scope Z_scope.

Fixpoint int_last_above (n : nat) (f : nat -> Z) (x : Z) : nat :=
  match n with O => O | S k => if x <? f k then S k else int_last_above k f x end.

Definition int_weight_above (J : int_instance) (x : Z) : Z :=
  int_sum (int_agents J) (fun i => if x <? int_weight J i then int_weight J i else 0).

Definition int_cheap_after (J : int_instance) (x : Z) : nat := Z.to_nat (int_weight_above J x / x).

Definition int_proxy_cost (J : int_instance) (x : Z) (e : nat) : Z :=
  if (e <? int_cheap_after J x)%nat then x
  else let i := (int_last_above (int_agents J) (int_weight J) x + (e - int_cheap_after J x))%nat in
       if (i <? int_agents J)%nat then int_weight J i else 0.

Section Timeline.
  (** The owners of the items placed so far, and the last agent of each group. *)
  Variables (J : int_instance) (owners lasts : list nat).

  Definition int_group_weight (g : nat) : Z := int_weight J (owner_in lasts g).

  Definition int_exit_round (i : nat) : nat :=
    int_last_above (S (length owners)) (fun h => 3 * int_weight J i - int_load J (owner_in owners) h i) 0.

  Definition int_window_start (g : nat) : nat :=
    int_last_above (int_chores J) (int_cost J (owner_in lasts g)) (int_group_weight g).

  Definition int_delegates (p : nat) : list nat :=
    choose_delegates int_window_start (fun g => int_exit_round (owner_in lasts g)) p.

  Definition int_floored_proxy (g : nat) (u : Z) (a b : nat) : Z :=
    int_sum b (fun e => if (a <=? e)%nat then Z.max (int_proxy_cost J (int_group_weight g) e) u else 0).

  Definition int_late_cost (r s : nat) : Z :=
    int_sum (int_agents J) (fun i =>
      if int_weight J i <=? int_group_weight s then 0
      else if int_group_weight r <? int_weight J i then 0
      else 3 * int_weight J i - int_load J (owner_in owners) (int_window_start s) i).

  Definition int_proxy_estimate (p i : nat) (u : Z) : Z :=
    let chosen := int_delegates p in
    let r j := nth j chosen O in
    int_sum i (fun j => int_floored_proxy (r j) u (int_window_start (r j)) (int_window_start (r (S j)))
                        - int_late_cost (r j) (r (S j)))
    + int_floored_proxy (r i) u (int_window_start (r i)) (int_cheap_after J (int_group_weight (r (S i)))).
End Timeline.
