-------------------------- MODULE MCRecyclingGraph --------------------------
EXTENDS RecyclingLockAccesses, MCRequests
=============================================================================
