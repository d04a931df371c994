import Wmms.Definitions.Basic

/-! The instances of Theorems 4 and 5 (Section 5), and the exchanges of Appendix C.1.

Not compiled: see README.md. -/

noncomputable section

open scoped Classical

namespace Wmms

/-- Theorem 4's instance with `k` groups. Groups, and the levels `M_i` of the items, count from 1. -/
structure Hard where
  k : ℕ

/-- The parts of `M_i`: `T_i`, `T'_i` and `M²_i`. The one item of `M_1` counts as `T_1`. -/
inductive Kind where
  | kept
  | free
  | second

/-- Agent `a` hands this much of `e` to agent `b`. -/
def moved {n m : ℕ} (X : Fin n → Fin m → ℝ) (a b : Fin n) (e : Fin m) (amount : ℝ) :
    Fin n → Fin m → ℝ :=
  fun (c : Fin n) (g : Fin m) =>
    X c g - (if c = a ∧ g = e then amount else 0) + (if c = b ∧ g = e then amount else 0)

namespace Hard

variable (H : Hard)

def Delta : ℕ := 2 ^ H.k

/-- `n_i`. -/
def size (i : ℕ) : ℕ := H.Delta ^ (i - 1)

/-- `m_i`. -/
def items (i : ℕ) : ℕ := if i = 1 then 1 else 3 * H.size i / 2

def w (i : ℕ) : ℝ := if i = 1 then 1 else (2 : ℝ) ^ (i - 2) / (H.size i : ℝ)

def W (i : ℕ) : ℝ := (H.size i : ℝ) * H.w i

def agentsBefore (i : ℕ) : ℕ := ∑ j ∈ Finset.Icc 1 (i - 1), H.size j

def itemsBefore (i : ℕ) : ℕ := ∑ j ∈ Finset.Icc 1 (i - 1), H.items j

def n : ℕ := H.agentsBefore (H.k + 1)

def m : ℕ := H.itemsBefore (H.k + 1)

/-- The size of a part of `M_l`. -/
def count (l : ℕ) (kind : Kind) : ℕ :=
  if l = 1 then (if kind = Kind.kept then 1 else 0)
  else if kind = Kind.kept then H.items l / 3 - H.itemsBefore l
  else if kind = Kind.free then H.itemsBefore l
  else H.size l

/-- What an item of that part costs `G_i`. An item of `M²_i` costs `w_i`: see
`lemma-2/cost-own-second-part`. -/
def price (i l : ℕ) (kind : Kind) : ℝ :=
  if i < l then (if kind = Kind.second then H.w l / 2 else H.w l)
  else if i = 1 then H.w 1
  else if l < i ∨ kind = Kind.kept then 2 * H.w i
  else if kind = Kind.second then H.w i
  else 0

/-- What all of that part costs `G_i`. -/
def partCost (i l : ℕ) (kind : Kind) : ℝ := (H.count l kind : ℝ) * H.price i l kind

/-- What all of `M_l` costs `G_i`. -/
def levelCost (i l : ℕ) : ℝ :=
  H.partCost i l Kind.kept + H.partCost i l Kind.free + H.partCost i l Kind.second

/-- `|B_i|`. -/
def sizeB (i : ℕ) : ℕ := if i = 1 then 0 else H.itemsBefore i + H.count i Kind.kept

/-- How many items of `B_i` an agent of `G_j` gets in Lemma 2's partition, for `j < i`. -/
def each (i j : ℕ) : ℕ := Nat.floor (H.w j / (2 * H.w i))

def groupOf (a : Fin H.n) : ℕ := countOf 1 H.k (fun (i : ℕ) => H.agentsBefore i ≤ a.val)

def levelOf (e : Fin H.m) : ℕ := countOf 1 H.k (fun (l : ℕ) => H.itemsBefore l ≤ e.val)

def kindOf (e : Fin H.m) : Kind :=
  if e.val < H.itemsBefore (H.levelOf e) + H.count (H.levelOf e) Kind.kept then Kind.kept
  else if e.val < H.itemsBefore (H.levelOf e) + H.items (H.levelOf e) / 3 then Kind.free
  else Kind.second

def I : Instance H.n H.m where
  weight := fun (a : Fin H.n) => H.w (H.groupOf a)
  cost := fun (a : Fin H.n) (e : Fin H.m) => H.price (H.groupOf a) (H.levelOf e) (H.kindOf e)

def G (i : ℕ) : Finset (Fin H.n) := Finset.univ.filter (fun (a : Fin H.n) => H.groupOf a = i)

def part (l : ℕ) (kind : Kind) : Finset (Fin H.m) :=
  Finset.univ.filter (fun (e : Fin H.m) => H.levelOf e = l ∧ H.kindOf e = kind)

/-- `B_i`. -/
def B (i : ℕ) : Finset (Fin H.m) :=
  Finset.univ.filter
    (fun (e : Fin H.m) => 1 < i ∧ (H.levelOf e < i ∨ (H.levelOf e = i ∧ H.kindOf e = Kind.kept)))

/-- The items outside `M_1 ∪ … ∪ M_l`. -/
def beyond (l : ℕ) : Finset (Fin H.m) := Finset.univ.filter (fun (e : Fin H.m) => l < H.levelOf e)

/-- How many of these items `G_i` holds. -/
def held (X : Fin H.n → Fin H.m → ℝ) (i : ℕ) (S : Finset (Fin H.m)) : ℝ :=
  ∑ a ∈ H.G i, (∑ e ∈ S, X a e)

