package org.skerry.cli;

/** The command is wrong, and nothing has been done. */
final class UsageException extends RuntimeException {
  UsageException(String message) {
    super(message);
  }
}
