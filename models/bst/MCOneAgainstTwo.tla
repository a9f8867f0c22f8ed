--------------------------- MODULE MCOneAgainstTwo ---------------------------
(* Every shape of these sizes, with one operation against two.  The scenarios are dealt out to models 1 to Parts. *)
EXTENDS BstClaims, SetScenarios

CONSTANTS Keys, Part, Parts

Share(n) ==
  {scripts \in OneAgainstTwo(n) :
     ((scripts[1][1].key + 3 * scripts[2][1].key + 7 * scripts[2][2].key) \div 2) % Parts = Part - 1}

Every == OnEveryShape(Keys, Share)
=============================================================================
