package post;

public class Letter {
  public int grams() {
    return 20;
  }
}
