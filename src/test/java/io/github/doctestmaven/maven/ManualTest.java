package io.github.doctestmaven.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.transcript.Flag;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Holds the manual to the code. */
class ManualTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\w+)` \\| ([^|]*?) ?\\|");

  @Test
  void theParameterTableMatchesThePluginDescriptor() throws Exception {
    Map<String, String> documented = new TreeMap<>();
    ROW.matcher(Files.readString(Path.of("docs/parameters.md")))
        .results()
        .forEach(row -> documented.put(row.group(1), row.group(2)));
    Map<String, String> defaults = new TreeMap<>();
    org.w3c.dom.Document descriptor =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new File("target/classes/META-INF/maven/plugin.xml"));
    for (Element mojo : elements(descriptor.getElementsByTagName("mojo"))) {
      for (Element parameter : elements(mojo.getElementsByTagName("parameter"))) {
        String name = text(parameter, "name");
        if (!text(mojo, "goal").equals("help") && text(parameter, "editable").equals("true")) {
          assertThat(text(parameter, "description")).as(name).isNotBlank();
          Element configuration = (Element) mojo.getElementsByTagName("configuration").item(0);
          Element value = (Element) configuration.getElementsByTagName(name).item(0);
          defaults.put(name, value == null ? "" : value.getAttribute("default-value"));
          if (!List.of("environment", "filters", "skipTests", "testFailureIgnore").contains(name)) {
            assertThat(value.getTextContent()).isEqualTo("${doctest." + name + "}");
          }
        }
      }
    }
    assertThat(documented.keySet()).isEqualTo(defaults.keySet());
    defaults.forEach(
        (name, value) ->
            assertThat(documented.get(name).startsWith("`") ? documented.get(name) : "``")
                .as(name)
                .isEqualTo("`" + value + "`"));
  }

  @Test
  void everyFlagIsDocumented() throws IOException {
    assertThat(Files.readString(Path.of("docs/writing-transcripts.md")))
        .contains(Stream.of(Flag.values()).map(flag -> "`" + flag + "`").toList());
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static String text(Element parent, String child) {
    return parent.getElementsByTagName(child).item(0).getTextContent();
  }
}
