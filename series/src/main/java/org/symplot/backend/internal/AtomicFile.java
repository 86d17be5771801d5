package org.symplot.backend.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;

/** A file that is replaced in one step, so that a failed write leaves the old one whole. */
public final class AtomicFile {
  private static final int MAX_LINKS = 40;
  private static final int MAX_NAME_BYTES = 255;

  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path file;

  private AtomicFile(Path file) {
    this.file = file;
  }

  /** Follows symbolic links, and refuses a place that cannot be written. Creates nothing. */
  public static AtomicFile at(Path path) {
    Path file = followLinks(path);
    Path folder = file.getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw refusal(path, "it is a folder. Give the name of a file.");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(path, "the folder " + folder + " does not exist. Create it first.");
    }
    if (file.getFileName().toString().getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
      throw refusal(path, "the name is longer than " + MAX_NAME_BYTES + " bytes. Shorten it.");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw refusal(path, "it is not an ordinary file. Choose another name.");
    }
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw refusal(path, "permission denied. Choose another place.");
    }
    return new AtomicFile(file);
  }

  private static Path followLinks(Path path) {
    Path file = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MAX_LINKS) {
        throw refusal(path, "its symbolic links form a loop. Choose another name.");
      }
      try {
        file = file.resolveSibling(Files.readSymbolicLink(file));
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot follow the link " + file + ".", e);
      }
    }
    return file;
  }

  private static InputException refusal(Path path, String reason) {
    return new InputException("Cannot write " + path + ": " + reason);
  }

  /**
   * Writes beside the file, then moves the result over it, keeping an existing file's permissions.
   * If the thread has been interrupted by then, the old file stays.
   */
  public void write(Content content) {
    Progress.checkCancelled();
    Path draft =
        file.resolveSibling(".symplot-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    Thread onExit = new Thread(() -> discard(draft));
    boolean hooked = changeHooks(() -> Runtime.getRuntime().addShutdownHook(onExit));
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        if (Files.exists(file)
            && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        content.writeTo(out);
      }
      Progress.checkCancelled();
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage() + ".", e);
    } finally {
      discard(draft);
      if (hooked) {
        changeHooks(() -> Runtime.getRuntime().removeShutdownHook(onExit));
      }
    }
  }

  /** Whether there was one. A failure here must not hide the one that left the draft behind. */
  private static boolean discard(Path draft) {
    try {
      return Files.deleteIfExists(draft);
    } catch (IOException undeletable) {
      return false;
    }
  }

  /** Returns false if the JVM is already shutting down, when its hooks are fixed. */
  private static boolean changeHooks(Runnable change) {
    try {
      change.run();
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }
}
