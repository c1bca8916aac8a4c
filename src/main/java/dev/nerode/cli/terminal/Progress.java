package dev.nerode.cli.terminal;

import dev.nerode.report.Output;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, where that is a terminal. It is erased when it closes. */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 78;
  private static final int MILLIS_PER_UPDATE = 100;

  private final Output err;
  private final @Nullable ProgressBar bar;
  private boolean closed;

  public Progress(Console console, String task, int steps) {
    err = console.err();
    bar =
        console.showsProgress()
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(MILLIS_PER_UPDATE)
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build()
            : null;
  }

  /** Any thread may call this. */
  public void step() {
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      synchronized (this) {
        show(" ".repeat(WIDTH) + "\r");
        closed = true;
      }
    }
  }

  private synchronized void show(String line) {
    if (!closed) {
      err.verbatim("\r" + line);
      err.flush();
    }
  }
}
