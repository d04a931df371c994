import Wmms.Definitions

/-! The paper's 29 statements as propositions, and then the five that are beyond the paper.
Each is asserted, or denied, in its own file under Steps.

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- Example 1. A small ε is one below 1/3. The remarks on APS, CS, EF1 and PROP1 are not expressed. -/
def Example1 : Prop :=
  (∀ (ε : ℝ), 0 < ε → ε < 1 / 3 →
    (∀ (a : Fin 2), (leftProfile ε).wmms a = (leftProfile ε).weight a) ∧
      (rightProfile ε).wmms 0 = 1 ∧ (rightProfile ε).wmms 1 = ε / (1 - ε) ∧
      ∀ (A : Allocation 2 2), (rightProfile ε).IsFair 1 A ↔ ∀ (e : Fin 2), A e = 0) ∧
    ∀ (α : ℝ), ∃ (δ : ℝ), 0 < δ ∧
      ∀ (ε : ℝ) (A : Allocation 2 2),
        0 < ε → ε < δ → (rightProfile ε).IsFair α A → ∀ (e : Fin 2), A e = 0

/-- Theorem 1. -/
def Theorem1 : Prop :=
  ∀ (α : ℝ), 1 ≤ α →
    (∀ (n m : ℕ) (I : Instance n m), I.Canonical → ∃ (A : Allocation n m), I.IsFair α A) →
      ∀ (n m : ℕ) (I : Instance n m), I.Valid → ∃ (A : Allocation n m), I.IsFair (4 * α) A

/-- Theorem 2. Polynomial time is not expressed, and without it the printed sentence is trivial. So this
says that the method works: with shares known to within `1 + ε / 2α`, the repaired program has a solution,
each solution can be rounded, and each rounding is (2α + ε)-WMMS. -/
def Theorem2 : Prop :=
  ∀ (n m : ℕ) (I : Instance n m) (α ε : ℝ) (bound : Fin n → ℝ),
    I.Valid → 1 ≤ α → 0 < ε → (∃ (A : Allocation n m), I.IsFair α A) →
      I.Approximates (ε / (2 * α)) bound →
        (∃ (X : Fin n → Fin m → ℝ), I.Solves α α bound X) ∧
          ∀ (X : Fin n → Fin m → ℝ), I.Solves α α bound X →
            (∃ (A : Allocation n m), I.Rounds X A) ∧
              ∀ (A : Allocation n m), I.Rounds X A → I.IsFair (2 * α + ε) A

/-- On each canonical instance there is a run with this threshold, and each such run places every item
within `T` shares. -/
def GreedyWorks (T : ℝ) : Prop :=
  ∀ (n m : ℕ) (I : Instance n m), I.Canonical →
    (∃ (placed : ℕ) (taker : ℕ → Fin n), (Run.mk n m I T placed taker).Obeys) ∧
      ∀ (placed : ℕ) (taker : ℕ → Fin n), (Run.mk n m I T placed taker).Obeys →
        placed = m ∧ I.IsFair T (fun (e : Fin m) => taker (e.val + 1))

/-- Theorem 3. -/
def Theorem3 : Prop := GreedyWorks 3

/-- Claim 1. -/
def Claim1 : Prop :=
  ∀ (n m : ℕ) (I : Instance n m), I.Canonical →
    ∀ r ∈ Finset.Icc 1 I.k, ∀ h ∈ Finset.Icc (I.L r + 1) m, ∀ (a : Fin n), I.v a h ≤ I.w r

/-- Claim 2. -/
def Claim2 : Prop := ∀ (R : Run), R.Valid 3 → ∀ (a : Fin R.n), R.load a R.m ≤ 3 * R.I.weight a

/-- Claim 3. -/
def Claim3 : Prop :=
  ∀ (R : Run) (i j h : ℕ),
    R.Valid 3 → 1 ≤ i → i < j → j ≤ R.I.k → h ∈ R.window i → h ∈ R.window j → h ≤ R.placed →
      R.IsLast i (R.taker h) → 2 * R.v i h ≤ R.v j h

/-- Claim 4, for the whole run and for each prefix. -/
def Claim4 : Prop :=
  ∀ (D : Delegation) (i j : ℕ),
    D.Valid → 1 ≤ i → i < j → j ≤ D.t → D.d i < D.d j ∧ D.run.f (D.r i) < D.run.f (D.r j)

