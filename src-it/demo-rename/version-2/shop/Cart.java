package shop;

/** The sum of some prices, in cents. */
public class Cart {
  private int cents;

  public Cart add(int price) {
    cents += price;
    return this;
  }

  public int total() {
    return cents;
  }
}
