package io.github.doctestmaven.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The coordinates in a POM and in those of its modules, as far as they can be read without Maven.
 */
public final class Pom {
  private Pom() {}

  /** With their versions, the top module first. A version that is computed is empty. */
  static Map<String, String> of(Path pom) {
    Map<String, String> all = new LinkedHashMap<>();
    add(pom, new HashSet<>(), all);
    return all;
  }

  /** Those of the whole build that a directory is a module of. */
  public static Map<String, String> around(Path directory) {
    Map<String, String> all = of(directory.resolve("pom.xml"));
    for (Path above = directory.getParent();
        above != null && !all.isEmpty();
        above = above.getParent()) {
      Map<String, String> wider = of(above.resolve("pom.xml"));
      if (wider.keySet().containsAll(all.keySet())) {
        all = wider;
      }
    }
    return all;
  }

  private static void add(Path pom, Set<Path> seen, Map<String, String> all) {
    try {
      if (!seen.add(pom.toRealPath())) {
        return;
      }
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      Element project = parser.parse(pom.toFile()).getDocumentElement();
      XPath path = XPathFactory.newDefaultInstance().newXPath();
      String module =
          path.evaluate(
              "concat(normalize-space((groupId | parent/groupId[not(../../groupId)])), ':', normalize-space(artifactId))",
              project);
      if (module.matches("[^$]+:[^$]+")) {
        String version =
            path.evaluate("normalize-space(version | parent/version[not(../../version)])", project);
        all.put(module, version.contains("$") ? "" : version);
      }
      for (Node name :
          path.evaluateExpression(
              ".//modules/module | .//subprojects/subproject", project, XPathNodes.class)) {
        Path place = pom.resolveSibling(name.getTextContent().strip());
        add(Files.isDirectory(place) ? place.resolve("pom.xml") : place, seen, all);
      }
    } catch (IOException
        | SAXException
        | ParserConfigurationException
        | XPathExpressionException
        | InvalidPathException absentOrBroken) {
      // With none found, the user is asked to name them.
    }
  }
}
