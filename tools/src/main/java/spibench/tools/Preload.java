package spibench.tools;

import java.util.List;
import spibench.bridge.discovery.Bridges;
import spibench.devices.chip.ChipCatalog;

/** Loads what a command will need on a second thread, while the first one parses the options. */
final class Preload implements Runnable {
    private static final List<String> USB_COMMANDS = List.of("flash", "lcd", "vfd", "list");

    private final List<String> words;
    private final Thread thread = new Thread(this, "preload");

    private Preload(List<String> words) {
        this.words = words;
    }

    /** It goes by the bare words. A wrong guess costs only time. */
    static Preload start(List<String> words) {
        Preload preload = new Preload(words);
        preload.thread.start();
        return preload;
    }

    /** Call it before the exit. A library that is unpacked during the exit would stay in the temporary folder. */
    void await() {
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        if (usesUsb()) {
            Bridges.preload();
        }
        if (words.contains("flash")) {
            ChipCatalog.standard();
        }
    }

    private boolean usesUsb() {
        boolean named = false;
        for (String word : words) {
            if (word.startsWith("sim") || word.startsWith("serprog") || word.equals("--help") || word.equals("-h")) {
                return false;
            }
            named |= USB_COMMANDS.contains(word);
        }
        return named;
    }
}
