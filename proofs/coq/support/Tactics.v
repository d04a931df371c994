(** * How the lemmas are proved

    Nothing here has to be trusted. The plan is to state what is true of each root, power and
    inverse, to settle each minimum, maximum and case, and to leave the rest to [lra] and [nra]. *)

From Coq Require Export Lia Lra.
From WmmsSteps Require Export Language.

(* Otherwise Coq leaves a cache of its searches beside the files. *)
Global Unset Lia Cache.
Global Unset Nra Cache.

Ltac is_new fact := lazymatch goal with _ : fact |- _ => fail | _ => idtac end.
Ltac note proof := let fact := type of proof in is_new fact; pose proof proof.

(** Runs [action] on each term of the goal and the hypotheses, until it has nothing to add. *)
Ltac everywhere action :=
  repeat match goal with
  | _ : ?fact |- _ => action fact
  | |- ?goal => action goal
  end.

Ltac unpack := intros; repeat match goal with H : _ /\ _ |- _ => destruct H end.

Ltac positive := solve [lra | repeat apply Rmult_lt_0_compat; lra | nra].

(** ** Powers *)

Lemma power_sub b p q : b <> 0 -> powerRZ b (p - q) = powerRZ b p * / powerRZ b q.
Proof. intros. unfold Z.sub. now rewrite powerRZ_add, powerRZ_neg'. Qed.

Lemma power_grows b k : b >= 1 -> IZR k >= 0 -> powerRZ b k >= 1.
Proof.
  intros Hb Hk%Rge_le%le_IZR. rewrite <- (Z2Nat.id k), <- pow_powerRZ by easy.
  apply Rle_ge, pow_R1_Rle. lra.
Qed.

