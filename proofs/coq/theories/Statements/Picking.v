(** * Beyond the paper: two bounds on a share, and a 4-WMMS picking sequence *)

From Wmms Require Export Definitions.Picking.

(** A share is at least w_i·σ_i and at least w_i·ρ_i. With weights and costs sorted, and prefix sums W
    and V, σ = max_t V(t)/W_t and ρ = max_t min_j max(v(t)/w_j, V(t)/W_j). *)
Definition beyond_share_bounds : Prop :=
  forall I order i p, valid I -> (i < agents I)%nat ->
  ranks (agents I) (weight I) order -> ranks (chores I) (cost I i) p ->
  let w := ranked (agents I) (weight I) order in
  let v := ranked (chores I) (cost I i) p in
  let sigma := largest (chores I) (fun t => sum (S t) v / sum (S t) w) in
  let rho := largest (chores I) (fun t =>
    least (agents I) (fun j => Rmax (v t / w j) (sum (S t) v / sum (S j) w))) in
  weight I i * sigma <= wmms I i /\ weight I i * rho <= wmms I i.

(** Every instance's weights and costs can be sorted in that way. *)
Definition beyond_share_bounds_example : Prop :=
  forall I, exists order p, ranks (agents I) (weight I) order /\ ranks_chores I p.

(** Whatever choices are made, the picking sequence yields a 4-WMMS allocation. *)
Definition beyond_picking : Prop := forall I A, valid I -> picking_yields I A -> fair I 4 A.

(** However the earlier positions were dealt, some agent has room for the next. *)
Definition beyond_picking_never_stuck : Prop :=
  forall I order g J, valid I -> picking_setup I order g J ->
  forall holder t, (t < chores I)%nat ->
  exists k, (k < agents I)%nat /\ picking_room (ranked (agents I) (weight I) order) g J holder k t.

(** The picking sequence can be run to its end on every instance. *)
Definition beyond_picking_example : Prop := forall I, valid I -> exists A, picking_yields I A.

(** So every instance has a 4-WMMS allocation. *)
Definition beyond_picking_admits : Prop := forall I, valid I -> admits I 4.
