(** * The instances behind the lower bounds e and 3 (not in the paper)

    Classes of agents and types of chores count from 0. The parameter R is written r. *)

From Wmms Require Export Definitions.Listing.

(** ** The agents of both families *)

(** q = 1 + 1/J *)
Definition tower_growth (J : nat) : R := 1 + 1 / INR J.

(** Class j has r^(2j) agents. *)
Definition tower_size (r j : nat) : nat := (r ^ (2 * j))%nat.

(** The class of agent i, when there are K classes. *)
Definition tower_class (K r i : nat) : nat := type_at (tower_size r) K i.

(** The one agent of class 0 weighs J + 1. The agents of a later class j share q^j equally. *)
Definition tower_weight (J r j : nat) : R :=
  match j with O => INR J + 1 | S _ => tower_growth J ^ j / INR (tower_size r j) end.

(** ** The family for e *)

(** Type t has r^(2t+1) chores. *)
Definition e_type_size (r t : nat) : nat := (r ^ (2 * t + 1))%nat.

(** K classes and K types. A chore costs an agent 1 over the size of its type or of her class, whichever
    is larger. *)
Definition e_instance (J K r : nat) : instance := {|
  agents := listed_before (tower_size r) K;
  chores := listed_before (e_type_size r) K;
  weight := fun i => tower_weight J r (tower_class K r i);
  cost := fun i e =>
    1 / INR (Nat.max (tower_size r (tower_class K r i)) (e_type_size r (type_at (e_type_size r) K e)));
|}.

Definition e_bound (J K r : nat) : R :=
  tower_growth J ^ J * (INR K / (INR K + INR J)) * (INR r / (INR r + 4)).

(** ** Rankings alone *)

(** The instance in which everyone has the costs v. An agent's share depends on her own costs only. *)
Definition with_costs (n m : nat) (w v : nat -> R) : instance :=
  {| agents := n; chores := m; weight := w; cost := fun _ => v |}.

(** v is positive and ranks the m chores 0, 1, 2, … from the costliest down, with no tie. *)
Definition strictly_ranked (m : nat) (v : nat -> R) : Prop :=
  (forall e, (e < m)%nat -> 0 < v e) /\ forall e f, (e < f < m)%nat -> v f < v e.

(** Whatever allocation is chosen from the weights and that ranking, some agent may have costs that agree
    with the ranking, and under which she pays more than β times her share. *)
Definition rankings_cannot_reach (n m : nat) (w : nat -> R) (beta : R) : Prop :=
  (0 < n)%nat /\ (forall i, (i < n)%nat -> 0 < w i) /\
  forall A, (forall e, (e < m)%nat -> (A e < n)%nat) ->
  exists i v, (i < n)%nat /\ strictly_ranked m v /\
    beta * wmms (with_costs n m w v) i < load (with_costs n m w v) A i.

(** The family has classes 0, …, K with J = 3, and types 0, …, 2K, of which type s has r^(s+1) chores. *)
Definition ranked_type_size (r s : nat) : nat := (r ^ (s + 1))%nat.
Definition ranked_agents (K r : nat) : nat := listed_before (tower_size r) (S K).
Definition ranked_chores (K r : nat) : nat := listed_before (ranked_type_size r) (S (2 * K)).
Definition ranked_weight (K r i : nat) : R := tower_weight 3 r (tower_class (S K) r i).

Definition ranked_bound (K r : nat) : R := 3 * (INR K / (INR K + 4)) * (INR r / (INR r + 16)).
