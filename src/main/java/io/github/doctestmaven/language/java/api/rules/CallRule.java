package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.api.model.Call;
import io.github.doctestmaven.language.java.api.model.Calls;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Optional;

/** A method exists, can be reached, and takes the arguments. */
final class CallRule implements Rule {
  @Override
  public void inspect(TreePath path, Inquiry inquiry) {

    if (!(path.getLeaf() instanceof MethodInvocationTree invocation)) {
      return;
    }
    Optional<Token> name = inquiry.listing.nameOf(invocation);
    Optional<Call> call = name.isPresent() ? inquiry.calls.at(path) : Optional.empty();
    if (call.isEmpty() || isRecordPattern(path)) {
      return;
    }
    if (invocation.getMethodSelect() instanceof MemberSelectTree) {
      inspectQualified(name.get(), call.get(), path, inquiry);
      return;
    }
    // Unless the listing imports it by name, a method that does not fit may be the reader's own.
    Optional<Flaw> fault = inquiry.faults.ofCall(call.get(), name.get(), MemberFaults.Way.INSIDE);
    if (fault.isEmpty()
        || name.get().is("super")
        || inquiry.scope.importOf(name.get().text()).isPresent()) {
      inquiry.noteMember(path, call.get().owner(), call.get().fitting(), fault);
    } else if (inquiry.calls.isAssumed(path)) {
      inquiry.noteAgainstReading(name.get());
    }
  }

  /** To a JDK before 21, one in a case looks like a call. */
  private static boolean isRecordPattern(TreePath path) {
    Tree outermost = path.getLeaf();
    for (Tree around : path) {
      if (around instanceof CaseTree choice) {
        return choice.getExpressions().contains(outermost);
      }
      outermost = around instanceof MethodInvocationTree ? around : outermost;
    }
    return false;
  }

  private static void inspectQualified(Token name, Call call, TreePath path, Inquiry inquiry) {
    TreePath receiver = Calls.receiverIn(path).orElseThrow();
    if (inquiry.namesakes.isTooLittleKnown(receiver, call.owner(), name.text())) {
      return;
    }
    MemberFaults.Way way = inquiry.wayThrough(receiver);
    if (!call.named().isEmpty() && onlyNamesIt(name, path, way, inquiry)) {
      inquiry.noteMember(path, call.owner(), call.fitting(), Optional.empty());
      return;
    }
    Tree callee = receiver.getParentPath().getLeaf();
    Optional<Flaw> fault =
        inquiry.faults.ofCall(call, name, way).or(() -> inquiry.refusalOf(call, callee, path));
    if (fault.isPresent() && inquiry.namesakes.mayBeOfAnotherType(receiver, name.text())) {
      return;
    }
    if (inquiry.known.variables().guessAt(receiver).isPresent()) {
      fault =
          fault.map(
              why ->
                  why.worded(
                      receiver.getLeaf()
                          + " seems to be of the type "
                          + MemberFaults.nameOf(call.owner())
                          + ", and "
                          + why.message()));
    }
    inquiry.noteMember(path, call.owner(), call.fitting(), fault);
    if (fault.isEmpty()) {
      inquiry
          .faultOfQualifier(call.owner(), way)
          .ifPresent(why -> inquiry.noteFaultAt(name, Inquiry.API, why));
    }
  }

  /** As "Cart.add(String)" does, and "Cart.size()" in a list or a diagram. */
  private static boolean onlyNamesIt(
      Token name, TreePath path, MemberFaults.Way way, Inquiry inquiry) {
    List<? extends ExpressionTree> arguments =
        ((MethodInvocationTree) path.getLeaf()).getArguments();
    if (arguments.isEmpty()) {
      return way == MemberFaults.Way.TYPE
          && !inquiry.scope.sketch().statementHasAnyOf(name, ";", "=")
          && !(path.getParentPath().getLeaf() instanceof MemberSelectTree);
    }
    return arguments.stream()
        .map(each -> withoutTypeArguments(new TreePath(path, each)))
        .anyMatch(each -> inquiry.known.namesType(each) && inquiry.known.of(each).isPresent());
  }

  /** The parser takes the start of {@code Map<K, V> map} for a comparison. */
  private static TreePath withoutTypeArguments(TreePath argument) {
    return argument.getLeaf() instanceof BinaryTree less && less.getKind() == Tree.Kind.LESS_THAN
        ? new TreePath(argument, less.getLeftOperand())
        : argument;
  }
}
