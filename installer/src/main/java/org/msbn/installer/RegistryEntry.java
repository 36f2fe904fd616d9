package org.msbn.installer;

/**
 * A text value under {@code Software\Classes}.
 *
 * @param view 64 or 32; keys that Windows shares between the two views are in 64
 * @param tree the top key of ours, which is saved, removed and put back as a whole
 * @param subkey the key below that, or empty
 * @param name the value's name, or empty for the key's default value
 * @param value the text, in which {@code [INSTALLDIR]} stands for the product's folder with a closing backslash
 */
record RegistryEntry(int view, String tree, String subkey, String name, String value) {
    String key() {
        return subkey.isEmpty() ? tree : tree + "\\" + subkey;
    }
}
