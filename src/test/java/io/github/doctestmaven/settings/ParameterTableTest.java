package io.github.doctestmaven.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.transcript.Flag;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Holds the mojos and the manual to {@link Parameter}. */
class ParameterTableTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\w+)` \\|([^|]*)\\| (.*) \\|$");
  private static final Set<String> WITH_OTHER_PROPERTIES =
      Set.of("environment", "filters", "skipTests", "testFailureIgnore");

  @Test
  void eachMojoHasTheParametersOfItsGoal() throws Exception {
    NodeList mojos =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new File("target/classes/META-INF/maven/plugin.xml"))
            .getElementsByTagName("mojo");
    for (Goal goal : Goal.values()) {
      Element mojo =
          elements(mojos).stream()
              .filter(each -> text(each, "goal").equals(goal.id))
              .findFirst()
              .orElseThrow();
      List<String> rows = new ArrayList<>();
      for (Element parameter : elements(mojo.getElementsByTagName("parameter"))) {
        String name = text(parameter, "name");
        Element value =
            (Element)
                ((Element) mojo.getElementsByTagName("configuration").item(0))
                    .getElementsByTagName(name)
                    .item(0);
        if (text(parameter, "editable").equals("true")) {
          rows.add(
              row(
                  name,
                  value == null ? "" : value.getAttribute("default-value"),
                  text(parameter, "description")));
          assertThat(
                  WITH_OTHER_PROPERTIES.contains(name)
                      || value.getTextContent().equals("${doctest." + name + "}"))
              .as(name)
              .isTrue();
        }
      }
      assertThat(rows).containsExactlyInAnyOrderElementsOf(rowsOf(Parameter.of(goal)));
    }
  }

  @Test
  void theManualHasEachParameter() throws IOException {
    assertThat(
            ROW.matcher(Files.readString(Path.of("docs/parameters.md")))
                .results()
                .map(each -> row(each.group(1), each.group(2), each.group(3))))
        .containsExactlyElementsOf(rowsOf(List.of(Parameter.values())));
  }

  @Test
  void theManualHasEachFlag() throws IOException {
    assertThat(Files.readString(Path.of("docs/transcripts.md")))
        .contains(Stream.of(Flag.values()).map(flag -> "`" + flag + "`").toList());
  }

  private static List<String> rowsOf(List<Parameter> parameters) {
    return parameters.stream().map(each -> row(each.toString(), each.fallback, each.help)).toList();
  }

  /** Without the manual's links and code marks. */
  private static String row(String name, String fallback, String help) {
    return (name + " | " + fallback + " | " + help)
        .replaceAll("\\[([^\\]]*)\\]\\([^)]*\\)", "$1")
        .replace("`", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static String text(Element parent, String child) {
    return parent.getElementsByTagName(child).item(0).getTextContent();
  }
}
