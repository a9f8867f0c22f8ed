<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="lemmata" tests="10" failures="1" errors="1" skipped="1" time="28.979">
<testcase classname="gate" name="gate/exclusion" time="9.544"><system-out>holds: One at a time &lt;&amp;&gt; "alone"
tlc      pass Exclusion: all 5 states; N = 2
tlc      pass witness SomeoneInside: trace of 2 states; N = 2
</system-out></testcase>
<testcase classname="gate" name="gate/marked" time="3.259"><system-out>sampled: The flag shows that somebody is inside
tlc      pass Marked: 50 states; 5 simulated behaviours of up to 10 states; N = 3
</system-out></testcase>
<testcase classname="gate" name="gate/busy" time="3.485"><system-out>holds: It is taken again and again
tlc      pass Busy: all 5 states; N = 2
</system-out></testcase>
<testcase classname="gate" name="gate/fair" time="4.502"><failure message="broken: Everybody gets a turn">broken: Everybody gets a turn
tlc      fail Fair: trace of 3 states; N = 2
Fair is violated
#  process  step       what changed
1           (initial)  pc = &lt;&lt;"Take", "Take"&gt;&gt;; taken = FALSE
2  2        Take       taken = TRUE
3  2        Inside
Then back to the state after step 1, and round again for ever.
No other claim rests on this.
To repeat just this: lemmata check gate/fair --only gate/Turns --no-cache --project project
</failure></testcase>
<testcase classname="gate" name="gate/counts" time="2.739"><system-out>sampled: The counter counts
junit    pass counts: 1 test
</system-out></testcase>
<testcase classname="gate" name="gate/atomic" time="9.332"><system-out>holds: The counter is linearizable
lincheck pass plan: all 14 interleavings; 1 scenario of 2 threads
</system-out></testcase>
<testcase classname="gate" name="gate/wraps" time="0.055"><error message="inconclusive: The counter wraps around">inconclusive: The counter wraps around
junit    inconclusive wraps: not run to its end
it is not a test, or was disabled or aborted
No other claim rests on this.
To repeat just this: lemmata check gate/wraps --only gate/wrapping --no-cache --project project
</error></testcase>
<testcase classname="gate" name="gate/fast" time="0.000"><skipped message="open: It is fast">open: It is fast
Time is not modelled.</skipped></testcase>
<testcase classname="roll" name="roll/matches" time="8.468"><system-out>holds: The Java matches
lockstep pass Harness: 34 of 34 edges in 55 steps; N = 2
</system-out></testcase>
<testcase classname="roll" name="roll/signed" time="5.564"><system-out>holds: All have signed
tlc      pass AllSigned: all 25 states; N = 2
</system-out></testcase>
</testsuite>
