package io.github.doctestmaven.language.java.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes jshell and its compiler speak English on any machine. They take the default locale and no
 * other, and that must stay the machine's, for the examples. So each translation is loaded as a
 * copy of its original.
 */
final class EnglishMessages implements ClassFileTransformer {
  private static final Pattern TRANSLATION =
      Pattern.compile(
          "((?:com/sun/tools/javac|jdk/jshell|jdk/internal/jshell/tool)/resources/[a-z\\d]++)_\\w++");

  static void ensure(Instrumentation instrumentation) {
    if (!Locale.getDefault().getLanguage().equals("en")) {
      instrumentation.addTransformer(new EnglishMessages());
    }
  }

  @Override
  public byte[] transform(
      Module module,
      ClassLoader loader,
      String name,
      Class<?> old,
      ProtectionDomain domain,
      byte[] code) {
    Matcher translation =
        name != null && name.contains("/resources/") ? TRANSLATION.matcher(name) : null;
    if (translation == null || !translation.matches()) {
      return null;
    }
    try (InputStream original = module.getResourceAsStream(translation.group(1) + ".class")) {
      return new String(original.readAllBytes(), ISO_8859_1)
          .replace(asConstant(translation.group(1)), asConstant(name))
          .getBytes(ISO_8859_1);
    } catch (IOException otherJdk) {
      return null;
    }
  }

  /** A class file has each text after its length. */
  private static String asConstant(String name) {
    return "\0" + (char) name.length() + name;
  }
}
