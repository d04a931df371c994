(** * The greedy lemma

    For T ≥ 2, Algorithm 1 places every item, and S(t) ≤ W(c(t)) for every t. Here c(t) is what
    the receiver of item t pays, S(t) = c(0) + … + c(t), and W(x) is the total weight of the
    agents who weigh x or more. The proof is an induction along the run, in six steps. *)

From Wmms Require Export Choices.

(** ** Grid values *)

Lemma on_grid_divides g x y : on_grid g x -> on_grid g y -> 0 < x <= y -> (x | y).
Proof.
  intros (p & Hp & Hx) (q & Hq & Hy) Hle.
  (* In each of the four cases, x·2^a = y·2^b for some a and b. *)
  assert (exists a b, 0 <= a /\ 0 <= b /\ x * 2 ^ a = y * 2 ^ b) as (a & b & Ha & Hb & Heq).
  { destruct Hx as [Hx|Hx], Hy as [Hy|Hy];
      [exists q, p|exists 0, (p + q)|exists (p + q), 0|exists p, q];
      rewrite ?Z.pow_add_r by easy; repeat split; try lia; subst; lia. }
  assert (0 < 2 ^ b) by now apply Z.pow_pos_nonneg.
  assert (b <= a) by (apply (Z.pow_le_mono_r_iff 2); nia).
  exists (2 ^ (a - b)). replace a with (a - b + b) in Heq by lia.
  rewrite Z.pow_add_r in Heq by lia. nia.
Qed.

Lemma on_grid_gap g x y : x = 0 \/ on_grid g x -> y = 0 \/ on_grid g y -> 0 <= x < y -> 2 * x <= y.
Proof.
  intros [->|Hx] [->|Hy] Hlt; try lia. destruct (Z.eq_dec x 0); [lia|].
  destruct (on_grid_divides g x y Hx Hy) as [k ->]; [lia|]. assert (1 < k) by nia. nia.
Qed.

(** ** Facts about any run *)

Lemma load_snoc costs owners i j :
  load costs (owners ++ [i]) j = load costs owners j + (cost costs j (length owners) when (i =? j)%nat).
Proof. apply bundle_cost_snoc. Qed.

Lemma run_length T weights costs owners :
  partial_run T weights costs owners -> (length owners <= chore_count costs)%nat.
Proof. destruct 1; [cbn|rewrite last_length]; lia. Qed.

Lemma run_owners T weights costs owners :
  partial_run T weights costs owners ->
  forall t, (t < length owners)%nat -> (owner owners t < length weights)%nat.
Proof.
  induction 1 as [|owners i _ IH _ [Hi _]]; [easy|].
  now apply (all_items_snoc (fun _ j => j < length weights)%nat).
Qed.

(** If anyone is active, [receiver] names an agent whom line 4 allows. *)
Lemma receiver_may_receive T weights costs owners a :
  (a < length weights)%nat -> active T weights costs owners a = true ->
  exists i, receiver T weights costs owners = Some i /\ may_receive T weights costs owners i.
Proof.
  intros Ha Hactive. unfold receiver.
  edestruct first_least_some as (i & Hi & Hin); [|exists i; split; [exact Hi|]].
  { apply filter_In. rewrite in_range. eauto. }
  rewrite filter_In, in_range in Hin. repeat split; try easy. intros j Hj Hjactive.
  eapply first_least_least; [| |exact Hi|now rewrite filter_In, in_range]; unfold preferred; lia.
Qed.

