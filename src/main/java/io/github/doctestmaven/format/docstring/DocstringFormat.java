package io.github.doctestmaven.format.docstring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.text.Document;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** The docstrings of Python source. */
public final class DocstringFormat implements Format {
  @Override
  public List<String> extensions() {
    return List.of("py", "pyi", "pyw");
  }

  @Override
  public Optional<String> sourceRoot() {
    return Optional.of("src/main/python/");
  }

  /** Python itself reads a module with no coding line as UTF-8, whatever the build says. */
  @Override
  public Document.Decoding decoding(Charset configured) {
    return new Document.Decoding(UTF_8, true);
  }

  @Override
  public boolean mayComputeExamples(String text) {
    return DocstringReader.mayComputeExamples(text);
  }

  @Override
  public boolean mayHoldListings(String text) {
    return DocstringReader.mayHoldListings(text);
  }

  @Override
  public boolean asksConsoles() {
    return true;
  }

  @Override
  public Reader reader(String fileName, Inspector inspector) {
    ModuleDocstrings module = new ModuleDocstrings(inspector);
    return (text, builder) -> {
      Reading asWritten = DocstringReader.read(text, builder.get(), module);
      ReadingBuilder again = builder.get();
      return module.consultImport(asWritten, again)
          ? DocstringReader.read(text, again, module)
          : asWritten;
    };
  }

  @Override
  public Optional<BlockForm> blockForm() {
    return Optional.empty();
  }
}
