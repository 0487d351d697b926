package io.github.doctestmaven.language.java.api.rules;

import com.sun.source.util.TreePath;

/** One thing that must be true of Java listings. A rule keeps no state. */
interface Rule {
  /** Is given each tree of a listing, after the trees inside it, and notes what it sees. */
  void inspect(TreePath path, Inquiry inquiry);
}
