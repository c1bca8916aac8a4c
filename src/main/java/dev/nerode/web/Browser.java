package dev.nerode.web;

import dev.nerode.web.editor.EditorView;
import dev.nerode.web.page.Host;
import dev.nerode.web.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Location;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSString;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.file.File;
import org.teavm.jso.typedarrays.Int8Array;
import org.teavm.jso.workers.Worker;

/** Runs the page in a browser: draws its view, and gives it storage, files and a worker. */
final class Browser implements Host {
  /** Enough for the worker to see that a file is too large, whatever its encoding. */
  private static final int MOST_BYTES_READ = 4 << 20;

  private final HTMLDocument document = HTMLDocument.current();
  private final String workerUrl =
      Dom.objectUrl(JSString.valueOf(textOf("program")), "text/javascript");

  /** Pages share their host's storage, so each keeps to its own path. */
  private final String keyPrefix =
      "nerode:" + Location.current().getPathName().replaceFirst("index\\.html$", "") + ":";

  /** What was kept during this visit, for a browser that keeps nothing. */
  private final Map<String, String> unstored = new HashMap<>();

  private final List<Consumer<String>> handlers = new ArrayList<>();
  private @Nullable Worker worker;
  private @Nullable String focusWanted;
  private boolean drawing;
  private final Page page = new Page(this, textOf("pack"));

  void start() {
    for (String type : List.of("click", "input", "change")) {
      Dom.listen(type, this::dispatch);
    }
    Dom.listen("hashchange", event -> navigate());
    Dom.listen("resize", event -> draw());
    // Not at each change of the storage: a tab in the background must never write back.
    Dom.listen("focus", event -> act(page::recall));
    Dom.listen("dragover", event -> overPage(event, true));
    Dom.listen("dragleave", event -> overPage(event, false));
    Dom.listen("drop", this::drop);
    document.getElementById("file").addEventListener("change", this::open);
    new Input(page, this).listen();
    page.go(Dom.unescaped(Location.current().getHash()));
    draw();
  }

  /** Does something to the page, and shows the result. */
  void act(Runnable action) {
    // Removing a field that has the focus fires events of its own.
    if (!drawing) {
      action.run();
      draw();
    }
  }

  void draw() {
    drawing = true;
    try {
      handlers.clear();
      Patch.children(document.getElementById("page"), Dom.parse(page.view().render(handlers)));
    } finally {
      drawing = false;
    }
    document.setTitle(page.title());
    HTMLElement canvas = document.getElementById(EditorView.CANVAS);
    if (canvas != null
        && page.editor().orElseThrow().resize(canvas.getClientWidth(), canvas.getClientHeight())) {
      draw();
    }
    HTMLElement wanted = focusWanted == null ? null : document.getElementById(focusWanted);
    focusWanted = null;
    if (wanted != null) {
      Dom.focusInPlace(wanted);
      Dom.reveal(wanted);
      if (wanted.getTagName().equals("INPUT")) {
        ((HTMLInputElement) wanted).select();
      }
    }
  }

  private void dispatch(Event event) {
    String attribute = "data-" + event.getType();
    HTMLElement target = Dom.around(event, "[" + attribute + "]");
    if (target != null) {
      act(
          () ->
              handlers
                  .get(Integer.parseInt(target.getAttribute(attribute)))
                  .accept(Dom.value(target)));
      if (event.getType().equals("change")) {
        Patch.showModelText(target);
      }
    }
  }

  private void navigate() {
    Window.current().scrollTo(0, 0);
    act(() -> page.go(Dom.unescaped(Location.current().getHash())));
    HTMLElement entry = document.querySelector("nav [aria-current]");
    if (entry != null) {
      Dom.reveal(entry);
    }
  }

  /** Left alone, the browser would leave the page to show a dropped file. */
  private void overPage(Event event, boolean over) {
    if (Dom.carriesFiles(event)) {
      event.preventDefault();
      String advice =
          page.editor().isPresent() ? "Drop the file to check it" : "Choose an exercise first";
      document.getBody().setAttribute("data-drop", over ? advice : "");
    }
  }

  private void drop(Event event) {
    overPage(event, false);
    open(event);
  }

  private void open(Event event) {
    File file = Dom.file(event);
    if (file != null) {
      file.slice(0, MOST_BYTES_READ)
          .arrayBuffer()
          .then(
              bytes -> {
                act(() -> page.open(file.getName(), new Int8Array(bytes).copyToJavaArray()));
                return bytes;
              });
    }
  }

  private String textOf(String id) {
    return document.getElementById(id).getTextContent();
  }

  @Override
  public Optional<String> recall(String key) {
    return Optional.ofNullable(
        unstored.containsKey(key) ? unstored.get(key) : Dom.stored(keyPrefix + key));
  }

  @Override
  public boolean keep(String key, String value) {
    unstored.remove(key);
    boolean stored = Dom.store(keyPrefix + key, value);
    if (!stored) {
      unstored.put(key, value);
    }
    return stored;
  }

  @Override
  public void download(String name, byte[] content) {
    document
        .createElement("a")
        .withAttr(
            "href", Dom.objectUrl(Int8Array.copyFromJavaArray(content), "application/octet-stream"))
        .withAttr("download", name)
        .click();
  }

  @Override
  public void chooseFile() {
    HTMLInputElement chooser = (HTMLInputElement) document.getElementById("file");
    // Otherwise the same file, saved again, would not count as a change.
    chooser.setValue("");
    chooser.click();
  }

  @Override
  public void focus(String id) {
    focusWanted = id;
  }

  @Override
  public void insert(String id, String text) {
    Dom.insert(document.getElementById(id), text);
    focus(id);
  }

  @Override
  public void send(String message) {
    if (worker == null) {
      worker = new Worker(workerUrl);
      worker.onMessage(event -> act(() -> page.receive(Optional.of(event.getDataAsString()))));
      worker.addEventListener("error", event -> act(() -> page.receive(Optional.empty())));
    }
    worker.postMessage(JSString.valueOf(message));
  }

  @Override
  public void stopWorker() {
    if (worker != null) {
      worker.terminate();
      worker = null;
    }
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    Window.setTimeout(action::run, milliseconds);
  }
}
