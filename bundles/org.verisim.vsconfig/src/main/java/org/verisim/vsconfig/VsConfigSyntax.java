package org.verisim.vsconfig;

import org.eclipse.xtext.common.services.TerminalsGrammarAccess;
import org.verisim.syntax.XtextLanguage;
import org.verisim.vsconfig.ast.AstPackage;
import org.verisim.vsconfig.ast.ScriptNode;
import org.verisim.vsconfig.parser.antlr.internal.InternalVsConfigLexer;
import org.verisim.vsconfig.parser.antlr.internal.InternalVsConfigParser;
import org.verisim.vsconfig.services.VsConfigGrammarAccess;

/** The parser of {@code .vsconfig} files. */
public final class VsConfigSyntax {
  public static final XtextLanguage<ScriptNode> LANGUAGE =
      new XtextLanguage<>(
          "org.verisim.vsconfig.VsConfig",
          ScriptNode.class,
          AstPackage.Literals.SCRIPT_NODE,
          grammar -> new VsConfigGrammarAccess(grammar, new TerminalsGrammarAccess(grammar)),
          InternalVsConfigLexer::new,
          InternalVsConfigParser::new);

  private VsConfigSyntax() {}
}