def beta (X : Fin H.n → Fin H.m → ℝ) (i : ℕ) : ℝ :=
  H.held X i (H.part (i + 1) Kind.second) / ((H.part (i + 1) Kind.second).card : ℝ)

/-- `α_i`: the largest ratio in `G_i`. -/
def alpha (X : Fin H.n → Fin H.m → ℝ) (i : ℕ) : ℝ :=
  maxOver (H.G i) (fun (a : Fin H.n) => H.I.fractionalCost X a / H.w i)

/-- Nobody holds any of an item that costs her twice her weight (Observation 1). -/
def Admissible (X : Fin H.n → Fin H.m → ℝ) : Prop :=
  IsFractional X ∧ ∀ (a : Fin H.n), ∀ e ∈ H.B (H.groupOf a), X a e = 0

/-- The shape in Observation 2. -/
def Shaped (X : Fin H.n → Fin H.m → ℝ) : Prop :=
  ∀ i ∈ Finset.Icc 1 (H.k - 1),
    0 < H.held X (i + 1) (H.part (i + 1) Kind.second) → H.held X i (H.beyond (i + 1)) = 0

/-- The least ratio of an admissible fractional allocation. -/
def optimum : ℝ :=
  sInf {ρ : ℝ | ∃ (X : Fin H.n → Fin H.m → ℝ), H.Admissible X ∧ ∀ i ∈ Finset.Icc 1 H.k, H.alpha X i ≤ ρ}

/-- The allocation that attains it: `G_i` takes `T_{i+1}`, and as much of `M²_{i+1}` as the optimum allows. -/
def Filled (X : Fin H.n → Fin H.m → ℝ) : Prop :=
  H.Admissible X ∧
    (∀ (a : Fin H.n) (e : Fin H.m),
      0 < X a e → H.groupOf a = H.levelOf e ∨ (H.groupOf a + 1 = H.levelOf e ∧ H.kindOf e ≠ Kind.free)) ∧
    ∀ (a : Fin H.n), H.groupOf a < H.k → H.I.fractionalCost X a = H.optimum * H.I.weight a

/-- Property 1 applies: `e` is in `T'_i`, `b` is in `G_i`, and `a` is not. -/
def MayReturn (a b : Fin H.n) (e : Fin H.m) : Prop :=
  e ∈ H.part (H.groupOf b) Kind.free ∧ H.groupOf a ≠ H.groupOf b

/-- Property 2 applies: `a` is in `G_i`, `b` in `G_{i+1}`, `e` is beyond `M_{i+1}`, and `g` in `M²_{i+1}`. -/
def MaySwap (a b : Fin H.n) (e g : Fin H.m) : Prop :=
  H.groupOf b = H.groupOf a + 1 ∧ e ∈ H.beyond (H.groupOf b) ∧ g ∈ H.part (H.groupOf b) Kind.second

/-- The value that is swapped, at the costs of `b`. -/
def swapValue (X : Fin H.n → Fin H.m → ℝ) (a b : Fin H.n) (e g : Fin H.m) : ℝ :=
  min (X a e * H.I.cost b e) (X b g * H.I.cost b g)

def swapped (X : Fin H.n → Fin H.m → ℝ) (a b : Fin H.n) (e g : Fin H.m) : Fin H.n → Fin H.m → ℝ :=
  moved (moved X a b e (H.swapValue X a b e g / H.I.cost b e)) b a g
    (H.swapValue X a b e g / H.I.cost b g)

/-- One use of either property takes `X` to `Y`. -/
def Exchange (X Y : Fin H.n → Fin H.m → ℝ) : Prop :=
  ∃ (a b : Fin H.n) (e : Fin H.m),
    (H.MayReturn a b e ∧ Y = moved X a b e (X a e)) ∨
      ∃ (g : Fin H.m), H.MaySwap a b e g ∧ Y = H.swapped X a b e g

/-- Exchanges lead from `X` to `Y`, and none changes `Y`. -/
def Exhausts (X Y : Fin H.n → Fin H.m → ℝ) : Prop :=
  Relation.ReflTransGen H.Exchange X Y ∧ ∀ (Z : Fin H.n → Fin H.m → ℝ), H.Exchange Y Z → Z = Y

def NoWorse (X Y : Fin H.n → Fin H.m → ℝ) : Prop :=
  IsFractional Y ∧ ∀ (a : Fin H.n), H.I.fractionalCost Y a ≤ H.I.fractionalCost X a

end Hard

/-- Theorem 5's bound α. -/
def agentsBound (n : ℕ) : ℝ :=
  ((n : ℝ) + Real.sqrt (5 * (n : ℝ) ^ (2 : ℕ) - 4 * (n : ℝ))) / (2 * (n : ℝ))

/-- Table 7. -/
def agentsInstance (n : ℕ) : Instance n (2 * n - 1) where
  weight := fun (a : Fin n) =>
    if a.val = 0 then 1 / agentsBound n else 1 / ((n : ℝ) * agentsBound n ^ (2 : ℕ))
  cost := fun (a : Fin n) (e : Fin (2 * n - 1)) =>
    if a.val = 0 then
      (if e.val = 0 then 1 / agentsBound n
      else if e.val < n then 1 / ((n : ℝ) * agentsBound n ^ (2 : ℕ)) else 0)
    else if e.val < n then 1 / ((n : ℝ) * agentsBound n)
    else 1 / ((n : ℝ) * agentsBound n ^ (2 : ℕ))

end Wmms
