package org.skerry.montecarlo;

import java.util.Arrays;

/** The positions of an island's atoms, which never change once it is made. */
final class Cluster implements Sites {
  /** The rotations and mirror images of the square lattice. */
  static final int SYMMETRIES = 8;

  private final int[] coordinates;

  /** Takes over an array of x₀, y₀, x₁, y₁ and so on. */
  Cluster(int[] coordinates) {
    this.coordinates = coordinates;
  }

  /** The most nearly square shape, which has the most bonds. */
  static Cluster compact(int size) {
    int side = (int) Math.ceil(Math.sqrt(size));
    int[] coordinates = new int[2 * size];
    Arrays.setAll(coordinates, i -> i % 2 == 0 ? i / 2 % side : i / 2 / side);
    return new Cluster(coordinates);
  }

  int size() {
    return coordinates.length / 2;
  }

  @Override
  public int x(int atom) {
    return coordinates[2 * atom];
  }

  @Override
  public int y(int atom) {
    return coordinates[2 * atom + 1];
  }

  int[] coordinates() {
    return coordinates.clone();
  }

  /** The image under one of the symmetries: 0 is the identity, and odd ones swap the axes. */
  Cluster turned(int symmetry) {
    int[] image = new int[coordinates.length];
    for (int i = 0; i < image.length; i++) {
      int sign = (symmetry & (2 << (i % 2))) == 0 ? 1 : -1;
      image[i] = sign * coordinates[i ^ (symmetry & 1)];
    }
    return new Cluster(image);
  }
}
