package spibench.sim.lcd;

import java.util.Optional;
import spibench.sim.board.Faults;
import spibench.sim.board.PartState;
import spibench.sim.board.Picos;
import spibench.sim.board.Wires;

/** What the commands set: the oscillator, the bias generator, the buzzer, the time base and the watchdog. */
final class LcdControl {
    private final LcdType type;
    private final long oscillatorPercent;
    private final boolean watchdogWorks;
    private boolean systemOn;
    private boolean lcdOn;
    private boolean timerOn;
    private boolean watchdogOn;
    private boolean irqOn;
    private boolean externalClock;
    private boolean toneOn;
    private int pitchHertz = 4000;
    private int coms;
    private int rateCode = 7;
    private long timerCleared;
    private long watchdogCleared;

    /** Holtek gives no default for the HT1621's bias, so here no COM line is driven until it is set. */
    LcdControl(LcdType type, Faults faults) {
        this.type = type;
        coms = type.hasBiasCommand() ? 0 : type.coms();
        oscillatorPercent = faults.number(LcdFault.OSCILLATOR).orElse(100);
        watchdogWorks = !faults.has(LcdFault.NO_WATCHDOG);
    }

    /** Carries out the command C8..C1. */
    void execute(int code, Wires wires) {
        Optional<LcdInstruction> known = LcdInstruction.of(type, code).filter(found -> found != LcdInstruction.TEST);
        if (known.isEmpty()) {
            wires.violation("not a user command", "code %02Xh".formatted(code));
            return;
        }
        LcdInstruction instruction = known.get();
        switch (instruction) {
            case SYS_DIS, SYS_EN -> setSystem(instruction == LcdInstruction.SYS_EN, wires.now());
            case LCD_OFF, LCD_ON -> lcdOn = instruction == LcdInstruction.LCD_ON;
            case TIMER_DIS -> timerOn = false;
            case WDT_DIS -> watchdogOn = false;
            case TIMER_EN, WDT_EN -> {
                timerOn = instruction == LcdInstruction.TIMER_EN;
                watchdogOn = !timerOn;
            }
            case TONE_OFF, TONE_ON -> toneOn = instruction == LcdInstruction.TONE_ON;
            case TONE_4K, TONE_2K -> {
                pitchHertz = instruction == LcdInstruction.TONE_4K ? 4000 : 2000;
                // On a chip with TONE ON, these only choose the pitch.
                toneOn |= !type.hasBiasCommand();
            }
            case CLR_TIMER -> timerCleared = wires.now();
            case CLR_WDT -> watchdogCleared = wires.now();
            case RC_32K, RC_256K -> externalClock = false;
            case EXT_32K, EXT_256K, XTAL_32K -> externalClock = true;
            case BIAS -> coms = LcdInstruction.coms(code);
            case IRQ_DIS, IRQ_EN -> irqOn = instruction == LcdInstruction.IRQ_EN;
            case RATE -> rateCode = code & 7;
            case NORMAL, TEST -> {} // the maker's test mode is not modelled
        }
    }

    void assumeRunning() {
        systemOn = true;
        lcdOn = true;
        coms = type.coms();
    }

    /** How many COM lines are driven. */
    int coms() {
        return coms;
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
        return lcdOn && isClocked() && coms > 0;
    }

    int toneHertz() {
        return isClocked() && toneOn ? pitchHertz : 0;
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
        state.put("tone", toneOn ? pitchHertz : 0);
        state.put("pitch", pitchHertz);
        state.put("coms", coms);
        state.put("rate", rateCode);
    }

    void restore(PartState state) {
        systemOn = state.flag("system", systemOn);
        lcdOn = state.flag("lcd", lcdOn);
        timerOn = state.flag("timer", timerOn);
        watchdogOn = state.flag("watchdog", watchdogOn);
        irqOn = state.flag("irq", irqOn);
        externalClock = state.flag("external-clock", externalClock);
        long tone = state.number("tone", 0);
        toneOn = tone != 0;
        pitchHertz = (int) (toneOn ? tone : state.number("pitch", pitchHertz));
        coms = (int) state.number("coms", coms);
        rateCode = (int) state.number("rate", rateCode) & 7;
    }
}
