(** * Beyond the paper: dealing positions under quotas, and the picking sequence

    Agents are named by their rank, heaviest first. Position t, from 0, stands for each agent's
    (t+1)-th costliest chore. *)

From Wmms Require Export Definitions.Ranking.

(** ** What the picking sequence and the pairs method share *)

(** How many of the first t positions k holds. *)
Definition held (holder : nat -> nat) (k t : nat) : R := \sum_(s < t) (1 when (holder s =? k)%nat).

(** Each of the first m positions went to someone who had [room] for it. *)
Definition dealt (room : (nat -> nat) -> nat -> nat -> Prop) (m : nat) (holder : nat -> nat) : Prop :=
  forall t, (t < m)%nat -> room holder (holder t) t.

(** How many e in 1, …, t have W_e ≤ x, where W_e adds up the first e terms of w. *)
Definition count_within (w : nat -> R) (x : R) (t : nat) : R :=
  \sum_(e < t) (1 when Rle_dec (sum (S e) w) x).

(** The fraction of the block (b j, b (j+1)] that the interval (x, y] covers. *)
Definition covered (b : nat -> R) (j : nat) (x y : R) : R :=
  Rmax 0 (Rmin y (b (S j)) - Rmax x (b j)) / (b (S j) - b j).

(** Block j < J grants the count up to b (j + lag). The owner of (x, y] gets her fraction of each. *)
Definition block_quota (w b : nat -> R) (J lag : nat) (x y : R) (t : nat) : R :=
  \sum_(j < J) (covered b j x y * count_within w (b (lag + j)%nat) t).

(** ** The picking sequence

    Weights are measured in any unit g up to the largest weight. The code takes the unit that makes
    them the smallest integers, and as J the number of blocks that meet an agent's interval. *)

(** For a unit g up to the largest weight, block j is (g·2^(j-2), g·2^(j-1)]. *)
Definition picking_edge (g : R) (j : nat) : R := g * 2 ^ j / 4.

(** M_k(t). Agent k owns the interval (W_k, W_(k+1)]. *)
Definition picking_quota (w : nat -> R) (g : R) (J k t : nat) : R :=
  block_quota w (picking_edge g) J 2 (sum k w) (sum (S k) w) t.

(** She may take position t if she holds fewer than ⌊M_k(t+1)⌋ of the earlier ones. *)
Definition picking_room (w : nat -> R) (g : R) (J : nat) (holder : nat -> nat) (k t : nat) : Prop :=
  held holder k t + 1 <= picking_quota w g J k (S t).

(** The agents are sorted, the unit is in range, and the J blocks reach far enough. *)
Definition picking_setup (I : instance) (order : nat -> nat) (g : R) (J : nat) : Prop :=
  let w := ranked (agents I) (weight I) order in
  ranks (agents I) (weight I) order /\ 0 < g <= w O /\ sum (chores I) w <= picking_edge g J.

(** A can result from the picking sequence: positions go to any agent with room, whatever the costs,
    and then their holders pick, from the last position to the first. *)
Definition picking_yields (I : instance) (A : nat -> nat) : Prop :=
  exists order g J holder,
    picking_setup I order g J /\
    dealt (picking_room (ranked (agents I) (weight I) order) g J) (chores I) holder /\
    picked I (fun t => order (holder t)) A.
