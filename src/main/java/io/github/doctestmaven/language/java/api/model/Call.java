package io.github.doctestmaven.language.java.api.model;

import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * A call of a method or a constructor.
 *
 * @param named all that have its name
 * @param fitting those of them that it may mean
 */
public record Call(
    TypeElement owner,
    List<ExecutableElement> named,
    List<ExecutableElement> fitting,
    List<Argument> arguments) {
  boolean hasUnknownArguments() {
    return arguments.stream().anyMatch(Argument::isUnknown);
  }
}