/-- Lemma 1. -/
def Lemma1 : Prop :=
  ∀ (R : Run), R.Valid 3 →
    (Delegation.mk R (R.m + 1)).delegates.biUnion (fun (i : ℕ) => R.window i) = Finset.Icc 1 R.m

/-- Claim 5, before each item that the run reaches. -/
def Claim5 : Prop :=
  ∀ (D : Delegation), D.Valid → D.h ≤ D.run.m → D.run.paid (D.h - 1) < 3 * D.run.I.weightOf 1 D.p

/-- Claim 6. -/
def Claim6 : Prop :=
  ∀ (R : Run), R.Valid 3 →
    ∀ i ∈ Finset.Icc 1 R.I.k, ∀ j ∈ Finset.Icc (R.d i + 1) R.m,
      R.valueOf i (R.d i + 1) j ≤ R.I.proxySum i (R.d i + 1) j 0

/-- Claim 7. -/
def Claim7 : Prop :=
  ∀ (D : Delegation), D.Valid → 2 ≤ D.t →
    D.run.I.proxySum (D.r 1) 1 (D.L 2) 0 ≤ D.run.I.proxySum (D.r 1) 1 (D.L 2) (D.w 2) ∧
      D.run.I.proxySum (D.r 1) 1 (D.L 2) (D.w 2) < 3 * D.heavier 2

/-- Claim 8. Its range is read as ending at `t - 1`: see `claim-8/range`. -/
def Claim8 : Prop :=
  ∀ (D : Delegation), D.Valid →
    ∀ i ∈ Finset.Icc 2 (D.t - 1), (∀ j ∈ Finset.Icc 1 (i - 1), D.Bounded j) → D.Bounded i

/-- Theorem 4. -/
def Theorem4 : Prop :=
  ∀ (ε : ℝ), 0 < ε → ε < 1 →
    ∃ (n m : ℕ) (I : Instance n m),
      I.Valid ∧ ∀ (α : ℝ) (A : Allocation n m), I.IsFair α A → 2 - ε ≤ α

/-- Lemma 2. The paper's `k > 4 / ε²` makes `k` at least 5. -/
def Lemma2 : Prop := ∀ (H : Hard), 5 ≤ H.k → ∀ (a : Fin H.n), H.I.wmms a = H.I.weight a

/-- Theorem 5. -/
def Theorem5 : Prop :=
  ∀ (n : ℕ), 2 ≤ n →
    ∃ (m : ℕ) (I : Instance n m),
      I.Valid ∧ ∀ (α : ℝ) (A : Allocation n m), I.IsFair α A → agentsBound n ≤ α

/-- Theorem 6. -/
def Theorem6 : Prop :=
  ∀ (α : ℝ), 1 ≤ α →
    (∀ (m : ℕ) (I : Instance 2 m), I.HasRatio α → I.bestRatio ≤ curve α) ∧
      ∃ (m : ℕ) (I : Instance 2 m), I.HasRatio α ∧ I.bestRatio = curve α

/-- Corollary 1. -/
def Corollary1 : Prop :=
  ∀ (w : Fin 2 → ℝ), 0 < w 1 → w 1 < w 0 →
    ∃ (m : ℕ) (I : Instance 2 m), I.Valid ∧ I.weight = w ∧ ∀ (A : Allocation 2 m), ¬ I.IsFair 1 A

/-- Lemma 3. -/
def Lemma3 : Prop :=
  ∀ (α : ℝ), 1 ≤ α →
    ∃ (m : ℕ) (I : Instance 2 m), I.HasRatio α ∧ ∀ (A : Allocation 2 m), curve α ≤ I.ratio A

/-- Lemma 4. -/
def Lemma4 : Prop :=
  ∀ (α : ℝ) (m : ℕ) (I : Instance 2 m),
    1 ≤ α → I.HasRatio α → ∃ (A : Allocation 2 m), I.IsFair (curve α) A

/-- Claim 9. -/
def Claim9 : Prop :=
  ∀ (n m : ℕ) (I : Instance n m), I.Valid → ∀ (a : Fin n), I.roundWeights.wmms a ≤ 2 * I.wmms a

/-- Claim 10. A bundle is a set of item numbers, and an item that an instance lacks costs 0 there. -/
def Claim10 : Prop :=
  ∀ (R : Reduction) (a : Fin R.n) (S : Finset ℕ) (α : ℝ),
    R.Valid → R.I2.items a S ≤ α * R.I2.wmms a → R.I1.items a S ≤ α * R.I1.wmms a

