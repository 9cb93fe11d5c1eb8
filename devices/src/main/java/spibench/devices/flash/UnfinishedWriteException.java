package spibench.devices.flash;

import java.nio.file.Path;
import spibench.core.SpibenchException;

/** A write that failed after erasing bytes that it should have put back. Its cause is the failure itself. */
public final class UnfinishedWriteException extends SpibenchException {
    private final transient Path recoveryFile;

    UnfinishedWriteException(SpibenchException failure, Path recoveryFile) {
        super(
                failure.kind(),
                failure.code(),
                failure.getMessage()
                        + "\nBytes beside the image may have been erased. Restore them with: spibench flash write \""
                        + recoveryFile + "\"");
        this.recoveryFile = recoveryFile;
        initCause(failure);
    }

    /** Intel HEX, at chip addresses. */
    public Path recoveryFile() {
        return recoveryFile;
    }
}
