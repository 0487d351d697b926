package shop;

/** The sum of some prices, in cents. */
public class Basket {
  private int cents;

  public Basket add(int price) {
    cents += price;
    return this;
  }

  public int grandTotal() {
    return cents;
  }
}
