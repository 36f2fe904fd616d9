package org.msbn.clients.harness;

/** The width of a client. A 64-bit one gets the server in its own process, a 32-bit one the local server. */
public enum Bits {
    X64(64, "system32", "x86_64"),
    X86(32, "syswow64", "i686");

    private final int count;
    private final String systemFolder;
    private final String processor;

    Bits(int count, String systemFolder, String processor) {
        this.count = count;
        this.systemFolder = systemFolder;
        this.processor = processor;
    }

    /** Returns 64 or 32. */
    public int count() {
        return count;
    }

    /** Returns the Windows path of a program of this width that comes with the system, such as {@code regsvr32}. */
    public String systemProgram(String name) {
        return "C:\\windows\\" + systemFolder + "\\" + name + ".exe";
    }

    /** Returns the name of a MinGW tool, such as {@code g++}, that builds for this width. */
    public String mingw(String tool) {
        return processor + "-w64-mingw32-" + tool;
    }
}
