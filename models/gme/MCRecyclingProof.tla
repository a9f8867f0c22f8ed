-------------------------- MODULE MCRecyclingProof --------------------------
EXTENDS RecyclingLockProof, MCRequests

SixAlone == <<Free(6)>>
=============================================================================
