package org.symplot.packaging;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The archive, unpacked outside the checkout. */
record Installation(Path home, Path cache) {
  static Installation under(Path folder) throws IOException {
    try (FileSystem zip =
            FileSystems.newFileSystem(Build.archive(), Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = folder.resolve(entry.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
      }
    }
    return new Installation(folder.resolve("symplot-" + Build.VERSION), folder.resolve("my cache"));
  }

  /** A shell that finds the launcher as {@code symplot}. */
  Shell shellIn(Path folder) {
    return Shell.in(folder).finding(home.resolve("bin")).with("XDG_CACHE_HOME", cache);
  }
}
