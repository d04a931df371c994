(** * Listing agents, or chores, that are given by types

    [count t] things have type t. They are listed type by type, from type 0 on. *)

From Wmms Require Export Definitions.Basic.

(** count 0 + … + count (t-1): the place at which type t begins. *)
Fixpoint listed_before (count : nat -> nat) (t : nat) : nat :=
  match t with O => O | S s => (listed_before count s + count s)%nat end.

(** The type, among 0, …, types-1, of the thing at place p. *)
Fixpoint type_at (count : nat -> nat) (types p : nat) : nat :=
  match types with
  | O => O
  | S t => if (listed_before count t <=? p)%nat then t else type_at count t p
  end.
