package spibench.sim.lcd;

import spibench.sim.board.Faults;
import spibench.sim.board.PartState;
import spibench.sim.board.Picos;
import spibench.sim.board.Wires;

/** What the commands set: the oscillator, the bias generator, the buzzer, the time base and the watchdog. */
final class LcdControl {
    private final long oscillatorPercent;
    private final boolean watchdogWorks;
    private boolean systemOn;
    private boolean lcdOn;
    private boolean timerOn;
    private boolean watchdogOn;
    private boolean irqOn;
    private boolean externalClock;
    private int toneHertz;
    private int rateCode = 7;
    private long timerCleared;
    private long watchdogCleared;

    LcdControl(Faults faults) {
        oscillatorPercent = faults.number(LcdFault.OSCILLATOR).orElse(100);
        watchdogWorks = !faults.has(LcdFault.NO_WATCHDOG);
    }

    /** Carries out the command C8..C1. */
    void execute(int code, Wires wires) {
        switch (code) {
            case 0x00, 0x01 -> setSystem(code == 0x01, wires.now());
            case 0x02, 0x03 -> lcdOn = code == 0x03;
            case 0x04 -> timerOn = false;
            case 0x05 -> watchdogOn = false;
            case 0x06, 0x07 -> {
                timerOn = code == 0x06;
                watchdogOn = code == 0x07;
            }
            case 0x08 -> toneHertz = 0;
            case 0x0D -> timerCleared = wires.now();
            case 0x0F -> watchdogCleared = wires.now();
            case 0xE3 -> {} // leaves the maker's test mode, which is not modelled
            default -> executeWithFreeBits(code, wires);
        }
    }

    private void executeWithFreeBits(int code, Wires wires) {
        if ((code & 0xF8) == 0x18) {
            externalClock = (code & 0x04) != 0;
        } else if ((code & 0xE0) == 0x40) {
            toneHertz = 4000;
        } else if ((code & 0xF0) == 0x60) {
            toneHertz = 2000;
        } else if ((code & 0xE0) == 0x80) {
            irqOn = (code & 0x08) != 0;
        } else if ((code & 0xE8) == 0xA0) {
            rateCode = code & 0x07;
        } else {
            wires.violation("not a user command", "code %02Xh".formatted(code));
        }
    }

    private void setSystem(boolean on, long now) {
        if (on && !systemOn) {
            timerCleared = now;
            watchdogCleared = now;
        }
        systemOn = on;
    }

    /** The simulated board has nothing on OSCI. */
    private boolean isClocked() {
        return systemOn && !externalClock && oscillatorPercent > 0;
    }

    boolean drivesGlass() {
        return lcdOn && isClocked();
    }

    int toneHertz() {
        return isClocked() ? toneHertz : 0;
    }

    boolean pullsIrq(long now) {
        if (!irqOn || !isClocked()) {
            return false;
        }
        long period = (Picos.SECOND >> rateCode) * 100 / oscillatorPercent;
        if (watchdogOn) {
            return watchdogWorks && now - watchdogCleared >= 4 * period;
        }
        return timerOn && (now - timerCleared) % period >= period / 2;
    }

    void save(PartState state) {
        state.put("system", systemOn);
        state.put("lcd", lcdOn);
        state.put("timer", timerOn);
        state.put("watchdog", watchdogOn);
        state.put("irq", irqOn);
        state.put("external-clock", externalClock);
        state.put("tone", toneHertz);
        state.put("rate", rateCode);
    }

    void restore(PartState state) {
        systemOn = state.flag("system", systemOn);
        lcdOn = state.flag("lcd", lcdOn);
        timerOn = state.flag("timer", timerOn);
        watchdogOn = state.flag("watchdog", watchdogOn);
        irqOn = state.flag("irq", irqOn);
        externalClock = state.flag("external-clock", externalClock);
        toneHertz = (int) state.number("tone", toneHertz);
        rateCode = (int) state.number("rate", rateCode) & 7;
    }
}
