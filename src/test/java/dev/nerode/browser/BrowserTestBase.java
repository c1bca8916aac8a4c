package dev.nerode.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/** Gives a test class one browser, and fails any test that leaves an error on its console. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class BrowserTestBase {
  protected Browser browser;

  /** Before each test and not before all, so that every skipped test is counted as one. */
  @BeforeEach
  final void startBrowser() {
    if (browser == null) {
      browser = Browser.start();
    }
  }

  @AfterEach
  final void consoleIsClean() {
    if (browser != null) {
      assertThat(browser.errors()).as("errors on the browser's console").isEmpty();
    }
  }

  @AfterAll
  final void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }
}