Lemma power_gap b k : b >= 1 -> powerRZ b k <= 1 \/ powerRZ b k >= b.
Proof.
  intros Hb. assert (0 < powerRZ b k) by (apply powerRZ_lt; lra).
  destruct (Z_le_gt_dec k 0) as [Hk%IZR_le|Hk]; [left|right].
  - assert (powerRZ b (- k) >= 1) by (apply power_grows; rewrite ?opp_IZR; lra).
    assert (powerRZ b k * powerRZ b (- k) = 1) by (rewrite powerRZ_neg'; field; lra). nra.
  - assert (powerRZ b (k - 1) >= 1) by (apply power_grows, IZR_ge; [easy|lia]).
    replace k with (k - 1 + 1)%Z by lia. rewrite powerRZ_add, powerRZ_1 by lra. nra.
Qed.

Lemma power_step b p q : b > 0 -> p = (q + 1)%Z -> powerRZ b p = b * powerRZ b q.
Proof. intros Hb ->. rewrite powerRZ_add, powerRZ_1; lra. Qed.

Ltac split_powers :=
  repeat first [rewrite power_sub in * by lra | rewrite powerRZ_add in * by lra];
  everywhere ltac:(fun fact => match fact with context [powerRZ ?b (Zpos ?p)] =>
    let n := eval compute in (Pos.to_nat p) in change (powerRZ b (Zpos p)) with (b ^ n) in *
  end);
  rewrite ?powerRZ_O, ?pow_1 in *.

Ltac power_facts := everywhere ltac:(fun fact => match fact with
  | context [powerRZ ?b ?k] => note (powerRZ_lt b k ltac:(lra))
  | context [powerRZ ?b ?k] => note (power_grows b k ltac:(lra) ltac:(lra))
  end).

(** ** Roots *)

Lemma root_between x low high : 0 <= high -> low * low < x < high * high -> low < sqrt x < high.
Proof. intros. pose proof (sqrt_pos x). assert (sqrt x * sqrt x = x) by (apply sqrt_sqrt; nra). nra. Qed.

(** The root of a whole number that is no square gets bounds to four decimals. *)
Ltac root_facts := everywhere ltac:(fun fact => match fact with
  | context [sqrt (IZR ?n)] =>
      let low := eval compute in (Z.sqrt (n * 10 ^ 8)) in
      let high := eval compute in (low + 1)%Z in
      is_new (IZR low / 10000 < sqrt (IZR n) < IZR high / 10000);
      note (root_between (IZR n) (IZR low / 10000) (IZR high / 10000) ltac:(lra) ltac:(lra))
  | context [sqrt ?x] => is_new (sqrt x * sqrt x = x); note (sqrt_sqrt x ltac:(nra)); note (sqrt_pos x)
  end).

(** ** Inverses *)

Lemma inverse_facts x : 0 < x -> 0 < / x /\ x * / x = 1.
Proof. split; [now apply Rinv_0_lt_compat|field; lra]. Qed.

Lemma inverse_order x c d : 0 < x -> 0 < c -> c * d = 1 ->
  (x < c -> d < / x) /\ (x <= c -> d <= / x) /\ (c < x -> / x < d) /\ (c <= x -> / x <= d).
Proof.
  intros [Hx Hinverse]%inverse_facts Hc Hd. assert (0 < d * / x) by (apply Rmult_lt_0_compat; nra).
  assert (/ x - d = (c - x) * (d * / x)) by nra. repeat split; nra.
Qed.

Ltac split_inverses := unfold Rdiv in *; repeat (progress rewrite ?Rinv_mult, ?Rinv_inv, <- ?pow_inv in * ).

Ltac inverse_facts := everywhere ltac:(fun fact => match fact with context [/ ?x] =>
  lazymatch x with IZR (Zpos _) => fail | _ => idtac end;
  is_new (x * / x = 1); destruct (inverse_facts x ltac:(positive))
  end).

Lemma quotients_le a b c d : 0 < b -> 0 < d -> a * d <= c * b -> a / b <= c / d.
Proof.
  intros Hb Hd Hle. apply (Rmult_le_reg_r (b * d)); [nra|].
  replace (a / b * (b * d)) with (a * d) by (field; lra).
  now replace (c / d * (b * d)) with (c * b) by (field; lra).
Qed.

Lemma quotient_le a b c : 0 < b -> a <= c * b -> a / b <= c.
Proof. intros. replace c with (c / 1) by field. apply quotients_le; lra. Qed.

Lemma times_divisor a b : 0 < b -> a / b * b = a.
Proof. intros. field. lra. Qed.

Lemma fraction_of part x : part <= 1 -> 0 < x -> part * x <= x.
Proof. nra. Qed.

Ltac fraction_facts := repeat match goal with small : ?part <= 1, above : 0 < / ?x |- _ =>
  is_var part; note (fraction_of part (/ x) small above)
  end.

(** [nra] multiplies hypotheses by each other, but not by variables. *)
Ltac cancel_inverses := repeat match goal with factor : R, one : ?x * / ?x = 1 |- _ =>
  note (f_equal (Rmult factor) one)
  end.

(** The curve of Theorem 6 breaks at three numbers whose inverses are linear in their roots. *)
Ltac compare_at x c d :=
  let order := fresh in
  pose proof (inverse_order x c d ltac:(lra) ltac:(lra) ltac:(lra)) as order;
  first [ pose proof (proj1 order ltac:(lra)) | pose proof (proj1 (proj2 order) ltac:(lra)) | idtac ];
  first [ pose proof (proj1 (proj2 (proj2 order)) ltac:(lra))
        | pose proof (proj2 (proj2 (proj2 order)) ltac:(lra)) | idtac ];
  clear order.

Ltac breakpoint_facts := try match goal with _ : ?x * / ?x = 1 |- _ =>
  is_var x;
  try compare_at x 1 1;
  try lazymatch goal with _ : context [sqrt 5] |- _ => compare_at x ((sqrt 5 + 1) / 2) ((sqrt 5 - 1) / 2) end;
  try lazymatch goal with _ : context [sqrt 2] |- _ => compare_at x (sqrt 2 + 1) (sqrt 2 - 1) end;
  try lazymatch goal with _ : context [sqrt 3] |- _ => compare_at x (sqrt 3 + 1) ((sqrt 3 - 1) / 2) end
  end.

(** ** Cases *)

Ltac split_ifs := repeat match goal with
  | |- context [if ?test then _ else _] => destruct test; try (exfalso; lra)
  | _ : context [if ?test then _ else _] |- _ => destruct test; try (exfalso; lra)
  end.

Ltac plain t := lazymatch t with context [Rmin] => fail | context [Rmax] => fail | _ => idtac end.

Ltac by_order a b smaller larger :=
  let H := fresh in
  first [ assert (H : a <= b) by lra; smaller H; clear H
        | assert (H : b <= a) by lra; larger H; clear H
        | destruct (Rle_or_lt a b) as [H|H]; [smaller H|larger (Rlt_le _ _ H)] ].

(** Settles one innermost minimum or maximum, by cases only if it must. *)
Ltac settle fact := match fact with
  | context [Rmax ?a ?b] => plain (a, b); by_order a b
      ltac:(fun H => rewrite (Rmax_right a b H) in * ) ltac:(fun H => rewrite (Rmax_left a b H) in * )
  | context [Rmin ?a ?b] => plain (a, b); by_order a b
      ltac:(fun H => rewrite (Rmin_left a b H) in * ) ltac:(fun H => rewrite (Rmin_right a b H) in * )
  end.

Ltac nonzero := repeat split; first [lra | nra].

Ltac finish := solve
  [ lra | field; nonzero | apply Req_le; field; nonzero | cancel_inverses; lra | nra
  | field_simplify_eq; [nra|nonzero] | cancel_inverses; nra ].

(** A bound on a minimum or a maximum is a statement about its arguments. *)
Ltac by_cases := lazymatch goal with
  | |- _ /\ _ => split; by_cases
  | |- _ -> _ => intro; by_cases
  | |- _ >= _ => apply Rle_ge; by_cases
  | |- Rabs _ < _ => apply Rabs_def1; by_cases
  | |- _ <= Rmin _ _ => apply Rmin_glb; by_cases
  | |- Rmax _ _ <= _ => apply Rmax_lub; by_cases
  | H : _ <= Rmax _ _ |- _ => first [lra | apply Rmax_Rle in H; destruct H; by_cases]
  | _ : context [Rmax ?a ?b] |- _ => settle (Rmax a b); by_cases
  | _ : context [Rmin ?a ?b] |- _ => settle (Rmin a b); by_cases
  | |- context [Rmin ?a ?b] => settle (Rmin a b); by_cases
  | |- context [Rmax ?a ?b] => settle (Rmax a b); by_cases
  | |- _ \/ _ => first [lra | left; by_cases | right; by_cases]
  | _ => finish
  end.

(** ** The whole plan *)

Ltac prepare :=
  root_facts; split_inverses; inverse_facts; fraction_facts; split_ifs; breakpoint_facts.

Ltac arithmetic :=
  cbv zeta; unpack;
  first [ lra
        | subst; split_powers; power_facts; first [lra | repeat split; field; nonzero | prepare; by_cases] ].

(** ** The choice of k in Theorem 4 *)

Lemma powers_fall e : 0 < e -> e < 1 -> 0 < e ^ 4 < e ^ 2 /\ e ^ 2 < e.
Proof. intros. assert (0 < e ^ 2 < e) by nra. replace (e ^ 4) with (e ^ 2 * e ^ 2) by ring. nra. Qed.

Lemma large_k e k : 0 < e -> k > 4 / e ^ 2 -> 0 < k /\ 4 < k * e ^ 2 /\ / k ^ 2 < e ^ 4 / 16.
Proof.
  intros He Hk. assert (Hsquare : 0 < e ^ 2) by nra. pose proof (times_divisor 4 _ Hsquare).
  assert (4 < k * e ^ 2) by nra. assert (0 < k) by nra. repeat split; try easy.
  apply (Rmult_lt_reg_r (k ^ 2)); [nra|]. rewrite Rinv_l by nra. nra.
Qed.

Ltac epsilon_facts :=
  intros;
  lazymatch goal with above : ?e > 0, below : ?e < 1 |- _ => pose proof (powers_fall e above below) end;
  try match goal with large : ?k > 4 / ?e ^ 2 |- _ => pose proof (large_k e k ltac:(lra) large) end;
  unpack.

(** ** Shares of a few chores, for all real costs *)

(** Splits on the partition that attains a share. Its value is then a number above both its parts. *)
Ltac each_partition share :=
  pattern share;
  lazymatch share with
  | Rmin ?first ?rest => apply (Rmin_case first rest); [each_partition first|each_partition rest]
  | Rmax ?a ?b =>
      generalize (Rmax_l a b) (Rmax_r a b); generalize share; intros ? ? ?
  | _ => idtac
  end; cbv beta.

(** Finds a partition that shows the share to be small enough. *)
Ltac some_partition := lazymatch goal with
  | |- Rmin _ _ <= _ =>
      first [ eapply Rle_trans; [apply Rmin_l|some_partition]
            | eapply Rle_trans; [apply Rmin_r|some_partition] ]
  | |- Rmax _ _ <= _ => apply Rmax_lub; lra
  | _ => lra
  end.

(** Goes through a list of allocations, learning from each that fails which agent it fails. *)
Ltac some_allocation := lazymatch goal with
  | |- (?a <= ?b /\ ?c <= ?d) \/ _ =>
      destruct (Rle_lt_dec a b); [destruct (Rle_lt_dec c d); [now left|]|];
      first [exfalso; lra | right; some_allocation]
  | _ => lra
  end.

(** ** Induction *)

Lemma from_start start (P : Z -> Prop) :
  P start -> (forall k, (start <= k)%Z -> P k -> P (k + 1)%Z) -> forall k, IZR k >= IZR start -> P k.
Proof. intros base step k Hk%Rge_le%le_IZR. apply Z.le_ind with start; auto. now intros ? ? ->. Qed.

Lemma sum_empty low high f : (high < low)%Z -> sum low high f = 0.
Proof. intros. unfold sum. now replace (Z.to_nat _) with O by lia. Qed.

Lemma sum_last low high before f :
  (low <= high)%Z -> high = (before + 1)%Z -> sum low high f = sum low before f + f high.
Proof.
  intros. unfold sum. replace (Z.to_nat (high - low + 1)) with (S (Z.to_nat (before - low + 1))) by lia.
  cbn [sum_of]. do 2 f_equal. lia.
Qed.

Ltac write_out_sums := repeat match goal with |- context [sum ?low ?high ?f] =>
  first [rewrite (sum_empty low high f) by lia | rewrite (sum_last low high (high - 1) f) by lia]
  end.

Ltac take_last_terms k := repeat match goal with |- context [sum ?low ?high ?f] =>
  lazymatch high with context around [(k + 1)%Z] =>
    let before := context around [k] in rewrite (sum_last low high before f) by lia
  end end.

(** Writes equal positions alike, so that [lra] sees one term. *)
Ltac tidy_positions := repeat match goal with
  | s : Z -> R |- _ => match goal with |- context [s ?position] => progress ring_simplify position end
  end.

Ltac by_induction :=
  unpack;
  lazymatch goal with from : IZR ?k >= IZR ?start |- _ =>
    pattern k; apply (from_start start); [clear from|clear dependent k; intros k from|exact from];
    [ write_out_sums; tidy_positions
    | take_last_terms k; tidy_positions; apply IZR_le in from; rewrite ?plus_IZR ]
  end.
