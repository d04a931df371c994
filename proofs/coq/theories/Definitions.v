(** * Definitions

    Everything that Theorems.v mentions, and no proof.

    Agents and chores are numbered from 0. Weights and costs are integers. That covers
    rational instances too: multiplying every weight and every cost by one common
    denominator changes no comparison made below, and no ratio of a load to a share. *)

From Coq Require Export Bool List ZArith.
Export ListNotations.
Open Scope Z_scope.

(** ** Sums and choices *)

Fixpoint sum (items : list nat) (f : nat -> Z) : Z :=
  match items with
  | [] => 0
  | x :: rest => f x + sum rest f
  end.

Notation "\sum_ ( i < n ) F" := (sum (seq 0 n) (fun i : nat => F))
  (at level 34, F at level 41, i, n at level 50, format "\sum_ ( i  <  n )  F") : Z_scope.

Notation "x 'when' b" := (if b then x else 0) (at level 75, only parsing) : Z_scope.

(** The first of the least candidates under the strict order [before]. *)
Fixpoint first_least (before : nat -> nat -> bool) (candidates : list nat) : option nat :=
  match candidates with
  | [] => None
  | x :: rest =>
      match first_least before rest with
      | Some y => if before y x then Some y else Some x
      | None => Some x
      end
  end.

(** [Stuck owners] lists the owners of the items before the one that nobody could take. *)
Inductive outcome := Placed (owners : list nat) | Stuck (owners : list nat).

(** Hands out [m] items in order. [next] sees the owners so far and names the next one. *)
Fixpoint hand_out (next : list nat -> option nat) (m : nat) : outcome :=
  match m with
  | O => Placed []
  | S earlier =>
      match hand_out next earlier with
      | Placed owners =>
          match next owners with
          | Some i => Placed (owners ++ [i])
          | None => Stuck owners
          end
      | Stuck owners => Stuck owners
      end
  end.

(** A stable insertion sort, largest key first. *)
Fixpoint insert (key : nat -> Z) (x : nat) (sorted : list nat) : list nat :=
  match sorted with
  | [] => [x]
  | y :: rest => if key x <? key y then y :: insert key x rest else x :: sorted
  end.

Definition sort_descending (key : nat -> Z) (items : list nat) : list nat :=
  fold_right (insert key) [] items.

(** ** Instances, allocations and shares (Section 2 of the paper) *)

Definition weight (weights : list Z) (i : nat) : Z := nth i weights 0.
Definition cost (costs : list (list Z)) (i t : nat) : Z := nth t (nth i costs []) 0.
Definition chore_count (costs : list (list Z)) : nat := length (hd [] costs).

