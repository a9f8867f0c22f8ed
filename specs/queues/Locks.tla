-------------------------------- MODULE Locks -------------------------------
(* The two locks of section 3.2.2.  Each has its objects, and code to acquire and release it, which returns nothing. *)
EXTENDS QueueTerms

CONSTANT N   \* how many processes there are

(* The spin lock reads until the lock is free, and only then tries its compare-and-set. *)
SpinHeap(lock) == lock :> [held |-> FALSE]

SpinAcquire(lock) == Await("TestLock", lock, "held", TRUE, [lock |-> lock])

SpinRelease(lock) == Write("Unlock", lock, "held", FALSE, Null)

(* Lamport's bakery lock has no compare-and-set.  A process's own number is 0 when it starts, and is not read. *)
Choosing(lock) == lock \o "Choosing"
Number(lock)   == lock \o "Number"

BakeryHeap(lock) == (Choosing(lock) :> [p \in 1..N |-> FALSE]) @@ (Number(lock) :> [p \in 1..N |-> 0])

NextOther(v) == [v EXCEPT !.other = IF @ + 1 = v.self THEN @ + 2 ELSE @ + 1]

WaitForOthers(v) == IF v.other > N THEN Done ELSE Await("AwaitChoice", Choosing(v.lock), v.other, TRUE, v)

Choose(v) ==
  IF v.other <= N THEN Read("ReadNumber", Number(v.lock), v.other, v)
  ELSE Write("TakeNumber", Number(v.lock), v.self, v.number, Null) \o Write("EndChoosing", Choosing(v.lock), v.self, FALSE, Null)
         \o WaitForOthers(NextOther([v EXCEPT !.other = 0]))

BakeryAcquire(lock, self) ==
  Write("StartChoosing", Choosing(lock), self, TRUE, Null) \o Choose(NextOther([lock |-> lock, self |-> self, other |-> 0, number |-> 1]))

BakeryRelease(lock, self) == Write("Unlock", Number(lock), self, 0, Null)

Locking(at, v, got) ==
  CASE at = "TestLock"    -> Cas("TakeLock", v.lock, "held", FALSE, TRUE, v)
    [] at = "TakeLock"    -> IF got THEN Done ELSE SpinAcquire(v.lock)
    [] at = "ReadNumber"  -> Choose(NextOther([v EXCEPT !.number = IF got < @ THEN @ ELSE got + 1]))
    [] at = "AwaitChoice" -> Read("AwaitTurn", Number(v.lock), v.other, v)
    [] at = "AwaitTurn"   ->
         IF got # 0 /\ (got < v.number \/ (got = v.number /\ v.other < v.self)) THEN Read(at, Number(v.lock), v.other, v)
         ELSE WaitForOthers(NextOther(v))
=============================================================================
