package io.github.doctestmaven.language.java.compiler;

import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Spells the type that the compiler inferred for {@code var}, so that a field can have it. */
final class TypeSpelling {
  private static final int MAX_DEPTH = 8;

  private TypeSpelling() {}

  /** A type that has no name becomes the nearest that has one. */
  static String of(TypeMirror type) {
    return of(type, 0);
  }

  private static String of(TypeMirror type, int depth) {
    return switch (type.getKind()) {
      case ARRAY -> of(((ArrayType) type).getComponentType(), depth) + "[]";
      case TYPEVAR -> of(((TypeVariable) type).getUpperBound(), depth + 1);
      case INTERSECTION -> {
        List<? extends TypeMirror> bounds = ((IntersectionType) type).getBounds();
        yield of(
            bounds.stream()
                .filter(bound -> !bound.toString().equals("java.lang.Object"))
                .findFirst()
                .orElseThrow(),
            depth + 1);
      }
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) type;
        TypeMirror bound =
            wildcard.getExtendsBound() == null
                ? wildcard.getSuperBound()
                : wildcard.getExtendsBound();
        yield bound == null
            ? "?"
            : (wildcard.getExtendsBound() == null ? "? super " : "? extends ")
                + of(bound, depth + 1);
      }
      case DECLARED -> declared((DeclaredType) type, depth);
      default -> type.toString();
    };
  }

  private static String declared(DeclaredType type, int depth) {
    TypeElement element = (TypeElement) type.asElement();
    if (element.getNestingKind() == NestingKind.ANONYMOUS) {
      return of(
          element.getInterfaces().isEmpty()
              ? element.getSuperclass()
              : element.getInterfaces().get(0),
          depth);
    }
    return type.getTypeArguments().isEmpty()
        ? element.getQualifiedName().toString()
        : type.getTypeArguments().stream()
            .map(
                each ->
                    depth > MAX_DEPTH
                        ? "?"
                        : (each.getKind() == TypeKind.INTERSECTION ? "? extends " : "")
                            + of(each, depth + 1))
            .collect(Collectors.joining(",", element.getQualifiedName() + "<", ">"));
  }
}
