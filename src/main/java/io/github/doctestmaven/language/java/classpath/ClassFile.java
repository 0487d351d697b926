package io.github.doctestmaven.language.java.classpath;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a class file declares. Reading it runs none of its code, and needs none of its libraries.
 *
 * @param uses the classes that its code names, with slashes for dots
 */
public record ClassFile(
    int release,
    int access,
    List<String> supertypes,
    List<Member> methods,
    List<Member> fields,
    List<String> uses,
    boolean isDeprecated) {
  private static final Pattern CLASS = Pattern.compile("L([^;]++);");
  private static final int VARARGS = 0x80;
  private static final int SYNTHETIC = 0x1000;
  private static final int ANNOTATION = 0x2000;
  private static final int VERSION_BEFORE_FIRST_RELEASE = 44;

  /** A method or a field. The descriptor is the JVM's, such as {@code (I)V}. */
  public record Member(int access, String name, String descriptor, boolean isDeprecated) {
    public boolean isMethod() {
      return descriptor.startsWith("(");
    }

    /** Whether source code declares it, as it does no bridge and no lambda's body. */
    public boolean isWritten() {
      return (access & SYNTHETIC) == 0 && !name.equals("<clinit>");
    }

    /** Whether users or their subclasses can name it. */
    public boolean isApi() {
      return (Modifier.isPublic(access) || Modifier.isProtected(access))
          && isWritten()
          && !name.startsWith("<")
          && !name.contains("$");
    }

    public boolean isPublic() {
      return Modifier.isPublic(access) && (access & SYNTHETIC) == 0 && !name.startsWith("<");
    }

    /** Its descriptor, and whether it is static, with other binary names for its classes. */
    public String signature(UnaryOperator<String> typeNames) {
      return (isStatic() ? "static " : "")
          + CLASS
              .matcher(descriptor)
              .replaceAll(
                  type ->
                      Matcher.quoteReplacement(
                          "L" + typeNames.apply(type.group(1).replace('/', '.')) + ";"));
    }

    /** The binary names of the classes in its descriptor. */
    public Stream<String> classes() {
      return CLASS.matcher(descriptor).results().map(type -> type.group(1).replace('/', '.'));
    }

    /** A negative number stands for any. */
    boolean takes(int arguments) {
      return arguments < 0
          || (isVarArgs() ? arguments >= parameters() - 1 : arguments == parameters());
    }

    /** Fewer may do, since Kotlin and Scala have default values. */
    public boolean hasRoomFor(int arguments) {
      return isVarArgs() || arguments <= parameters();
    }

    private boolean isVarArgs() {
      return (access & VARARGS) != 0;
    }

    private int parameters() {
      return descriptor
          .substring(1, descriptor.indexOf(')'))
          .replaceAll("L[^;]++;", "L")
          .replace("[", "")
          .length();
    }

    public boolean isStatic() {
      return Modifier.isStatic(access);
    }
  }

  /** Stands for one that is absent or damaged. */
  public static final ClassFile NONE =
      new ClassFile(0, 0, List.of(), List.of(), List.of(), List.of(), false);

  public Stream<Member> members() {
    return Stream.concat(methods.stream(), fields.stream());
  }

  public boolean isPublic() {
    return Modifier.isPublic(access) && (access & SYNTHETIC) == 0;
  }

  public boolean isAnnotation() {
    return (access & ANNOTATION) != 0;
  }

  public boolean isInterface() {
    return Modifier.isInterface(access);
  }

  static ClassFile read(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    in.skipNBytes(6);
    int release = in.readUnsignedShort() - VERSION_BEFORE_FIRST_RELEASE;
    String[] texts = new String[in.readUnsignedShort()];
    int[] classNames = new int[texts.length];
    for (int index = 1; index < texts.length; index++) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts[index] = in.readUTF();
        case 5, 6 -> {
          in.skipNBytes(8);
          index++; // A long or a double takes two places.
        }
        case 7 -> classNames[index] = in.readUnsignedShort();
        case 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        default -> in.skipNBytes(4);
      }
    }
    int access = in.readUnsignedShort();
    in.skipNBytes(2);
    List<Integer> parents = new ArrayList<>(List.of(in.readUnsignedShort()));
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      parents.add(in.readUnsignedShort());
    }
    List<String> supertypes =
        parents.stream()
            .filter(index -> index > 0)
            .map(index -> texts[classNames[index]].replace('/', '.'))
            .toList();
    List<String> uses = new ArrayList<>();
    for (int name : classNames) {
      if (name > 0) {
        uses.add(texts[name]);
      }
    }
    List<Member> fields = readMembers(in, texts);
    List<Member> methods = readMembers(in, texts);
    return new ClassFile(
        release, access, supertypes, methods, fields, uses, readsDeprecation(in, texts));
  }

  private static List<Member> readMembers(DataInputStream in, String[] texts) throws IOException {
    List<Member> members = new ArrayList<>();
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      members.add(
          new Member(
              in.readUnsignedShort(),
              texts[in.readUnsignedShort()],
              texts[in.readUnsignedShort()],
              readsDeprecation(in, texts)));
    }
    return members;
  }

  /** Reads a list of attributes. */
  private static boolean readsDeprecation(DataInputStream in, String[] texts) throws IOException {
    boolean isDeprecated = false;
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      isDeprecated |= "Deprecated".equals(texts[in.readUnsignedShort()]);
      in.skipNBytes(in.readInt());
    }
    return isDeprecated;
  }
}
