package org.verisim.vql;

import org.verisim.syntax.XtextLanguage;
import org.verisim.vql.ast.AstPackage;
import org.verisim.vql.ast.QueryFile;
import org.verisim.vql.parser.antlr.internal.InternalVqlLexer;
import org.verisim.vql.parser.antlr.internal.InternalVqlParser;
import org.verisim.vql.services.VqlGrammarAccess;

/** The parser of .vql files, made on first use. */
public final class VqlSyntax {
  public static final XtextLanguage<QueryFile> LANGUAGE =
      new XtextLanguage<>(
          "org.verisim.vql.Vql",
          QueryFile.class,
          AstPackage.Literals.QUERY_FILE,
          VqlGrammarAccess::new,
          InternalVqlLexer::new,
          InternalVqlParser::new);

  private VqlSyntax() {}
}
