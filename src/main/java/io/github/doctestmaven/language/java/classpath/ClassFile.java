package io.github.doctestmaven.language.java.classpath;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * What a class file declares. Reading it runs none of its code, and needs none of its libraries.
 */
public record ClassFile(int release, int access, List<String> supertypes, List<Method> methods) {
  private static final int VARARGS = 0x80;
  private static final int SYNTHETIC = 0x1000;
  private static final int VERSION_BEFORE_FIRST_RELEASE = 44;

  /** The descriptor is the JVM's, such as {@code (I)V}. */
  public record Method(int access, String name, String descriptor) {
    public boolean isPublic() {
      return Modifier.isPublic(access) && (access & SYNTHETIC) == 0 && !name.startsWith("<");
    }

    /** A negative number stands for any. */
    boolean takes(int arguments) {
      if (arguments < 0) {
        return true;
      }
      int parameters =
          descriptor
              .substring(1, descriptor.indexOf(')'))
              .replaceAll("L[^;]++;", "L")
              .replace("[", "")
              .length();
      return (access & VARARGS) == 0 ? arguments == parameters : arguments >= parameters - 1;
    }

    public boolean isStatic() {
      return Modifier.isStatic(access);
    }
  }

  static final ClassFile NONE = new ClassFile(0, 0, List.of(), List.of());

  public boolean isPublic() {
    return Modifier.isPublic(access) && (access & SYNTHETIC) == 0;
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
    members(in, texts); // The fields have the same form.
    return new ClassFile(release, access, supertypes, members(in, texts));
  }

  private static List<Method> members(DataInputStream in, String[] texts) throws IOException {
    List<Method> members = new ArrayList<>();
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      members.add(
          new Method(
              in.readUnsignedShort(),
              texts[in.readUnsignedShort()],
              texts[in.readUnsignedShort()]));
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        in.skipNBytes(2);
        in.skipNBytes(in.readInt());
      }
    }
    return members;
  }
}
