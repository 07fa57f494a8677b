<?xml version="1.0" encoding="UTF-8"?>
<!-- A project with two faults, on purpose: the manual's examples run on it. -->
<phpunuhi>
  <translations>
    <set name="app" runtime="i18next">
      <locales pattern="locales/%locale%.json" base="en"/>
    </set>
  </translations>
</phpunuhi>
