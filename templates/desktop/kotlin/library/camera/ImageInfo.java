package androidx.camera.core;

import android.graphics.Matrix;
import androidx.annotation.NonNull;

public interface ImageInfo {
  long getTimestamp();

  int getRotationDegrees();

  default @NonNull Matrix getSensorToBufferTransformMatrix() {
    return new Matrix();
  }
}
