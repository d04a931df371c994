(** * The instances of Example 1 and of Theorem 5 *)

From Wmms Require Export Definitions.Basic.

(** Table 1, on the left. *)
Definition left_profile (eps : R) : instance := {|
  agents := 2;
  chores := 2;
  weight := fun i => nth i [1 - eps; eps] 0;
  cost := fun _ e => nth e [1 - eps; eps] 0;
|}.

(** Table 1, on the right. *)
Definition right_profile (eps : R) : instance := {|
  agents := 2;
  chores := 2;
  weight := fun i => nth i [1 - eps; eps] 0;
  cost := fun _ _ => 1 / 2;
|}.

(** (n + √(5n² − 4n)) / 2n *)
Definition n_agents_bound (n : nat) : R := (INR n + sqrt (5 * INR n ^ 2 - 4 * INR n)) / (2 * INR n).

(** Table 7, in Appendix C.2. M_1 is chore 0, M_2 is chores 1, …, n-1, and M_3 is the other n-1. *)
Definition n_agents_instance (n : nat) : instance :=
  let alpha := n_agents_bound n in
  let heavy := 1 / alpha in
  let middle := 1 / (INR n * alpha) in
  let light := 1 / (INR n * alpha ^ 2) in {|
  agents := n;
  chores := 2 * n - 1;
  weight := fun i => if (i =? 0)%nat then heavy else light;
  cost := fun i e =>
    if (i =? 0)%nat then (if (e =? 0)%nat then heavy else if (e <? n)%nat then light else 0)
    else (if (e <? n)%nat then middle else light);
|}.
