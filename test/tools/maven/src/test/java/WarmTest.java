/** Maven fetches its JUnit provider only once it has a test to run. */
public class WarmTest {
  @org.junit.Test
  public void runs() {}
}
