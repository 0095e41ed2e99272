package org.skerry.engine.workflow;

/** Bounds on a workflow, far above real use, so that a slip is refused before it fills the heap. */
final class Limits {
  static final int FILE_BYTES = 4 << 20;
  static final int NESTING = 50;

  /** Keys and values, with each alias counted as all that it stands for. */
  static final int VALUES = 500_000;

  static final int POINTS = 1_000_000;

  private Limits() {}
}