Section Lemma.
  Variables (T g : Z) (weights : list Z) (costs : list (list Z)).
  Hypothesis threshold : 2 <= T.
  Hypothesis setting : grid_instance weights costs g.

  Local Notation n := (length weights).
  Local Notation m := (chore_count costs).
  Local Notation w := (weight weights).
  Local Notation v := (cost costs).
  Local Notation W := (weight_from weights).
  Local Notation run := (partial_run T weights costs).
  Local Notation alive owners i := (load costs owners i < T * w i).

  Let well_formed := grid_is_instance _ _ _ setting.
  Let w_positive := weight_positive _ _ well_formed.
  Let v_nonneg := cost_nonnegative _ _ well_formed.
  Let v_on_grid := costs_on_grid _ _ _ setting.

  Lemma W_antitone x y : x <= y -> W y <= W x.
  Proof. intros Hxy. apply range_le. intros i Hi. specialize (w_positive i Hi). by_cases. Qed.

  Lemma W_nonneg x : 0 <= W x.
  Proof. apply range_nonneg. intros i Hi. specialize (w_positive i Hi). by_cases. Qed.

  (** S so far; the part P of it that agents of weight x or more have paid; the sum in (E). *)
  Definition spent owners := over_items owners (fun e i => v i e).
  Definition spent_from x owners := over_items owners (fun e i => v i e when x <=? w i).
  Definition excess u owners := over_items owners (fun e i => Z.max (v i e - u) 0).

  (** What the induction carries: S ≤ W(0), and (E) for each grid value u. *)
  Definition invariant owners : Prop :=
    spent owners <= W 0 /\ forall u, on_grid g u -> 0 < u -> excess u owners <= W (2 * u).

  Lemma parts_of_spent owners x u :
    run owners -> 0 <= u -> spent_from x owners <= spent owners /\ excess u owners <= spent owners.
  Proof.
    intros Hrun Hu. pose proof (run_length _ _ _ _ Hrun).
    split; apply range_le; intros e He;
      specialize (v_nonneg _ e (run_owners _ _ _ _ Hrun e He)); by_cases.
  Qed.

  (** Agents who have all left have paid at least twice their weight. *)
  Lemma gone_have_paid owners x :
    run owners -> (forall i, (i < n)%nat -> x <= w i -> ~ alive owners i) ->
    2 * W x <= spent_from x owners.
  Proof.
    intros Hrun Hgone. unfold spent_from, weight_from.
    rewrite <- (sum_bundles n), <- sum_scale by apply (run_owners _ _ _ _ Hrun).
    apply range_le. intros i Hi. destruct (Z.leb_spec x (w i)) as [Hheavy|_].
    - specialize (Hgone i Hi Hheavy). specialize (w_positive i Hi).
      change (2 * w i <= load costs owners i). nia.
    - now apply bundle_cost_nonneg.
  Qed.

  (** Step 1. Someone is alive: otherwise S ≥ 2·W(0), yet S ≤ W(0). *)
  Lemma someone_alive owners :
    run owners -> invariant owners -> exists i, (i < n)%nat /\ alive owners i.
  Proof.
    intros Hrun [Hspent _].
    destruct (Exists_dec (fun i => alive owners i) (seq 0 n)) as [Hsome|Hnone];
      [intros; apply Z_lt_dec| |]; rewrite Exists_exists in *.
    { now setoid_rewrite in_range in Hsome. }
    assert (2 * W 0 <= spent_from 0 owners).
    { apply gone_have_paid; [easy|]. intros i Hi _ Halive. apply Hnone.
      exists i. now rewrite in_range. }
    assert (0 < W 0).
    { pose proof (some_agent _ _ well_formed) as Hn. pose proof (w_positive O Hn).
      unfold weight_from. eapply Z.lt_le_trans; [|apply (range_term n O _ Hn)]; [cbn; by_cases|].
      intros. by_cases. }
    pose proof (parts_of_spent owners 0 0 Hrun). lia.
  Qed.

  Lemma no_cost_between u i e :
    on_grid g u -> (i < n)%nat -> (e < m)%nat -> 0 <= u -> v i e <= u \/ 2 * u <= v i e.
  Proof.
    intros Hu Hi He. pose proof (on_grid_gap g u _ (or_intror Hu) (v_on_grid i e Hi He)). lia.
  Qed.

  Section HeaviestAlive.
    (** Step 2. Let a be an agent, and u the largest grid value up to her weight. An agent
        is heavy if she weighs 2u or more. *)
    Variables (a : nat) (u : Z).
    Hypotheses (a_agent : (a < n)%nat) (u_on_grid : on_grid g u) (u_rounds : u <= w a < 2 * u).

    (** Step 3. k(e)·c(e) ≤ v_a(e) + 2·max(c(e) − u, 0), where k(e) is 2 if a heavy agent
        took e, and 1 otherwise. *)
    Lemma one_item owners i (e := length owners) :
      (e < m)%nat -> alive owners a -> may_receive T weights costs owners i ->
      v i e + (v i e when 2 * u <=? w i) <= v a e + 2 * Z.max (v i e - u) 0.
    Proof.
      intros He Halive (Hi & Hactive & Hbest). specialize (Hbest a a_agent).
      unfold active, preferred in *. fold e in Hactive, Hbest.
      destruct (Z_le_gt_dec (v a e) (w a)).
      - (* a was eligible. A heavy agent loses a tie to her, so paid at most half. *)
        pose proof (on_grid_gap g _ _ (v_on_grid i e Hi He) (v_on_grid a e a_agent He)).
        pose proof (v_nonneg i e Hi He). by_cases.
      - (* She was not, so v_a(e) ≥ 2u; and an agent who is not heavy pays at most u. *)
        pose proof (no_cost_between u a e u_on_grid a_agent He).
        pose proof (no_cost_between u i e u_on_grid Hi He). by_cases.
    Qed.

    (** Step 4. Sum over the items so far; an agent who is alive now was alive all along. *)
    Lemma all_items owners :
      run owners -> alive owners a ->
      spent owners + spent_from (2 * u) owners <= \sum_(e < length owners) v a e + 2 * excess u owners.
    Proof.
      induction 1 as [|owners i _ IH He Hreceives]; [easy|]. rewrite load_snoc. intros Halive.
      assert (Hbefore : alive owners a).
      { pose proof (v_nonneg a _ a_agent He). revert Halive. by_cases. }
      pose proof (one_item owners i He Hbefore Hreceives) as Hitem. cbv zeta in Hitem.
      unfold spent, spent_from, excess in *. rewrite !over_items_snoc, last_length, sum_S. lia.
    Qed.
  End HeaviestAlive.

  (** Steps 2, 4 and 5, for a heaviest alive agent. *)
  Lemma someone_active owners (t := length owners) :
    run owners -> invariant owners -> (t < m)%nat ->
    exists a, (a < n)%nat /\ active T weights costs owners a = true /\
              spent owners + v a t <= W (v a t).
  Proof.
    intros Hrun Hinv Ht.
    destruct (greatest n (fun i => load costs owners i <? T * w i) (fun i j => w i <= w j))
      as (a & Ha & Halive & Hheaviest); [lia|lia| |].
    { destruct (someone_alive owners Hrun Hinv) as [i Hi]. exists i. lia. }
    destruct (weight_rounds _ _ _ setting a Ha) as (u & Hu & Hrounds).
    (* Step 2. The heavy agents have all left, so P ≥ 2H, where H = W(2u). *)
    assert (Hheavy : 2 * W (2 * u) <= spent_from (2 * u) owners).
    { apply gone_have_paid; [easy|]. intros i Hi. specialize (Hheaviest i Hi). lia. }
    (* Step 4, with (P) and (E). *)
    assert (Hsum : spent owners + spent_from (2 * u) owners <= W (v a t) - v a t + 2 * W (2 * u)).
    { pose proof (all_items a u Ha Hu Hrounds owners Hrun) as Hall. fold t in Hall.
      pose proof (property_P _ _ _ setting a t Ha Ht) as HP. rewrite sum_S in HP.
      pose proof (proj2 Hinv u Hu). lia. }
    (* Step 5. She is eligible: otherwise W(v_a(t)) ≤ H, and 4H ≤ 2P < 3H. *)
    assert (Heligible : v a t <= w a).
    { destruct (no_cost_between u a t Hu Ha Ht) as [|Hlarge]; [lia|lia|].
      pose proof (W_antitone _ _ Hlarge). pose proof (W_nonneg (2 * u)).
      pose proof (parts_of_spent owners (2 * u) 0 Hrun). lia. }
    exists a. unfold active. fold t. lia.
  Qed.

  (** Step 6. The receiver pays c(t) ≤ v_a(t), so S(t) ≤ W(v_a(t)) ≤ W(c(t)). *)
  Lemma next_item_bound owners i :
    run owners -> invariant owners -> (length owners < m)%nat ->
    may_receive T weights costs owners i -> spent (owners ++ [i]) <= W (v i (length owners)).
  Proof.
    intros Hrun Hinv Ht (_ & _ & Hbest).
    destruct (someone_active owners Hrun Hinv Ht) as (a & Ha & Hactive & Hbound).
    specialize (Hbest a Ha Hactive). unfold preferred in Hbest.
    pose proof (W_antitone (v i (length owners)) (v a (length owners))).
    unfold spent in *. rewrite over_items_snoc. lia.
  Qed.

  (** (E): an item of cost up to u adds nothing, and after one of cost 2u or more the whole
      sum is at most S(t) ≤ W(c(t)) ≤ W(2u). *)
  Lemma run_invariant owners : run owners -> invariant owners.
  Proof.
    induction 1 as [|owners i Hrun IH Ht Hreceives]; [split; intros; apply W_nonneg|].
    pose proof (next_item_bound owners i Hrun IH Ht Hreceives) as Hbound.
    pose proof (proj1 Hreceives) as Hi. split.
    - rewrite Hbound. now apply W_antitone, v_nonneg.
    - intros u Hu Hpositive. destruct (Z_le_gt_dec (v i (length owners)) u).
      + pose proof (proj2 IH u Hu). unfold excess in *. rewrite over_items_snoc. lia.
      + transitivity (spent (owners ++ [i])).
        * apply (parts_of_spent _ 0); [now constructor|lia].
        * rewrite Hbound. apply W_antitone, (on_grid_gap g); auto. lia.
  Qed.

  Theorem run_bound owners : run owners ->
    forall t, (t < length owners)%nat -> paid costs owners (S t) <= W (v (owner owners t) t).
  Proof.
    induction 1 as [|owners i Hrun IH Hm Hreceives]; [easy|].
    intros t Ht. rewrite last_length in Ht. destruct (Nat.eq_dec t (length owners)) as [->|].
    - rewrite owner_last, <- (last_length owners i).
      apply next_item_bound; auto using run_invariant.
    - rewrite owner_earlier, <- IH by lia. apply range_le. intros e He.
      now rewrite owner_earlier by lia.
  Qed.

  Theorem run_continues owners : run owners -> (length owners < m)%nat ->
    exists i, receiver T weights costs owners = Some i /\ may_receive T weights costs owners i.
  Proof.
    intros Hrun Ht.
    destruct (someone_active owners Hrun (run_invariant _ Hrun) Ht) as (a & Ha & Hactive & _).
    now apply (receiver_may_receive _ _ _ _ a).
  Qed.

  Theorem greedy_finishes :
    exists owners, greedy T weights costs = Placed owners /\ complete weights costs owners /\ run owners.
  Proof.
    destruct (hand_out_finishes run (receiver T weights costs) m) as (owners & Hout & Hlength & Hrun).
    - constructor.
    - intros owners Hrun Ht. destruct (run_continues owners Hrun Ht) as (i & Hi & Hreceives).
      exists i. split; [easy|now constructor].
    - exists owners. repeat split; auto. rewrite <- Hlength. apply (run_owners _ _ _ _ Hrun).
  Qed.

  Theorem greedy_bound :
    exists owners, greedy T weights costs = Placed owners /\ complete weights costs owners /\
      forall t, (t < m)%nat -> paid costs owners (S t) <= W (v (owner owners t) t).
  Proof.
    destruct greedy_finishes as (owners & Hout & Hcomplete & Hrun). exists owners.
    rewrite <- (proj1 Hcomplete). auto using run_bound.
  Qed.
End Lemma.
