package org.msbn.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.UserPrincipal;
import java.util.EnumSet;
import java.util.List;

/** Gives a new file the permissions of the one that it is to replace. */
final class FilePermissions {
    private FilePermissions() {}

    static void copy(Path old, Path draft) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        AclFileAttributeView oldAcl = Files.getFileAttributeView(old, AclFileAttributeView.class);
        if (posix != null) {
            copy(Files.readAttributes(old, PosixFileAttributes.class), posix);
        } else if (oldAcl != null) {
            copy(oldAcl, Files.getFileAttributeView(draft, AclFileAttributeView.class));
        }
    }

    private static void copy(PosixFileAttributes old, PosixFileAttributeView draft) throws IOException {
        draft.setPermissions(old.permissions());
        try {
            draft.setGroup(old.group());
        } catch (IOException notAMember) {
            // Only a member can give a file to a group.
        }
    }

    static void copy(AclFileAttributeView old, AclFileAttributeView draft) throws IOException {
        List<AclEntry> wanted;
        List<AclEntry> inherited;
        try {
            wanted = old.getAcl();
            inherited = draft.getAcl();
        } catch (IOException volumeHasNone) {
            return;
        }
        // Java shows a file without an ACL as having an empty one, which would lock everyone out. And what it sets no
        // longer follows the folder, so it sets nothing that the folder gives anyway.
        if (wanted.isEmpty() || wanted.equals(inherited)) {
            return;
        }
        try {
            draft.setAcl(wanted);
        } catch (IOException refused) {
            // Many network shares let nobody set an ACL. That stops a save only if it would let others in.
            if (admitsOthers(inherited, wanted, draft.getOwner())) {
                throw new IOException("its permissions cannot be kept", refused);
            }
        }
    }

    private static boolean admitsOthers(List<AclEntry> now, List<AclEntry> before, UserPrincipal writer) {
        return before.stream().anyMatch(entry -> entry.type() == AclEntryType.DENY && !now.contains(entry))
                || now.stream()
                        .anyMatch(entry -> entry.type() == AclEntryType.ALLOW
                                && !entry.principal().equals(writer)
                                && !before.contains(entry));
    }

    /** A copied ACL may forbid deleting, even to the file's maker. */
    static void allowDeleting(Path draft) {
        AclFileAttributeView view = Files.getFileAttributeView(draft, AclFileAttributeView.class);
        try {
            if (view != null) {
                view.setAcl(List.of(AclEntry.newBuilder()
                        .setType(AclEntryType.ALLOW)
                        .setPrincipal(view.getOwner())
                        .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                        .build()));
            }
        } catch (IOException cannotBeSet) {
            // Then none was copied either.
        }
    }
}
