import Wmms.Definitions.Greedy

/-! The five steps from any instance to a canonical one (Appendix A.1).

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- The largest `top * 2 ^ p` that is at most `value`. Zero is not rounded. -/
def roundDown (value top : ℝ) : ℝ :=
  if value = 0 then 0 else top * (2 : ℝ) ^ Int.log 2 (value / top)

/-- A partition of I¹, with each added item `e^i_j` put in bundle `j`. -/
def withPadding {n m : ℕ} (B : Allocation n m) : Allocation n (m + n * n) :=
  Fin.append B (fun (e : Fin (n * n)) => e.modNat)

namespace Instance

variable {n m : ℕ} (I : Instance n m)

/-- I → I¹. -/
def roundWeights : Instance n m where
  weight := fun (a : Fin n) => I.topWeight / (2 : ℝ) ^ Int.log 2 (I.topWeight / I.weight a)
  cost := I.cost

/-- What tops up her bundle `j`. An agent whose costs are all 0 is topped up to ratio 1. -/
def padding (a : Fin n) (B : Allocation n m) (j : Fin n) : ℝ :=
  (if I.wmms a = 0 then 1 else I.wmms a / I.weight a) * I.weight j - I.value a (bundle B j)

/-- I¹ → I², where `B a` is the partition of agent `a`. -/
def padded (B : Fin n → Allocation n m) : Instance n (m + n * n) where
  weight := I.weight
  cost := fun (a : Fin n) =>
    Fin.append (I.cost a)
      (fun (e : Fin (n * n)) => if e.divNat = a then I.padding a (B a) e.modNat else 0)

/-- I² → I³. -/
def normalized : Instance n m where
  weight := fun (a : Fin n) => I.weight a / I.totalWeight
  cost := fun (a : Fin n) (e : Fin m) => I.cost a e / I.totalCost a

/-- I⁴ → I⁵: each row from its costliest item down. -/
def sortedRows : Instance n m where
  weight := I.weight
  cost := fun (a : Fin n) (e : Fin m) => I.cost a (Tuple.sort (I.cost a) e.rev)

/-- `A` comes about when, from the last position to the first, the holder of each position picks a
cheapest remaining chore. -/
def Picks (holder A : Allocation n m) : Prop :=
  ∃ (pick : Fin m → Fin m),
    Function.Bijective pick ∧
      ∀ (t : Fin m),
        A (pick t) = holder t ∧
          ∀ (s : Fin m), s ≤ t → I.cost (holder t) (pick t) ≤ I.cost (holder t) (pick s)

end Instance

/-- An instance, with every choice that the reduction makes. `B` and `C` are the partitions of I¹ and
I³. Item `e` of the `l` items in M⁴ costs `owner e` the `amount e`, and lies in her bundle `place e`. -/
structure Reduction where
  n : ℕ
  m : ℕ
  l : ℕ
  I : Instance n m
  B : Fin n → Allocation n m
  C : Fin n → Allocation n (m + n * n)
  owner : Fin l → Fin n
  place : Fin l → Fin n
  amount : Fin l → ℝ

namespace Reduction

variable (R : Reduction)

/-- The number of chores in I² and I³. -/
def m2 : ℕ := R.m + R.n * R.n

def I1 : Instance R.n R.m := R.I.roundWeights

def I2 : Instance R.n (R.m + R.n * R.n) := R.I1.padded R.B

def I3 : Instance R.n (R.m + R.n * R.n) := R.I2.normalized

def I4 : Instance R.n (R.m + R.n * R.n + R.l) where
  weight := R.I3.weight
  cost := fun (a : Fin R.n) =>
    Fin.append (fun (e : Fin (R.m + R.n * R.n)) => roundDown (R.I3.cost a e) R.I3.topWeight)
      (fun (e : Fin R.l) => if R.owner e = a then R.amount e else 0)

def I5 : Instance R.n (R.m + R.n * R.n + R.l) := R.I4.sortedRows

/-- `M⁴_{a,j}`. -/
def added (a j : Fin R.n) : Finset (Fin R.l) :=
  Finset.univ.filter (fun (e : Fin R.l) => R.owner e = a ∧ R.place e = j)

/-- `v'_a(B^a_j)`. -/
def roundedValue (a j : Fin R.n) : ℝ :=
  ∑ e ∈ bundle (R.C a) j, roundDown (R.I3.cost a e) R.I3.topWeight

def Valid : Prop :=
  R.I.Ranked ∧ (∀ (a : Fin R.n), R.I1.Defines a (R.B a) ∧ R.I3.Defines a (R.C a)) ∧
    (∀ (e : Fin R.l), IsHalving (R.amount e) R.I3.topWeight) ∧
    ∀ (a j : Fin R.n), (∑ e ∈ R.added a j, R.amount e) = R.I3.weight j - R.roundedValue a j

/-- An allocation of I⁴, without M⁴. -/
def backToI3 (A : Allocation R.n (R.m + R.n * R.n + R.l)) : Allocation R.n (R.m + R.n * R.n) :=
  fun (e : Fin (R.m + R.n * R.n)) => A (Fin.castAdd R.l e)

/-- An allocation of I⁴, without M⁴ and M². -/
def backToI (A : Allocation R.n (R.m + R.n * R.n + R.l)) : Allocation R.n R.m :=
  fun (e : Fin R.m) => R.backToI3 A (Fin.castAdd (R.n * R.n) e)

/-- Algorithm 1 with threshold `T` gives the items of I⁵ to these takers, who then pick `A` in I⁴. -/
def Greedy (T : ℝ) (taker : ℕ → Fin R.n) (A : Allocation R.n (R.m + R.n * R.n + R.l)) : Prop :=
  (Run.mk R.n (R.m + R.n * R.n + R.l) R.I5 T (R.m2 + R.l) taker).Audited T ∧
    R.I4.Picks (fun (e : Fin (R.m + R.n * R.n + R.l)) => taker (e.val + 1)) A

end Reduction

end Wmms
