package spibench.tools;

import java.util.List;
import spibench.bridge.discovery.Bridges;
import spibench.devices.chip.ChipCatalog;

/** Loads what a command will need on a second thread, while the first one parses the options. */
final class Preload implements Runnable {
    private static final List<String> USB_COMMANDS = List.of("flash", "lcd", "vfd", "list");

    private final List<String> words;

    private Preload(List<String> words) {
        this.words = words;
    }

    /** It goes by the bare words. A wrong guess costs only time. */
    static void start(List<String> words) {
        Thread thread = new Thread(new Preload(words), "preload");
        thread.setDaemon(true);
        thread.start();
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
