<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.verisim.feature"><category name="verisim"/></feature>
  <!-- What a plain Eclipse Platform lacks. The platform itself stays out of the site. -->
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="com.google.gson"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.commons.text"/>
  <bundle id="wrapped.aopalliance"/>
  <bundle id="wrapped.jfreechart"/>
  <bundle id="org.apache.batik.awt.util"/>
  <bundle id="org.apache.batik.constants"/>
  <bundle id="org.apache.batik.i18n"/>
  <bundle id="org.apache.batik.svggen"/>
  <bundle id="org.apache.batik.util"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <!-- bnd imports EMF from the version it compiled against, which is newer than that of Eclipse 4.38. -->
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <category-def name="verisim" label="Verisim"/>
</site>
