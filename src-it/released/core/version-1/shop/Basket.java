package shop;

public class Basket {
  public void empty() {}
}
