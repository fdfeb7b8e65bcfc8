import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies the framework out of a jar of all Android. Its classes are marked as Java 21, which JDK 17 would refuse. */
public class AndroidJar {
  private static final Pattern FRAMEWORK = Pattern.compile("(android|dalvik|libcore|com/android/internal/util|org/json|org/xmlpull)/.*\\.class");
  private static final int MAJOR_VERSION_OFFSET = 7;
  private static final byte JAVA_17 = 61;

  public static void main(String[] paths) throws IOException {
    try (var all = new ZipFile(paths[0]); var copy = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(paths[1])))) {
      copy.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(all.entries())) {
        if (!FRAMEWORK.matcher(entry.getName()).matches()) continue;
        byte[] bytes = all.getInputStream(entry).readAllBytes();
        if (bytes[MAJOR_VERSION_OFFSET] > JAVA_17) bytes[MAJOR_VERSION_OFFSET] = JAVA_17;
        copy.putNextEntry(new ZipEntry(entry.getName()));
        copy.write(bytes);
      }
    }
  }
}
