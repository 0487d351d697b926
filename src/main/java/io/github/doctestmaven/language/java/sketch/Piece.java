package io.github.doctestmaven.language.java.sketch;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.Statements;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayList;
import java.util.List;

/** One top-level statement or declaration, which is mended until the compiler's parser takes it. */
public final class Piece {
  private final List<Token> tokens;
  private final List<Token> dropped = new ArrayList<>();
  private final List<Sketch.Variable> variables = new ArrayList<>();
  private final List<Token> stumbles = new ArrayList<>();
  private boolean isMember;

  Piece(List<Token> tokens) {
    this.tokens = tokens;
    Token first = tokens.get(0);
    Token last = tokens.get(tokens.size() - 1);
    tokens.addAll(
        last.madeUpOnSameLine(
            Statements.isOnlyModifiers(tokens) ? "int $annotated ;" : last.is(";") ? "" : ";"));
    tokens.addAll(0, first.madeUpOnSameLine(first.is(".") ? Gaps.ANY : ""));
  }

  public List<Token> tokens() {
    return tokens;
  }

  /** Whether it belongs in a class, and not in a method. */
  public boolean isMember() {
    return isMember;
  }

  /**
   * Where the parser stopped at more than a sketch may leave out, so that code had to be dropped.
   */
  List<Token> stumbles() {
    return stumbles;
  }

  List<Token> dropped() {
    return dropped;
  }

  public List<Sketch.Variable> variables() {
    return variables;
  }

  /** Notes what the parser has made of it. */
  void accept(List<? extends Tree> trees, boolean asMember) {
    isMember = asMember || trees.stream().anyMatch(ClassTree.class::isInstance);
    variables.clear();
    for (Tree tree : trees) {
      if (tree instanceof VariableTree variable) {
        boolean isInferred =
            variable.getType() == null || variable.getType().toString().equals("var");
        variables.add(
            new Sketch.Variable(
                variable.getName().toString(),
                isInferred ? "" : variable.getType().toString(),
                isInferred ? String.valueOf(variable.getInitializer()) : ""));
      }
    }
  }

  /**
   * Adds what the parser lacks, or takes out as little as may be. Half a call or half a chain would
   * mean something else, so each goes whole.
   *
   * @param key the parser's key for its first error
   * @param start the index of the token where the wrong code starts
   * @param at the index of the token that it points at
   */
  void mend(String key, int start, int at) {
    int bracket = Brackets.around(tokens, at);
    boolean isInBlock = bracket < 0 || tokens.get(bracket).is("{");
    Token before = Token.at(tokens, at - 1);
    Token wrong = Token.at(tokens, at);
    if (ErrorKey.NOT_STMT.covers(key) && isInBlock && !Token.at(tokens, start).is(Gaps.ANY, "")) {
      insert(start, Gaps.ANY + " =");
    } else if (ErrorKey.INVALID_METH_DECL_RET_TYPE_REQ.covers(key)
        && Token.at(tokens, Brackets.end(tokens, at + 1) + 1).is("{", "throws")) {
      insert(at, "void");
    } else if (ErrorKey.EXPECTED.covers(key)
        && isInBlock
        && (before.endsValue() || before.is("}", "++", "--"))
        && (wrong.line() > before.line() || wrong.is("}"))
        && !wrong.is(".")) {
      insert(at, ";");
    } else {
      stumbles.add(wrong.isWritten() ? wrong : before);
      if (isInBlock || !replaceBracketContents(bracket)) {
        dropStatement(isInBlock ? at : bracket);
      }
    }
  }

  private void insert(int index, String texts) {
    replace(index, index, texts);
  }

  private void replace(int from, int to, String texts) {
    List<Token> others = Token.at(tokens, Math.max(0, from - 1)).madeUpOnSameLine(texts);
    dropped.addAll(tokens.subList(from, to));
    tokens.subList(from, to).clear();
    tokens.addAll(from, others);
  }

  /** False if that has been done already. */
  private boolean replaceBracketContents(int bracket) {
    List<Token> inside = tokens.subList(bracket + 1, Brackets.end(tokens, bracket));
    Token owner = Token.at(tokens, bracket - 1);
    boolean isFilled = inside.size() == 1 && inside.get(0).is(Gaps.MORE);
    if (!isFilled
        && inside.stream().noneMatch(Token::isWritten)
        && (inside.isEmpty() || owner.is("for", "catch"))) {
      return false;
    }
    replace(
        bracket + 1,
        bracket + 1 + inside.size(),
        owner.is("for")
            ? "; ;"
            : owner.is("catch") ? "Exception $caught" : isFilled ? "" : Gaps.MORE);
    return true;
  }

  /** A declaration keeps its name and type, and a block outlives its head. */
  private void dropStatement(int wrong) {
    int at = Math.min(wrong, tokens.size() - 1);
    int from = at;
    int assigns = -1;
    while (from > 0 && !tokens.get(from - 1).is(";", "{", "}", "(", "[")) {
      from = tokens.get(from - 1).closes() ? Brackets.around(tokens, from - 1) : from - 1;
      assigns = tokens.get(from).is("=") && tokens.get(from).isWritten() ? from : assigns;
    }
    int to = at;
    while (to < tokens.size()
        && !tokens.get(to).is(";", "{")
        && !tokens.get(to).closes()
        && (to == at
            || tokens.get(to).line() == tokens.get(to - 1).line()
            || tokens.get(to).is("."))) {
      to = Brackets.end(tokens, to) + 1;
    }
    if (assigns >= 0 && tokens.subList(assigns + 1, to).stream().anyMatch(Token::isWritten)) {
      replace(assigns + 1, to, Gaps.ANY + " ;");
    } else if (from < to) {
      replace(from, to, "");
    } else if (tokens.get(at).closes()) {
      giveUp();
    } else {
      replace(at, Brackets.end(tokens, at) + 1, "");
    }
  }

  void giveUp() {
    replace(0, tokens.size(), "");
  }
}
