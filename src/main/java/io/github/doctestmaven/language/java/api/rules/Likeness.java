package io.github.doctestmaven.language.java.api.rules;

import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Candidate;
import io.github.doctestmaven.text.Misspellings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Chooses the names that a wrong one may have been meant as. */
final class Likeness {
  /** Shorter names are often one changed letter apart, as pop and top are. */
  private static final int SHORT = 5;

  private static final int LONG = 8;

  private Likeness() {}

  /** Where a name is one slip away, those that only resemble it can be no more than its rivals. */
  static List<Candidate> candidates(Token wrong, Collection<String> names) {
    boolean hasSlip = names.stream().anyMatch(name -> isSlip(wrong.text(), name));
    List<Candidate> candidates = new ArrayList<>();
    for (String name : names) {
      if (isSlip(wrong.text(), name)) {
        candidates.add(Candidate.replacing(wrong, name, Candidate.Grade.SAFE));
      } else if (resembles(wrong.text(), name)) {
        candidates.add(
            Candidate.replacing(
                wrong, name, hasSlip ? Candidate.Grade.RIVAL : Candidate.Grade.UNSAFE));
      }
    }
    if (candidates.isEmpty()) {
      names.stream()
          .filter(name -> isAbridged(wrong.text(), name) || isAbridged(name, wrong.text()))
          .forEach(
              name -> candidates.add(Candidate.replacing(wrong, name, Candidate.Grade.UNSAFE)));
    }
    return candidates;
  }

  /**
   * A name of several words is the start of the other, as isValid is of isValidZipFile, and
   * setParam of setParameter.
   */
  private static boolean isAbridged(String shorter, String longer) {
    return wordsOf(shorter).size() > 1
        && longer.startsWith(shorter)
        && !longer.equals(shorter)
        && digitsOf(shorter).equals(digitsOf(longer));
  }

  /**
   * A number, or a capital that stands for a word, is meant as it is: sha1 is no slip for sha2, nor
   * getX for getY. Nor is sync one for async, or Files for File.
   */
  private static boolean isSlip(String wrong, String name) {
    if (wrong.equalsIgnoreCase(name)) {
      return !wrong.equals(name);
    }
    if (Math.abs(wrong.length() - name.length()) > 1
        || Misspellings.distance(wrong, name) != 1
        || !digitsOf(wrong).equals(digitsOf(name))) {
      return false;
    }
    boolean isSwap =
        Arrays.equals(wrong.chars().sorted().toArray(), name.chars().sorted().toArray());
    List<String> changed = new ArrayList<>(TypeList.wordsOf(wrong));
    changed.removeAll(TypeList.wordsOf(name));
    boolean changesALetter = wrong.length() == name.length() && !isSwap;
    boolean endsInACapital =
        Stream.of(wrong, name).anyMatch(each -> each.matches(".*\\p{Ll}\\p{Lu}"));
    boolean differsAtItsStart = wrong.endsWith(name) || name.endsWith(wrong);
    boolean isPluralOfType =
        JavaText.looksLikeType(name) && (wrong.equals(name + "s") || name.equals(wrong + "s"));
    return !endsInACapital
        && !differsAtItsStart
        && !isPluralOfType
        && !(changesALetter && changed.stream().allMatch(word -> word.length() < SHORT));
  }

  private static String digitsOf(String name) {
    return name.replaceAll("\\D", "");
  }

  /** It differs by a letter or two, or has one word more or less, as getBody has than body. */
  private static boolean resembles(String wrong, String name) {
    int letters = Math.min(wrong.length(), name.length()) < LONG ? 1 : 2;
    if (Math.abs(wrong.length() - name.length()) <= letters
        && Misspellings.distance(wrong, name) <= letters) {
      return !wrong.equals(name) && digitsOf(wrong).equals(digitsOf(name));
    }
    return hasOneWordMore(wordsOf(wrong), wordsOf(name))
        || hasOneWordMore(wordsOf(name), wordsOf(wrong));
  }

  private static List<String> wordsOf(String name) {
    return name.contains("_")
        ? List.of(name.toLowerCase(Locale.ROOT).split("_"))
        : TypeList.wordsOf(name);
  }

  private static boolean hasOneWordMore(List<String> longer, List<String> shorter) {
    for (int at = 0; longer.size() == shorter.size() + 1 && at < longer.size(); at++) {
      List<String> rest = new ArrayList<>(longer);
      rest.remove(at);
      if (rest.equals(shorter)) {
        return true;
      }
    }
    return false;
  }
}
