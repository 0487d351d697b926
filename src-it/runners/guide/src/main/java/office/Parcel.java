package office;

public class Parcel {
  public int grams() {
    return 20;
  }
}
