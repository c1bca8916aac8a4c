package dev.nerode.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.web.check.Checker;
import dev.nerode.web.html.Html;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Shows a page with no browser. Its worker answers only when it is told to. */
final class FakeBrowser implements Host {
  final Map<String, String> storage = new HashMap<>();
  final Map<String, byte[]> downloads = new LinkedHashMap<>();
  final Deque<String> sent = new ArrayDeque<>();
  final List<Runnable> timers = new ArrayList<>();
  boolean storageFull;
  boolean workerBusy;
  int workersStopped;
  Page page;

  private final String pack;
  private final List<Consumer<String>> handlers = new ArrayList<>();
  private Checker checker;

  FakeBrowser(String pack) {
    this.pack = pack;
    reload();
  }

  void reload() {
    checker = new Checker();
    page = new Page(this, pack);
  }

  FakeBrowser go(String exercise) {
    page.go("#" + exercise);
    return this;
  }

  /** The page, once the worker has answered all that it is going to. */
  Document view() {
    Html view = page.view();
    while (!workerBusy && !sent.isEmpty()) {
      page.receive(Optional.of(checker.reply(sent.remove())));
      view = page.view();
    }
    handlers.clear();
    return Jsoup.parse(view.render(handlers));
  }

  String text(String selector) {
    return view().select(selector).text();
  }

  /** Presses the button with a caption or a label. */
  void press(String name) {
    fire(
        "button:containsOwn("
            + name
            + "), button:has(span:containsOwn("
            + name
            + ")), button[aria-label='"
            + name
            + "']",
        "click",
        "");
  }

  void fire(String selector, String event, String value) {
    Element element = view().expectFirst(selector);
    assertThat(element.hasAttr("disabled")).as("%s is disabled", selector).isFalse();
    handlers.get(Integer.parseInt(element.attr("data-" + event))).accept(value);
    view();
  }

  void typeAnswer(String text) {
    if (view().select("textarea").isEmpty()) {
      press("Text");
    }
    fire("textarea", "input", text);
  }

  @Override
  public Optional<String> recall(String key) {
    return Optional.ofNullable(storage.get(key));
  }

  @Override
  public boolean keep(String key, String value) {
    if (!storageFull) {
      storage.put(key, value);
    }
    return !storageFull;
  }

  @Override
  public void download(String name, byte[] content) {
    downloads.put(name, content);
  }

  @Override
  public void chooseFile() {}

  @Override
  public void focus(String id) {}

  @Override
  public void insert(String id, String text) {}

  @Override
  public void send(String message) {
    sent.add(message);
  }

  @Override
  public void stopWorker() {
    workersStopped++;
    sent.clear();
    checker = new Checker();
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    timers.add(action);
  }
}
