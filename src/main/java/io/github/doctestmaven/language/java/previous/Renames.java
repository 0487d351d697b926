package io.github.doctestmaven.language.java.previous;

import io.github.doctestmaven.language.java.changes.Change;
import io.github.doctestmaven.language.java.changes.Today;
import io.github.doctestmaven.language.java.classpath.ClassFile;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.text.Misspellings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * The items of {@code renames}: {@code Old=New} for a type, and {@code Type.old=new} for a member.
 */
public final class Renames {
  /** An item that cannot be used. Its message gives the way out. */
  public static final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final String item;

    Invalid(String item, String wayOut) {
      super(wayOut);
      this.item = item;
    }
  }

  private final ClassIndex classes;
  private final Today today;

  /** From an old name as it is written to a binary name. */
  private final Map<String, String> types = new LinkedHashMap<>();

  private final List<Change> members = new ArrayList<>();

  /** The old names that are still in use, in full, and their items. */
  private final Map<String, String> keptOldNames = new LinkedHashMap<>();

  private final Set<String> newNames = new HashSet<>();

  /**
   * Throws {@link Invalid}.
   *
   * @param elsewhere the simple names of the types in the modules whose classes are not at hand. An
   *     item for one of those is that module's.
   */
  public Renames(List<String> items, ClassIndex classes, Set<String> elsewhere) {
    this.classes = classes;
    this.today = new Today(classes);
    for (String item : items) {
      List<String> sides =
          Stream.of(item.replace('#', '.').replace('$', '.').split("=", -1))
              .map(String::strip)
              .toList();
      if (sides.size() != 2
          || !sides.stream().allMatch(SourceVersion::isName)
          || sides.get(0).equals(sides.get(1))) {
        throw new Invalid(item, "write Old=New for a type, or Type.old=new for a member");
      }
      try {
        add(item, sides.get(0), sides.get(1));
      } catch (Invalid e) {
        if (Stream.of(TypeList.packageOf(sides.get(0)), sides.get(1))
            .flatMap(name -> Stream.of(name.split("\\.")))
            .noneMatch(
                name ->
                    JavaText.looksLikeType(name)
                        && elsewhere.contains(name)
                        && classes.own().named(name).isEmpty())) {
          throw e;
        }
      }
    }
    keptOldNames.forEach(
        (name, item) -> {
          if (newNames.contains(name)) {
            throw new Invalid(
                item,
                "its old name is the new name of another item, so a mended place cannot be told from a stale one; edit those places by hand, and drop this item");
          }
        });
  }

  private void add(String item, String old, String now) {
    String qualifier = TypeList.packageOf(old);
    if (now.contains(".") || !TypeList.binaryName(old).contains("$")) {
      types.put(old, typeNamed(now, item));
      newNames.add(types.get(old));
      among(classes.own().all(), old).stream()
          .filter(type -> !type.equals(types.get(old)) && !classes.fileOf(type).isDeprecated())
          .forEach(type -> keptOldNames.put(type, item));
      return;
    }
    String owner = typeNamed(qualifier, item);
    String name = TypeList.simpleName(old);
    List<ClassFile.Member> successors = today.membersNamed(owner, now);
    List<ClassFile.Member> present = today.membersNamed(owner, name);
    newNames.add(owner + "." + now);
    if (!present.stream().allMatch(ClassFile.Member::isDeprecated)) {
      keptOldNames.put(owner + "." + name, item);
    }
    if (successors.isEmpty() && classes.has(owner + "$" + now)) {
      types.put(owner.replace('$', '.') + "." + name, owner + "$" + now);
    } else if (successors.isEmpty() && JavaText.looksLikeType(name)) {
      types.put(owner.replace('$', '.') + "." + name, typeNamed(now, item));
    } else if (successors.isEmpty()) {
      throw new Invalid(
          item,
          qualifier
              + " has no member "
              + now
              + Misspellings.advice(now, classes.methods().namesIn(owner)));
    } else if (present.stream().allMatch(ClassFile.Member::isDeprecated)) {
      members.add(
          new Change(
              successors.get(0).isMethod() ? Change.Kind.METHOD : Change.Kind.FIELD,
              owner,
              name,
              "",
              Change.Successor.evident(now),
              !present.isEmpty()));
    } else if (successors.get(0).isMethod()) {
      members.add(
          new Change(Change.Kind.OVERLOAD, owner, name, "", Change.Successor.evident(now), false));
    }
  }

  private String typeNamed(String name, String item) {
    List<String> own = among(classes.own().all(), name);
    List<String> named = own.size() > 1 ? own.stream().filter(classes::isPublic).toList() : own;
    if (named.size() > 1) {
      throw new Invalid(
          item,
          name + " may be " + String.join(" or ", named).replace('$', '.') + "; write it in full");
    }
    return named.stream()
        .findFirst()
        .or(() -> classes.binaryName(name))
        .orElseThrow(
            () ->
                new Invalid(
                    item,
                    "the project has no type "
                        + name
                        + " today"
                        + Misspellings.advice(
                            name,
                            classes.methods().types().stream()
                                .map(TypeList::simpleName)
                                .toList())));
  }

  /** The types that a name may be short for. A top-level type goes before nested ones. */
  private static List<String> among(Collection<String> types, String name) {
    String simpleName = TypeList.simpleName(name);
    List<String> all =
        types.stream()
            .filter(
                type ->
                    type.endsWith(simpleName)
                        && ("." + type.replace('$', '.')).endsWith("." + name))
            .toList();
    return all.stream().anyMatch(TypeList::isTopLevel)
        ? all.stream().filter(TypeList::isTopLevel).toList()
        : all;
  }

  List<Change> ofMembers() {
    return members;
  }

  /**
   * An old name with no package is that of a type that is gone or deprecated; failing any, it is
   * taken to have been beside its successor.
   */
  List<Change> ofTypes(List<String> gone) {
    List<Change> changes = new ArrayList<>();
    types.forEach(
        (old, now) -> {
          List<String> meant = new ArrayList<>(among(gone, old));
          meant.addAll(among(classes.own().all(), old));
          if (meant.isEmpty()) {
            boolean hasPackage = Character.isLowerCase(old.charAt(0));
            meant.add(
                TypeList.binaryName(
                    hasPackage || !now.contains(".") ? old : TypeList.packageOf(now) + "." + old));
          }
          meant.stream()
              .filter(
                  type ->
                      !type.equals(now)
                          && (!classes.has(type) || classes.fileOf(type).isDeprecated()))
              .forEach(
                  type ->
                      changes.add(
                          new Change(
                              Change.Kind.TYPE,
                              "",
                              type,
                              "",
                              Change.Successor.evident(now),
                              classes.has(type))));
        });
    return changes;
  }
}
