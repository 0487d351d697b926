package io.github.doctestmaven.language.java.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * What is known of one argument of a call.
 *
 * @param type present if it is known
 * @param parameters of a lambda; negative for anything else
 * @param function a lambda or a method reference, in short; empty for anything else
 */
public record Argument(Optional<TypeMirror> type, String function, int parameters) {
  static final Argument UNKNOWN = of(Optional.empty());

  public static Argument of(Optional<TypeMirror> type) {
    return new Argument(type, "", -1);
  }

  public boolean isFunction() {
    return !function.isEmpty();
  }

  public boolean isUnknown() {
    return type.isEmpty() && !isFunction();
  }

  /**
   * False only if the call cannot be meant for the method, whatever its unknown arguments are.
   *
   * @param isOpenEnded whether any number of arguments may follow these
   */
  static boolean mayFit(
      List<Argument> arguments, boolean isOpenEnded, ExecutableElement method, Members members) {
    List<TypeMirror> parameters = new ArrayList<>();
    method.getParameters().forEach(each -> parameters.add(each.asType()));
    if (mayFit(arguments, isOpenEnded, parameters, members)) {
      return true;
    }
    if (!method.isVarArgs()
        || !(parameters.remove(parameters.size() - 1) instanceof ArrayType rest)) {
      return false;
    }
    while (parameters.size() < arguments.size()) {
      parameters.add(rest.getComponentType());
    }
    return mayFit(arguments, isOpenEnded, parameters, members);
  }

  private static boolean mayFit(
      List<Argument> arguments, boolean isOpenEnded, List<TypeMirror> parameters, Members members) {
    return (isOpenEnded
            ? arguments.size() <= parameters.size()
            : arguments.size() == parameters.size())
        && IntStream.range(0, arguments.size())
            .allMatch(at -> arguments.get(at).mayFit(parameters.get(at), members));
  }

  /** Type arguments are not looked at: the compiler does that, where it knows them all. */
  public boolean mayFit(TypeMirror target, Members members) {
    if (isUnknown()
        || !Members.isKnown(target)
        || (isFunction() && target.getKind() == TypeKind.TYPEVAR)) {
      return true;
    }
    if (isFunction()) {
      return Members.classOf(target)
          .filter(each -> each.getKind() == ElementKind.INTERFACE && takesAsMany(each, members))
          .isPresent();
    }
    return type.get().getKind() != TypeKind.VOID
        && members.types.isAssignable(
            members.types.erasure(type.get()), members.types.erasure(target));
  }

  private boolean takesAsMany(TypeElement function, Members members) {
    return parameters < 0
        || members.lineage(function).isEmpty()
        || members.abstractMethods(function).stream()
            .anyMatch(method -> method.getParameters().size() == parameters);
  }
}
