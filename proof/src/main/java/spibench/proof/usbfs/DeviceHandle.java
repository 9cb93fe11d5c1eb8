package spibench.proof.usbfs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import spibench.proof.usbfs.Message.Kind;
import spibench.sim.board.Picos;
import spibench.sim.bridge.SimulatedUsb;

/** One program's open device node: turns its URBs into the simulator's transfers, and their ends into answers. */
final class DeviceHandle {
    private static final int VENDOR_OUT = 0x40;
    private static final int STANDARD_IN = 0x80;
    private static final int GET_DESCRIPTOR = 6;

    private final SimulatedUsb usb;
    private final UsbIdentity identity;
    private final Pace pace;
    private final Consumer<Message> answers;
    private final Map<Long, SimulatedUsb.Completion> pending = new HashMap<>();
    private long alarm = Picos.NEVER;

    DeviceHandle(SimulatedUsb usb, UsbIdentity identity, Pace pace, Consumer<Message> answers) {
        this.usb = usb;
        this.identity = identity;
        this.pace = pace;
        this.answers = answers;
    }

    void accept(Message request) {
        long time = pace.toVirtual(request.time());
        while (usb.timerDue() <= time) {
            usb.expireTimer();
        }
        switch (request.kind()) {
            case CONTROL -> control(request, time);
            case BULK_OUT -> usb.submitOut(request.payload().array(), time, track(request));
            case BULK_IN -> usb.submitIn(request.length(), time, track(request));
            case CANCEL -> cancel(request);
            case TICK -> alarm = Picos.NEVER;
            default -> throw new IllegalArgumentException("The adapter sent an answer: " + request.kind());
        }
        if (usb.timerDue() < alarm) {
            alarm = usb.timerDue();
            answers.accept(new Message(Kind.ALARM, 0, pace.toReal(alarm)));
        }
    }

    /** The kernel cancels what a program leaves behind. */
    void close() {
        pending.values().forEach(usb::cancel);
    }

    private SimulatedUsb.Completion track(Message request) {
        SimulatedUsb.Completion completion = (time, received) -> {
            pending.remove(request.urb());
            finish(request, time, request.kind() == Kind.BULK_OUT ? request.length() : received.length, received);
        };
        pending.put(request.urb(), completion);
        return completion;
    }

    private void cancel(Message request) {
        SimulatedUsb.Completion completion = pending.remove(request.urb());
        if (completion != null) {
            usb.cancel(completion);
            answers.accept(new Message(Kind.CANCELLED, request.urb(), request.time()));
        }
    }

    private void control(Message request, long time) {
        ByteBuffer setup = request.payload().order(ByteOrder.LITTLE_ENDIAN);
        int type = Byte.toUnsignedInt(setup.get());
        int code = Byte.toUnsignedInt(setup.get());
        int value = setup.getChar();
        int index = setup.getChar();
        int wanted = setup.getChar();
        Optional<byte[]> descriptor =
                type == STANDARD_IN && code == GET_DESCRIPTOR ? identity.descriptor(value) : Optional.empty();
        if (type == VENDOR_OUT && wanted == 0) {
            finish(request, usb.control(code, value, index, time), 0, new byte[0]);
        } else if (descriptor.isPresent()) {
            int length = Math.min(wanted, descriptor.get().length);
            finish(request, time, length, Arrays.copyOf(descriptor.get(), length));
        } else {
            answers.accept(new Message(Kind.STALLED, request.urb(), pace.report(time)));
        }
    }

    private void finish(Message request, long time, int length, byte[] received) {
        answers.accept(new Message(Kind.DONE, request.urb(), pace.report(time), length, ByteBuffer.wrap(received)));
    }
}
