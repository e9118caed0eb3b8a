package io.basesurge.study.sweep;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Failures;
import io.basesurge.model.Progress;
import io.basesurge.model.RunFailedException;
import io.basesurge.output.OutputFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/** A folder that is locked for one sweep. Files of other names are never touched. */
public final class SweepFolder implements AutoCloseable {
  public static final String RESULTS = "results.csv";
  public static final String TURNING_POINTS = "turning-points.csv";
  public static final String FAILURES = "failures.csv";
  static final String MANIFEST = "sweep.json";
  static final String JOURNAL = "sweep.journal";
  private static final String LOCK = "sweep.lock";

  private final Path path;
  private final FileChannel lock;
  private final Journal journal;

  private SweepFolder(Path path, FileChannel lock, Journal journal) {
    this.path = path;
    this.lock = lock;
    this.journal = journal;
  }

  /** Begins a sweep there, or takes up the same one again. Any other use of it is bad input. */
  public static SweepFolder open(Path path, Manifest manifest) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new BadInputException(path + " is a file, but --out needs a folder");
    }
    FileChannel lock;
    try {
      // Checked before the lock is made, so that a refused folder is left as it was.
      holds(path, manifest);
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      lock =
          FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new BadInputException("cannot use " + path + ": " + Failures.reason(e), e);
    }
    try {
      return new SweepFolder(path, lock, enter(path, manifest, lock));
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  private static Journal enter(Path path, Manifest manifest, FileChannel lock) throws IOException {
    try {
      if (!acquire(lock)) {
        throw new BadInputException(
            path + " is in use by another sweep; wait for it, or choose another folder");
      }
      if (!holds(path, manifest)) {
        try (OutputFile file = OutputFile.inLockedFolder(path.resolve(MANIFEST))) {
          file.write(manifest.toBytes()).publish();
        }
      }
      return Journal.open(path.resolve(JOURNAL));
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** The system frees the lock when the process ends, however it ends. */
  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /** True for this sweep, false for none, and a refusal for all else. */
  private static boolean holds(Path path, Manifest manifest) throws IOException {
    if (Files.exists(path.resolve(MANIFEST))) {
      Optional<String> other = manifest.difference(manifest(path));
      if (other.isPresent()) {
        throw new BadInputException(path + " holds " + other.get() + "; choose another folder");
      }
      return true;
    }
    for (String name : List.of(RESULTS, TURNING_POINTS, FAILURES, JOURNAL)) {
      for (String taken : List.of(name, name + OutputFile.DRAFT)) {
        if (Files.exists(path.resolve(taken), LinkOption.NOFOLLOW_LINKS)) {
          throw new BadInputException(
              "%s holds a %s, but no %s to tell of which study; move it, or choose another folder"
                  .formatted(path, taken, MANIFEST));
        }
      }
    }
    return false;
  }

  static Manifest manifest(Path path) throws IOException {
    Path file = path.resolve(MANIFEST);
    return Manifest.read(Files.readAllBytes(file), file.toString());
  }

  public static RunFailedException unwritable(Path path, IOException e) {
    return new RunFailedException(
        "Cannot write to %s: %s. Finished cases are kept, and the same command goes on from there."
            .formatted(path, Failures.reason(e)),
        e);
  }

  /** The cases that have no results yet, those that failed before among them. */
  public CaseQueue queue(int cases, Progress progress) {
    return new CaseQueue(path, journal, cases, progress);
  }

  @Override
  public void close() {
    try (lock) {
      journal.close();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }
}
