package application;

public class Fixtures {
  public static final int PRICE = 21;
}
