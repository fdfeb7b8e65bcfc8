/** Smooth colour with no symmetry, so that any wrong turn or swapped channel shows. */
export function photo(width: number, height: number) {
  const data = new Uint8Array(width * height * 3)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [u, v] = [x / width, y / height]
      data.set([30 + 200 * u, 30 + 200 * v * v, 128 + 90 * Math.sin(7 * u + 4 * v)], (y * width + x) * 3)
    }
  }
  return { width, height, data }
}
