(** * The curve f(α), without its square roots *)

From Wmms Require Export Proofs.Sums Definitions.TwoAgents.

Lemma root_bounds : (1 < sqrt 5 /\ sqrt 5 < 3) /\ (1 < sqrt 2 /\ sqrt 2 < 3 / 2) /\ 3 / 2 < sqrt 3.
Proof.
  split; [|split].
  - generalize (sqrt_pos 5) (sqrt_sqrt 5 ltac:(lra)). nra.
  - generalize (sqrt_pos 2) (sqrt_sqrt 2 ltac:(lra)). nra.
  - generalize (sqrt_pos 3) (sqrt_sqrt 3 ltac:(lra)). nra.
Qed.

(** Each breakpoint is where two of the four formulas cross. *)
Lemma crossings x : 1 <= x ->
  (x < (sqrt 5 + 1) / 2 <-> 1 / 2 + x / 2 < 1 + 1 / (2 * x)) /\
  (x < sqrt 2 + 1 <-> x / 2 < 1 + 1 / (2 * x)) /\ (x <= sqrt 2 + 1 <-> x / 2 <= 1 + 1 / (2 * x)) /\
  (x < sqrt 3 + 1 <-> x / 2 < 1 + 1 / x).
Proof.
  intros Hx. destruct root_bounds as ([Hfive _] & [Htwo _] & Hthree).
  assert (Hsign : forall s a b, 0 < s -> (a - b) * x = (x - s) * (x + s - 1) / 2 \/
                                         (a - b) * x = (x - s) * (x + s - 2) / 2 /\ 1 < s ->
                  (x < s <-> a < b) /\ (x <= s <-> a <= b)).
  { clear - Hx. intros s a b Hs [Hfactors|[Hfactors Hlarge]]; repeat split; intros Hless; nra. }
  assert (Hhalf : 1 / (2 * x) * x = 1 / 2) by (field; lra).
  assert (Hwhole : 1 / x * x = 1) by (field; lra).
  pose proof (sqrt_sqrt 5 ltac:(lra)). pose proof (sqrt_sqrt 2 ltac:(lra)).
  pose proof (sqrt_sqrt 3 ltac:(lra)).
  split; [|split; [|split]]; apply Hsign; lra.
Qed.

(** What Lemma 4 needs: f is at least 1, and at least what one of three ways to allocate asks for. *)
Lemma curve_suffices x : 1 <= x -> 1 <= curve x /\
  (1 / 2 + x / 2 <= curve x \/ (1 + 1 / (2 * x) <= curve x /\ x / 2 <= curve x) \/ 1 + 1 / x <= curve x).
Proof.
  intros Hx. destruct (crossings x Hx) as (_ & Hsilver & _).
  assert (0 < 1 / (2 * x) /\ 0 < 1 / x) by (split; apply Rdiv_lt_0_compat; lra).
  unfold curve. repeat destruct Rlt_dec; lra.
Qed.

(** What Lemma 3 needs, for I_1 and for I_2. *)
Lemma curve_up_to_silver x : 1 <= x -> x <= sqrt 2 + 1 ->
  curve x <= 1 / 2 + x / 2 /\ curve x <= 1 + 1 / (2 * x).
Proof.
  intros Hx Hsmall. destruct (crossings x Hx) as (Hgolden & _ & Hsilver & _).
  destruct root_bounds as (_ & Htwo & Hthree). unfold curve. repeat destruct Rlt_dec; lra.
Qed.

Lemma curve_beyond_silver x : sqrt 2 + 1 < x -> curve x <= x / 2 /\ curve x <= 1 + 1 / x.
Proof.
  intros Hlarge. destruct root_bounds as (Hfive & Htwo & _).
  destruct (crossings x ltac:(lra)) as (_ & _ & _ & Hworst). unfold curve. repeat destruct Rlt_dec; lra.
Qed.

Lemma curve_above_one x : 1 < x -> 1 < curve x.
Proof.
  intros Hx. destruct root_bounds as (_ & Htwo & _).
  assert (0 < 1 / (2 * x) /\ 0 < 1 / x) by (split; apply Rdiv_lt_0_compat; lra).
  unfold curve. repeat destruct Rlt_dec; lra.
Qed.
