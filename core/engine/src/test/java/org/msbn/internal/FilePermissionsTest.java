package org.msbn.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Windows' access control lists, on stand-ins for its files. */
class FilePermissionsTest {
    private static final AclEntry WRITER = entry(AclEntryType.ALLOW, "writer");
    private static final AclEntry AUTHOR = entry(AclEntryType.ALLOW, "author");
    private static final AclEntry STAFF = entry(AclEntryType.ALLOW, "staff");
    private static final AclEntry NO_GUESTS = entry(AclEntryType.DENY, "guests");

    private record User(String getName) implements UserPrincipal {}

    private static class File implements AclFileAttributeView {
        List<AclEntry> acl;
        boolean wasSet;

        File(AclEntry... acl) {
            this.acl = List.of(acl);
        }

        @Override
        public String name() {
            return "acl";
        }

        @Override
        public List<AclEntry> getAcl() {
            return acl;
        }

        @Override
        public void setAcl(List<AclEntry> entries) throws IOException {
            acl = entries;
            wasSet = true;
        }

        @Override
        public UserPrincipal getOwner() {
            return WRITER.principal();
        }

        @Override
        public void setOwner(UserPrincipal owner) {
            throw new AssertionError("The owner must stay");
        }
    }

    @Test
    void aListOfTheFilesOwnIsCopiedInItsOrder() throws IOException {
        File draft = new File(STAFF);
        FilePermissions.copy(new File(NO_GUESTS, AUTHOR), draft);
        assertThat(draft.acl).containsExactly(NO_GUESTS, AUTHOR);
    }

    @Test
    void anInheritedListOrNoneAtAllIsLeftToTheFolder() throws IOException {
        File draft = new File(STAFF);
        FilePermissions.copy(new File(STAFF), draft);
        FilePermissions.copy(new File(), draft);
        assertThat(draft.wasSet).isFalse();
    }

    @Test
    void aShareThatRefusesTheListStopsOnlyASaveThatWouldLetOthersIn() {
        File draft = new File(WRITER, STAFF) {
            @Override
            public void setAcl(List<AclEntry> entries) throws IOException {
                throw new IOException("Access is denied");
            }
        };
        assertThatCode(() -> FilePermissions.copy(new File(AUTHOR, STAFF), draft))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> FilePermissions.copy(new File(WRITER), draft)).hasMessageContaining("permissions");
        assertThatThrownBy(() -> FilePermissions.copy(new File(NO_GUESTS, STAFF), draft))
                .hasMessageContaining("permissions");
    }

    private static AclEntry entry(AclEntryType type, String user) {
        return AclEntry.newBuilder()
                .setType(type)
                .setPrincipal(new User(user))
                .setPermissions(AclEntryPermission.READ_DATA)
                .build();
    }
}
