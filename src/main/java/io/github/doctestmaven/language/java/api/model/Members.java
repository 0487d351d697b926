package io.github.doctestmaven.language.java.api.model;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Looks up the members of types, for as long as one task of the compiler lasts. */
public final class Members {
  public final Elements elements;
  public final Types types;
  public final ClassIndex classes;

  /** Stands for a type argument that is not known. Nothing is said of its members. */
  private final TypeMirror unknown;

  /** The compiler would search every module each time. */
  private final Map<String, Optional<TypeElement>> lookedUp = new HashMap<>();

  private final Map<TypeElement, Optional<Set<TypeElement>>> lineages = new HashMap<>();
  private final Map<TypeElement, Map<String, List<Element>>> byName = new HashMap<>();

  private final Map<List<Object>, List<Element>> inherited = new HashMap<>();

  /**
   * The file is any {@link SketchFile} that the task has attributed. The compiler offers no way to
   * make the type that it gives to unknown names, so that is taken from the first field of the
   * file.
   */
  public Members(JavacTask task, ClassIndex classes, CompilationUnitTree file) {
    Tree sketch = file.getTypeDecls().get(0);
    Tree field =
        ((ClassTree) sketch)
            .getMembers().stream().filter(VariableTree.class::isInstance).findFirst().orElseThrow();
    this.unknown =
        Trees.instance(task)
            .getElement(new TreePath(new TreePath(new TreePath(file), sketch), field))
            .asType();
    this.elements = task.getElements();
    this.types = task.getTypes();
    this.classes = classes;
  }

  public static boolean isKnown(TypeMirror type) {
    return type != null
        && switch (type.getKind()) {
          case ERROR, NONE, OTHER, PACKAGE, EXECUTABLE, MODULE, UNION -> false;
          case ARRAY -> isKnown(((ArrayType) type).getComponentType());
          default -> true;
        };
  }

