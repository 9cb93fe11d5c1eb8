package spibench.tools.usecase.decode;

import spibench.core.InputException;
import spibench.decode.Transcript;
import spibench.decode.display.VfdDecoder;
import spibench.decode.frame.Replay;
import spibench.devices.vfd.VfdModel;
import spibench.sim.board.Faults;
import spibench.sim.vfd.Tube;
import spibench.tools.usecase.vfd.SimulatedTube;

/** A VFD's capture, decoded. {@code tube} is the simulated tube after it. */
public record DecodedVfd(VfdModel model, Replay replay, Transcript transcript, Tube tube) {
    /** @throws InputException as {@link CaptureRequest#open} does */
    public static DecodedVfd of(CaptureRequest request, VfdModel model) {
        Tube tube = new SimulatedTube(model).create(Faults.NONE);
        Replay replay = request.open(VfdDecoder.BUS);
        return new DecodedVfd(model, replay, VfdDecoder.decode(replay, tube), tube);
    }

    public String text() {
        return VfdDecoder.text(tube, model);
    }
}
