package post;

/**
 *
 *
 * <pre>
 * new Letter().grams(); // => 20
 * </pre>
 */
public class Letter {
  public int grams() {
    return 20;
  }
}
