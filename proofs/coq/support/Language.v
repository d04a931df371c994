(** * The three notions that the lemmas use besides those of Coq's library *)

From Coq Require Export ZArith Reals.
Open Scope R_scope.

Fixpoint sum_of (count : nat) (low : Z) (f : Z -> R) : R :=
  match count with
  | O => 0
  | S earlier => sum_of earlier low f + f (low + Z.of_nat earlier)%Z
  end.

(** f(low) + ... + f(high), which is 0 if the range is empty. *)
Definition sum (low high : Z) (f : Z -> R) : R := sum_of (Z.to_nat (high - low + 1)) low f.

Definition tends_from_above (f : R -> R) (point limit : R) : Prop :=
  forall error, error > 0 ->
  exists near, near > 0 /\ forall x, point < x < point + near -> Rabs (f x - limit) < error.

Definition tends_at_infinity (f : R -> R) (limit : R) : Prop :=
  forall error, error > 0 ->
  exists far, forall x, x > far -> Rabs (f x - limit) < error.
