package post.stamps;

public class Stamp {
  public int cents() {
    return 85;
  }
}
