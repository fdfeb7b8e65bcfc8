package android.content.res;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;

/** The real one reads an APK in native code. This one reads an unpacked APK, in which nothing is compressed. */
public final class AssetManager {
  private File assets;

  public int addAssetPath(String apk) {
    assets = new File(apk, "assets");
    return 1;
  }

  public InputStream open(String fileName) throws IOException { return new FileInputStream(find(fileName)); }
  public InputStream open(String fileName, int accessMode) throws IOException { return open(fileName); }

  public AssetFileDescriptor openFd(String fileName) throws IOException {
    File file = find(fileName);
    return new AssetFileDescriptor(new FileInputStream(file), 0, file.length());
  }

  public String[] list(String path) {
    String[] names = new File(assets, path).list();
    return names == null ? new String[0] : names;
  }

  private File find(String fileName) throws FileNotFoundException {
    File file = new File(assets, fileName);
    if (!file.isFile()) throw new FileNotFoundException(fileName);
    return file;
  }
}
