package io.github.doctestmaven.maven;

import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.Parameter;
import io.github.doctestmaven.settings.Parameters;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;

/** Takes the values that Maven has put in a mojo's fields. */
final class MojoParameters {
  private MojoParameters() {}

  static Parameters of(SessionMojo mojo, Goal goal) {
    Parameters all = Parameters.NONE;
    for (Parameter parameter : Parameter.of(goal)) {
      List<String> items = itemsOf(field(mojo, parameter.toString()));
      // The properties that Maven cannot read for itself.
      List<String> more =
          itemsOf(field(mojo, parameter + "Property")).stream()
              .flatMap(text -> parameter.kind.split(text).stream())
              .toList();
      all =
          all.with(
              parameter,
              switch (parameter) {
                case SETUP -> items.stream().map(MojoParameters::pythonSource).toList();
                case ENVIRONMENT -> Stream.concat(items.stream(), more.stream()).toList();
                case SKIP_TESTS ->
                    more.stream().anyMatch(Boolean::parseBoolean) ? List.of("true") : items;
                default -> items.isEmpty() ? more : items;
              });
    }
    return all;
  }

  private static Object field(SessionMojo mojo, String name) {
    for (Class<?> type = mojo.getClass(); type != AbstractMojo.class; type = type.getSuperclass()) {
      try {
        return type.getDeclaredField(name).get(mojo);
      } catch (ReflectiveOperationException inherited) {
        // A superclass may have it.
      }
    }
    return null;
  }

  private static List<String> itemsOf(Object value) {
    Stream<?> items =
        value instanceof Map<?, ?> map
            ? map.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + Objects.toString(pair.getValue(), ""))
            : value instanceof List<?> list ? list.stream() : Stream.of(value);
    return items.filter(Objects::nonNull).map(Object::toString).toList();
  }

  /**
   * Maven strips the POM's indentation from the first line of a value, and leaves it on the rest.
   */
  static String pythonSource(String value) {
    String[] parts = value.strip().replace("\r\n", "\n").split("\n", 2);
    if (parts.length == 1) {
      return parts[0];
    }
    String rest = parts[1].stripIndent();
    boolean allInOneBlock =
        parts[0].matches("[^#]*:\\s*(?:#.*)?") && !rest.matches("(?s)\\n*[ \t].*");
    return parts[0] + "\n" + (allInOneBlock ? parts[1] : rest);
  }
}
