package io.stormbridge.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.RemoteIterator;

/**
 * The location and size of one input on a Hadoop file system, with the methods that list the inputs and divide them
 * among tasks. Spark's own listing is not used, because it drops empty files and files whose names start with a dot or
 * an underscore.
 */
record InputFile(URI uri, long size) implements Serializable {
    private static final long TASK_BYTES = 128 << 20;
    /** What opening a file costs, as bytes read. */
    private static final long OPEN_BYTES = 32 << 10;

    private static final int TASKS_PER_CORE = 4;

    /** Finds the files under paths or glob patterns, each once, in the order of their names. */
    static List<InputFile> list(List<String> patterns, Configuration configuration) throws IOException {
        SortedMap<URI, InputFile> files = new TreeMap<>();
        for (String pattern : patterns) {
            Path path = parse(pattern);
            FileSystem system = systemOf(path, configuration);
            FileStatus[] matches =
                    system.exists(path) ? new FileStatus[] {system.getFileStatus(path)} : system.globStatus(path);
            if (matches == null || matches.length == 0) {
                throw new FileNotFoundException(pattern + ": No such file or directory");
            }
            for (FileStatus match : matches) {
                collect(system, match, new HashSet<>(), files);
            }
        }
        return List.copyOf(files.values());
    }

    /** Hadoop takes what stands before a colon for a scheme, and fails with an unchecked exception. */
    static Path parse(String path) throws IOException {
        try {
            return new Path(path);
        } catch (IllegalArgumentException e) {
            throw new IOException(path + ": not a Hadoop path; if a name has a colon, give the full path", e);
        }
    }

    /** Deals files out to tasks by size: few enough that a task is worth starting, and enough for every core. */
    static List<List<InputFile>> group(List<InputFile> files, int cores) {
        long total = files.stream().mapToLong(InputFile::cost).sum();
        long share = Math.min(TASK_BYTES, total / ((long) cores * TASKS_PER_CORE));
        List<List<InputFile>> tasks = new ArrayList<>();
        List<InputFile> task = new ArrayList<>();
        long filled = 0;
        for (InputFile file : files) {
            task.add(file);
            filled += file.cost();
            if (filled >= share) {
                tasks.add(task);
                task = new ArrayList<>();
                filled = 0;
            }
        }
        if (!task.isEmpty()) {
            tasks.add(task);
        }
        return tasks;
    }

    /** The local file system's checksum layer hides files named like its own, and fails on names with a colon. */
    static FileSystem systemOf(Path path, Configuration configuration) throws IOException {
        FileSystem system = path.getFileSystem(configuration);
        return system instanceof LocalFileSystem local ? local.getRaw() : system;
    }

    Path path() {
        return new Path(uri);
    }

    private long cost() {
        return size + OPEN_BYTES;
    }

    private static void collect(
            FileSystem system, FileStatus status, Set<String> enclosing, SortedMap<URI, InputFile> files)
            throws IOException {
        if (!status.isDirectory()) {
            URI uri = status.getPath().toUri();
            files.put(uri, new InputFile(uri, status.getLen()));
            return;
        }
        // The local file system follows links, also in circles.
        String real = system instanceof RawLocalFileSystem local
                ? local.pathToFile(status.getPath()).getCanonicalPath()
                : status.getPath().toString();
        if (!enclosing.add(real)) {
            return;
        }
        for (RemoteIterator<FileStatus> inner = system.listStatusIterator(status.getPath()); inner.hasNext(); ) {
            collect(system, inner.next(), enclosing, files);
        }
        enclosing.remove(real);
    }
}
