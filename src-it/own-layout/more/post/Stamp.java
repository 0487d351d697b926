package post;

/**
 *
 *
 * <pre>
 * new Stamp().cents(); // => 80
 * </pre>
 */
public class Stamp {
  public int cents() {
    return 85;
  }
}
