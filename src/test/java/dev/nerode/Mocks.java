package dev.nerode;

import org.mockito.MockMakers;
import org.mockito.MockSettings;
import org.mockito.Mockito;

/** Settings for mocks of classes and static methods, which the default proxies cannot make. */
public final class Mocks {
  private Mocks() {}

  /** For a mock that rewrites its class, and gives this answer unless it is told another. */
  public static MockSettings inline(org.mockito.stubbing.Answer<?> answer) {
    return Mockito.withSettings().mockMaker(MockMakers.INLINE).defaultAnswer(answer);
  }
}
