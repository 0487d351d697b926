package shop;

public class Coupon {
  public void redeem() {}
}
