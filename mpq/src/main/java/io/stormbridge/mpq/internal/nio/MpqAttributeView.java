package io.stormbridge.mpq.internal.nio;

import java.io.IOException;
import java.nio.file.ReadOnlyFileSystemException;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives the file attributes of a path in an archive. Besides the basic attributes, a file has {@code mpq:entry}, whose
 * value is its {@code MpqEntry}.
 */
record MpqAttributeView(MpqPath path) implements BasicFileAttributeView {
    static final Set<String> NAMES = Set.of("basic", "mpq");

    @Override
    public String name() {
        return "basic";
    }

    @Override
    public BasicFileAttributes readAttributes() throws IOException {
        return path.node();
    }

    @Override
    public void setTimes(FileTime modified, FileTime accessed, FileTime created) {
        throw new ReadOnlyFileSystemException();
    }

    /** Answers a request of the form {@code [view:]name,name}, where a name may be a star. */
    Map<String, Object> read(String request) throws IOException {
        int colon = request.indexOf(':');
        String view = colon < 0 ? name() : request.substring(0, colon);
        if (!NAMES.contains(view)) {
            throw new UnsupportedOperationException("an archive has no " + view + " attributes");
        }
        FolderTreeNode node = path.node();
        Map<String, Object> values = new HashMap<>(Map.of(
                "size", node.size(),
                "lastModifiedTime", node.lastModifiedTime(),
                "lastAccessTime", node.lastAccessTime(),
                "creationTime", node.creationTime(),
                "isRegularFile", node.isRegularFile(),
                "isDirectory", node.isDirectory(),
                "isSymbolicLink", node.isSymbolicLink(),
                "isOther", node.isOther(),
                "fileKey", node.fileKey()));
        boolean ours = view.equals("mpq");
        node.entry().filter(entry -> ours).ifPresent(entry -> values.put("entry", entry));
        List<String> wanted = List.of(request.substring(colon + 1).split(",", -1));
        for (String name : wanted) {
            if (!name.equals("*") && !values.containsKey(name) && !(ours && name.equals("entry"))) {
                throw new IllegalArgumentException("no attribute is called " + view + ":" + name);
            }
        }
        if (!wanted.contains("*")) {
            values.keySet().retainAll(wanted);
        }
        return values;
    }
}
