import com.sun.source.util.JavacTask;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;

/**
 * Prints what the running JDK has and Java 17 lacks. Run it on the newest JDK:
 *
 * <pre>java src/build/LaterJdkNames.java > src/main/resources/.../rules/later-jdk.txt</pre>
 */
public final class LaterJdkNames {
  private LaterJdkNames() {}

  public static void main(String[] arguments) {
    Map<String, Set<String>> old = membersByType(17);
    System.out.println(
        "# What Java " + Runtime.version().feature() + " has and 17 lacks, by LaterJdkNames.java.");
    System.out.println("# A type alone is new. After any other stand its new members.");
    membersByType(Runtime.version().feature())
        .forEach(
            (type, members) -> {
              Set<String> names = new TreeSet<>();
              members.stream()
                  .filter(member -> !old.getOrDefault(type, members).contains(member))
                  .forEach(member -> names.add(member.replaceFirst("\\(.*", "")));
              if (!old.containsKey(type) || !names.isEmpty()) {
                System.out.println((type + " " + String.join(" ", names)).strip());
              }
            });
  }

  private static Map<String, Set<String>> membersByType(int release) {
    List<String> options = List.of("--release", Integer.toString(release));
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
    Elements elements = task.getElements();
    elements.getTypeElement("java.lang.Object"); // The compiler loads its modules on first need.
    Map<String, Set<String>> types = new TreeMap<>();
    for (ModuleElement module : List.copyOf(elements.getAllModuleElements())) {
      ElementFilter.exportsIn(module.getDirectives()).stream()
          .filter(export -> export.getTargetModules() == null)
          .flatMap(export -> export.getPackage().getEnclosedElements().stream())
          .forEach(type -> add((TypeElement) type, elements, types));
    }
    return types;
  }

  private static void add(TypeElement type, Elements elements, Map<String, Set<String>> types) {
    if (!type.getModifiers().contains(Modifier.PUBLIC)) {
      return;
    }
    Set<String> members = new TreeSet<>();
    for (Element member : elements.getAllMembers(type)) {
      if (member.getModifiers().contains(Modifier.PUBLIC)) {
        members.add(member.getSimpleName() + "(" + erasedParameters(member));
      }
    }
    types.put(elements.getBinaryName(type).toString(), members);
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(each -> add(each, elements, types));
  }

  /** An override is nothing new, so type arguments and the declaring class are left out. */
  private static String erasedParameters(Element member) {
    return member instanceof ExecutableElement method
        ? method.getParameters().stream()
            .map(each -> each.asType().toString().replaceAll("<.*>|^[A-Z]\\w*", ""))
            .toList()
            .toString()
        : "";
  }
}
