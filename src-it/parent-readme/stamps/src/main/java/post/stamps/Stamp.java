package post.stamps;

public class Stamp {
  public int cents() {
    return 85;
  }

  public static void main(String[] arguments) {
    System.out.println(new Stamp().cents());
  }
}
