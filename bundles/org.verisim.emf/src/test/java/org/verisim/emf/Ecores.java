package org.verisim.emf;

import java.util.Map;

/** Spells small metamodels. Options are XML attributes, such as {@code lowerBound='1'}. */
final class Ecores {
  static final String MANY = "upperBound='-1'";
  static final String REQUIRED = "lowerBound='1'";
  static final String HOLDS_MANY = "containment='true' upperBound='-1'";
  static final String ECORE = "http://www.eclipse.org/emf/2002/Ecore";
  static final String XML_TYPE = "http://www.eclipse.org/emf/2003/XMLType";
  static final String NAMESPACES =
      " xmi:version='2.0' xmlns:xmi='http://www.omg.org/XMI'"
          + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:ecore='"
          + ECORE
          + "'";

  private Ecores() {}

  /** The package {@code p}, with its first classifier on line 2. */
  static String ecore(String... classifiers) {
    return ecoreNamed("p", classifiers);
  }

  static String ecoreNamed(String name, String... classifiers) {
    return "<ecore:EPackage%s name='%s' nsURI='urn:%s' nsPrefix='%s'>\n%s</ecore:EPackage>\n"
        .formatted(NAMESPACES, name, name, name, String.join("", classifiers));
  }

  static String type(String name, String options, String... members) {
    return element("eClassifiers", "EClass", name, options, members);
  }

  static String dataType(String name, String javaClass, String... annotations) {
    String options = javaClass.isEmpty() ? "" : "instanceClassName='" + javaClass + "'";
    return element("eClassifiers", "EDataType", name, options, annotations);
  }

  static String enumeration(String name, String... literals) {
    StringBuilder members = new StringBuilder();
    for (int i = 0; i < literals.length; i++) {
      members.append("<eLiterals name='%s' value='%d'/>".formatted(literals[i], i));
    }
    return element("eClassifiers", "EEnum", name, "", members.toString());
  }

  /**
   * The type is one of Ecore's if it looks like {@code EInt}, and else an address or a local name.
   */
  static String attribute(String name, String type, String options, String... annotations) {
    return element(
        "eStructuralFeatures", "EAttribute", name, typed("EDataType", type) + options, annotations);
  }

  static String reference(String name, String type, String options, String... annotations) {
    return element(
        "eStructuralFeatures", "EReference", name, typed("EClass", type) + options, annotations);
  }

  static String opposite(String path) {
    return " eOpposite='#//" + path + "' ";
  }

  static String ocl(String key, String text) {
    return annotation(ECORE + "/OCL/Pivot", Map.of(key, text));
  }

  static String schemaDetails(Map<String, String> details) {
    return annotation("http:///org/eclipse/emf/ecore/util/ExtendedMetaData", details);
  }

  static String annotation(String source, Map<String, String> details) {
    StringBuilder text = new StringBuilder("<eAnnotations source='" + source + "'>");
    details.forEach(
        (key, value) ->
            text.append(
                "<details key='%s' value=\"%s\"/>".formatted(key, value.replace("<", "&lt;"))));
    return text + "</eAnnotations>";
  }

  /** A model of the package {@code p}, with the root's content from line 2 on. */
  static String model(String root, String options, String... lines) {
    return "<p:%s%s xmlns:p='urn:p' %s>\n%s\n</p:%s>\n"
        .formatted(root, NAMESPACES, options, String.join("\n", lines), root);
  }

  private static String typed(String kind, String type) {
    String address = type.matches("E[A-Z]\\w+") ? ECORE + "#//" + type : type;
    return "eType='"
        + (address.contains("#") ? "ecore:" + kind + " " + address : "#//" + type)
        + "' ";
  }

  private static String element(
      String tag, String kind, String name, String options, String... content) {
    return "<%s xsi:type='ecore:%s' name='%s' %s>\n%s</%s>\n"
        .formatted(tag, kind, name, options, String.join("", content), tag);
  }
}
