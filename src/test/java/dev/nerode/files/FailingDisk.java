package dev.nerode.files;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;

import dev.nerode.Mocks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.mockito.MockedStatic;
import org.mockito.invocation.InvocationOnMock;

/** Makes this thread's writes in one folder fail at a chosen step, until it is closed. */
public final class FailingDisk implements AutoCloseable {
  /** How a disk fails. */
  public enum Failure {
    /** From that step on, nothing that needs room succeeds. */
    FULL("No space left on device", "newOutputStream createDirectory createFile createLink"),
    /** That step alone fails, be it a rename or a deletion. */
    ONCE(
        "Input/output error",
        "newOutputStream createDirectory createFile createLink move delete deleteIfExists");

    private final String reason;
    private final List<String> operations;

    Failure(String reason, String operations) {
      this.reason = reason;
      this.operations = List.of(operations.split(" "));
    }

    /** The reason as a message gives it. */
    public String cause() {
      return reason.toLowerCase(Locale.ROOT);
    }
  }

  private final Path folder;
  private final Failure failure;
  private final MockedStatic<Files> files;
  private int stepsLeft;

  /** Lets so many steps succeed first. */
  public FailingDisk(Path folder, Failure failure, int goodSteps) throws IOException {
    this.folder = folder.toRealPath();
    this.failure = failure;
    stepsLeft = goodSteps;
    files = mockStatic(Files.class, Mocks.inline(this::answer).stubOnly());
  }

  /** Whether the writes went as far as the step that fails. */
  public boolean hasFailed() {
    return stepsLeft < 0;
  }

  @Override
  public void close() {
    files.close();
  }

  private Object answer(InvocationOnMock call) throws Throwable {
    String operation = call.getMethod().getName();
    if (!failure.operations.contains(operation)
        || !call.<Path>getArgument(0).startsWith(folder)
        || --stepsLeft >= 0
        || failure == Failure.ONCE && stepsLeft < -1) {
      return call.callRealMethod();
    } else if (!operation.equals("newOutputStream")) {
      throw new FileSystemException(call.getArgument(0).toString(), null, failure.reason);
    }
    // As on a real disk, the file is made and its bytes are refused.
    ((OutputStream) call.callRealMethod()).close();
    return mock(
        OutputStream.class,
        Mocks.inline(
            write -> {
              if (write.getMethod().getName().equals("write")) {
                throw new IOException(failure.reason);
              }
              return null;
            }));
  }
}
