package org.verisim.syntax;

import java.util.HexFormat;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.impl.DatatypeRuleToken;
import org.verisim.base.Progress;

/** Builds the syntax tree: strings lose their quotes, names their '^', and numbers are parsed. */
final class TreeFactory implements IAstFactory {
  private final Progress progress;

  TreeFactory(Progress progress) {
    this.progress = progress;
  }

  @Override
  public EObject create(EClassifier classifier) {
    progress.checkCancelled();
    return EcoreUtil.create((EClass) classifier);
  }

  @Override
  public void set(EObject owner, String name, Object value, String rule, INode node) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    owner.eSet(feature, converted(value, feature, node));
  }

  @Override
  @SuppressWarnings("unchecked")
  public void add(EObject owner, String name, Object value, String rule, INode node) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    ((InternalEList<Object>) owner.eGet(feature)).addUnique(converted(value, feature, node));
  }

  private static Object converted(Object value, EStructuralFeature feature, INode node) {
    String text;
    if (value instanceof org.antlr.runtime.Token token) {
      text = token.getText();
    } else if (value instanceof DatatypeRuleToken tokens) {
      text = tokens.getText() == null ? "" : tokens.getText();
    } else {
      return value;
    }
    boolean quoted = text.length() > 1 && (text.startsWith("\"") || text.startsWith("'"));
    text = quoted ? unquoted(text) : text.replace("^", "").replace(" ", "");
    try {
      return EcoreUtil.createFromString((EDataType) feature.getEType(), text);
    } catch (NumberFormatException e) {
      String message = "the number " + text + " is out of range; use a smaller one";
      throw new ValueConverterException(message, node, e);
    }
  }

  /** An unknown escape keeps its backslash, as a Windows path or a regular expression needs. */
  private static String unquoted(String quoted) {
    StringBuilder text = new StringBuilder();
    int end = quoted.length() - 1;
    int i = 1;
    while (i < end) {
      char next = quoted.charAt(i);
      int escape = next == '\\' ? "btnfr\"'\\".indexOf(quoted.charAt(i + 1)) : -1;
      if (escape >= 0) {
        text.append("\b\t\n\f\r\"'\\".charAt(escape));
        i += 2;
      } else if (quoted.startsWith("\\u", i)
          && i + 6 <= end
          && quoted.substring(i + 2, i + 6).chars().allMatch(HexFormat::isHexDigit)) {
        text.append((char) HexFormat.fromHexDigits(quoted, i + 2, i + 6));
        i += 6;
      } else {
        text.append(next);
        i++;
      }
    }
    return text.toString();
  }
}
