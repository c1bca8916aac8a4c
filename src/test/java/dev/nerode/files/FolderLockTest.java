package dev.nerode.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.RETURNS_DEFAULTS;
import static org.mockito.Mockito.after;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import dev.nerode.Mocks;
import dev.nerode.diagnostic.Diagnostic;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.MockSettings;
import org.mockito.MockedStatic;

@Timeout(30)
class FolderLockTest {
  private final Consumer<Diagnostic> messages = mock();

  @TempDir Path folder;

  @Test
  void aSecondRunSaysOnceThatItWaitsAndGoesOnWhenTheFirstEnds() throws Exception {
    FolderLock first = FolderLock.take(folder, messages);
    verifyNoInteractions(messages);
    FutureTask<FolderLock> second = new FutureTask<>(() -> FolderLock.take(folder, messages));
    new Thread(second).start();

    verify(messages, timeout(10_000)).accept(argThat(note -> note.code().equals("waiting")));
    verify(messages, after(200)).accept(any());
    assertThat(second).isNotDone();

    first.release();
    second.get(10, TimeUnit.SECONDS).release();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInterruptEndsTheWaitAndLeavesTheFirstRunItsLock() throws IOException {
    FolderLock first = FolderLock.take(folder, messages);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> FolderLock.take(folder, messages))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(folder).isNotEmptyDirectory();
    first.release();
  }

  @Test
  void aLockThatStaysDeniedIsNotAwaitedForEver() throws IOException {
    try (MockedStatic<FileChannel> channels = mockStatic(FileChannel.class, inline())) {
      channels.when(FolderLockTest::open).thenThrow(new AccessDeniedException("lock"));
      assertThatThrownBy(() -> FolderLock.take(folder, messages))
          .isInstanceOf(AccessDeniedException.class);
    }
    FolderLock.take(folder, messages).release();
  }

  @Test
  void aDiskWithNoLocksIsUsedWithAWarning() throws IOException {
    FileChannel channel = mock(FileChannel.class, inline());
    when(channel.tryLock()).thenThrow(new IOException("No locks available"));
    try (MockedStatic<FileChannel> channels = mockStatic(FileChannel.class, inline())) {
      channels.when(FolderLockTest::open).thenReturn(channel);
      FolderLock.take(folder, messages).release();
    }
    verify(messages).accept(argThat(warning -> warning.code().equals("no-lock")));
  }

  private static MockSettings inline() {
    return Mocks.inline(RETURNS_DEFAULTS);
  }

  private static void open() throws IOException {
    FileChannel.open(any(Path.class), any(OpenOption[].class));
  }
}
