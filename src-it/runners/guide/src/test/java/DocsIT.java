import io.github.doctestmaven.Doctest;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class DocsIT {
  @TestFactory
  Stream<DynamicNode> docs() {
    return Doctest.in(Path.of(".")).with("listings", "api").with("includes", "own.md").tests();
  }
}
