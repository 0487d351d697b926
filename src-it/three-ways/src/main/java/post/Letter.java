package post;

public class Letter {
  public int grams() {
    return 20;
  }

  public static void main(String[] arguments) {
    System.out.println(new Letter().grams() + " g");
  }
}
