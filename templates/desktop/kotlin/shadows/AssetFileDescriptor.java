package android.content.res;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;

/** A part of an open file. The real one holds a `ParcelFileDescriptor`, which needs native code. */
public class AssetFileDescriptor implements Closeable {
  private final FileInputStream file;
  private final long startOffset, length;

  AssetFileDescriptor(FileInputStream file, long startOffset, long length) {
    this.file = file;
    this.startOffset = startOffset;
    this.length = length;
  }

  public FileDescriptor getFileDescriptor() throws IOException { return file.getFD(); }
  public long getStartOffset() { return startOffset; }
  public long getLength() { return length; }
  public long getDeclaredLength() { return length; }
  public FileInputStream createInputStream() { return file; }
  public void close() throws IOException { file.close(); }
}
