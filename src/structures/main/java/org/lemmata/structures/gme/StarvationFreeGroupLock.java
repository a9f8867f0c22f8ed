package org.lemmata.structures.gme;

import static java.util.Objects.requireNonNull;
import static org.lemmata.structures.gme.Node.CONFLICT;
import static org.lemmata.structures.gme.Node.LEADERLESS;
import static org.lemmata.structures.gme.Node.RETIRED;
import static org.lemmata.structures.gme.Node.VACANT;
import static org.lemmata.structures.gme.Node.isAdjourned;
import static org.lemmata.structures.gme.Node.isClosed;
import static org.lemmata.structures.gme.Node.isRetired;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * The starvation-free lock of Gokhale, <i>Advanced Concurrency Techniques for Concurrent Data Structures</i> (2019),
 * section 4.2. It allocates a node for each request. Its variants override the methods to which they add steps.
 *
 * <p>The lock is a list with a node for each session that it has hosted, of which it keeps only the newest: the head. A
 * session is <i>open</i> until its leader has left and somebody has asked for another session. It is then
 * <i>closed</i> to newcomers, and <i>adjourned</i> once it is empty. Those who wait then race to append a node, whose
 * owner leads the next session. So that nobody loses for ever, the head names a slot in rotation, and if that slot has
 * announced a request, everybody proposes its node and not their own.
 *
 * <p>Each of the algorithm's accesses to shared mutable memory is marked with its label in
 * {@code specs/gme/GroupLock.tla}, which makes the same accesses in the same order and explains the departures from the
 * dissertation. Keep the two in step.
 */
class StarvationFreeGroupLock implements GroupLock {
    private static final AtomicReferenceFieldUpdater<StarvationFreeGroupLock, Node> HEAD =
            AtomicReferenceFieldUpdater.newUpdater(StarvationFreeGroupLock.class, Node.class, "head");

    final Family family;
    final long id;
    volatile Node head;

    /** How many requests are waiting. It is for {@link Pace}, and no part of the algorithm. */
    final AtomicInteger crowd = new AtomicInteger();

    /** Makes a blank node the first: an empty session whose leader has left. */
    StarvationFreeGroupLock(Family family, Node first) {
        first.instance = this;
        first.state = LEADERLESS;
        // The dissertation lets it be anything: see the erratum gme/arbitrary-first-number.
        first.number = 1;
        this.family = family;
        this.id = family.newLockId();
        this.head = first;
    }

    @Override
    public final Hold enter(Object session) {
        return Passage.begin(this, family.slots, session);
    }

    /** Whether the request has got in without announcing itself. */
    boolean admitsAsGuest(Passage passage) {
        return false;
    }

    final void enter(int me, Passage passage, Object session) {
        Node mine = newNode(me, session);
        family.announce.set(me, mine); // Announce
        while (true) {
            Node current = readHead(me);
            if (current == mine) {
                retireNode(me, takePrev(mine));
                return;
            }
            if (!passage.compatible(current)) {
                setGuardFlag(current, CONFLICT);
                setVacantFlag(current);
            } else if (join(current)) {
                retireNode(me, mine);
                return;
            }
            awaitAdjourned(me, passage, current);
            if (head == current) { // TestHead
                appendNextNode(me, current, mine);
            }
        }
    }

    Node newNode(int me, Object session) {
        return new FreshNode(me, this, session);
    }

    Node readHead(int me) {
        return head; // ReadHead, Leave
    }

    Node takePrev(Node mine) {
        return Node.PREV.getAndSet(mine, null); // TakePrev
    }

    static boolean join(Node current) {
        if (isClosed(current.state)) { // TestOpen
            return false;
        }
        Node.SIZE.getAndIncrement(current); // Join
        if (!isClosed(current.state)) { // RetestOpen
            return true;
        }
        // The session closed meanwhile, and may have been seen empty before our increment.
        Node.SIZE.getAndDecrement(current); // BackOut
        // Or our increment may have hidden that it is empty, in which case it falls to us to say so.
        setVacantFlag(current);
        return false;
    }

    void awaitAdjourned(int me, Passage passage, Node current) {
        int pauses = 0;
        while (!isAdjourned(current.state)) { // AwaitAdjourned
            pauses = passage.giveWay(pauses);
        }
    }

    private Node selectNextNode(int me, Node current, Node mine) {
        Node helpee = readHelpee(me, current.number); // ReadTurn
        if (helpee == null || helpee.instance != this) {
            return mine;
        }
        if (isRetired(helpee.state)) { // TestRetired
            return mine;
        }
        return head == current ? helpee : mine; // ConfirmHelpee
    }

    @Nullable
    Node readHelpee(int me, int number) {
        return family.announce.get(number); // ReadHelpee
    }

    private void appendNextNode(int me, Node current, Node mine) {
        // Whoever wins, everybody goes on to finish the winner's append.
        Node.NEXT.compareAndSet(current, null, selectNextNode(me, current, mine)); // Link
        Node successor = readNext(me, current);
        if (head != current) { // RetestHead
            return;
        }
        successor.prev = current; // WritePrev
        int number = current.number; // ReadNumber
        // The dissertation steps by two: see the erratum gme/helping-counter.
        successor.number = number % family.slots.count + 1; // WriteNumber
        advanceHead(current, successor);
    }

    Node readNext(int me, Node current) {
        return requireNonNull(current.next); // ReadNext
    }

    void advanceHead(Node current, Node successor) {
        HEAD.compareAndSet(this, current, successor); // AdvanceHead
    }

    private void retireNode(int me, Node retiree) {
        family.announce.set(me, null); // Withdraw
        claim(me, retiree);
        retiree.state = LEADERLESS | CONFLICT | VACANT | RETIRED; // Retire
    }

    /** Here a retired node is left to the garbage collector. */
    void claim(int me, Node retiree) {}

    final void exit(int me) {
        Node current = readHead(me);
        if (current.owner() == me) {
            setGuardFlag(current, LEADERLESS);
        }
        depart(current);
    }

    void depart(Node current) {
        Node.SIZE.getAndDecrement(current); // Depart
        setVacantFlag(current);
    }

    private static void setGuardFlag(Node current, int flag) {
        while (true) {
            int seen = current.state; // ReadGuards
            // The compare-and-set fails only if somebody else set a guard flag, and there are only two.
            if ((seen & flag) != 0 || Node.STATE.compareAndSet(current, seen, seen | flag)) { // SetGuard
                return;
            }
        }
    }

    private static void setVacantFlag(Node current) {
        int seen = current.state; // TestClosed
        if (isClosed(seen) && current.size == 0) { // TestEmpty
            Node.STATE.compareAndSet(current, seen, seen | VACANT); // SetVacant
        }
    }
}
