package shop;

public class Cart {
  public void empty() {}
}
