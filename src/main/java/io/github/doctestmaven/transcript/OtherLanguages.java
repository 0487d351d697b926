package io.github.doctestmaven.transcript;

import java.util.Set;

/** The labels of languages that have no console. */
public final class OtherLanguages {

  /** Unknown labels are run: to skip a block by mistake would be the worse fault. */
  public static final Set<String> LABELS =
      Set.of(
          """
          ada apl asm assembly awk basic c c# c++ clj clojure cmake cobol coffee coffeescript \
          cpp crystal cs csharp css cuda cxx d dart delphi diff elisp elixir elm erl erlang ex f# \
          forth fortran fs fsharp gdb ghci gleam glsl go golang gradle graphql groovy hack haskell \
          haxe hcl hs html idris iex irb janet javascript jl js json jsx julia kotlin kt kts latex \
          lean lisp lua mathematica matlab mermaid mojo nim nix node objc objective-c ocaml octave \
          pascal patch perl php prolog purescript r racket raku rb reason rs ruby rust sas scala \
          scheme smalltalk sml solidity sql stata swift systemverilog tcl tex ts tsx typescript v \
          vala vb vbnet verilog vhdl wolfram xml zig"""
              .split(" "));

  private OtherLanguages() {}
}
