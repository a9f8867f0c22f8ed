<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="lemmata" tests="1" failures="0" errors="0" skipped="1" time="4.347">
<testcase classname="jpf" name="jpf/no-loss" time="0.000"><skipped message="open: No pass is lost">open: No pass is lost
jpf      skipped Driver: JPF_HOME is not set
</skipped></testcase>
</testsuite>
