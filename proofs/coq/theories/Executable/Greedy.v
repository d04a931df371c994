(** * Algorithm 1 on integers, in a form that computes

    Proofs/GreedyBridge.v shows that its result is a run of Definitions/Greedy.v. *)

From Coq Require Export Bool List ZArith.
Export ListNotations.
Local Open Scope Z_scope.

Fixpoint int_sum (n : nat) (f : nat -> Z) : Z := match n with O => 0 | S k => int_sum k f + f k end.

(** The weights, and a row of costs for each agent. *)
Record int_instance : Type := { int_weights : list Z; int_costs : list (list Z) }.

Definition int_agents (J : int_instance) : nat := length (int_weights J).
Definition int_chores (J : int_instance) : nat := length (hd [] (int_costs J)).
Definition int_weight (J : int_instance) (i : nat) : Z := nth i (int_weights J) 0.
Definition int_cost (J : int_instance) (i e : nat) : Z := nth e (nth i (int_costs J) []) 0.

Definition owner_in (owners : list nat) (e : nat) : nat := nth e owners O.

Definition int_load (J : int_instance) (A : nat -> nat) (h i : nat) : Z :=
  int_sum h (fun e => if (A e =? i)%nat then int_cost J i e else 0).

(** Line 3. *)
Definition int_active (J : int_instance) (T : Z) (A : nat -> nat) (e i : nat) : bool :=
  (int_load J A e i <? T * int_weight J i) && (int_cost J i e <=? int_weight J i).

(** Line 4: the smaller cost, then the smaller weight. *)
Definition int_preferred (J : int_instance) (e i j : nat) : bool :=
  (int_cost J i e <? int_cost J j e)
  || (int_cost J i e =? int_cost J j e) && (int_weight J i <? int_weight J j).

(** The receiver of item e among the first n agents. Remaining ties go to the agent listed first. *)
Fixpoint int_receiver (J : int_instance) (T : Z) (A : nat -> nat) (e n : nat) : option nat :=
  match n with
  | O => None
  | S i =>
      match int_receiver J T A e i with
      | None => if int_active J T A e i then Some i else None
      | Some j => if int_active J T A e i && int_preferred J e i j then Some i else Some j
      end
  end.

(** [Stuck owners] lists the owners of the items before the one that nobody could take. *)
Inductive greedy_outcome := Placed (owners : list nat) | Stuck (owners : list nat).

Fixpoint int_rounds (J : int_instance) (T : Z) (h : nat) : greedy_outcome :=
  match h with
  | O => Placed []
  | S e =>
      match int_rounds J T e with
      | Placed owners =>
          match int_receiver J T (owner_in owners) e (int_agents J) with
          | Some i => Placed (owners ++ [i])
          | None => Stuck owners
          end
      | Stuck owners => Stuck owners
      end
  end.

Definition int_greedy (J : int_instance) (T : Z) : greedy_outcome := int_rounds J T (int_chores J).
