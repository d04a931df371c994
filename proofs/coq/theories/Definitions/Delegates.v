(** * Groups, life windows, delegates and proxy costs (Sections 4.1 and 4.2 of the paper)

    Groups, delegates and items are numbered from 0, so the paper's items [a + 1, b] are the e with
    a ≤ e < b. The numbers d_i, f_i and L_i are the paper's own. *)

From Wmms Require Export Definitions.Greedy.

(** The last place, counting from 1, at which f 0, …, f (n-1) is above x; or 0 if there is none. *)
Fixpoint last_above (n : nat) (f : nat -> R) (x : R) : nat :=
  match n with O => O | S k => if Rlt_dec x (f k) then S k else last_above k f x end.

(** v([a + 1, b]) *)
Definition interval_cost (v : nat -> R) (a b : nat) : R := \sum_(e < b) (v e when (a <=? e)%nat).

(** ** Groups and life windows *)

(** Some rounds of a run, all or only the first, with the k groups and the agent a_i of each. *)
Record timeline : Type := {
  played_on : instance;
  taker : nat -> nat;
  rounds_played : nat;
  group_count : nat;
  last_agent : nat -> nat;
}.

(** w_g *)
Definition group_weight (X : timeline) (g : nat) : R := weight (played_on X) (last_agent X g).

(** The round in which agent i leaves: the last that she begins with room to spare. If she has not left,
    this is one more than the rounds played. *)
Definition exit_round (X : timeline) (i : nat) : nat :=
  last_above (S (rounds_played X))
    (fun h => 3 * weight (played_on X) i - load_after (played_on X) (taker X) h i) 0.

(** The rounds are those of Algorithm 1 on a canonical instance. The groups are the distinct weights,
    heaviest first, and a_g is the last of her group to leave. If several stay, she is any of them. *)
Record true_timeline (X : timeline) : Prop := {
  timeline_canonical : canonical (played_on X);
  timeline_run : greedy_run (played_on X) 3 (taker X) (rounds_played X);
  last_agents_exist : forall g, (g < group_count X)%nat -> (last_agent X g < agents (played_on X))%nat;
  groups_descend : forall g g', (g < g' < group_count X)%nat -> group_weight X g' < group_weight X g;
  groups_cover : forall i, (i < agents (played_on X))%nat ->
    exists g, (g < group_count X)%nat /\ weight (played_on X) i = group_weight X g /\
      (exit_round X i <= exit_round X (last_agent X g))%nat;
}.

(** v_g, the costs of a_g *)
Definition group_cost (X : timeline) (g e : nat) : R := cost (played_on X) (last_agent X g) e.

(** L_g *)
Definition group_index (X : timeline) (g : nat) : nat := cheap_after (played_on X) (group_weight X g).

(** d_g: the last item that costs a_g more than her weight, or 0. *)
Definition window_start (X : timeline) (g : nat) : nat :=
  last_above (chores (played_on X)) (group_cost X g) (group_weight X g).

(** f_g *)
Definition window_end (X : timeline) (g : nat) : nat := exit_round X (last_agent X g).

(** Item e lies in the life window Φ_g = [d_g + 1, f_g]. *)
Definition in_window (X : timeline) (g e : nat) : Prop := (window_start X g <= e < window_end X g)%nat.

(** ** Delegates *)

(** The procedure before Claim 4, on the first p groups. Group i joins if she outlasts all who are chosen.
    Then whoever starts no earlier than a later member is dropped. So the first group need not stay. *)
Fixpoint choose_delegates (d f : nat -> nat) (p : nat) : list nat :=
  match p with
  | O => []
  | S i =>
      let chosen := choose_delegates d f i in
      let grown := if forallb (fun j => f j <? f i)%nat chosen then chosen ++ [i] else chosen in
      filter (fun g => forallb (fun j => (j <=? g) || (d g <? d j))%nat grown) grown
  end.

(** N*, among the first p groups. Section 4.1 takes all groups, and Section 4.2 those of [groups_in_play]. *)
Definition delegates (X : timeline) (p : nat) : list nat :=
  choose_delegates (window_start X) (window_end X) p.

(** r_(i+1) *)
Definition delegate (X : timeline) (p i : nat) : nat := nth i (delegates X p) O.

(** Section 4.2: just the first p groups have L_g ≤ h − 1, where h − 1 rounds have been played. *)
Definition groups_in_play (X : timeline) (p : nat) : Prop :=
  (p <= group_count X)%nat /\
  forall g, (g < group_count X)%nat -> ((g < p)%nat <-> (group_index X g <= rounds_played X)%nat).

(** ** Proxy costs *)

(** v*_g, for x = w_g: L_g items at w_g, then an item for each agent of group g or later, at her weight,
    and then zeros. The agents are listed by weight, and [last_above] counts those of earlier groups. *)
Definition proxy_cost (I : instance) (x : R) (e : nat) : R :=
  if (e <? cheap_after I x)%nat then x
  else let i := (last_above (agents I) (weight I) x + (e - cheap_after I x))%nat in
       weight I i when (i <? agents I)%nat.

(** v*_g([a + 1, b])_u, in which no item counts for less than u. For u = 0 it is v*_g([a + 1, b]). *)
Definition floored_proxy (X : timeline) (g : nat) (u : R) (a b : nat) : R :=
  interval_cost (fun e => Rmax (proxy_cost (played_on X) (group_weight X g) e) u) a b.

(** Y, for consecutive delegates r and s: what groups r to s − 1 have yet to pay after round d_s. *)
Definition late_cost (X : timeline) (r s : nat) : R :=
  let I := played_on X in
  \sum_(i < agents I)
    (if Rle_dec (weight I i) (group_weight X s) then 0
     else if Rlt_dec (group_weight X r) (weight I i) then 0
     else 3 * weight I i - load_after I (taker X) (window_start X s) i).

(** The sums of Claim 8, floored at u. Each delegate before the i-th prices the items from her window's
    start to the next one's, less her Y. The i-th prices the rest, up to the next delegate's L. *)
Definition proxy_estimate (X : timeline) (p i : nat) (u : R) : R :=
  let r := delegate X p in
  \sum_(j < i) (floored_proxy X (r j) u (window_start X (r j)) (window_start X (r (S j)))
                - late_cost X (r j) (r (S j)))
  + floored_proxy X (r i) u (window_start X (r i)) (group_index X (r (S i))).

(** Inequality (2) of Claim 8, for the i-th delegate. *)
Definition estimate_holds (X : timeline) (p i : nat) : Prop :=
  let next := group_weight X (delegate X p (S i)) in
  proxy_estimate X p i 0 <= proxy_estimate X p i next < 3 * weight_above (played_on X) next.
