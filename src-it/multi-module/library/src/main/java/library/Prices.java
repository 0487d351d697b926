package library;

public class Prices {
  public static int twice(int cents) {
    return 2 * cents;
  }
}
