(** * Beyond the paper: the pairs method is 27/8-WMMS *)

From Wmms Require Export Definitions.Pairs.

(** Whatever choices are made, the pairs method yields a 27/8-WMMS allocation. *)
Definition beyond_pairs : Prop := forall I A, valid I -> pairs_yields I A -> fair I (27 / 8) A.

(** However the earlier positions were dealt, some team has room for the next, spare weights apart. *)
Definition beyond_pairs_never_stuck : Prop :=
  forall I order J, valid I -> pairs_setup I order J ->
  forall team t, (t < chores I)%nat ->
  exists k, (k < agents I)%nat /\ team_room (ranked (agents I) (weight I) order) J team k t.

(** Whatever their list, one of two agents can take the last bag. *)
Definition beyond_pairs_division : Prop :=
  forall m v L a b, (forall i t, i = a \/ i = b -> 0 <= v i t) ->
  exists holder, divides_list m v L holder a b \/ divides_list m v L holder b a.

(** The method can be run to its end on every instance. *)
Definition beyond_pairs_example : Prop := forall I, valid I -> exists A, pairs_yields I A.

(** So every instance has a 27/8-WMMS allocation. *)
Definition beyond_pairs_admits : Prop := forall I, valid I -> admits I (27 / 8).
