package io.github.doctestmaven.language.java.javac;

import java.util.List;

/**
 * The compiler's errors that the plugin tells apart, by their keys in its own list of messages. A
 * test holds each against that list, since a key that no error has would switch a rule off in
 * silence.
 */
public enum ErrorKey {
  ALREADY_IMPORTED(
      "already.defined.single.import",
      "already.defined.static.single.import",
      "already.defined.this.unit"),
  ANNOTATION_LACKS_ELEMENT("annotation.missing.default.value", "annotation.missing.element.value"),
  ARRAY_REQ_BUT_FOUND("array.req.but.found"),
  CANT_ACCESS("cant.access"),
  CANT_APPLY("cant.apply"),
  CANT_ASSIGN_TO_FINAL("cant.assign.val.to.final.var", "cant.assign.val.to.var"),
  CANT_DEREF("cant.deref"),
  CANT_INFER_LOCAL_VAR_TYPE("cant.infer.local.var.type"),
  CANT_RESOLVE("cant.resolve"),
  DOESNT_EXIST("doesnt.exist"),
  EXPECTED("expected", "expected2", "expected3", "expected4"),
  FOREACH_NOT_APPLICABLE_TO_TYPE("foreach.not.applicable.to.type"),
  GENERIC_ARRAY_CREATION("generic.array.creation"),
  ILLEGAL_INITIALIZER_FOR_TYPE("illegal.initializer.for.type"),
  IMPORT("import"),
  INCOMPARABLE_TYPES("incomparable.types"),
  INVALID_METH_DECL_RET_TYPE_REQ("invalid.meth.decl.ret.type.req"),
  NON_STATIC_CANT_BE_REF("non-static.cant.be.ref"),
  NOT_ANNOTATION_TYPE("not.annotation.type"),
  NOT_DEF("not.def"),
  NOT_STMT("not.stmt"),
  NOT_WITHIN_BOUNDS("not.within.bounds"),
  OPERATOR_CANT_BE_APPLIED("operator.cant.be.applied"),
  OVERRIDE_INCOMPATIBLE_RET("override.incompatible.ret"),
  OVERRIDE_METH("override.meth"),
  OVERRIDE_STATIC("override.static"),
  PACKAGE("package"),
  PROB_FOUND_REQ("prob.found.req"),
  REF_AMBIGUOUS("ref.ambiguous"),
  TYPE_FOUND_REQ("type.found.req"),
  UNEXPECTED_TYPE("unexpected.type");

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> keys;

  /** There are several where JDKs differ. */
  ErrorKey(String... keys) {
    this.keys = List.of(keys);
  }

  /**
   * Whether a key is one of its own, or a variant of one, as cant.resolve.location is of
   * cant.resolve.
   */
  public boolean covers(String key) {
    return keys.stream()
        .anyMatch(
            own ->
                key.startsWith(own)
                    && (key.length() == own.length() || key.charAt(own.length()) == '.'));
  }
}
