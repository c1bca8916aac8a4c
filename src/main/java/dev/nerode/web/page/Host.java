package dev.nerode.web.page;

import java.util.Optional;

/** What the page needs of a browser. */
public interface Host {
  /** What was kept under a key on an earlier visit. */
  Optional<String> recall(String key);

  /** Keeps a value for later visits, and says whether that worked. */
  boolean keep(String key, String value);

  /** Offers a file to the student. */
  void download(String name, byte[] content);

  /** Lets the student choose a file, which then goes to {@link Page#open}. */
  void chooseFile();

  /** Once the view is drawn, brings an element into sight and gives it the focus. */
  void focus(String id);

  /** Types into a field, at its cursor. */
  void insert(String id, String text);

  /** Sends a message to the worker, whose reply goes to {@link Page#receive}. */
  void send(String message);

  /** Ends the worker in the middle of its work; the next message starts a new one. */
  void stopWorker();

  /** Does something later. */
  void after(int milliseconds, Runnable action);
}
