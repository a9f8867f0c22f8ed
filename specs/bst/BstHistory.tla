----------------------------- MODULE BstHistory -----------------------------
(* The algorithm, with ghost variables for the claims.  They restrict no step. *)
EXTENDS LockFreeBst, BstTerms, Following

VARIABLES tree,     \* Present(node), which is dear to compute
          changes,  \* how many steps have changed the heap; most claims need look at no others
          before,   \* pairs of nodes of which the first must be unlinked before the second
          outdated, \* pairs of a process and an order-node that has been detached since before its call
          spin      \* flips if a step changes nothing, which TLC would otherwise take for stuttering

ghosts == <<tree, changes, before, outdated, spin>>

(* A removal takes effect on its neighbours when its node is unlinked, which is to lose its parent for good. *)
Unlinks(frame, n) == frame.does = "cas" /\ frame.old.to = n /\ frame.new.to # n
                       /\ (frame.old.kind = "Fg" \/ (frame.old.kind = "Tg" /\ frame.new.kind = "ThFg"))

(* Lemma 2.17, for two nodes that are being removed.  A case that is corrected names its erratum. *)
MustPrecede(h, t, one, other) ==
  LET pre == OrderNode(h, other)
      third == Category(h, other) = 3
      preIsHeld == "Tg" \in ParentLinks(h, t, pre)
  IN \/ Is(h[other][Towards(other, one)], "Fg", one)                               \* (a)
     \/ Is(h[one][Towards(one, other)], "Mk", other)                               \* (a)
     \/ third /\ one = pre /\ h[one].left.kind = "ThFg" /\ preIsHeld               \* (b) order-node-first
     \/ OrderNode(h, one) = other /\ h[other].left.kind # "ThFg"                   \* (b)
     \/ OrderNode(h, one) = other /\ Category(h, one) = 2                          \* (c)
     \/ third /\ Is(h[pre].left, "Fg", one) /\ preIsHeld                           \* (d) swapped-cases
     \/ third /\ Is(h[one].right, "Mk", pre)                                       \* (f) tagged-parent

Precedences(h, t) ==
  LET leaving == {n \in t \ {Top} : OrderLinkIsFlagged(h, n) /\ (HasParent(h, t, n) \/ Shifting(h, n))}
  IN {pair \in leaving \X leaving : pair[1] # pair[2] /\ MustPrecede(h, t, pair[1], pair[2])}

(***************************************************************************)
(* Erratum shifted-second: case (c) lapses if a third removal shifts the   *)
(* node that was to go first, and its order-node is of category 1.  The    *)
(* node is then of category 3, and by (b) may have to go last.             *)
(***************************************************************************)
Lapses(h, t, pair) == Detached(h, t, pair[1]) /\ h[pair[1]].left.to = pair[2] /\ h[pair[2]].left.kind = "ThFg"

(* This step leaves p where it was.  The labels come first, since TLC cannot compare a read's frame with a swap's. *)
Stays(p) == pc'[p] = pc[p] /\ stack'[p] = stack[p]

HistoryInit == tree = Present(node) /\ changes = 0 /\ before = {} /\ outdated = {} /\ spin = FALSE

HistoryStep(p) ==
  /\ Step(p)
  /\ IF pc[p] # "Call" /\ Changes(Frame(p))
       THEN /\ tree' = Present(node')
            /\ changes' = changes + 1
            /\ before' = {pair \in {old \in before : ~Unlinks(Frame(p), old[1])} \cup Precedences(node', tree') :
                            ~Lapses(node', tree', pair)}
            /\ UNCHANGED spin
       ELSE /\ spin' = IF Stays(p) THEN ~spin ELSE spin
            /\ UNCHANGED <<tree, changes, before>>
  /\ outdated' = {pair \in outdated \cup (IF pc[p] = "Call" THEN {p} \X tree ELSE {}) :
                    Busy(pair[1])' /\ Detached(node', tree', pair[2])}

HistoryNext == (\E p \in Procs : HistoryStep(p)) \/ (Finished /\ UNCHANGED <<vars, ghosts>>)

HistorySpec == Init /\ HistoryInit /\ [][HistoryNext]_<<vars, ghosts>>

-----------------------------------------------------------------------------
(* If this step changes the heap, Claim is true of its process. *)
OnChange(Claim(_)) == changes' = changes \/ \A p \in Procs : ~Stays(p) => Claim(p)

(* If it swaps a left or right link, and not for an add, Claim is true of its frame. *)
OnSwap(Claim(_)) ==
  OnChange(LAMBDA p : Frame(p).does = "cas" /\ Frame(p).field \in Sides /\ ~Attaches(Frame(p)) => Claim(Frame(p)))

Returns(p) == result[p] = <<>> /\ result'[p] # <<>>

(* What follows from a step of the Java alone. *)
Follow(p) == [tree |-> Present(node'), changes |-> IF node' = node THEN changes ELSE changes + 1] @@ Followed(p, ApplyToSet)
=============================================================================
