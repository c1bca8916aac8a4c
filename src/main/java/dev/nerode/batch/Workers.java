package dev.nerode.batch;

import dev.nerode.diagnostic.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Spreads work over threads, and keeps its results in order. */
public record Workers(int threads) {
  /** An answer at the limits needs about this much while it is graded. */
  private static final long BYTES_PER_THREAD = 100L << 20;

  /** One thread a core, as far as the heap allows. */
  public static Workers standard() {
    Runtime runtime = Runtime.getRuntime();
    return new Workers(
        (int)
            Math.max(
                1,
                Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_PER_THREAD)));
  }

  /** Runs the jobs side by side, as far as there are threads. */
  public void run(Runnable... jobs) {
    map(
        jobs.length,
        i -> {
          jobs[i].run();
          return i;
        });
  }

  /** The job's results for 0 to {@code count} − 1. If a job throws, the rest are given up. */
  public <T> List<T> map(int count, IntFunction<T> job) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<T>> futures =
          IntStream.range(0, count).mapToObj(i -> pool.submit(() -> job.apply(i))).toList();
      List<T> results = new ArrayList<>();
      for (Future<T> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException(
          "interrupted", "Grading was interrupted. Earlier results are as they were.");
    } finally {
      pool.shutdownNow();
    }
  }
}