(** An allocation, or a partition, is the list of the chores' owners. *)
Definition owner (owners : list nat) (t : nat) : nat := nth t owners O.

(** v(A_j), for the costs [v] of some agent. *)
Definition bundle_cost (v : nat -> Z) (owners : list nat) (j : nat) : Z :=
  \sum_(t < length owners) (v t when (owner owners t =? j)%nat).

(** v_i(A_i): what agent [i] pays. *)
Definition load (costs : list (list Z)) (owners : list nat) (i : nat) : Z :=
  bundle_cost (cost costs i) owners i.

(** The total cost of the first [t] chores to their owners: S(t). *)
Definition paid (costs : list (list Z)) (owners : list nat) (t : nat) : Z :=
  \sum_(e < t) cost costs (owner owners e) e.

(** The total weight of the agents who weigh [x] or more: W(x). *)
Definition weight_from (weights : list Z) (x : Z) : Z :=
  \sum_(i < length weights) (weight weights i when x <=? weight weights i).

(** g·2^p, for an integer p of either sign. *)
Definition on_grid (g x : Z) : Prop := exists p, 0 <= p /\ (x = g * 2 ^ p \/ g = x * 2 ^ p).

Section Instance.
  Variables (weights : list Z) (costs : list (list Z)).
  Local Notation n := (length weights).
  Local Notation m := (chore_count costs).
  Local Notation w := (weight weights).
  Local Notation v := (cost costs).

  (** An n × m table of non-negative costs, and n ≥ 1 positive weights. *)
  Record instance : Prop := {
    some_agent : (0 < n)%nat;
    row_count : length costs = n;
    row_length : forall i, (i < n)%nat -> length (nth i costs []) = m;
    weight_positive : forall i, (i < n)%nat -> 0 < w i;
    cost_nonnegative : forall i t, (i < n)%nat -> (t < m)%nat -> 0 <= v i t;
  }.

  (** Every chore has an owner, who is one of the agents. *)
  Definition complete (owners : list nat) : Prop :=
    length owners = m /\ forall t, (t < m)%nat -> (owner owners t < n)%nat.

  (** Definition 1: v_i(A_i) ≤ α·WMMS_i for each agent i, where

        WMMS_i = w_i · min over partitions B of (max over j of v_i(B_j) / w_j).

      To be at most the least maximum is to be at most some term of every partition. *)
  Definition wmms_fair (alpha : Z) (owners : list nat) : Prop :=
    forall i, (i < n)%nat ->
    forall partition, complete partition ->
    exists j, (j < n)%nat /\
      load costs owners i * w j <= alpha * w i * bundle_cost (v i) partition j.

  Definition identically_ordered : Prop :=
    forall i s t, (i < n)%nat -> (s <= t < m)%nat -> v i t <= v i s.

  (** Definition 2, with any total weight in place of 1. A cost may also be 0, because the
      paper's reduction creates zeros. As an agent's costs add up to the total weight,
      WMMS_i = w_i says exactly that she has a partition whose bundles fit the weights. *)
  Record canonical : Prop := {
    canonical_instance : instance;
    weights_descend : forall i j, (i <= j < n)%nat -> w j <= w i;
    weights_halve : forall i, (i < n)%nat -> exists p, 0 <= p /\ w 0 = w i * 2 ^ p;
    costs_add_up : forall i, (i < n)%nat -> \sum_(t < m) v i t = \sum_(j < n) w j;
    costs_halve : forall i t, (i < n)%nat -> (t < m)%nat ->
      v i t = 0 \/ exists p, 0 <= p /\ w 0 = v i t * 2 ^ p;
    canonical_ordered : identically_ordered;
    proportional : forall i, (i < n)%nat -> exists partition,
      complete partition /\ forall j, (j < n)%nat -> bundle_cost (v i) partition j <= w j;
  }.

  (** All that the greedy lemma needs. The weights are arbitrary; [weight_rounds] only asks
      for a scale at which the largest grid value up to w_i is an integer. *)
  Record grid_instance (g : Z) : Prop := {
    grid_is_instance : instance;
    weight_rounds : forall i, (i < n)%nat -> exists u, on_grid g u /\ u <= w i < 2 * u;
    costs_on_grid : forall i t, (i < n)%nat -> (t < m)%nat -> v i t = 0 \/ on_grid g (v i t);
    grid_ordered : identically_ordered;
    property_P : forall i t, (i < n)%nat -> (t < m)%nat ->
      \sum_(e < S t) v i e <= weight_from weights (v i t);
  }.
End Instance.

(** ** Algorithm 1, with exit threshold T (the paper has T = 3) *)

Section Greedy.
  Variables (T : Z) (weights : list Z) (costs : list (list Z)).
  Local Notation n := (length weights).
  Local Notation w := (weight weights).
  Local Notation v := (cost costs).

  (** Line 3. The next item is number [length owners]; she is alive, and eligible for it. *)
  Definition active (owners : list nat) (i : nat) : bool :=
    (load costs owners i <? T * w i) && (v i (length owners) <=? w i).

  (** Line 4: the smaller cost, then the smaller weight. *)
  Definition preferred (t i j : nat) : bool :=
    (v i t <? v j t) || (v i t =? v j t) && (w i <? w j).

  (** Remaining ties go to the agent listed first. *)
  Definition receiver (owners : list nat) : option nat :=
    first_least (preferred (length owners)) (filter (active owners) (seq 0 n)).

  Definition greedy : outcome := hand_out receiver (chore_count costs).

  (** The paper leaves those ties open. [partial_run] is any state that the algorithm can
      reach, however they are broken. *)
  Definition may_receive (owners : list nat) (i : nat) : Prop :=
    (i < n)%nat /\ active owners i = true /\
    forall j, (j < n)%nat -> active owners j = true -> preferred (length owners) j i = false.

  Inductive partial_run : list nat -> Prop :=
  | run_start : partial_run []
  | run_step owners i :
      partial_run owners -> (length owners < chore_count costs)%nat -> may_receive owners i ->
      partial_run (owners ++ [i]).
End Greedy.

(** ** The picking sequence *)

Section Positions.
  (** Positive weights, heaviest first. *)
  Variable ranked : list Z.
  Local Notation n := (length ranked).
  Local Notation w := (weight ranked).

  (** W_t: the sum of the min(t, n) largest weights, since [weight] is 0 past the end. *)
  Definition heaviest (t : nat) : Z := \sum_(i < t) w i.

  Definition two_to (j : nat) : Z := 2 ^ Z.of_nat j.

  (** 4·|I_i ∩ B_j|. Agent i owns I_i = (W_i, W_(i+1)], and block j is B_j = (2^(j-2), 2^(j-1)]. *)
  Definition overlap (i j : nat) : Z :=
    Z.max 0 (Z.min (4 * heaviest (S i)) (two_to (S j)) - Z.max (4 * heaviest i) (two_to j)).

  (** min(t, c_j), where c_j counts the s ≥ 1 with W_s ≤ 2^j. *)
  Definition capped (t j : nat) : Z := \sum_(s < t) (1 when heaviest (S s) <=? two_to j).

  (** Later blocks meet no agent's interval. *)
  Definition blocks : nat := Z.to_nat (Z.log2_up (heaviest n)) + 2.

  (** M_i(t) = Σ_j |I_i ∩ B_j| / |B_j| · min(t, c_j), times the common denominator 2^blocks. *)
  Definition scaled_quota (i t : nat) : Z :=
    \sum_(j < blocks) overlap i j * two_to (blocks - j) * capped t j.

  (** ⌊M_i(t)⌋ *)
  Definition quota (i t : nat) : Z := scaled_quota i t / two_to blocks.

  Definition held (holders : list nat) (i : nat) : Z := bundle_cost (fun _ => 1) holders i.

  (** Step 1. Among the agents with room: the smallest (held + 1) / w_i, then the earliest. *)
  Definition next_holder (holders : list nat) : option nat :=
    first_least
      (fun i j => (held holders i + 1) * w j <? (held holders j + 1) * w i)
      (filter (fun i => held holders i <? quota i (S (length holders))) (seq 0 n)).

  Definition positions (m : nat) : outcome := hand_out next_holder m.
End Positions.

(** Step 2. The holders of positions t-1, …, 0 each pick their cheapest chore of those [left],
    the first on a tie. The result maps each of these chores to its picker. *)
Fixpoint take_turns (v : nat -> nat -> Z) (holder : nat -> nat) (t : nat) (left : list nat)
    : nat -> nat :=
  match t with
  | O => fun _ => O
  | S t =>
      let i := holder t in
      match first_least (fun e e' => v i e <? v i e') left with
      | None => fun _ => O
      | Some pick =>
          let later := take_turns v holder t (remove Nat.eq_dec pick left) in
          fun e => if (e =? pick)%nat then i else later e
      end
  end.

(** The agents, heaviest first, and as listed among equals. *)
Definition ranking (weights : list Z) : list nat :=
  sort_descending (weight weights) (seq 0 (length weights)).

(** Their weights in that order, scaled to the smallest integers. *)
Definition ranked_weights (weights : list Z) : list Z :=
  map (fun i => weight weights i / fold_right Z.gcd 0 weights) (ranking weights).

Definition picking (weights : list Z) (costs : list (list Z)) : option (list nat) :=
  let m := chore_count costs in
  match positions (ranked_weights weights) m with
  | Placed ranks =>
      let holder t := nth (owner ranks t) (ranking weights) O in
      Some (map (take_turns (cost costs) holder m (seq 0 m)) (seq 0 m))
  | Stuck _ => None
  end.
