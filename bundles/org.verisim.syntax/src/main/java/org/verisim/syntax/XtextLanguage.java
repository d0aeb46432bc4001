package org.verisim.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AbstractInternalAntlrParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.UnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.syntax.SyntaxErrors.Explanation;

/**
 * A generated Xtext parser, wired by hand. Safe to share between threads.
 *
 * <p>The grammar keeps names as strings, since nothing is linked. Its terminals are called as in
 * Xtext's {@code Terminals}; any other one is taken for a number.
 *
 * @param <R> the type of the grammar's first rule
 */
public final class XtextLanguage<R extends EObject> {
  private final Class<R> rootType;
  private final EClass rootClass;
  private final IGrammarAccess grammar;
  private final Function<CharStream, Lexer> lexers;
  private final Function<TokenStream, AbstractInternalAntlrParser> parsers;
  private final Map<Integer, String> tokenNames = new HashMap<>();

  /**
   * Wires the generated classes.
   *
   * @param name the grammar's qualified name
   * @param access makes the grammar access; one that uses {@code Terminals} also takes a {@code new
   *     TerminalsGrammarAccess(provider)}
   * @param lexers the internal lexer's constructor
   * @param parsers the internal parser's constructor
   */
  public <G extends IGrammarAccess> XtextLanguage(
      String name,
      Class<R> rootType,
      EClass rootClass,
      Function<GrammarProvider, G> access,
      Function<CharStream, Lexer> lexers,
      BiFunction<TokenStream, G, AbstractInternalAntlrParser> parsers) {
    Grammar loaded = load(name, rootType);
    G grammarAccess =
        access.apply(
            new GrammarProvider(name, null) {
              @Override
              public Grammar getGrammar(Object requestor) {
                return loaded;
              }
            });
    this.rootType = rootType;
    this.rootClass = rootClass;
    this.grammar = grammarAccess;
    this.lexers = lexers;
    this.parsers = stream -> parsers.apply(stream, grammarAccess);
    String[] names = this.parsers.apply(new XtextTokenStream()).getTokenNames();
    for (int type = CommonToken.MIN_TOKEN_TYPE; type < names.length; type++) {
      tokenNames.put(type, names[type]);
    }
  }

  private static Grammar load(String name, Class<?> neighbour) {
    XtextPackage.eINSTANCE.eClass(); // registers the package that the file is written in
    String path = "/" + name.replace('.', '/') + ".xtextbin";
    Resource resource =
        new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + path));
    try (InputStream in = neighbour.getResourceAsStream(path)) {
      resource.load(in, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (Grammar) resource.getContents().get(0);
  }

  /** Parses any text, however broken. */
  public ParsedDocument<R> parse(String file, String text) {
    return parse(file, text, Progress.NONE);
  }

  /** Like {@link #parse(String, String)}, for a text that may be long. */
  public synchronized ParsedDocument<R> parse(String file, String text, Progress progress) {
    LineIndex lines = new LineIndex(text);
    EObject root = null;
    Explanation error = null;
    try {
      IParseResult result = parser(text, progress).parse();
      root = result.getRootASTElement();
      if (result.hasSyntaxErrors()) {
        error =
            new SyntaxErrors(GrammarPrefix.empty(grammar.getGrammar()), tokens(text), lines)
                .first()
                .orElseGet(() -> asReported(result.getSyntaxErrors().iterator().next()));
      }
    } catch (RecognitionException e) {
      throw new IllegalStateException("generated parsers recover from errors", e);
    } catch (RuntimeException | StackOverflowError e) {
      // Xtext wraps whatever is thrown inside it.
      progress.checkCancelled();
      if (!(e instanceof StackOverflowError || e.getCause() instanceof StackOverflowError)) {
        throw e;
      }
      error = new Explanation(0, "brackets are nested too deeply; split the expression");
    }
    List<Diagnostic> errors = new ArrayList<>();
    if (error != null) {
      Location place = new Location(file, lines.line(error.offset()), lines.column(error.offset()));
      errors.add(Diagnostic.error(place, error.message()));
    }
    R tree = rootType.cast(root == null ? EcoreUtil.create(rootClass) : root);
    return new ParsedDocument<>(file, text, lines, tree, List.copyOf(errors));
  }

  /** Cuts the whole text into tokens, spaces and comments included. */
  public List<LexerToken> tokens(String text) {
    List<LexerToken> tokens = new ArrayList<>();
    Lexer lexer = lexers.apply(new ANTLRStringStream(text));
    for (var next = lexer.nextToken(); next.getType() != CharStream.EOF; next = lexer.nextToken()) {
      int start = ((CommonToken) next).getStartIndex();
      int end = Math.min(((CommonToken) next).getStopIndex() + 1, text.length());
      String name = tokenNames.getOrDefault(next.getType(), "RULE_ANY_OTHER");
      String symbol = name.startsWith("RULE_") ? name.substring("RULE_".length()) : name;
      tokens.add(LexerToken.of(symbol, text.substring(start, end), start));
    }
    return tokens;
  }

  /** What may follow the tokens; nothing if they hold a syntax error. */
  public synchronized List<ExpectedToken> expectedAfter(List<LexerToken> tokens) {
    GrammarPrefix prefix = GrammarPrefix.empty(grammar.getGrammar());
    for (LexerToken token : tokens) {
      prefix = token.isHidden() ? prefix : prefix.then(token.symbol());
    }
    return prefix.expected();
  }

  private AbstractInternalAntlrParser parser(String text, Progress progress) {
    XtextTokenStream stream =
        new XtextTokenStream(lexers.apply(new ANTLRStringStream(text)), () -> tokenNames);
    stream.setInitialHiddenTokens("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");
    AbstractInternalAntlrParser parser = parsers.apply(stream);
    parser.setTokenTypeMap(tokenNames);
    parser.setSemanticModelBuilder(new TreeFactory(progress));
    parser.setSyntaxErrorProvider(new LastResortMessages());
    UnorderedGroupHelper groups =
        new UnorderedGroupHelper(new UnorderedGroupHelper.Collector(grammar));
    parser.setUnorderedGroupHelper(groups);
    groups.initializeWith(parser);
    return parser;
  }

  private static Explanation asReported(INode node) {
    return new Explanation(node.getOffset(), node.getSyntaxErrorMessage().getMessage());
  }

  /** For the errors that {@link SyntaxErrors} cannot see. */
  private static final class LastResortMessages implements ISyntaxErrorMessageProvider {
    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
      return new SyntaxErrorMessage("this is repeated or out of place; remove or move it", null);
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
      return new SyntaxErrorMessage(context.getValueConverterException().getMessage(), null);
    }
  }
}
