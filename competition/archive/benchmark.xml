<?xml version="1.0"?>
<!DOCTYPE benchmark PUBLIC "+//IDN sosy-lab.org//DTD BenchExec benchmark 2.3//EN"
    "https://www.sosy-lab.org/benchexec/benchmark-2.3.dtd">
<!-- Counts the samples within the Model Counting Competition's limits. Name your own files under tasks. -->
<benchmark tool="toolinfo.coppice" walltimelimit="3600 s" memlimit="32 GB">
  <rundefinition name="count">
    <option>count</option>
    <option>--strict</option>
  </rundefinition>
  <tasks name="samples">
    <include>samples/*.cnf</include>
  </tasks>
  <columns>
    <column title="type">type</column>
    <column title="log10">log10</column>
    <column title="count">count</column>
  </columns>
</benchmark>
