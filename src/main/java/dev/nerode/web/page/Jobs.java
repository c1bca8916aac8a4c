package dev.nerode.web.page;

import dev.nerode.web.check.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands requests to the worker one at a time, the newest first, and drops those that are stale. */
final class Jobs {
  /** How long a job may keep a newer one waiting before the worker is stopped. */
  private static final int PATIENCE_MILLISECONDS = 700;

  /** A request, and what takes its reply; the reply is empty if the worker failed. */
  private record Job(Request request, Consumer<Optional<String>> done) {
    boolean replaces(Job other) {
      return request.purpose() == other.request.purpose()
          && request.exercise().equals(other.request.exercise());
    }
  }

  private final Host host;
  private final Request load;
  private final List<Job> waiting = new ArrayList<>();
  private @Nullable Job running;

  /** Starts a worker on the pack. */
  Jobs(Host host, String pack, Consumer<Optional<String>> loaded) {
    this.host = host;
    load = Request.load(pack);
    start(new Job(load, loaded));
  }

  void submit(Request request, Consumer<Optional<String>> done) {
    Job job = new Job(request, done);
    waiting.removeIf(job::replaces);
    waiting.add(job);
    startNext();
  }

  /** Takes the worker's reply, or nothing if it failed. */
  void receive(Optional<String> reply) {
    Job finished = running;
    running = null;
    if (finished == null) {
      return;
    } else if (reply.isEmpty() && !isLoad(finished)) {
      restart();
    }
    finished.done().accept(reply);
    startNext();
  }

  private void startNext() {
    Job busy = running;
    if (waiting.isEmpty()) {
      return;
    } else if (busy == null) {
      start(waiting.remove(waiting.size() - 1));
    } else if (!isLoad(busy)) {
      host.after(PATIENCE_MILLISECONDS, () -> interrupt(busy));
    }
  }

  private void interrupt(Job slow) {
    if (running == slow) {
      if (waiting.stream().noneMatch(slow::replaces)) {
        waiting.add(0, slow);
      }
      restart();
    }
  }

  private void restart() {
    host.stopWorker();
    start(new Job(load, reply -> {}));
  }

  private void start(Job job) {
    running = job;
    host.send(job.request().encoded());
  }

  private static boolean isLoad(Job job) {
    return job.request().purpose() == Request.Purpose.LOAD;
  }
}
