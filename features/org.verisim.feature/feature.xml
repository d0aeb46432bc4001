<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.verisim.feature" label="Verisim" version="0.1.0.qualifier" provider-name="Verisim">
  <description>Generates valid, lifelike and varied models of Ecore metamodels, digraphs, knowledge graphs and property graphs.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Verisim is made available under the Eclipse Public License 2.0.</license>

  <plugin id="org.verisim.base" version="0.0.0"/>
  <plugin id="org.verisim.values" version="0.0.0"/>
  <plugin id="org.verisim.graph" version="0.0.0"/>
  <plugin id="org.verisim.query" version="0.0.0"/>
  <plugin id="org.verisim.ocl" version="0.0.0"/>
  <plugin id="org.verisim.solver" version="0.0.0"/>
  <plugin id="org.verisim.solver.sat" version="0.0.0"/>
  <plugin id="org.verisim.emf" version="0.0.0"/>
  <plugin id="org.verisim.syntax" version="0.0.0"/>
  <plugin id="org.verisim.vql" version="0.0.0"/>
  <plugin id="org.verisim.vsconfig" version="0.0.0"/>
  <plugin id="org.verisim.realism" version="0.0.0"/>
  <plugin id="org.verisim.edgelist" version="0.0.0"/>
  <plugin id="org.verisim.digraph" version="0.0.0"/>
  <plugin id="org.verisim.ontology" version="0.0.0"/>
  <plugin id="org.verisim.dataset" version="0.0.0"/>
  <plugin id="org.verisim.charts" version="0.0.0"/>
  <plugin id="org.verisim.run" version="0.0.0"/>
  <plugin id="org.verisim.tasks" version="0.0.0"/>
  <plugin id="org.verisim.api" version="0.0.0"/>
  <plugin id="org.verisim.ide" version="0.0.0"/>
  <plugin id="org.verisim.ui" version="0.0.0"/>
  <plugin id="org.verisim.ui.charts" version="0.0.0"/>
  <plugin id="org.verisim.ui.editors" version="0.0.0"/>
</feature>
