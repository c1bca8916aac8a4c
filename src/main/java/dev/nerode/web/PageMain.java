package dev.nerode.web;

import dev.nerode.web.check.Checker;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Starts the page, or its worker: one script serves as both. */
public final class PageMain {
  @JSFunctor
  private interface Replier extends JSObject {
    String reply(String message);
  }

  private PageMain() {}

  /** The entry point. */
  public static void main(String[] args) {
    if (isWorker()) {
      Checker checker = new Checker();
      serve(checker::reply);
    } else {
      new Browser().start();
    }
  }

  @JSBody(script = "return typeof document === 'undefined';")
  private static native boolean isWorker();

  @JSBody(
      params = "replier",
      script = "self.onmessage = function (event) { self.postMessage(replier(event.data)); };")
  private static native void serve(Replier replier);
}
