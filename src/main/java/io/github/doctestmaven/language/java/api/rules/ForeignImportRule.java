package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.text.Misspellings;
import java.util.List;

/** An import from a package of the JDK or of a dependency names a type that is there. */
final class ForeignImportRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof CompilationUnitTree) || !inquiry.isOn(Inquiry.TYPES)) {
      return;
    }
    ClassIndex classes = inquiry.members.classes;
    for (Import each : inquiry.scope.sketch().imports()) {
      if (each.isStatic()
          || each.isWildcard()
          || classes.own().packages().contains(each.source())
          || classes.binaryName(each.name()).isPresent()
          || LaterJdk.hasType(each.name())) {
        continue;
      }
      String name = each.last().text();
      List<String> neighbours =
          classes.others().stream()
              .flatMap(types -> types.all().stream())
              .filter(
                  type ->
                      TypeList.packageOf(type).equals(each.source()) && TypeList.isTopLevel(type))
              .filter(classes::isPublic)
              .map(TypeList::simpleName)
              .toList();
      // Another jar, which the build lacks, may add to a package that is not the JDK's own.
      if (each.name().startsWith("java.")
          ? !neighbours.isEmpty()
          : neighbours.stream().anyMatch(real -> Misspellings.isSlip(name, real))) {
        inquiry.noteFaultAt(
            each.last(),
            Inquiry.TYPES,
            Flaw.ofName("there is no " + each.name(), each.last(), neighbours));
      } else if (each.name().startsWith("java.") && isInMisspeltPackage(each, classes)) {
        inquiry.noteFaultAt(
            each.last(), Inquiry.TYPES, Flaw.of("there is no package " + each.source()));
      }
    }
  }

  private static boolean isInMisspeltPackage(Import declaration, ClassIndex classes) {
    return classes.others().get(0).named(declaration.last().text()).stream()
        .anyMatch(type -> Misspellings.distance(type, declaration.name()) <= 2);
  }
}