/-- Claim 11. -/
def Claim11 : Prop :=
  ∀ (R : Reduction) (a : Fin R.n) (S : Finset ℕ) (α : ℝ),
    R.Valid → (R.I3.items a S ≤ α * R.I3.wmms a ↔ R.I2.items a S ≤ α * R.I2.wmms a)

/-- Claim 12. -/
def Claim12 : Prop :=
  ∀ (R : Reduction) (a : Fin R.n) (S : Finset ℕ) (α : ℝ),
    R.Valid → R.I4.items a S ≤ α * R.I4.wmms a → R.I3.items a S ≤ 2 * α * R.I3.wmms a

/-- Observation 1, for any ratio below 2. -/
def Observation1 : Prop :=
  ∀ (H : Hard) (α : ℝ) (A : Allocation H.n H.m),
    5 ≤ H.k → α < 2 → H.I.IsFair α A →
      ∀ i ∈ Finset.Icc 1 (H.k - 1), ∀ e ∈ H.B (i + 1), H.groupOf (A e) ≤ i

/-- Property 1. -/
def Property1 : Prop :=
  ∀ (H : Hard) (X : Fin H.n → Fin H.m → ℝ) (a b : Fin H.n) (e : Fin H.m),
    5 ≤ H.k → IsFractional X → H.MayReturn a b e → H.NoWorse X (moved X a b e (X a e))

/-- Property 2. -/
def Property2 : Prop :=
  ∀ (H : Hard) (X : Fin H.n → Fin H.m → ℝ) (a b : Fin H.n) (e g : Fin H.m),
    5 ≤ H.k → IsFractional X → H.MaySwap a b e g →
      H.NoWorse X (H.swapped X a b e g) ∧
        (H.swapped X a b e g a e = 0 ∨ H.swapped X a b e g b g = 0)

/-- Observation 2, with what "without loss of generality" means. -/
def Observation2 : Prop :=
  ∀ (H : Hard) (X : Fin H.n → Fin H.m → ℝ), 5 ≤ H.k → H.Admissible X →
    ∃ (Y : Fin H.n → Fin H.m → ℝ), H.Exhausts X Y ∧ H.Admissible Y ∧ H.NoWorse X Y ∧ H.Shaped Y

/-- Claim 13. The paper assumes ratios below `2 - ε`, which no allocation has. This assumes only ratios
below `2 - 4 / Δ`, which is larger, so it implies the printed claim. -/
def Claim13 : Prop :=
  ∀ (H : Hard) (X : Fin H.n → Fin H.m → ℝ), 5 ≤ H.k → H.Admissible X → H.Shaped X →
    (∀ i ∈ Finset.Icc 1 H.k, H.alpha X i < 2 - 4 / (H.Delta : ℝ)) →
      ∀ i ∈ Finset.Icc 1 (H.k - 1), H.beta X i < 1

/-- Beyond the paper: the greedy lemma. -/
def BeyondGreedy : Prop :=
  ∀ (R : Run) (T : ℝ), 2 ≤ T → R.Valid T →
    R.placed = R.m ∧ ∀ t ∈ Finset.Icc 1 R.m, R.paid t ≤ R.I.weightFrom (R.price t)

/-- Beyond the paper: Theorem 3 again, to be proved from the greedy lemma. -/
def BeyondThreshold3 : Prop := GreedyWorks 3

/-- Beyond the paper: threshold 2 works on canonical instances, and no smaller ratio can be promised. -/
def BeyondThreshold2 : Prop :=
  GreedyWorks 2 ∧
    ∀ (α : ℝ), α < 2 →
      ∃ (n m : ℕ) (I : Instance n m), I.Canonical ∧ ∀ (A : Allocation n m), ¬ I.IsFair α A

/-- Beyond the paper: two lower bounds on a share. -/
def BeyondShareBounds : Prop :=
  ∀ (n m : ℕ) (I : Instance n m) (a : Fin n),
    I.Ranked → I.weight a * I.sigma a ≤ I.wmms a ∧ I.weight a * I.rho a ≤ I.wmms a

/-- Beyond the paper: the picking sequence is 4-WMMS. Any instance can be put on the line by sorting and
scaling its weights. Polynomial time is not expressed. -/
def BeyondPicking : Prop :=
  ∀ (n m : ℕ) (I : Instance n m), I.OnLine →
    (∃ (holder A : Allocation n m), I.Positions holder ∧ I.Picks holder A) ∧
      ∀ (holder A : Allocation n m), I.Positions holder → I.Picks holder A → I.IsFair 4 A

end Wmms
