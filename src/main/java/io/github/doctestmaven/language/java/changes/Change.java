package io.github.doctestmaven.language.java.changes;

import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.process.wire.Message;
import java.util.List;
import java.util.Optional;

/**
 * A name that the project had, and that its documents should no longer use.
 *
 * @param owner for a member, the binary name of its type: today's, if that has one
 * @param name the binary name of a type, or the name of a package or a member
 * @param release how messages call the one that had it; empty if {@code renames} gives it
 * @param isDeprecated whether it is still there
 */
public record Change(
    Kind kind,
    String owner,
    String name,
    String release,
    Successor successor,
    boolean isDeprecated) {
  /** What has the name. */
  public enum Kind {
    PACKAGE,
    TYPE,
    /** A type that is still there, for the project's own use only. */
    HIDDEN_TYPE,
    METHOD,
    /** Some methods of a name that others still have. Only the compiler can tell a call of one. */
    OVERLOAD,
    FIELD
  }

  /** How sure a successor is, from the least. */
  public enum Certainty {
    /** There is none, or there are several, or another name has as good a claim to it. */
    OPEN,
    LIKELY,
    EVIDENT
  }

  /** What may have taken the place of a name. Unless it is open, there is one. */
  public record Successor(List<String> names, Certainty certainty) {
    public static final Successor NONE = new Successor(List.of(), Certainty.OPEN);

    public static Successor evident(String name) {
      return new Successor(List.of(name), Certainty.EVIDENT);
    }

    public Optional<String> ifEvident() {
      return names.stream().filter(any -> certainty == Certainty.EVIDENT).findFirst();
    }
  }

  /** The word that code has for it. */
  public String word() {
    return TypeList.simpleName(name);
  }

  public Message toMessage() {
    return new Message(kind.name())
        .put("owner", owner)
        .put("name", name)
        .put("release", release)
        .putAll("successor", successor.names())
        .put("certainty", successor.certainty().name())
        .flag("deprecated", isDeprecated);
  }

  public static Change of(Message message) {
    return new Change(
        Kind.valueOf(message.kind()),
        message.get("owner"),
        message.get("name"),
        message.get("release"),
        new Successor(message.all("successor"), Certainty.valueOf(message.get("certainty"))),
        message.has("deprecated"));
  }
}
