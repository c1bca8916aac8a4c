package dev.nerode.submission.tree;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * A channel that stops a reader after so many bytes. Commons Compress loads a zip's whole table of
 * contents before its entries can be counted, and a long enough table would fill the heap.
 */
final class MeteredChannel implements SeekableByteChannel {
  private @Nullable SeekableByteChannel channel;
  private long left;

  MeteredChannel(SeekableByteChannel channel, long bytes) {
    this.channel = channel;
    this.left = bytes;
  }

  boolean isExhausted() {
    return left < 0;
  }

  void stopMetering() {
    left = Long.MAX_VALUE;
  }

  @Override
  public int read(ByteBuffer buffer) throws IOException {
    int count = channel().read(buffer);
    left -= Math.max(count, 0);
    if (isExhausted()) {
      throw new IOException("too many bytes read");
    }
    return count;
  }

  @Override
  public long position() throws IOException {
    return channel().position();
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    channel().position(position);
    return this;
  }

  @Override
  public long size() throws IOException {
    return channel().size();
  }

  @Override
  public int write(ByteBuffer buffer) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return channel != null;
  }

  /**
   * Lets go of the channel too: the library's reader has a finalizer, and so lingers in the heap.
   */
  @Override
  public void close() throws IOException {
    SeekableByteChannel closing = channel;
    channel = null;
    if (closing != null) {
      closing.close();
    }
  }

  private SeekableByteChannel channel() throws IOException {
    if (channel == null) {
      throw new java.nio.channels.ClosedChannelException();
    }
    return channel;
  }
}
