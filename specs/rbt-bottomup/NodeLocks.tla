------------------------------ MODULE NodeLocks -----------------------------
(***************************************************************************)
(* The locking phase and the node lock protocol: sections 3.2.2 and 3.2.3. *)
(* Numbers in comments are the thesis's algorithms.  Each ReadStatus is a  *)
(* fresh look at an operation, by its own thread or a helper's, and does   *)
(* whatever its status asks for.                                           *)
(***************************************************************************)
EXTENDS Transformation

(* Takes an operation as far as it goes, and returns whether it took effect.  A rebalance always does.  3, 21 *)
Drive(op) == Read("ReadStatus", op, "details", [op |-> op])

Help(op, v) == Drive(op) \o Then("Helped", v)

(* 6 *)
Discard(op, details) == Cas("Discard", op, "details", details, Status("discarded"), Null)

(* 7.  One of those who try succeeds. *)
Revive(op) ==
  LET twin == op \o "r"
  IN Making(Cas("Revive", Action(op), "operation", Claim(op, "rebalance"), Claim(twin, "rebalance"), Null),
            NewOperation(twin, node[op].key, Priority(op), Action(op), TRUE))

-----------------------------------------------------------------------------
(* Claiming a node for an operation, which returns whether that succeeded.  13-20 *)

TryFree(v) == Making(Cas("ClaimFree", v.n, "operation", Null, v.claim, v), v.first)

Take(v, holder) == Making(Cas("Take", v.n, "operation", holder, v.claim, v), v.first)

(* An insert's first claim is what publishes it, so first holds its operation.  That claim overrides nobody. *)
Acquire(n, claim, first) == FixUp(n) \o TryFree([n |-> n, claim |-> claim, first |-> first])

Lose(holder) == Help(holder.op, [op |-> Null])

(* 15, 17, 18 *)
Beats(op, rival, delta) ==
  IF Rebalances(op) # Rebalances(rival) THEN Rebalances(op)
  ELSE IF Rebalances(op) /\ delta # 0 THEN delta < 0
  ELSE Priority(op) < Priority(rival)

LongestChain == 4

(* The chain of overrides from the holder of a node has led to this rival, whose red node is above ours if delta is positive. *)
Compete(c, details) ==
  LET op == c.v.claim.op
      clear == Discard(c.holder.op, c.held) \o TryFree(c.v)   \* the chain leads to nobody to compete with
  IN IF c.rival = op THEN (IF c.delta <= 0 THEN Take(c.v, c.holder) ELSE clear)                 \* 14, line 12
     ELSE IF details.status = "overridden" /\ c.links < LongestChain
       THEN Read("ReadOverrider", details.by, "details",
                 [c EXCEPT !.rival = details.by, !.delta = @ - details.delta, !.links = @ + 1])
     ELSE IF IsLocking(details) /\ Beats(op, c.rival, c.delta)
       THEN Cas("Override", c.rival, "details", details, Overridden(op, c.delta), [v |-> c.v, holder |-> c.holder])
     ELSE IF IsLocking(details) \/ details.status = "locked" THEN Lose(c.holder)
     ELSE clear

Contend(v, holder, details) ==
  IF details.status = "discarded"
    THEN (IF Rebalances(holder.op) THEN Revive(holder.op) ELSE Done)
           \o IF holder.mark = "rebalance" THEN TryFree(v) ELSE Take(v, holder)
  ELSE IF details.status = "finalized" THEN Return(FALSE)
  ELSE IF v.first # <<>> THEN Lose(holder)                                                      \* erratum first-node-no-help
  ELSE Compete([v |-> v, holder |-> holder, held |-> details, rival |-> holder.op, links |-> 0,
                delta |-> Rank(v.claim.mark) - Rank(holder.mark)], details)

-----------------------------------------------------------------------------
(* Gathering a window, from the bottom up.  10, 12 *)

Marks == <<"rebalance", "parent", "grandparent", "uncle">>

Gather(g) ==
  LET window == g.window
      uncleEdge == Below(window[3], Other(SideOf(window[2], window[3])))
  IN IF Len(window) = 1 \/ (Len(window) = 2 /\ Red(window[2])) THEN Read("ReadUp", Above(window[Len(window)]), "up", g)
     ELSE IF Len(window) = 3 /\ uncleEdge # Null THEN Read("ReadUncle", uncleEdge, "down", g)
     ELSE Lock(g.op, g.expected, window)

Proceed(op, details) ==
  CASE IsLocking(details) ->
         Gather([op |-> op, expected |-> details, window |-> IF Rebalances(op) THEN <<Action(op)>> ELSE <<Null, Action(op)>>])
    [] details.status = "locked"     -> Swap(op, details.swap)
    [] details.status = "finalized"  -> Return(TRUE)                                            \* erratum loop-condition
    [] details.status = "overridden" -> Discard(op, details) \o Help(details.by, [op |-> op])   \* 8
    [] details.status = "discarded"  ->
         IF Rebalances(op) THEN Revive(op) \o Read("ReadRevived", Action(op), "operation", [op |-> op]) ELSE Return(FALSE)

Locking(at, v, got) ==
  CASE at = "ReadStatus"  -> Proceed(v.op, got)
    [] at = "ReadRevived" -> Drive(got.op)
    [] at = "Helped"      -> IF v.op = Null THEN Return(FALSE) ELSE Drive(v.op)

    [] at = "ReadUp" \/ at = "ReadUncle" ->
         IF got = Null THEN Lock(v.op, v.expected, v.window)                                    \* erratum root-not-helped
         ELSE Read("CheckStatus", v.op, "details", [v EXCEPT !.window = Append(@, got)])
    [] at = "CheckStatus" ->
         IF got.status # v.expected.status THEN Proceed(v.op, got)
         ELSE Acquire(v.window[Len(v.window)], Claim(v.op, Marks[Len(v.window)]), <<>>) \o Then("Acquired", v)
    [] at = "Acquired" -> IF got THEN Gather(v) ELSE Discard(v.op, v.expected) \o Drive(v.op)

    [] at = "ClaimFree"  -> IF got THEN Return(TRUE) ELSE Read("ReadHolder", v.n, "operation", v)   \* erratum lock-node-never-returns
    [] at = "ReadHolder" ->
         IF got.op = v.claim.op THEN Return(TRUE) ELSE Read("ReadRival", got.op, "details", [v |-> v, holder |-> got])
    [] at = "ReadRival"     -> Contend(v.v, v.holder, got)
    [] at = "ReadOverrider" -> Compete(v, got)
    [] at = "Override"      -> IF got THEN Take(v.v, v.holder) ELSE TryFree(v.v)                \* erratum override-without-taking
    [] at = "Take"          -> IF got THEN Return(TRUE) ELSE TryFree(v)

    [] at = "Lock" -> IF got THEN Swap(v.op, v.swap) ELSE Drive(v.op)
    [] at = "Swap" ->                                                                           \* 9
         FixAll(v.swap.keepers) \o Write("Finalize", v.op, "details", Status("finalized"), Null)
           \o IF got /\ v.swap.next # Null THEN Drive(v.swap.next) ELSE Return(TRUE)
    [] at = "ReadWas" -> AfterReadWas(v, got)
=============================================================================
