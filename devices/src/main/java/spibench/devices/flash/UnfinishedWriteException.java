package spibench.devices.flash;

import java.nio.file.Path;
import spibench.core.SpibenchException;

/** A write that failed after erasing bytes that it should have put back. Its cause is the failure itself. */
public final class UnfinishedWriteException extends SpibenchException {
    private final transient Path recoveryFile;

    UnfinishedWriteException(SpibenchException failure, Path recoveryFile) {
        super(
                failure.failureCode(),
                failure.message()
                        .then("Bytes beside the image may have been erased.")
                        .then("Restore them from the recovery file {file}.", recoveryFile));
        this.recoveryFile = recoveryFile;
        initCause(failure);
    }

    /** Intel HEX, at chip addresses. {@link Flash#restore} puts it back. */
    public Path recoveryFile() {
        return recoveryFile;
    }
}
