(** * Beyond the paper: the pairs method

    Here w lists the weights, heaviest first, and then zeros. Teams 0 and 1 are the agents of rank 0
    and 1. Team p + 2 is pair p: the agents of rank 2p + 2 and 2p + 3. A team that lacks a member has
    quota 0. *)

From Wmms Require Export Definitions.Picking.

(** ** Step 1: positions are dealt to teams *)

(** w_0, w_1, w_2, and then the weight u_p of each pair's lighter member, twice. *)
Definition paired (w : nat -> R) (k : nat) : R :=
  if (k <? 3)%nat then w k else w (2 * ((k - 3) / 2) + 3)%nat.

(** s_p. Pair p owns the interval (s_p, s_(p+1)], of length 2·u_p. *)
Definition pair_start (w : nat -> R) (p : nat) : R := sum (2 * p + 3) (paired w).

(** b_j. Block j is (b_j, b_(j+1)]. *)
Definition pairs_edge (w : nat -> R) (j : nat) : R := pair_start w 0 * (3 / 2) ^ j.

(** M_k(t), from J blocks. *)
Definition team_quota (w : nat -> R) (J k t : nat) : R :=
  let c j := count_within (paired w) (pairs_edge w j) t in
  match k with
  | S (S p) => block_quota (paired w) (pairs_edge w) J 3 (pair_start w p) (pair_start w (S p)) t / 2
  | _ => w k / (w 0%nat + w 1%nat) * (1 + c 1%nat / 2 + c 2%nat / 2)
  end.

(** Pair p is late at t if a whole block lies strictly between s_p and W_t. That is to say
    s_p < b_(h-2), for the least h ≥ 1 with W_t ≤ b_h. *)
Definition pair_is_late (w : nat -> R) (p t : nat) : Prop :=
  exists j, pair_start w p < pairs_edge w j /\ pairs_edge w (S j) < sum t (paired w).

(** Team k may take position t if it holds fewer than ⌊M_k(t+1)⌋, less 1 if it is a late pair. *)
Definition team_room (w : nat -> R) (J : nat) (team : nat -> nat) (k t : nat) : Prop :=
  held team k t + 1 <= team_quota w J k (S t) /\
  forall p, k = S (S p) -> pair_is_late w p (S t) -> held team k t + 2 <= team_quota w J k (S t).

(** What the heavier member of pair p weighs beyond her partner. An odd last agent has all her weight spare. *)
Definition spare (w : nat -> R) (p : nat) : R := w (2 * p + 2)%nat - w (2 * p + 3)%nat.

(** With n agents, she is also team n + p on her own. Its quota is three times the spare weight's
    proportional part. The guarantee needs none of these teams, but they make ordinary cases fairer. *)
Definition pairs_room (w : nat -> R) (n J : nat) (team : nat -> nat) (k t : nat) : Prop :=
  if (k <? n)%nat then team_room w J team k t
  else held team k t + 1 <= 3 * spare w (k - n) / sum n w * INR (S t).

(** ** Step 2: each pair divides its list L of positions *)

(** The cost of those of the first t positions that are in L. *)
Definition list_cost (v : nat -> R) (L : nat -> bool) (t : nat) : R := \sum_(s < t) (v s when L s).

(** The least C ≥ 0 such that, for each t in L, the cost up to t with t counted twice is at most 2C. *)
Definition bag_limit (m : nat) (v : nat -> R) (L : nat -> bool) : R :=
  largest m (fun t => (list_cost v L (S t) + v t) / 2 when L t).

(** Scanning L upwards, t joins the bag if the bag then stays within the limit of at least one of a and b.
    The last bag is within the limit of a, who takes it. The rest goes to b. *)
Definition divides_list (m : nat) (v : nat -> nat -> R) (L : nat -> bool) (holder : nat -> nat) (a b : nat)
    : Prop :=
  exists bag,
    let fits i t := list_cost (v i) bag t + v i t <= bag_limit m (v i) L in
    (forall t, (t < m)%nat -> (bag t = true <-> L t = true /\ (fits a t \/ fits b t))) /\
    list_cost (v a) bag m <= bag_limit m (v a) L /\
    forall t, (t < m)%nat -> L t = true -> holder t = if bag t then a else b.

(** A team of one keeps its positions, and each pair divides its own. [v k] is rank k's sorted row. *)
Definition teams_divide (n m : nat) (v : nat -> nat -> R) (team holder : nat -> nat) : Prop :=
  (forall t, (t < m)%nat -> (team t < 2)%nat -> holder t = team t) /\
  (forall t p, (t < m)%nat -> (2 * p + 2 < n)%nat -> team t = (n + p)%nat -> holder t = (2 * p + 2)%nat) /\
  forall p, (2 * p + 3 < n)%nat ->
    let L t := (team t =? S (S p))%nat in
    divides_list m v L holder (2 * p + 2) (2 * p + 3) \/ divides_list m v L holder (2 * p + 3) (2 * p + 2).

(** ** The whole method *)

(** The agents are sorted, and the J blocks reach far enough. The blocks that meet a pair's interval do. *)
Definition pairs_setup (I : instance) (order : nat -> nat) (J : nat) : Prop :=
  let w := ranked (agents I) (weight I) order in
  ranks (agents I) (weight I) order /\ sum (chores I) (paired w) <= pairs_edge w J.

(** A can result from the method: positions go to any team with room, the pairs divide theirs, and the
    holders pick, from the last position to the first. *)
Definition pairs_yields (I : instance) (A : nat -> nat) : Prop :=
  exists order J p team holder,
    let v k := ranked (chores I) (cost I (order k)) (p (order k)) in
    pairs_setup I order J /\ ranks_chores I p /\
    dealt (pairs_room (ranked (agents I) (weight I) order) (agents I) J) (chores I) team /\
    teams_divide (agents I) (chores I) v team holder /\
    picked I (fun t => order (holder t)) A.