  /** The class of a type, or of its one bound. */
  public static Optional<TypeElement> classOf(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> Optional.of((TypeElement) ((DeclaredType) type).asElement());
      case TYPEVAR -> classOf(((TypeVariable) type).getUpperBound());
      default -> Optional.empty();
    };
  }

  public Optional<TypeElement> type(String binaryName) {
    return lookedUp.computeIfAbsent(
        binaryName, name -> Optional.ofNullable(elements.getTypeElement(name.replace('$', '.'))));
  }

  public String binaryName(TypeElement type) {
    return elements.getBinaryName(type).toString();
  }

  public boolean isOwn(TypeElement type) {
    return classes.own().all().contains(binaryName(type));
  }

  public boolean isPublic(TypeElement type) {
    return classes.isPublic(binaryName(type)) && classes.isExported(binaryName(type));
  }

  public boolean isDeclaredInListing(TypeElement type) {
    return binaryName(type).contains("$Sketch");
  }

  /** The type and all that it extends, the nearest first; empty if one of them is missing. */
  public Optional<Set<TypeElement>> lineage(TypeElement type) {
    return lineages.computeIfAbsent(
        type,
        any -> {
          Set<TypeElement> all = new LinkedHashSet<>();
          for (Deque<TypeMirror> open = new ArrayDeque<>(List.of(type.asType()));
              !open.isEmpty(); ) {
            TypeMirror next = open.remove();
            if (next.getKind() == TypeKind.ERROR) {
              return Optional.empty();
            }
            classOf(next)
                .filter(all::add)
                .ifPresent(
                    each -> {
                      open.add(each.getSuperclass());
                      open.addAll(each.getInterfaces());
                    });
          }
          all.add(elements.getTypeElement("java.lang.Object"));
          return Optional.of(all);
        });
  }

  /** Private ones too. A method that a nearer type overrides is left out. */
  public List<Element> named(TypeElement type, String name) {
    return inherited.computeIfAbsent(List.of(type, name), any -> lookUp(type, name));
  }

  private List<Element> lookUp(TypeElement type, String name) {
    List<Element> found = new ArrayList<>();
    for (TypeElement owner : lineage(type).orElse(Set.of(type))) {
      for (Element member : declaredIn(owner).getOrDefault(name, List.of())) {
        if (isMemberOf(type, member)
            && found.stream().noneMatch(nearer -> hides(nearer, member, type))) {
          found.removeIf(other -> hides(member, other, type));
          found.add(member);
        }
      }
    }
    return found;
  }

  /**
   * No type inherits the static methods of an interface. A record's component is a field and a
   * method.
   */
  private static boolean isMemberOf(TypeElement type, Element member) {
    return member.getKind() != ElementKind.RECORD_COMPONENT
        && (member.getEnclosingElement().equals(type) || !isStaticOfInterface(member));
  }

  public static boolean isStaticOfInterface(Element member) {
    return member.getKind() == ElementKind.METHOD
        && member.getModifiers().contains(Modifier.STATIC)
        && member.getEnclosingElement().getKind().isInterface();
  }

  private boolean hides(Element nearer, Element farther, TypeElement type) {
    return nearer instanceof ExecutableElement one
        && farther instanceof ExecutableElement other
        && !one.getEnclosingElement().equals(other.getEnclosingElement())
        && one.getParameters().size() == other.getParameters().size()
        && (elements.overrides(one, other, (TypeElement) one.getEnclosingElement())
            || elements.overrides(one, other, type)
            || elements.hides(one, other));
  }

  public List<ExecutableElement> methods(TypeElement type, String name) {
    return ElementFilter.methodsIn(named(type, name));
  }

  /** With the type arguments of its receiver; empty if that lacks them. */
  Optional<ExecutableType> typeOf(ExecutableElement method, Optional<TypeMirror> receiver) {
    if (method.getModifiers().contains(Modifier.STATIC)) {
      return Optional.of((ExecutableType) method.asType());
    }
    return receiver
        .map(
            type ->
                type.getKind() == TypeKind.TYPEVAR ? ((TypeVariable) type).getUpperBound() : type)
        .filter(type -> type.getKind() == TypeKind.DECLARED)
        .map(type -> (DeclaredType) types.capture(type))
        .filter(
            type ->
                type.getTypeArguments().size()
                    == ((TypeElement) type.asElement()).getTypeParameters().size())
        .map(site -> (ExecutableType) types.asMemberOf(site, method));
  }

  /** The class that a lambda for a functional interface gets as a parameter, if that is settled. */
  Optional<TypeMirror> parameterOf(TypeMirror function, int index) {
    if (function.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    TypeElement element = classOf(function).orElseThrow();
    TypeMirror[] bounds =
        ((DeclaredType) function)
            .getTypeArguments().stream()
                .map(
                    each ->
                        each instanceof WildcardType wild
                            ? Stream.of(wild.getSuperBound(), wild.getExtendsBound())
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(each)
                            : each)
                .toArray(TypeMirror[]::new);
    return abstractMethods(element).stream()
        .filter(method -> index < method.getParameters().size())
        .findFirst()
        .flatMap(method -> typeOf(method, Optional.of(types.getDeclaredType(element, bounds))))
        .<TypeMirror>map(type -> type.getParameterTypes().get(index))
        .filter(type -> type.getKind() == TypeKind.DECLARED);
  }

  /** What a loop over an array or an Iterable gets, if that is settled. */
  public Optional<TypeMirror> itemOf(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return Optional.of(((ArrayType) type).getComponentType());
    }
    TypeElement iterable = elements.getTypeElement("java.lang.Iterable");
    return Optional.of(type)
        .filter(any -> types.isSubtype(types.erasure(type), types.erasure(iterable.asType())))
        .flatMap(site -> typeOf(methods(iterable, "forEach").get(0), Optional.of(site)))
        .flatMap(each -> parameterOf(each.getParameterTypes().get(0), 0));
  }

  /** Those that a class which extends it must have. */
  public List<ExecutableElement> abstractMethods(TypeElement type) {
    return lineage(type).orElse(Set.of()).stream()
        .flatMap(each -> ElementFilter.methodsIn(each.getEnclosedElements()).stream())
        .filter(
            method ->
                method.getModifiers().contains(Modifier.ABSTRACT)
                    && !method.getSimpleName().contentEquals("equals")
                    && named(type, method.getSimpleName().toString()).contains(method))
        .toList();
  }

  /** The names of the public members that pass a test, but for those that all of its kind have. */
  public Set<String> names(TypeElement type, Predicate<Element> test) {
    return lineage(type).orElse(Set.of(type)).stream()
        .filter(
            owner ->
                !Set.of("java.lang.Object", "java.lang.Enum", "java.lang.annotation.Annotation")
                    .contains(binaryName(owner)))
        .flatMap(owner -> owner.getEnclosedElements().stream())
        .filter(
            member ->
                isMemberOf(type, member)
                    && member.getModifiers().contains(Modifier.PUBLIC)
                    && test.test(member))
        .map(member -> member.getSimpleName().toString())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Map<String, List<Element>> declaredIn(TypeElement type) {
    return byName.computeIfAbsent(
        type,
        any ->
            type.getEnclosedElements().stream()
                .collect(Collectors.groupingBy(member -> member.getSimpleName().toString())));
  }

  /** As in {@code add(String, int[])}, which is also how the list of public methods spells it. */
  public String signature(ExecutableElement method) {
    return signature(method, this::spelled);
  }

  public static String signature(ExecutableElement method, Function<TypeMirror, String> spelling) {
    CharSequence name =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? method.getEnclosingElement().getSimpleName()
            : method.getSimpleName();
    return method.getParameters().stream()
        .map(each -> spelling.apply(each.asType()))
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  /** Without its package, its outer types and its type arguments. */
  public String spelled(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> spelled(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED, ERROR -> {
        TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
        yield element.getNestingKind() == NestingKind.ANONYMOUS
            ? spelled(
                element.getInterfaces().isEmpty()
                    ? element.getSuperclass()
                    : element.getInterfaces().get(0))
            : element.getSimpleName().toString();
      }
      case TYPEVAR, INTERSECTION -> spelled(types.erasure(type));
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  /** With its type arguments, and without packages. */
  public static String spelledInFull(TypeMirror type) {
    return type.toString()
        .replaceAll("@\\S++ |capture#\\d++ of |\\b(?:[a-z]\\w*+\\.)++(?=[A-Z@])", "")
        .replace("...", "[]")
        .replace("<nulltype>", "null");
  }

  /** Kotlin's Companion is both, and then an expression means the field. */
  public Optional<Element> fieldOrType(TypeElement owner, String name) {
    return named(owner, name).stream()
        .filter(member -> !(member instanceof ExecutableElement))
        .min(Comparator.comparing(TypeElement.class::isInstance));
  }

  /** What a method goes by in the lists of those that examples use, and could use. */
  public static String keyOf(String binaryName, String signature) {
    return binaryName.replace('$', '.') + "#" + signature;
  }

  /** Whatever their type arguments are. */
  public boolean isSameClass(TypeMirror one, TypeMirror other) {
    return types.isSameType(types.erasure(one), types.erasure(other));
  }

  /** A class, with all its type arguments unknown. */
  TypeMirror withUnknownArguments(TypeElement type) {
    return withUnknown(type.asType(), variable -> true);
  }

  /** A type with some of its type variables unknown. The rest of it is still known. */
  TypeMirror withUnknown(TypeMirror type, Predicate<Element> isUnknown) {
    if (!mentions(type, isUnknown)) {
      return type;
    }
    if (type.getKind() != TypeKind.DECLARED) {
      return unknown;
    }
    DeclaredType declared = (DeclaredType) type;
    if (declared.getEnclosingType().getKind() != TypeKind.NONE) {
      return types.erasure(type);
    }
    return types.getDeclaredType(
        (TypeElement) declared.asElement(),
        declared.getTypeArguments().stream()
            .map(each -> withUnknown(each, isUnknown))
            .toArray(TypeMirror[]::new));
  }

  private static boolean mentions(TypeMirror type, Predicate<Element> isVariable) {
    return switch (type.getKind()) {
      case TYPEVAR -> isVariable.test(((TypeVariable) type).asElement());
      case ARRAY -> mentions(((ArrayType) type).getComponentType(), isVariable);
      case WILDCARD ->
          Stream.of(((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound())
              .anyMatch(bound -> bound != null && mentions(bound, isVariable));
      case DECLARED ->
          ((DeclaredType) type)
              .getTypeArguments().stream().anyMatch(each -> mentions(each, isVariable));
      default -> false;
    };
  }

  /** Whether a type is Object, or has that among its arguments at any depth. */
  static boolean mentionsObject(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && (classOf(type).orElseThrow().getQualifiedName().contentEquals("java.lang.Object")
            || ((DeclaredType) type).getTypeArguments().stream().anyMatch(Members::mentionsObject));
  }

  /** Whether a type variable is a method's, and so is inferred anew for each call. */
  static boolean isOfAMethod(Element variable) {
    return variable.getEnclosingElement() instanceof ExecutableElement;
  }
}
